import type { ShopProblem } from '../../shop-problem';
import { workingTimeOf } from '../../working-time';

/** The due dates by the clock, by job. Every member of a joint end has the dates of its first. */
export interface DueTimes {
  /** The job that has this one's dates and costs: itself, or the first of its joint end. */
  readonly payer: Int32Array;
  /** The first end that is not early; -Infinity where earliness costs nothing. */
  readonly earlyBefore: Float64Array;
  /** The end that a job waits for so as not to be early, within its deadline; 0 if it need not wait. */
  readonly wantedEnd: Float64Array;
  /** The same, but of a joint end only the payer waits. */
  readonly payersWantedEnd: Float64Array;
  /** The last end that is not late; below 0 when overdue, Infinity without a date. */
  readonly due: Float64Array;
}

const known = new WeakMap<ShopProblem, DueTimes>();

export function dueTimesOf(problem: ShopProblem): DueTimes {
  let times = known.get(problem);
  if (!times) known.set(problem, (times = convert(problem)));
  return times;
}

function convert({ goal, jobs, shop }: ShopProblem): DueTimes {
  const payer = Int32Array.from(jobs.keys());
  for (const members of shop.jointEnds) for (const member of members) payer[member] = members[0];
  const earlyBefore = new Float64Array(jobs.length).fill(-Infinity);
  const due = new Float64Array(jobs.length).fill(Infinity);
  const clocks = shop.calendars.map(workingTimeOf);
  payer.forEach((paying, index) => {
    const [job, clock] = [jobs[paying], clocks[shop.operations[paying].costCalendar]];
    if (job.due === Infinity) return;
    due[index] = job.due < 0 ? job.due : clock.startAt(job.due);
    if (goal === 'jit' && job.earlyRate > 0 && job.earlyBefore > 0) earlyBefore[index] = clock.endAt(job.earlyBefore);
  });
  const wantedEnd = earlyBefore.map((end, job) => Math.max(0, Math.min(end, jobs[job].deadline)));
  const payersWantedEnd = wantedEnd.map((end, job) => (payer[job] === job ? end : 0));
  return { payer, earlyBefore, wantedEnd, payersWantedEnd, due };
}
