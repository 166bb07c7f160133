// Each of the papers' methods at a size that tests it. Times run from the problem to the checked plan.
import { assignDueDates } from '../../shared/engine/one-machine/due-date-assignment/assign-due-dates';
import type { Method } from '../../shared/engine/method';
import { commonDueDp } from '../../shared/engine/one-machine/methods/common-due-date';
import { specialCaseMethod } from '../../shared/engine/one-machine/methods/special-cases';
import { mdd, mddSequence } from '../../shared/engine/one-machine/methods/modified-due-date';
import { moore } from '../../shared/engine/one-machine/methods/moore';
import { subsetDp } from '../../shared/engine/one-machine/methods/subset-dp';
import { makeJob, type Goal, type Problem } from '../../shared/engine/problem';
import { seededRandom } from '../../shared/engine/random';
import { solveProblem } from '../../shared/engine/solve';
import { cpuSeconds, timed } from './cpu-time';

const { below } = seededRandom(1);

function spreadDueDates(count: number, goal: Goal): Problem {
  const jobs = Array.from({ length: count }, () => makeJob({ duration: 1 + below(100), due: below(40 * count) }));
  return { goal, noIdle: true, jobs };
}

function oneDueDate(count: number): Problem {
  const rates = Array.from({ length: count }, () => 1 + below(10));
  const jobs = rates.map((rate) =>
    makeJob({ duration: 1 + below(20), due: 4 * count, earlyRate: rate, lateRate: rate }),
  );
  return { goal: 'jit', noIdle: false, jobs };
}

function report(name: string, work: () => string): void {
  const { result, seconds } = timed(work);
  console.log(`${name.padEnd(44)}${seconds.toFixed(3)} s CPU   ${result}`);
}

function reportMethod(method: Method, problem: Problem): void {
  report(`${method.name}, ${problem.jobs.length} jobs`, () => {
    const { status } = solveProblem(problem, method, { timeLimitSeconds: 60, seed: 0, clock: cpuSeconds });
    return status;
  });
}

// First, so that the peak is its own.
reportMethod(subsetDp, spreadDueDates(24, 'jit'));
console.log(`  peak memory of the process: ${Math.round((process.resourceUsage().maxRSS * 1024) / 1e6)} MB`);
reportMethod(commonDueDp, oneDueDate(200));
const large = spreadDueDates(100_000, 'tardiness');
reportMethod(mdd, large);
report('  the rule alone', () => `${mddSequence(large).length} jobs in order`);
reportMethod(moore, spreadDueDates(100_000, 'late-jobs'));

const unstructured = spreadDueDates(50_000, 'tardiness');
report('looking for a special case, 50000 jobs', () => specialCaseMethod(unstructured)?.name ?? 'none');

const durations = Array.from({ length: 10_000 }, () => 1 + below(100));
for (const weighting of ['duration', 'equal'] as const) {
  report(`assign, ${weighting} weights, 10000 jobs`, () => {
    const { count, at } = assignDueDates(durations, 'con', weighting);
    return `a count of ${String(count).length} digits; the last sequence has date ${at(count - 1n).allowance}`;
  });
}
