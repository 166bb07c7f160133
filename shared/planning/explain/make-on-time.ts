import type { Solver } from '../../engine/solver';
import type { Edit } from '../../project/edit';
import type { Plan } from '../../project/plan';
import type { ShopWithPlan } from '../../project/project';
import { difference } from '../../project/exact-numbers';
import { type Refusal, refuse } from '../validate/fault';
import { type JobRef, jobRef, withJob } from '../../project/job-ref';
import { type PlanOptions, planShop } from '../solve/plan-shop';

/** If the job cannot be on time, the plan's verdict says why, and the edit is not worth applying. */
export interface OnTimeOffer {
  readonly ok: true;
  readonly plan: Plan;
  readonly costChange: number;
  readonly becomeLate: JobRef[];
  readonly becomeOnTime: JobRef[];
  readonly edit: Edit;
}

const lateKeys = (plan: Plan): Set<string> =>
  new Set(plan.jobs.filter(({ lateness }) => lateness > 0).map(({ key }) => key));

/** Plans again with the job's due date as its deadline, and says at what price. */
export async function makeOnTime(
  shop: ShopWithPlan,
  key: string,
  solver: Solver,
  options: PlanOptions = {},
): Promise<OnTimeOffer | Refusal> {
  const job = shop.jobs.find((candidate) => candidate.key === key);
  const deadline = job?.due ?? job?.deadline;
  if (!shop.plan) return refuse({ message: 'There is no plan to compare with. Plan first.' });
  if (deadline === undefined)
    return refuse({ key, job: job?.job, column: 'due', message: 'There is no due date to keep. Enter one.' });

  // A dispatching rule may be the shop's method, and would not look for a way to keep the deadline.
  const settings = { ...shop.settings, method: 'auto' };
  const result = await planShop({ ...withJob(shop, key, { deadline }), settings }, solver, options);
  if (!result.ok) return result;
  const { plan } = result;
  const [wasLate, isLate] = [lateKeys(shop.plan), lateKeys(plan)];
  const edits: Edit[] = [
    { kind: 'set-cells', cells: [{ key, column: 'deadline', value: deadline }] },
    { kind: 'adopt-plan', plan },
  ];
  return {
    ok: true,
    plan,
    costChange: difference(plan.cost, shop.plan.cost),
    becomeLate: plan.jobs.filter((other) => isLate.has(other.key) && !wasLate.has(other.key)).map(jobRef),
    becomeOnTime: plan.jobs.filter((other) => wasLate.has(other.key) && !isLate.has(other.key)).map(jobRef),
    edit: { kind: 'batch', edits },
  };
}
