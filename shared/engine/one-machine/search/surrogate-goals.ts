import type { Run, Steps } from '../../method';
import { makeJob, totalWork, type Order, type Problem } from '../../problem';
import type { SoftChangeovers } from '../changeovers';
import { timeSequence } from '../timing/time-sequence';
import { timeLeniently } from '../timing/lenient-timing';
import { improvementSteps } from './improve';
import type { Incumbent } from './incumbent';

const FIRST_PATIENCE = 4;
/** A forbidden change counts like a deadline that is missed by this many average jobs. */
const FORBIDDEN_IN_JOBS = 10;

/** Keeps the best plan of a problem that stands in for the real one, and passes each better sequence on to the real run. */
export function standInIncumbent(standIn: Problem, sequence: Order, run: Pick<Run, 'random' | 'offer'>): Incumbent {
  let best = timeLeniently(standIn, sequence);
  return {
    random: run.random,
    best: () => best,
    bestCost: () => best.cost,
    offer(candidate) {
      const plan = timeSequence(standIn, candidate);
      if (!plan || plan.cost >= best.cost) return;
      best = plan;
      run.offer(candidate);
    },
  };
}

/** Until the run has a plan, lessens the forbidden changes and the time by which jobs miss deadlines or releases. */
export function* obeyRulesSteps(problem: Problem, run: Run, sequences: readonly Order[]): Steps {
  const { noIdle } = problem;
  const forbiddenCost = 1 + Math.ceil((FORBIDDEN_IN_JOBS * totalWork(problem)) / problem.jobs.length);
  const changeovers: SoftChangeovers | undefined = problem.changeovers && {
    ...problem.changeovers,
    rate: 0,
    forbiddenCost,
  };
  const jobs = problem.jobs.map(({ duration, release, deadline, family, after }) =>
    makeJob({
      duration,
      family,
      after,
      release: noIdle ? 0 : release,
      earlyBefore: release + duration,
      // A job without a due date is never early, so a job without a deadline gets one that is out of reach.
      due: Math.max(release + duration, Math.min(deadline, Number.MAX_SAFE_INTEGER)),
    }),
  );
  const standIn: Problem = { goal: noIdle ? 'jit' : 'tardiness', noIdle, jobs, changeovers };
  const incumbent = standInIncumbent(standIn, sequences[0], run);
  for (const sequence of sequences) incumbent.offer(sequence);
  const steps = improvementSteps(standIn, incumbent);
  while (run.bestCost() === Infinity && !steps.next().done) yield;
}

/**
 * Lessens the largest lateness. It moves every due date to a target under the present lateness, and seeks a plan with
 * no tardiness. The target gets bolder after a success, and more modest after a failure.
 */
export function* maxLatenessSteps(problem: Problem, real: Incumbent): Steps {
  let [stride, patience] = [1, FIRST_PATIENCE + problem.jobs.length / 20];
  for (;;) {
    const target = real.bestCost() - stride;
    const jobs = problem.jobs.map((job) => makeJob({ ...job, due: job.due + target, lateRate: 1, lateFee: 0 }));
    const standIn: Problem = { ...problem, goal: 'tardiness', jobs };
    const incumbent = standInIncumbent(standIn, real.best().order, real);
    const steps = improvementSteps(standIn, incumbent);
    for (let waited = 0; waited < patience && real.bestCost() > target; waited++) {
      const before = real.bestCost();
      steps.next();
      if (real.bestCost() < before) waited = 0;
      yield;
    }
    if (real.bestCost() <= target) stride *= 2;
    else if (stride > 1) stride = Math.ceil(stride / 4);
    else patience *= 2;
  }
}
