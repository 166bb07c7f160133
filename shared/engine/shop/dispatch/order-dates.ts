import { topologicalOrder } from '../../precedence';
import type { ShopProblem } from '../../shop-problem';
import { workingTimeOf } from '../../working-time';
import { dueTimesOf } from '../timing/due-times';

/** What each job takes over from the jobs that wait for it, and from its joint end. Times are by the clock. */
export interface OrderDates {
  /** The first due date. */
  readonly due: Float64Array;
  /** The greatest late cost; 0 without a due date. */
  readonly weight: Float64Array;
  /** The last start that could meet every due date, if no machine were ever busy. */
  readonly startForDue: Float64Array;
  /** The same for deadlines and pins. */
  readonly startForDeadline: Float64Array;
}

const known = new WeakMap<ShopProblem, OrderDates>();

export function orderDatesOf(problem: ShopProblem): OrderDates {
  let dates = known.get(problem);
  if (!dates) known.set(problem, (dates = passBack(problem)));
  return dates;
}

function passBack(problem: ShopProblem): OrderDates {
  const { jobs, shop } = problem;
  const own = dueTimesOf(problem);
  const clocks = shop.calendars.map(workingTimeOf);
  const due = own.due.slice();
  const weight = due.map((date, job) => (date < Infinity ? jobs[own.payer[job]].lateRate : 0));
  // These hold last ends until the job's turn comes.
  const startForDue = due.slice();
  const startForDeadline = Float64Array.from(jobs, (job) => job.deadline);
  const lastStart = (job: number, end: number): number =>
    shop.operations[job].modes.reduce((last, { machine, duration }) => {
      const clock = clocks[shop.machines[machine].calendar];
      const start = clock.latestStart(end, duration);
      return Math.max(last, start >= 0 ? start : Math.min(end, clock.workedAt(end)) - duration);
    }, -Infinity);
  for (const job of topologicalOrder(problem).reverse()) {
    const { lag, pin = Infinity } = shop.operations[job];
    startForDue[job] = lastStart(job, startForDue[job]);
    startForDeadline[job] = Math.min(pin, lastStart(job, startForDeadline[job]));
    for (const earlier of jobs[job].after) {
      due[earlier] = Math.min(due[earlier], due[job]);
      weight[earlier] = Math.max(weight[earlier], weight[job]);
      startForDue[earlier] = Math.min(startForDue[earlier], startForDue[job] - lag);
      startForDeadline[earlier] = Math.min(startForDeadline[earlier], startForDeadline[job] - lag);
    }
  }
  return { due, weight, startForDue, startForDeadline };
}
