import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test';
import { once } from 'node:events';
import path from 'node:path';
import { build, electronRuntime } from './runtime';

/** A native dialog takes the first waiting answer of its kind, and is cancelled if there is none. */
export type Answer = { open: string } | { save: string } | { button: string };

export interface ShownDialog {
  kind: 'open' | 'save' | 'button' | 'message' | 'print' | 'viewer';
  title?: string;
  message?: string;
  detail?: string;
  buttons?: string[];
  defaultPath?: string;
  path?: string;
}

export interface LaunchOptions {
  /** Files to open, or switches. */
  args?: string[];
  /** For dialogs that appear during start-up. */
  answers?: Answer[];
  /** The system's language and regional format; en-US unless given. */
  locale?: string;
  /** The system's time zone; UTC unless given. */
  zone?: string;
  colorScheme?: 'light' | 'dark';
}

declare const nativeDialogs: { answers: Answer[]; shown: ShownDialog[] };

export class RunningApp {
  /** Uncaught errors in the window. */
  readonly errors: Error[] = [];
  private readonly process;

  private constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
    readonly userData: string,
  ) {
    this.process = electron.process();
    page.on('pageerror', (error) => this.errors.push(error));
  }

  static async launch(userData: string, options: LaunchOptions = {}) {
    const { args = [], answers = [], locale = 'en-US', zone = 'UTC', colorScheme = 'light' } = options;
    const { executable, switches } = electronRuntime();
    const electron = await _electron.launch({
      executablePath: executable,
      args: [
        ...switches,
        `--user-data-dir=${userData}`,
        `--lang=${locale}`,
        path.join(__dirname, 'scripted-main.cjs'),
        ...args,
      ],
      env: {
        ...process.env,
        TZ: zone,
        LANGUAGE: locale.replace('-', '_'),
        DUELINE_MAIN: path.join(build, 'electron/main.cjs'),
        DUELINE_ANSWERS: JSON.stringify(answers),
      },
      colorScheme,
    });
    const page = await electron.firstWindow();
    const app = new RunningApp(electron, page, userData);
    await page.waitForURL(/^app:/);
    return app;
  }

  /** Call before the action that opens the dialog. */
  answer(...answers: Answer[]) {
    return this.electron.evaluate((_, more) => void nativeDialogs.answers.push(...more), answers);
  }

  dialogs() {
    return this.electron.evaluate(() => nativeDialogs.shown);
  }

  /** Clicks a native menu item, named by its command or its label, once the window has had it enabled. */
  menu(name: string) {
    const click = () =>
      this.electron.evaluate(({ Menu }, wanted) => {
        const all = (menu?: Electron.Menu | null): Electron.MenuItem[] =>
          menu?.items.flatMap((item) => [item, ...all(item.submenu)]) ?? [];
        const item = all(Menu.getApplicationMenu()).find(({ id, label }) => id === wanted || label === wanted);
        if (!item?.enabled) return item ? 'disabled' : 'missing';
        item.click();
        return 'clicked';
      }, name);
    return expect.poll(click, `the menu item "${name}"`).toBe('clicked');
  }

  /** Starts the window afresh, with a clock that runs on from `now`. */
  async setClock(now: number) {
    await this.page.addInitScript((shift) => {
      const realNow = Date.now;
      Date.now = () => realNow() + shift;
    }, now - Date.now());
    await this.page.reload();
  }

  title() {
    return this.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle());
  }

  /** Whether the title bar carries the unsaved mark. */
  looksUnsaved() {
    return this.electron.evaluate(({ BrowserWindow }) => {
      const [window] = BrowserWindow.getAllWindows();
      return process.platform === 'darwin' ? window.isDocumentEdited() : window.getTitle().startsWith('•');
    });
  }

  /** Presses the title bar's close button. */
  closeWindow() {
    return this.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  }

  resize(width: number, height: number) {
    return this.electron.evaluate(
      ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(size.width, size.height),
      { width, height },
    );
  }

  readClipboard() {
    return this.electron.evaluate(({ clipboard }) => clipboard.readText());
  }

  writeClipboard(text: string) {
    return this.electron.evaluate(({ clipboard }, content) => clipboard.writeText(content), text);
  }

  /** Quits as the planner would. With unsaved changes, answer the question first. */
  quit() {
    return this.electron.close();
  }

  /** Ends the main process at once, as a crash would. */
  async kill() {
    if (this.process.exitCode !== null || this.process.signalCode !== null) return;
    const exited = once(this.process, 'exit');
    // On Windows the process that Playwright started is a shell around the main process.
    process.kill(await this.electron.evaluate(() => process.pid), 'SIGKILL');
    await exited;
  }
}
