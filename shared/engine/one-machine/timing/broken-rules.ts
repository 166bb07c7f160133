import type { Conflict, Solution } from '../../outcome';
import type { Order, Problem } from '../../problem';
import { isForbidden } from '../changeovers';

export type HardRule = Conflict[number]['rules'][number];

/** A job cannot physically run before the one that it follows, so that outweighs any missed date. */
const OUT_OF_TURN = 2 ** 60;
/** Next to that, a forbidden change is the worst. */
const FORBIDDEN_CHANGE = 2 ** 40;

/** The rules that each job breaks, by job index. */
export function brokenRules({ jobs }: Problem, { order, starts }: Solution): HardRule[][] {
  const broken: HardRule[][] = jobs.map(() => []);
  const hasRun = new Uint8Array(jobs.length);
  order.forEach((job, position) => {
    const { release, duration, deadline, after } = jobs[job];
    if (starts[position] < release) broken[job].push('release');
    if (starts[position] + duration > deadline) broken[job].push('deadline');
    if (after.some((earlier) => !hasRun[earlier])) broken[job].push('after');
    hasRun[job] = 1;
  });
  return broken;
}

/** How badly a timed sequence breaks the rules: the total time by which it misses them, and 0 if it obeys them all. */
export function ruleExcess(problem: Problem, sequence: Order, starts: readonly number[]): number {
  const { jobs, changeovers } = problem;
  const hasRun = new Uint8Array(jobs.length);
  let excess = 0;
  for (let position = 0; position < sequence.length; position++) {
    const { release, duration, deadline, after } = jobs[sequence[position]];
    excess += Math.max(0, release - starts[position]) + Math.max(0, starts[position] + duration - deadline);
    for (let index = 0; index < after.length; index++) if (!hasRun[after[index]]) excess += OUT_OF_TURN;
    const previous = position > 0 ? sequence[position - 1] : -1;
    if (changeovers && isForbidden(problem, previous, sequence[position])) excess += FORBIDDEN_CHANGE;
    hasRun[sequence[position]] = 1;
  }
  return excess;
}
