import { type RouteEnd, jobGraph } from '../../project/job-graph';
import { priorityWeight } from '../../project/priorities';
import type { Job, Moment, Settings, Shop } from '../../project/project';
import { orderValue } from '../../project/routes';

/** The dates that a job answers for, and what missing them costs. */
export interface Terms {
  readonly due?: Moment;
  readonly deadline?: Moment;
  readonly earlyCost: number;
  readonly lateCost: number;
  readonly lateFee: number;
}

export interface ShopTerms {
  readonly termsOf: (job: Job) => Terms;
  /** The last operations of dated orders that have several. The first of each pays. */
  readonly jointEnds: readonly (readonly Job[])[];
}

/** Each cost comes from the first of the rows that has it. */
function costsOf(rows: readonly Job[], settings: Settings): Omit<Terms, 'due' | 'deadline'> {
  const given = (column: 'early_cost' | 'late_cost' | 'late_fee'): number | undefined =>
    rows.find((job) => job[column] !== undefined)?.[column];
  const weight = rows.map((job) => priorityWeight(job, settings)).find((own) => own !== 1) ?? 1;
  return {
    earlyCost: given('early_cost') ?? settings.earlyCost ?? 1,
    lateCost: (given('late_cost') ?? settings.lateCost ?? 1) * weight,
    lateFee: (given('late_fee') ?? 0) * weight,
  };
}

/** Nothing where the operations have dates of their own. */
function orderDates({ route }: RouteEnd): Pick<Terms, 'due' | 'deadline'> | undefined {
  const [due, deadline] = [orderValue(route, 'due'), orderValue(route, 'deadline')];
  if (due !== undefined) return { due, deadline };
  return deadline === undefined || route.jobs.some((job) => job.due !== undefined)
    ? undefined
    : { due: deadline, deadline };
}

/** An order pays once, at its end. Every other job answers for its own cells. */
export function shopTerms(shop: Shop): ShopTerms {
  const { settings } = shop;
  const ofOperations = new Map<Job, Terms>();
  const jointEnds: (readonly Job[])[] = [];
  for (const end of jobGraph(shop).routeEnds) {
    const { route, last, loose } = end;
    const dates = orderDates(end);
    if (!dates) continue;
    const costs = costsOf([...last, ...route.jobs], settings);
    for (const job of route.jobs) {
      const deadline = dates.deadline === undefined ? job.deadline : loose.includes(job) ? dates.deadline : undefined;
      ofOperations.set(job, { ...costs, deadline, due: job === last[0] ? dates.due : undefined });
    }
    if (last.length > 1) jointEnds.push(last);
  }
  const own = (job: Job): Terms => ({
    due: job.due ?? job.deadline,
    deadline: job.deadline,
    ...costsOf([job], settings),
  });
  return { termsOf: (job) => ofOperations.get(job) ?? own(job), jointEnds };
}
