import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { buildSync } from 'esbuild';
import { afterAll, expect, it } from 'vitest';

const folder = mkdtempSync(path.join(tmpdir(), 'dueline-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

buildSync({
  entryPoints: {
    cli: 'electron/cli/main.ts',
    'command-line': 'electron/cli/node-host.ts',
    'solver-worker': 'electron/solver/worker.ts',
  },
  outdir: folder,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  define: { DUELINE_VERSION: '"0"' },
});

const JOBS = 2000;
const rows = Array.from(
  { length: JOBS },
  (_, at) => `J${at},${1 + ((at * 37) % 90)},${(at * 7919) % 60_000},${1 + (at % 9)}`,
);
writeFileSync(path.join(folder, 'jobs.csv'), ['job,duration,due,late_cost', ...rows].join('\n'));
writeFileSync(path.join(folder, 'terminal.cjs'), 'process.stderr.isTTY = true;');

const solve = (flags: string, ...nodeFlags: string[]) =>
  spawn(process.execPath, [...nodeFlags, 'cli.cjs', 'solve', 'jobs.csv', '--json', ...flags.split(' ')], {
    cwd: folder,
  });

it('writes all of a large plan into a pipe before it exits', async () => {
  expect(JSON.parse(await text(solve('--method edd').stdout)).jobs).toHaveLength(JOBS);
});

it('ends quietly when the reader goes away', async () => {
  const child = solve('--method edd');
  child.stdout.destroy();
  const [stderr, [exit]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect([exit, stderr]).toEqual([0, '']);
});

it.skipIf(process.platform === 'win32')(
  'shows progress on a terminal, and prints the best plan on Ctrl-C',
  async () => {
    const child = solve('--time-limit 3600 --workers 1', '--require', './terminal.cjs');
    child.stderr.on(
      'data',
      (line) => String(line).includes('above the best possible') && !child.killed && child.kill('SIGINT'),
    );
    const [stdout, [exit]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
    expect(exit).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ status: 'feasible', jobs: { length: JOBS } });
  },
);
