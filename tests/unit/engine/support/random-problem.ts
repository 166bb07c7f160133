import { GOALS, makeJob, type Goal, type Problem } from '../../../../shared/engine/problem';
import { seededRandom } from '../../../../shared/engine/random';

export const FEATURES = [
  'release',
  'deadline',
  'pin',
  'after',
  'changeovers',
  'fee',
  'window',
  'zeroDuration',
  'zeroRate',
  'noDue',
  'commonDue',
  'unitRates',
  'extremeDue',
  'changeoverRate',
  'forbiddenChange',
] as const;
export type Feature = (typeof FEATURES)[number];

export interface ProblemOptions {
  jobs?: number;
  goal?: Goal;
  noIdle?: boolean;
  features?: readonly Feature[];
}

const FAMILIES = 3;

/** The same small problem for the same seed. Whatever the options leave open is drawn too. It may have no plan. */
export function randomProblem(seed: number, options: ProblemOptions = {}): Problem {
  const random = seededRandom(seed);
  const between = (low: number, high: number) => low + random.below(high - low + 1);
  const count = options.jobs ?? between(1, 6);
  const goal = options.goal ?? GOALS[random.below(GOALS.length)];
  const noIdle = options.noIdle ?? random.below(4) === 0;
  const features = options.features ?? FEATURES.filter(() => random.below(3) === 0);
  const has = (feature: Feature) => features.includes(feature);
  const sometimes = (feature: Feature, oneIn: number) => has(feature) && random.below(oneIn) === 0;

  const durations = Array.from({ length: count }, () => (sometimes('zeroDuration', 3) ? 0 : between(1, 6)));
  const span = durations.reduce((sum, duration) => sum + duration, has('changeovers') ? count : 0);
  const lastDue = Math.ceil((span * between(4, 14)) / 10);
  const drawDue = () => (sometimes('extremeDue', 2) ? [-3, 0, span + 5][random.below(3)] : between(0, lastDue));
  const commonDue = drawDue();
  const drawRate = () => (sometimes('zeroRate', 3) ? 0 : has('unitRates') ? 1 : between(1, 5));
  const ranks = durations.map(() => random.fraction());

  const jobs = durations.map((duration, index) => {
    const due = sometimes('noDue', 3) ? Infinity : has('commonDue') ? commonDue : drawDue();
    const pinned = sometimes('pin', Math.max(4, count / 2));
    const release = pinned ? between(0, span) : sometimes('release', 2) ? between(0, span >> (noIdle ? 2 : 1)) : 0;
    const room = pinned ? 0 : sometimes('deadline', 3) ? between(0, span) : Infinity;
    return makeJob({
      duration,
      due,
      earlyBefore: due === Infinity ? -Infinity : due - (sometimes('window', 2) ? between(1, 6) : 0),
      earlyRate: drawRate(),
      lateRate: drawRate(),
      lateFee: sometimes('fee', 2) ? between(1, 25) : 0,
      release,
      deadline: release + duration + room,
      family: has('changeovers') ? random.below(FAMILIES) : 0,
      after: [...ranks.keys()].filter((other) => ranks[other] < ranks[index] && sometimes('after', Math.max(4, count))),
    });
  });
  if (!has('changeovers')) return { goal, noIdle, jobs };

  const row = (from: number) =>
    Array.from({ length: FAMILIES }, (_, to) => (to === from && random.below(4) > 0 ? 0 : between(0, 5)));
  const rows = [-1, ...Array(FAMILIES).keys()].map(row);
  const [initial, ...others] = rows.map((times) =>
    times.map((time) => (sometimes('forbiddenChange', 4) ? Infinity : time)),
  );
  const isPriced = has('changeoverRate') && (goal === 'jit' || goal === 'tardiness');
  return { goal, noIdle, jobs, changeovers: { initial, between: others, ...(isPriced && { rate: between(1, 6) }) } };
}

/** The same problem in a unit of time `factor` times shorter. Every plan costs `factor` times as much, but in late jobs. */
export function inFinerTime(problem: Problem, factor: number): Problem {
  const finer = (times: readonly number[]) => times.map((time) => time * factor);
  const jobs = problem.jobs.map((job) => {
    const [duration, earlyBefore, due, release, deadline, lateFee] = finer([
      job.duration,
      job.earlyBefore,
      job.due,
      job.release,
      job.deadline,
      job.lateFee,
    ]);
    return { ...job, duration, earlyBefore, due, release, deadline, lateFee };
  });
  const { changeovers } = problem;
  if (!changeovers) return { ...problem, jobs };
  return {
    ...problem,
    jobs,
    changeovers: { ...changeovers, initial: finer(changeovers.initial), between: changeovers.between.map(finer) },
  };
}

/** Six jobs that all have narrow windows: about as likely to have no plan as to have one. */
export function tightProblem(seed: number, options: ProblemOptions = {}): Problem {
  const problem = randomProblem(seed, { jobs: 6, ...options });
  const random = seededRandom(~seed);
  const jobs = problem.jobs.map((job) => {
    const release = random.below(problem.noIdle ? 3 : 16);
    return { ...job, release, deadline: release + job.duration + random.below(problem.changeovers ? 40 : 24) };
  });
  return { ...problem, jobs };
}
