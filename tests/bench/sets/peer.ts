import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { readRows, type Case } from './cases';

/**
 * The seconds in which Tanaka's solver proves a case, by its own clock: `sips` without waiting, `sipsi` with it.
 * `peer` is either program, or the folder with both. Infinity if time runs out; undefined for rules that it lacks.
 */
export function peerSeconds(peer: string, { name, file, setups, goal, noIdle, best }: Case, limit: number) {
  const jobs = readRows(file);
  const uses = (column: string) => jobs.some((job) => job[column] && job[column] !== '0');
  const waits = !noIdle && (goal === 'jit' || uses('release'));
  const lacks = setups || ['late_fee', 'deadline', 'after', 'pinned_start'].some(uses) || (noIdle && uses('release'));
  if (lacks || !['jit', 'tardiness'].includes(goal)) return undefined;

  const lines = jobs.map(({ duration, release, due, early_cost, late_cost }) =>
    [duration, ...(waits ? [release || 0] : []), due, goal === 'jit' ? early_cost || 1 : 0, late_cost || 1].join(' '),
  );
  const program = path.join(statSync(peer).isDirectory() ? peer : path.dirname(peer), waits ? 'sipsi' : 'sips');
  const output = runOn(program, [jobs.length, ...lines, ''].join('\n'), limit);
  const cost = /Optimal solution: (\d+)/.exec(output)?.[1];
  if (cost === undefined) return Infinity;
  if (Number(cost) !== best) throw new Error(`The peer's optimum for ${name} is ${cost}, and the index says ${best}.`);
  return Number(/Total time: ([\d.]+)/.exec(output)?.[1]);
}

function runOn(program: string, data: string, limit: number) {
  const folder = mkdtempSync(path.join(tmpdir(), 'dueline-bench-'));
  try {
    const file = path.join(folder, 'case.dat');
    writeFileSync(file, data);
    const { stdout, error } = spawnSync(program, [file], {
      encoding: 'utf8',
      timeout: 1000 * limit,
      maxBuffer: 2 ** 28,
    });
    if (error && (error as NodeJS.ErrnoException).code !== 'ETIMEDOUT') throw error;
    return stdout;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
