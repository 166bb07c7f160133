import { type JobRef, jobRef } from '../../project/job-ref';
import type { Plan, PlannedJob } from '../../project/plan';

/** A job that stands for itself or, with `order`, for the route that it ends. */
export interface OrderRef extends JobRef {
  readonly order?: string;
}

export type LateOrder = OrderRef & Pick<PlannedJob, 'lateness' | 'calendarLateness'>;

export interface LatenessChanges {
  /** With the lateness that they had. */
  readonly becomeOnTime: LateOrder[];
  readonly becomeLate: LateOrder[];
}

/** By order, as which of its operations is the latest may change from plan to plan. */
const identityOf = ({ key, order }: OrderRef): string => (order === undefined ? `job ${key}` : `order ${order}`);

const orderRef = (job: PlannedJob): OrderRef => ({
  ...jobRef(job),
  ...(job.operation !== undefined && { order: job.order }),
});

/** What the key figures count as late, worst first. */
export function lateOrders({ jobs }: Plan): LateOrder[] {
  const worst = new Map<string, LateOrder>();
  for (const job of jobs.filter(({ lateness }) => lateness > 0).sort((a, b) => b.lateness - a.lateness)) {
    const { lateness, calendarLateness } = job;
    const late = { ...orderRef(job), lateness, calendarLateness };
    if (!worst.has(identityOf(late))) worst.set(identityOf(late), late);
  }
  return [...worst.values()];
}

function lateOnlyIn(plan: Plan, other: Plan): LateOrder[] {
  const onTime = new Set(other.jobs.map((job) => identityOf(orderRef(job))));
  for (const late of lateOrders(other)) onTime.delete(identityOf(late));
  return lateOrders(plan).filter((late) => onTime.has(identityOf(late)));
}

/** Among the orders that are in both plans. */
export function latenessChanges(before: Plan, after: Plan): LatenessChanges {
  return { becomeOnTime: lateOnlyIn(before, after), becomeLate: lateOnlyIn(after, before) };
}
