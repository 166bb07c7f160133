import type { Steps } from '../../method';
import type { Conflict } from '../../outcome';
import { isPinned, type Problem } from '../../problem';
import { firstSteps } from '../../steps';
import { isForbidden } from '../changeovers';
import type { HardRule } from '../timing/broken-rules';
import { hasForbiddenChanges } from './family-stages';
import { findAnyPlan } from './find-any-plan';
import { plainlyHasNoPlan } from './quick-infeasibility';

/** One thing that a planner could drop: a date, a pin (both of its dates), one entry of `after`, or a forbidden change. */
interface Demand {
  readonly job: number;
  readonly rules: readonly HardRule[];
  readonly earlier?: number;
  /** The change into this job's family from that of job `from`, or from the machine's present state if that is -1. */
  readonly from?: number;
}

const STEPS_PER_TRIAL = 60;
/** If the quick tests refute the whole problem, they alone judge the trials until this few demands are left. */
const FEW_DEMANDS = 20;
/** Limits the trials, each of which goes through all the jobs, when a conflict is large however it is cut. */
const JOBS_IN_ALL_TRIALS = 300_000;
const FEWEST_TRIALS = 120;

/** The conflict of a problem with no plan, before any narrowing. */
export const everyRule = (problem: Problem): Conflict => asConflict(demandsOf(problem));

/**
 * Narrows down why a problem has no plan, reporting each smaller conflict. Drops demands in ever smaller batches, and
 * keeps them dropped whenever there is provably still no plan. In the end each one that is left is needed, unless its
 * trial was cut short.
 */
export function* narrowConflict(problem: Problem, report: (conflict: Conflict) => void): Steps {
  let demands = demandsOf(problem);
  const isPlain = plainlyHasNoPlan(problem);
  let trials = Math.max(FEWEST_TRIALS, JOBS_IN_ALL_TRIALS / problem.jobs.length);
  for (let batch = demands.length; batch > 1;) {
    batch = Math.ceil(Math.min(batch, demands.length) / 2);
    for (let end = demands.length; end > 0; end -= batch) {
      if (trials-- < 0) return;
      const fewer = [...demands.slice(0, Math.max(0, end - batch)), ...demands.slice(end)];
      const trial = withOnly(problem, fewer);
      const hasNoPlan =
        isPlain && fewer.length > FEW_DEMANDS
          ? plainlyHasNoPlan(trial)
          : (yield* firstSteps(findAnyPlan(trial), STEPS_PER_TRIAL)) === 'no plan';
      if (hasNoPlan) {
        demands = fewer;
        report(asConflict(demands));
      }
      yield;
    }
  }
}

/** In order of time, since demands that conflict tend to lie close together. */
function demandsOf(problem: Problem): Demand[] {
  const { jobs } = problem;
  const demands = jobs.flatMap((fields, job): Demand[] => {
    const links = fields.after.map((earlier): Demand => ({ job, rules: ['after'], earlier }));
    if (isPinned(fields)) return [{ job, rules: ['release', 'deadline'] }, ...links];
    if (fields.release > 0) links.push({ job, rules: ['release'] });
    return fields.deadline < Infinity ? [{ job, rules: ['deadline'] }, ...links] : links;
  });
  const timeOf = ({ job }: Demand): number => (jobs[job].deadline < Infinity ? jobs[job].deadline : jobs[job].release);
  return [...demands.sort((a, b) => timeOf(a) - timeOf(b)), ...forbiddenChanges(problem)];
}

/** The first job of each family stands for it. A shop's forbidden changes are not in this table. */
function forbiddenChanges(problem: Problem): Demand[] {
  if (!hasForbiddenChanges(problem)) return [];
  const firstOf = new Map<number, number>();
  problem.jobs.forEach(({ family }, job) => firstOf.set(family, firstOf.get(family) ?? job));
  const firsts = [...firstOf.values()];
  return [-1, ...firsts].flatMap((from) =>
    firsts.filter((job) => isForbidden(problem, from, job)).map((job) => ({ job, rules: [], from })),
  );
}

function withOnly(problem: Problem, demands: readonly Demand[]): Problem {
  const jobs = problem.jobs.map((job) => ({ ...job, release: 0, deadline: Infinity, after: new Array<number>() }));
  const { changeovers } = problem;
  const [initial, ...between] = (changeovers ? [changeovers.initial, ...changeovers.between] : []).map((row) =>
    row.map((time) => (time < Infinity ? time : 0)),
  );
  for (const { job, rules, earlier, from } of demands) {
    if (earlier !== undefined) jobs[job].after.push(earlier);
    if (from !== undefined) (from < 0 ? initial : between[jobs[from].family])[jobs[job].family] = Infinity;
    for (const rule of rules) if (rule !== 'after') jobs[job][rule] = problem.jobs[job][rule];
  }
  return { ...problem, jobs, changeovers: changeovers && { initial, between } };
}

/** A job that others must follow, or may not follow, takes part even if it has no rule of its own. */
function asConflict(demands: readonly Demand[]): Conflict {
  const rulesOf = new Map<number, HardRule[]>();
  for (const { job, rules, from = -1, earlier = from } of demands) {
    if (earlier >= 0 && !rulesOf.has(earlier)) rulesOf.set(earlier, []);
    rulesOf.set(job, [...new Set([...(rulesOf.get(job) ?? []), ...rules])]);
  }
  return Array.from(rulesOf, ([job, rules]) => ({ job, rules })).sort((a, b) => a.job - b.job);
}
