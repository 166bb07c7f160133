// npm run bench -- scale [SECONDS]: the first plan, the cost over time and the peak memory on large generated problems.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { threadPoolSolver } from '../../electron/solver/thread-pool';
import type { Outcome } from '../../shared/engine/outcome';
import { largeProblem, KINDS, type Kind } from './large-problem';

const [seconds = '10', kind, jobs] = process.argv.slice(2);
const limit = Number(seconds);
const MOMENTS = [0.1, 0.3, 0.8].map((share) => Number((share * limit).toPrecision(3)));

async function printRow(kind: Kind, jobs: number) {
  const problems = [largeProblem(kind, jobs)];
  const history: { seconds: number; cost: number; bound: number }[] = [];
  const note = ([outcome]: readonly Outcome[]) => {
    if ('solution' in outcome)
      history.push({ seconds: outcome.seconds, cost: outcome.solution.cost, bound: outcome.lowerBound });
  };
  const solver = threadPoolSolver(path.join(__dirname, '../node/solver-worker.cjs'));
  note(await solver({ problems, method: 'auto', timeLimitSeconds: limit, seed: 1 }, { onProgress: note }));
  const [first, last] = [history[0], history[history.length - 1]];
  const costs = MOMENTS.map((moment) => history.filter((entry) => entry.seconds <= moment).pop()?.cost ?? 'none');
  const gap = ((100 * (last.cost - last.bound)) / last.bound).toFixed(2);
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  console.log(
    `| ${[kind, jobs, first.seconds.toFixed(2), first.cost, ...costs, last.cost, gap, megabytes].join(' | ')} |`,
  );
}

if (kind) {
  void printRow(kind as Kind, Number(jobs));
} else {
  const header = [
    'Problem',
    'Jobs',
    'First plan, s',
    'Its cost',
    ...[...MOMENTS, limit].map((at) => `At ${at} s`),
    'Gap %',
    'Peak MB',
  ];
  console.log(`| ${header.join(' | ')} |\n|${' --- |'.repeat(header.length)}`);
  // A process for each row, so that the peak memory is its own.
  for (const size of ['1000', '10000']) {
    for (const each of KINDS) spawnSync(process.execPath, [__filename, seconds, each, size], { stdio: 'inherit' });
  }
}
