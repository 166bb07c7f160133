import { groupBy } from '../../project/group-by';
import type { Instant, Plan, PlannedJob } from '../../project/plan';
import type { Job, Shop } from '../../project/project';
import { isFinished } from '../../project/remaining-work';
import { waitingTimer } from './waiting-time';

/** An order that has work in the plan. A job without an order is an order of its own. */
export interface OrderSummary {
  readonly name: string;
  /** In the order of the table, finished ones too. */
  readonly jobs: readonly Job[];
  /** The job that runs now, or next. */
  readonly next: PlannedJob;
  /** The job that gives the order its due date and lateness: the latest against its date, or else the last to end. */
  readonly decisive: PlannedJob;
  readonly end: Instant;
  readonly finishedJobs: number;
  /** From 0 to 1. Each job counts alike, and one that is partly made by its share of the pieces. */
  readonly progress: number;
  /** See `waitingTimer`. */
  readonly waiting?: number;
}

function shareMade(job: Job): number {
  if (isFinished(job)) return 1;
  return job.quantity && job.quantity_done ? job.quantity_done / job.quantity : 0;
}

/** Late before early, and jobs without a date last. */
function worseFirst(a: PlannedJob, b: PlannedJob): number {
  return Number(a.due === undefined) - Number(b.due === undefined) || b.lateness - a.lateness;
}

const firstBy = (jobs: readonly PlannedJob[], compare: (a: PlannedJob, b: PlannedJob) => number): PlannedJob =>
  jobs.reduce((first, job) => (compare(job, first) < 0 ? job : first));

/** The plan's orders, worst first, and those equally late by their end. The plan may be older than the shop. */
export function summariseOrders(shop: Pick<Shop, 'jobs' | 'timeline'>, plan: Plan): OrderSummary[] {
  const plannedByKey = new Map(plan.jobs.map((job) => [job.key, job]));
  const waitingOf = waitingTimer(shop.timeline, plan);
  return groupBy(shop.jobs, ({ order, key }) => (order === undefined ? `job ${key}` : `order ${order}`))
    .flatMap((jobs): OrderSummary | [] => {
      const planned = jobs.flatMap(({ key }) => plannedByKey.get(key) ?? []);
      if (planned.length === 0) return [];
      return {
        name: jobs[0].order ?? jobs[0].job,
        jobs,
        next: firstBy(planned, (a, b) => a.start - b.start),
        decisive: firstBy(planned, (a, b) => worseFirst(a, b) || b.end - a.end),
        end: firstBy(planned, (a, b) => b.end - a.end).end,
        finishedJobs: jobs.filter(isFinished).length,
        progress: jobs.reduce((sum, job) => sum + shareMade(job), 0) / jobs.length,
        waiting: waitingOf(jobs, planned),
      };
    })
    .sort((a, b) => worseFirst(a.decisive, b.decisive) || a.end - b.end);
}
