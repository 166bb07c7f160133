import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium } from '@playwright/test';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { HARD_JOBS, writeProject } from '../desktop/project-files';
import { expect, test } from '../support/fixtures';
import { pdfPages } from '../support/pdf';
import { build, electronRuntime, root } from '../support/runtime';
import { THREE_JOBS_COST, writeThreeJobs } from './three-jobs';

test.skip(process.platform !== 'linux', 'The packaged folder is tested on Linux.');

let scratch: string;
let program: string;

const argumentsFor = (folder: string, ...args: string[]) => [
  ...electronRuntime().switches,
  `--user-data-dir=${path.join(folder, 'data')}`,
  ...args,
];

const run = (folder: string, args: string[], env = process.env) =>
  execFileSync(program, argumentsFor(folder, ...args), {
    cwd: folder,
    env,
    encoding: 'utf8',
    stdio: 'pipe',
    timeout: 90_000,
  });

/** Whether the program's solver has had two seconds of processor time, which is more than it needs to start. */
function isSolving(pid: number) {
  const { stdout } = spawnSync('ps', ['--ppid', `${pid}`, '-o', 'times='], { encoding: 'utf8' });
  return stdout.split('\n').some((seconds) => Number(seconds) >= 2);
}

// The package is made from the Electron at hand, which may be the stand-in, so it never leaves this scratch folder.
test.beforeAll(() => {
  test.setTimeout(600_000);
  scratch = mkdtempSync(path.join(tmpdir(), 'dueline-package-'));
  for (const name of ['package.json', 'package-lock.json', 'electron-builder.yml', 'build']) {
    cpSync(path.join(root, name), path.join(scratch, name), { recursive: true });
  }
  cpSync(build, path.join(scratch, 'dist'), { recursive: true });

  const { executable } = electronRuntime();
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const version = execFileSync(executable, ['-p', 'process.versions.electron'], { env, encoding: 'utf8' }).trim();
  if (parseInt(version) < 29) {
    // Setting a fuse that an older Electron lacks is an error.
    const config = path.join(scratch, 'electron-builder.yml');
    writeFileSync(config, readFileSync(config, 'utf8').replace(/.*grantFileProtocolExtraPrivileges.*/, ''));
  }
  const builder = [path.join(root, 'node_modules/electron-builder/cli.js'), '--linux', 'dir', '--publish', 'never'];
  const runtime = [`-c.electronDist=${path.dirname(executable)}`, `-c.electronVersion=${version}`];
  execFileSync(process.execPath, [...builder, ...runtime], {
    cwd: scratch,
    env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
  });
  const unpacked = readdirSync(path.join(scratch, 'release')).find((name) => name.endsWith('unpacked'))!;
  program = path.join(scratch, 'release', unpacked, 'dueline');
});

test.afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('the package cannot be run as Node or debugged, and loads only its archive', async () => {
  const wire = await getCurrentFuseWire(program);
  const isOn = (fuse: FuseV1Options) => String.fromCharCode(wire[fuse]) === '1';
  expect(isOn(FuseV1Options.RunAsNode)).toBe(false);
  expect(isOn(FuseV1Options.EnableNodeOptionsEnvironmentVariable)).toBe(false);
  expect(isOn(FuseV1Options.EnableNodeCliInspectArguments)).toBe(false);
  expect(isOn(FuseV1Options.OnlyLoadAppFromAsar)).toBe(true);
  expect(readdirSync(path.join(program, '../resources'))).not.toContain('app.asar.unpacked');
});

test('the packaged program solves on threads from its archive, and writes a PDF', async ({ folder }) => {
  writeThreeJobs(folder);
  // A named method runs only on a worker thread, while `auto` has a plan before any starts.
  const args = ['solve', 'jobs.csv', '--method', 'branch-and-bound', '--goal', 'tardiness', '--json'];
  expect(JSON.parse(run(folder, args))).toMatchObject({ status: 'optimal', cost: 0 });

  const plan = JSON.parse(run(folder, ['solve', 'jobs.csv', '--workers', '2', '--json', '--out', 'plan.pdf']));
  expect(plan).toMatchObject({ status: 'optimal', cost: THREE_JOBS_COST });
  expect((await pdfPages(path.join(folder, 'plan.pdf'))).join()).toMatch(/Shaft[^]*Flange[^]*Housing/);
});

test('the packaged program gives the command line’s exit codes', ({ folder }) => {
  expect(() => run(folder, ['solve', 'missing.csv'])).toThrow(expect.objectContaining({ status: 1 }));
  expect(() => run(folder, ['solve', '--no-such-flag'])).toThrow(expect.objectContaining({ status: 2 }));
});

test('Ctrl-C makes the packaged program print its best plan so far', async ({ folder }) => {
  const file = writeProject(folder, 'hard', HARD_JOBS);
  const app = spawn(program, argumentsFor(folder, 'solve', file, '--json'), { cwd: folder, detached: true });
  const printed = text(app.stdout);
  const exited = once(app, 'exit');
  try {
    await expect.poll(() => isSolving(app.pid!), { timeout: 60_000 }).toBe(true);
    // A terminal sends it to every process of the command.
    process.kill(-app.pid!, 'SIGINT');
    expect(JSON.parse(await printed)).toMatchObject({ status: 'feasible', jobs: { length: HARD_JOBS.length } });
    expect(await exited).toEqual([0, null]);
  } finally {
    app.kill('SIGKILL');
  }
});

test('the packaged window opens a project and plans it', async ({ folder }) => {
  const file = writeProject(folder, 'hard', HARD_JOBS.slice(0, 12));
  const app = spawn(program, argumentsFor(folder, '--remote-debugging-port=0', file), { cwd: folder });
  const exited = once(app, 'exit');
  try {
    let printed = '';
    app.stderr.on('data', (data) => (printed += data));
    const endpoint = () => /ws:\/\/\S+/.exec(printed)?.[0];
    await expect.poll(endpoint).toBeDefined();
    const [context] = (await chromium.connectOverCDP(endpoint()!, { noDefaults: true })).contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await expect(page.getByRole('heading', { name: '12 jobs' })).toBeVisible();
    await expect(page.getByRole('gridcell', { name: 'WO-1', exact: true })).toBeVisible();
    await page.getByRole('button', { name: 'Plan', exact: true }).click();
    await expect(page.getByRole('status')).toContainText('Best possible');
  } finally {
    app.kill('SIGKILL');
    await exited;
  }
});
