import type { Solution } from '../../outcome';
import { jobCost, makeJob, type Job, type Problem } from '../../problem';
import { changeoverCost, timeToChange } from '../changeovers';

/** Some neighbouring jobs of a plan as a problem of their own, numbered in their present sequence. */
interface Window {
  readonly problem: Problem;
  /** What the present sequence costs in it. */
  readonly cost: number;
}

/**
 * The jobs from position `from` up to `to`, with time counted from the end of the job before them. The job after them
 * comes last and stands for the rest of the plan: it may end no later than now, so no rule outside the window breaks.
 * With `valueTime` it also pays what time is worth to the rest of the plan. That is an estimate: without it, a
 * cheaper window always makes a cheaper plan.
 */
export function cutWindow(problem: Problem, plan: Solution, from: number, to: number, valueTime: boolean): Window {
  const { order, starts } = plan;
  const origin = from > 0 ? endAt(problem, plan, from - 1) : 0;
  const members = order.slice(from, to);
  const numberOf = new Map(members.map((job, index) => [job, index]));
  const jobs = members.map((index): Job => {
    const job = problem.jobs[index];
    return makeJob({
      ...job,
      earlyBefore: job.earlyBefore - origin,
      due: job.due - origin,
      release: Math.max(0, job.release - origin),
      deadline: job.deadline - origin,
      after: job.after.flatMap((earlier) => numberOf.get(earlier) ?? []),
    });
  });
  const { goal, noIdle, changeovers } = problem;
  const mayWait = !noIdle && (goal === 'jit' || jobs.some((job) => job.release > 0));
  // Otherwise the window ends at the same time in any sequence.
  if (to < order.length && (changeovers || mayWait)) {
    const next = problem.jobs[order[to]];
    const start = starts[to] - origin;
    const worth = valueTime ? worthOfTime(problem, plan, to) : 0;
    // Without waiting, an earlier end pulls all later jobs forward, whether that suits them or not.
    const mustStay = noIdle && worth === 0 && (goal === 'jit' || problem.jobs.some((job) => job.release > 0));
    const release = mustStay ? start : Math.max(0, next.release - origin);
    const [family, after] = [next.family, [...jobs.keys()]];
    // Under `late-jobs` a date would make it count as a late job.
    const due = goal === 'late-jobs' ? Infinity : release;
    jobs.push(makeJob({ duration: 0, due, earlyRate: 0, lateRate: worth, release, deadline: start, family, after }));
  }
  const initial = from > 0 ? changeovers?.between[problem.jobs[order[from - 1]].family] : changeovers?.initial;
  const window = { goal, noIdle, jobs, changeovers: changeovers && initial && { ...changeovers, initial } };
  const cost = jobs.reduce(
    (sum, job, index) => sum + jobCost(goal, job, starts[from + index] - origin + job.duration),
    changeoverCost(window, [...jobs.keys()]),
  );
  return { problem: window, cost };
}

const endAt = ({ jobs }: Problem, { order, starts }: Solution, position: number): number =>
  starts[position] + jobs[order[position]].duration;

/** What the jobs from this position on would save if they could start one unit sooner. */
function worthOfTime(problem: Problem, plan: Solution, from: number): number {
  const { order, starts } = plan;
  let [saving, most] = [0, 0];
  for (let position = from; position < order.length; position++) {
    const job = problem.jobs[order[position]];
    const ready = endAt(problem, plan, position - 1) + timeToChange(problem, order[position - 1], order[position]);
    if (starts[position] > ready || starts[position] === job.release) return problem.noIdle ? 0 : most;
    const end = starts[position] + job.duration;
    saving += jobCost(problem.goal, job, end) - jobCost(problem.goal, job, end - 1);
    most = Math.max(most, saving);
  }
  return problem.noIdle ? Math.max(0, saving) : most;
}
