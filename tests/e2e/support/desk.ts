import AxeBuilder from '@axe-core/playwright';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test as base, expect } from './fixtures';
import { RunningApp, type LaunchOptions } from './running-app';

export { expect };

/** The day on which the shared app lives: what a chart opens on, and what a sample holds, depend on it. */
export const TODAY = Date.parse('2027-01-04T07:00Z');

declare const nativeDialogs: { answers: unknown[]; shown: unknown[] };

/** The window, in a planner's words. Rows count from 0, and columns go by their id. */
export class Desk {
  readonly page;
  readonly status;
  readonly openDialog;
  readonly cursor;

  constructor(
    readonly app: RunningApp,
    readonly folder: string,
  ) {
    this.page = app.page;
    this.status = app.page.getByRole('status');
    this.openDialog = app.page.getByRole('dialog');
    this.cursor = app.page.locator('.ag-cell.cursor');
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  cell(row: number, column: string) {
    return this.page.locator(`.ag-row[row-index="${row}"] .ag-cell[col-id="${column}"]`);
  }

  header(column: string) {
    return this.page.locator(`.ag-header-cell[col-id="${column}"]`);
  }

  figure(label: string) {
    return this.page.locator(`[data-figure="${label}"]`);
  }

  /** Waits for a column's cells from top to bottom, without the blank last row. */
  expectColumn(column: string, texts: string[]) {
    const read = () =>
      this.page.locator(`.ag-cell[col-id="${column}"]`).evaluateAll((cells) =>
        cells
          .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
          .map((cell) => cell.textContent)
          .slice(0, -1),
      );
    return expect.poll(read).toEqual(texts);
  }

  expectHeaders(titles: string[]) {
    const read = () =>
      this.page
        .locator('.column-header .title')
        .evaluateAll((all) =>
          all.sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x).map((one) => one.textContent),
        );
    return expect.poll(read).toEqual(titles);
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Tabs and line ends in the text are pressed as keys. */
  async type(text: string) {
    for (const part of text.split(/([\t\n])/)) {
      await (part === '\t' ? this.press('Tab') : this.page.keyboard.type(part));
    }
  }

  async paste(text: string) {
    await this.app.writeClipboard(text);
    await this.press('ControlOrMeta+V');
  }

  async choose(menu: string, item: string) {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async write(name: string, content: string | Uint8Array) {
    const file = path.join(this.folder, name);
    await writeFile(file, content);
    return file;
  }

  /** Opens a clean table from the welcome screen. */
  async openTable(csv: string) {
    await this.app.answer({ open: await this.write('jobs.csv', csv) });
    await this.button(/^Open a project/).click();
    await expect(this.cell(0, 'job')).toBeVisible();
  }

  async import(content: string | Uint8Array, name = 'orders.csv', command = 'import') {
    await this.app.answer({ open: await this.write(name, content) });
    await this.app.menu(command);
    await expect(this.openDialog).toHaveAccessibleName(new RegExp(name));
  }

  async plan() {
    await this.button('Plan').click();
    await expect(this.status).toContainText(/ · /, { timeout: 60_000 });
    await expect(this.button('Plan')).toBeVisible();
  }

  async expectAccessible() {
    for (const colorScheme of ['dark', 'light'] as const) {
      await this.page.emulateMedia({ colorScheme });
      // Electron cannot open the blank page that axe otherwise finishes in.
      const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
    }
  }

  /** Those that have not faded by now. */
  dismissMessages() {
    return this.button('Dismiss the message').evaluateAll((all: HTMLElement[]) => all.forEach((one) => one.click()));
  }

  async returnToWelcome() {
    while ((await this.openDialog.count()) > 0) await this.press('Escape');
    await this.dismissMessages();
    if (await this.status.isVisible()) {
      await this.app.answer({ button: "Don't Save" });
      await this.app.menu('close');
    }
    await expect(this.button(/^Open a project/)).toBeVisible();
    await this.app.electron.evaluate(() => (nativeDialogs.answers.length = nativeDialogs.shown.length = 0));
  }
}

async function withSharedApp(options: LaunchOptions, use: (app: RunningApp) => Promise<void>) {
  const userData = await mkdtemp(path.join(tmpdir(), 'dueline-'));
  const app = await RunningApp.launch(userData, options);
  await app.resize(1366, 768);
  const ready = () => app.page.getByRole('button').first().waitFor({ timeout: 60_000 });
  await ready();
  await app.setClock(TODAY);
  await ready();
  await use(app);
  await app.kill();
  await rm(userData, { recursive: true, force: true, maxRetries: 10 });
}

/** Tests that take `desk` share one running app, and each finds it on the welcome screen. */
export const test = base.extend<{ desk: Desk }, { sharedApp: RunningApp }>({
  sharedApp: [({}, use) => withSharedApp({}, use), { scope: 'worker', timeout: 120_000 }],
  desk: async ({ sharedApp, folder }, use, testInfo) => {
    const desk = new Desk(sharedApp, folder);
    await use(desk);
    if (testInfo.status !== testInfo.expectedStatus) {
      await desk.page.screenshot({ path: testInfo.outputPath('failure.png') });
      return;
    }
    await expect(desk.page.getByText('Something went wrong')).toHaveCount(0);
    expect(sharedApp.errors.splice(0)).toEqual([]);
    await desk.returnToWelcome();
    // Where it rests, the next test would get a tooltip.
    await desk.page.mouse.move(0, 0);
  },
});
