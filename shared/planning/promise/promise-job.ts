import { instantToMoment } from '../../calendar/moments';
import type { Solver } from '../../engine/solver';
import type { Edit } from '../../project/edit';
import type { Instant, Plan } from '../../project/plan';
import type { Job, ShopWithPlan } from '../../project/project';
import { isStale } from '../../project/fingerprint';
import { compileShop } from '../compile/compile-shop';
import { plannedTiming } from '../compile/present-sequences';
import { type CompiledShop, type Queue, type Timing, withJobs } from '../compile/queue';
import { type QueueResult, assemblePlan } from '../assemble/assemble-plan';
import type { Refusal } from '../validate/fault';
import { withJob } from '../../project/job-ref';
import { keepPresentOrder } from '../adjust/keep-present-sequences';
import { planCompiled } from '../solve/plan-shop';
import { earliestInsertion, endingSoonest, hurtingNoJob } from './promise-queue';
import { type PromiseRequest, promisedJob } from './promised-job';
import { boundOf, planFromTimings, retime } from '../adjust/retime';
import { type SolveOptions, type Solved, solveQueues } from '../solve/solve-areas';
import { findFaults } from '../validate/find-faults';

export type { PromiseRequest };

export interface JobPromise {
  readonly promised: Instant;
  readonly start: Instant;
  readonly machine: string;
  /** It is proven that no earlier end exists. The promise can be kept either way. */
  readonly proven: boolean;
  /** The new job's key in `plan`, which keeps the promise and hurts no other job. */
  readonly key: string;
  readonly plan: Plan;
  /** Adds the job, due as promised, and adopts the plan. */
  readonly edit: Edit;
}

/** No plan obeys every rule, so nothing can be promised. */
interface NoPlan {
  readonly ok: false;
  readonly faults: [];
  readonly noPlan: Plan;
}

export type PromiseResult = { readonly ok: true; readonly promise: JobPromise } | Refusal | NoPlan;

/** Solves one queue within a share of the time limit. */
type SolveShare = (queue: Queue, share: number) => Promise<Solved>;

/** The shop with the new job, which is job `added` of `queue`. No other job there may be hurt. */
interface Enlarged {
  readonly compiled: CompiledShop;
  readonly centre: number;
  readonly added: number;
  readonly queue: Queue;
}

/** Shares of the time limit: for the current plan, the earliest end, and a cheap plan around it. */
const SHARES = { current: 0.5, earliest: 0.35, cheapest: 0.15 };
const METHOD = 'promise';

const noPlan = (plan: Plan): NoPlan => ({ ok: false, faults: [], noPlan: plan });

async function currentPlan(
  shop: ShopWithPlan,
  solver: Solver,
  options: SolveOptions,
): Promise<{ ok: true; plan?: Plan } | Refusal | NoPlan> {
  const { plan, settings } = shop;
  if (plan && !isStale(shop, plan) && boundOf(plan) !== undefined) return { ok: true, plan };
  const compiled = compileShop(shop);
  if (!compiled.ok) return compiled;
  if (compiled.queues.length === 0) return { ok: true };
  const timeLimitSeconds = settings.timeLimitSeconds * SHARES.current;
  const result = await planCompiled(compiled, { ...settings, timeLimitSeconds }, solver, options);
  return result.ok && boundOf(result.plan) === undefined ? noPlan(result.plan) : result;
}

const currentTiming = (queue: Queue, { plan }: ShopWithPlan): Timing =>
  plan ? plannedTiming(queue, plan) : { order: [], starts: [] };

function enlarge(shop: ShopWithPlan, key: string): Enlarged | Refusal {
  const compiled = compileShop(shop);
  if (!compiled.ok) return compiled;
  const indices = compiled.queues.map(({ jobs }) => jobs.findIndex(({ source }) => source.key === key));
  const centre = indices.findIndex((index) => index >= 0);
  const current = currentTiming(compiled.queues[centre], shop);
  const guarded = hurtingNoJob(compiled.queues[centre], current);
  const presentOrder = earliestInsertion(guarded, current.order, indices[centre]);
  return { compiled, centre, added: indices[centre], queue: { ...guarded, presentOrder } };
}

/** The other work centres stay as they are. */
const withOtherCentres = ({ compiled: { queues, shop }, centre }: Enlarged, own: QueueResult): QueueResult[] =>
  queues.map((queue, index) => (index === centre ? own : { timing: currentTiming(queue, shop) }));

function nearestPlan(enlarged: Enlarged, { results: [own], seconds }: Solved): Plan {
  const queues = enlarged.compiled.queues.map((queue, index) => (index === enlarged.centre ? enlarged.queue : queue));
  return assemblePlan({ ...enlarged.compiled, queues }, withOtherCentres(enlarged, own), { method: METHOD, seconds });
}

/** The search for the earliest end takes no heed of cost. If it changed the order, this finds a cheap one as good. */
async function planKeeping(enlarged: Enlarged, order: readonly number[], solve: SolveShare): Promise<Plan> {
  const { compiled, added, queue } = enlarged;
  const keeping = withJobs({ ...queue, presentOrder: order }, (job, index) =>
    index === added ? { ...job, deadline: job.due } : job,
  );
  const isCurrentOrder = order.every((job, position) => job === queue.presentOrder?.[position]);
  const [own] = isCurrentOrder
    ? [{ timing: retime(keeping, order) }]
    : keepPresentOrder({ ...compiled, queues: [keeping] }, (await solve(keeping, SHARES.cheapest)).results);
  // Without the new job a plan costs no more, unless that changes a changeover or leaves a forbidden gap.
  const { plan } = compiled.shop;
  const keepsBound = plan && !queue.changeovers && !queue.noIdle && !plan.jobs.some(({ held }) => held === 'frozen');
  const timings = withOtherCentres(enlarged, own).map(({ timing }) => timing);
  return planFromTimings(compiled, timings, keepsBound ? boundOf(plan) : undefined, METHOD);
}

async function promiseInto(shop: ShopWithPlan, job: Job, solve: SolveShare): Promise<PromiseResult> {
  const undated = enlarge(shop, job.key);
  if ('faults' in undated) return undated;
  const { queue, added } = undated;
  const earliest = await solve(endingSoonest(queue, added), SHARES.earliest);
  const [{ timing, lowerBound }] = earliest.results;
  if (lowerBound === undefined) return noPlan(nearestPlan(undated, earliest));

  const { axis, machine } = queue;
  const { duration, release } = queue.jobs[added];
  const end = timing.starts[timing.order.indexOf(added)] + duration;
  const promised = end === release ? axis.startAt(end) : axis.endAt(end);
  const due = axis.zone === undefined ? promised : instantToMoment(promised, axis.zone);
  const dated = enlarge(withJob(shop, job.key, { due }), job.key);
  if ('faults' in dated) return dated;
  const plan = { ...(await planKeeping(dated, timing.order, solve)), seconds: earliest.seconds };
  const edit: Edit = {
    kind: 'batch',
    edits: [
      { kind: 'insert-jobs', jobs: [{ ...job, due }] },
      { kind: 'adopt-plan', plan },
    ],
  };
  const start = duration > 0 ? axis.startAt(end - duration) : promised;
  return { ok: true, promise: { promised, start, machine, proven: lowerBound >= end, key: job.key, plan, edit } };
}

/**
 * The earliest end for a new job that makes no on-time job of the current plan late, and no late job later. The other
 * jobs may change places. A shop without an up-to-date plan is planned first.
 */
export async function promiseJob(
  shop: ShopWithPlan,
  request: PromiseRequest,
  solver: Solver,
  options: SolveOptions = {},
): Promise<PromiseResult> {
  const job = promisedJob(shop, request);
  if ('faults' in job) return job;
  const jobs = [...shop.jobs, job];
  const faults = findFaults({ ...shop, jobs });
  if (faults.length) return { ok: false, faults };
  const current = await currentPlan(shop, solver, options);
  if (!current.ok) return current;
  const solve: SolveShare = (queue, share) =>
    solveQueues([queue], { method: 'auto', timeLimitSeconds: shop.settings.timeLimitSeconds * share }, solver, options);
  return promiseInto({ ...shop, jobs, plan: current.plan }, job, solve);
}
