import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test as base, type RunningApp } from '../support/fixtures';
import { pdfPages } from '../support/pdf';
import { build } from '../support/runtime';
import { cell, jobsNamed, messageBox, renameJob, writeProject } from './project-files';

const PAGE = 'app://dueline/index.html';

/** A server of the test's own, which counts who reaches it. */
const test = base.extend<{ server: { url: string; connections: number } }>({
  async server({}, use) {
    const listener = createServer((_request, response) => response.end()).listen(0, '127.0.0.1');
    await once(listener, 'listening');
    const server = { url: `http://127.0.0.1:${(listener.address() as AddressInfo).port}/`, connections: 0 };
    listener.on('connection', () => server.connections++);
    await use(server);
    listener.close().closeAllConnections();
  },
});

const invoke = (app: RunningApp, name: string, message?: unknown) =>
  app.page.evaluate(`dueline.invoke(${JSON.stringify(name)}, ${JSON.stringify(message)})`);

test('the window is sandboxed, has no Node, runs no inline script and is granted nothing', async ({ launch }) => {
  const app = await launch();
  const settings = await app.electron.evaluate(({ webContents }) =>
    webContents.getAllWebContents()[0].getLastWebPreferences(),
  );
  expect(settings).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false, webSecurity: true });

  const seen = await app.page.evaluate(async () => {
    document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.inlineRan = true' }));
    return {
      globals: ['require', 'process', 'Buffer', 'inlineRan'].filter((name) => name in window),
      bridge: Object.keys(window.dueline).sort(),
      notifications: await Notification.requestPermission(),
      clipboard: (await navigator.permissions.query({ name: 'clipboard-read' })).state,
    };
  });
  expect(seen).toEqual({
    globals: [],
    bridge: ['invoke', 'on', 'openDropped', 'provideProject'],
    notifications: 'denied',
    clipboard: 'denied',
  });
});

test('the window cannot connect, navigate or open another', async ({ launch, server }) => {
  const app = await launch();
  const results = await app.page.evaluate(async (url) => {
    const fails = (target: EventTarget) =>
      new Promise((resolve) => target.addEventListener('error', () => resolve(true)));
    return [
      await fetch(url, { mode: 'no-cors' }).then(
        () => false,
        () => true,
      ),
      await fails(Object.assign(new Image(), { src: url })),
      window.open(url) === null,
    ];
  }, server.url);
  expect(results).toEqual([true, true, true]);
  const isNavigationRefused = await app.electron.evaluate(
    ({ webContents }, url) =>
      new Promise((resolve) => {
        const [page] = webContents.getAllWebContents();
        page.once('will-navigate', (event) => resolve(event.defaultPrevented));
        void page.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
      }),
    server.url,
  );
  expect(isNavigationRefused).toBe(true);
  const urls = await app.electron.evaluate(({ webContents }) =>
    webContents.getAllWebContents().map((page) => page.getURL()),
  );
  expect(urls).toEqual([PAGE]);
  expect(server.connections).toBe(0);

  await fetch(server.url);
  expect(server.connections, 'the server does count').toBe(1);
});

test('below the page’s own policy, only the app’s files can be loaded', async ({ launch, server, folder }) => {
  const app = await launch();
  const urls = [
    PAGE,
    'app://dueline/..%2Felectron/icon.png',
    pathToFileURL(writeProject(folder, 'week')).href,
    server.url,
  ];
  const statuses = await app.electron.evaluate(async ({ BrowserWindow }, wanted) => {
    const results = [];
    for (const url of wanted) {
      const { webContents } = new BrowserWindow({ show: false, webPreferences: { javascript: false } });
      let status = 0;
      webContents.on('did-navigate', (_event, _url, code) => (status = code));
      results.push(
        await webContents.loadURL(url).then(
          () => status,
          ({ code }) => code,
        ),
      );
    }
    return results;
  }, urls);
  expect(statuses).toEqual([200, 404, 'ERR_BLOCKED_BY_CLIENT', 'ERR_BLOCKED_BY_CLIENT']);
  expect(server.connections).toBe(0);
});

test('a page for printing runs no script and loads nothing', async ({ launch, server, folder }) => {
  const pdf = path.join(folder, 'list.pdf');
  const app = await launch({ answers: [{ save: pdf }] });
  const html = `<p>Untouched</p><img src="${server.url}"><script>document.body.textContent = 'Script ran'</script>`;
  const page = { title: 'List', html, footerTemplate: '<span></span>', paper: 'A4', landscape: false };
  expect(await invoke(app, 'savePdf', { fileName: 'list.pdf', page })).toBe('list.pdf');
  expect(await pdfPages(pdf)).toEqual(['Untouched']);
  expect(server.connections).toBe(0);
});

test('a message is refused if it is unknown, malformed or from another window', async ({ launch }) => {
  const app = await launch();
  await expect(invoke(app, 'toString')).rejects.toThrow(/refused/);
  await expect(invoke(app, 'writeClipboard', 5)).rejects.toThrow(/refused/);
  await expect(invoke(app, 'solve', { ticket: 1, request: { problems: 'all' } })).rejects.toThrow(/refused/);

  const answer = await app.electron.evaluate(
    async ({ BrowserWindow }, { preload, url }) => {
      const { webContents } = new BrowserWindow({ show: false, webPreferences: { preload } });
      await webContents.loadURL(url);
      return webContents.executeJavaScript('dueline.invoke("readClipboard").catch((error) => error.message)');
    },
    { preload: path.join(build, 'electron/preload.cjs'), url: 'data:text/html,Another page' },
  );
  expect(answer).toMatch(/refused/);
});

test('the window reaches no file that the planner did not choose', async ({ launch, folder }) => {
  const unchosen = writeProject(folder, 'unchosen');
  const app = await launch();
  await expect(invoke(app, 'dropped', { path: unchosen })).rejects.toThrow(/refused/);
  await invoke(app, 'openRecent', { id: unchosen });
  await expect(
    app.page.evaluate((file) => window.dueline.openDropped({ name: 'a.dueline', path: file }), unchosen),
  ).rejects.toThrow();
  expect(await app.title()).toBe('Dueline');

  const target = path.join(folder, 'written.csv');
  expect(await invoke(app, 'saveExport', { fileName: target, content: 'text' })).toBeUndefined();
  expect(existsSync(target)).toBe(false);
  expect(path.dirname((await app.dialogs())[0].defaultPath!)).not.toBe(folder);
  await expect(invoke(app, 'saveExport', { fileName: 'run.bat', content: 'text' })).rejects.toThrow(/does not export/);
});

test('a working day asks the network for nothing, and leaves no job data in the log', async ({ launch, folder }) => {
  const networkLog = path.join(folder, 'network.json');
  const file = writeProject(folder, 'Halden', jobsNamed('Halden-1', 'Halden-2'));
  const app = await launch({ args: [`--log-net-log=${networkLog}`, file] });
  await renameJob(app, 'Halden-1', 'Halden mispeled');
  await app.menu('plan');
  await expect(app.page.getByRole('status')).toContainText('Best possible');
  await app.answer({ save: path.join(folder, 'missing', 'Halden.dueline') });
  await app.menu('save-as');
  await messageBox(app, /could not be saved/);
  await app.menu('save');
  await expect.poll(() => app.looksUnsaved()).toBe(false);
  await expect(cell(app, 'Halden-2')).toBeVisible();
  await app.menu('Open Log');
  const logFile = (await app.dialogs()).find(({ kind }) => kind === 'viewer')!.path!;
  await app.quit();

  const { events } = JSON.parse(readFileSync(networkLog, 'utf8'));
  expect(events.filter(({ params }) => params?.url || params?.host || params?.address)).toEqual([]);
  const log = readFileSync(logFile, 'utf8');
  expect(log).toMatch(/started[^]*Solved workCentres=1 jobs=2[^]*could not be saved: Error ENOENT[^]*Saved a project/);
  expect(log).not.toContain('Halden');
  expect(log).not.toContain(folder);
});
