import { buildSync } from 'esbuild';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch-folder';

const LINES = 200_000;

function wholeVersion(file: string) {
  const text = readFileSync(file, 'utf8');
  const version = parseInt(text);
  expect(text === `${version}\n`.repeat(LINES), `${file} is whole`).toBe(true);
  return version;
}

test('100 kills at random moments of saving lose no file, no backup and no confirmed save', async () => {
  const folder = scratchFolder();
  const saver = path.join(folder, 'saver.cjs');
  const entry = path.join(import.meta.dirname, '../support/endless-saver.ts');
  buildSync({ entryPoints: [entry], outfile: saver, bundle: true, platform: 'node' });

  async function killRepeatedly(lane: number) {
    const file = path.join(folder, `plan-${lane}`);
    writeFileSync(file, '0\n'.repeat(LINES));
    for (const delay of fc.sample(fc.noBias(fc.nat(30)), { numRuns: 25, seed: lane })) {
      const child = spawn(process.execPath, [saver, file, `${wholeVersion(file) + 1}`, `${LINES}`]);
      let printed = '';
      child.stdout.on('data', (data) => (printed += data));
      await once(child.stdout, 'data');
      await pause(delay);
      child.kill('SIGKILL');
      await once(child, 'close');

      const confirmed = Number(printed.trim().split('\n').at(-1));
      const version = wholeVersion(file);
      expect([confirmed, confirmed + 1]).toContain(version);
      expect([version - 1, version]).toContain(wholeVersion(`${file}.bak`));
    }
  }
  await Promise.all([1, 2, 3, 4].map(killRepeatedly));

  const drafts = readdirSync(folder).filter((name) => name.endsWith('.tmp'));
  expect(drafts.length, 'drafts left by kills in the middle of a save').toBeGreaterThan(10);
}, 180_000);
