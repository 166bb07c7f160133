import type { Solver } from '../../engine/solver';
import type { Edit } from '../../project/edits/edit';
import { jobGraph } from '../../project/job-graph';
import { withOrderWideChanges } from '../../project/edits/order-wide-changes';
import type { Plan } from '../../project/plan';
import type { Job, Moment, ShopWithPlan } from '../../project/project';
import { shopTerms } from '../compile/job-terms';
import { difference } from '../../project/exact-numbers';
import { type Refusal, refuse } from '../validate/fault';
import { withJob } from '../../project/job-ref';
import { type OrderRef, latenessChanges } from '../orders/late-orders';
import { type PlanOptions, planShop } from '../solve/plan-shop';

/** If the job cannot be on time, the plan's verdict says why, and the edit is not worth applying. */
export interface OnTimeOffer {
  readonly ok: true;
  readonly plan: Plan;
  readonly costChange: number;
  readonly becomeLate: OrderRef[];
  readonly becomeOnTime: OrderRef[];
  readonly edit: Edit;
}

/** A dispatching rule may be the shop's method, and would not look for a way to keep the deadline. */
const METHOD = 'auto';

/** The job that answers for this one's date: itself, or the operation that ends its order. */
function datedJob(shop: ShopWithPlan, job: Job): { key: string; deadline: Moment } | undefined {
  const { termsOf } = shopTerms(shop);
  const last = jobGraph(shop).routeEnds.find(({ route }) => route.jobs.includes(job))?.last ?? [];
  const [dated] = [job, ...last].flatMap((candidate) => {
    const { due } = termsOf(candidate);
    return due === undefined ? [] : { key: candidate.key, deadline: due };
  });
  return dated;
}

/** Plans again with the due date of the job, or of its order, as its deadline, and says at what price. */
export async function makeOnTime(
  shop: ShopWithPlan,
  key: string,
  solver: Solver,
  options: PlanOptions = {},
): Promise<OnTimeOffer | Refusal> {
  const job = shop.jobs.find((candidate) => candidate.key === key);
  const dated = job && datedJob(shop, job);
  if (!shop.plan) return refuse({ message: 'There is no plan to compare with. Plan first.' });
  if (!dated) return refuse({ key, job: job?.job, column: 'due', message: 'There is no due date to keep. Enter one.' });

  const cells = withOrderWideChanges(shop.jobs, [{ key: dated.key, column: 'deadline', value: dated.deadline }]);
  const strict = cells.reduce((changed, cell) => withJob(changed, cell.key, { deadline: dated.deadline }), shop);
  const result = await planShop({ ...strict, settings: { ...shop.settings, method: METHOD } }, solver, options);
  if (!result.ok) return result;
  const { plan } = result;
  const edits: Edit[] = [
    { kind: 'set-cells', cells },
    { kind: 'adopt-plan', plan },
  ];
  return {
    ok: true,
    plan,
    costChange: difference(plan.cost, shop.plan.cost),
    ...latenessChanges(shop.plan, plan),
    edit: { kind: 'batch', edits },
  };
}
