// npm run bench -- engine-parts: processor time of the steps that must stay quick at any size.
import { cheapBound } from '../../shared/engine/one-machine/bounds/cheap-bound';
import { findFault } from '../../shared/engine/checker/find-fault';
import { eddSequence } from '../../shared/engine/one-machine/methods/earliest-due-date';
import { sptSequence } from '../../shared/engine/one-machine/methods/shortest-first';
import type { Problem } from '../../shared/engine/problem';
import { timeLeniently } from '../../shared/engine/one-machine/timing/lenient-timing';
import { timed } from './cpu-time';
import { largeProblem } from './large-problem';

function variants(count: number): Record<string, Problem> {
  const jit = largeProblem('jit', count);
  const due = 100 * count;
  return {
    jit,
    'every rule': largeProblem('every-rule', count),
    'one far due date, large fees': {
      ...jit,
      jobs: jit.jobs.map((job) => ({ ...job, due, earlyBefore: due, lateFee: 10_000 * job.lateRate })),
    },
  };
}

console.log('| Problem | Jobs | Timing by due date, ms | Timing shortest first, ms | Check, ms | Cheap bound, ms |');
console.log(`|${' --- |'.repeat(6)}`);
for (const count of [10_000, 50_000]) {
  for (const [name, problem] of Object.entries(variants(count))) {
    const timings = [eddSequence(problem), sptSequence(problem)].map((sequence) =>
      timed(() => timeLeniently(problem, sequence)),
    );
    const parts = [...timings, timed(() => findFault(problem, timings[0].result)), timed(() => cheapBound(problem))];
    console.log(`| ${[name, count, ...parts.map(({ seconds }) => Math.round(1000 * seconds))].join(' | ')} |`);
  }
}
