import { instantToMoment } from '../calendar/moments';
import type { Solver } from '../engine/solver';
import type { Edit } from '../project/edit';
import type { Instant, Plan } from '../project/plan';
import type { Job, ShopWithPlan } from '../project/project';
import { isStale } from './basis';
import { compileShop } from './compile/compile-shop';
import { plannedTiming } from './compile/present-order';
import { type CompiledShop, type Queue, type Timing, withJobs } from './compile/queue';
import { assemblePlan } from './dating/assemble-plan';
import type { Refusal } from './fault';
import { withJob } from './job-ref';
import { type SolveOptions, planCompiled, solveQueues } from './plan-shop';
import { earliestInsertion, endingSoonest, hurtingNoJob } from './promise/promise-queue';
import { type PromiseRequest, promisedJob } from './promise/promised-job';
import { boundOf, planFromTimings, retime } from './retime';
import { findFaults } from './validate';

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

/** Shares of the time limit: for the current plan, the earliest end, and a cheap plan around it. */
const SHARES = { current: 0.5, earliest: 0.35, cheapest: 0.15 };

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

function locate({ queues }: CompiledShop, { key }: Job): { centre: number; added: number } {
  const indices = queues.map(({ jobs }) => jobs.findIndex(({ source }) => source.key === key));
  const centre = indices.findIndex((index) => index >= 0);
  return { centre, added: indices[centre] };
}

/** Taking the job out of a plan leaves one that costs no more, unless that breaks a changeover or leaves a gap. */
const keepsBound = ({ changeovers, noIdle }: Queue, current: Plan): boolean =>
  !changeovers && !noIdle && !current.jobs.some(({ held }) => held === 'frozen');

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
  const { plan: present } = current;
  const enlarged = { ...shop, jobs, plan: present };
  const undated = compileShop(enlarged);
  if (!undated.ok) return undated;

  const { centre, added } = locate(undated, job);
  const orderIn = (queue: Queue): Timing => (present ? plannedTiming(queue, present) : { order: [], starts: [] });
  const timingsWith = ({ queues }: CompiledShop, own: Timing): Timing[] =>
    queues.map((queue, index) => (index === centre ? own : orderIn(queue)));
  const solve = (queue: Queue, share: number, presentOrder: readonly number[]) => {
    const settings = { method: 'auto', timeLimitSeconds: shop.settings.timeLimitSeconds * share };
    return solveQueues([{ ...queue, presentOrder }], settings, solver, options, ([result], seconds) => ({
      ...result,
      seconds,
    }));
  };

  const guarded = hurtingNoJob(undated.queues[centre], present);
  const inserted = earliestInsertion(guarded, orderIn(guarded).order, added);
  const earliest = await solve(endingSoonest(guarded, added), SHARES.earliest, inserted);
  const { order, starts } = earliest.timing;
  if (earliest.lowerBound === -Infinity) {
    const results = timingsWith(undated, earliest.timing).map((timing, index) =>
      index === centre ? earliest : { timing, lowerBound: -Infinity },
    );
    const queues = undated.queues.map((queue, index) => (index === centre ? guarded : queue));
    return noPlan(assemblePlan({ ...undated, queues }, results, { method: 'auto', seconds: earliest.seconds }));
  }

  const { axis } = guarded;
  const end = starts[order.indexOf(added)] + guarded.jobs[added].duration;
  const isInstant = guarded.jobs[added].duration === 0 && end === guarded.jobs[added].release;
  const promised = isInstant ? axis.startAt(end) : axis.endAt(end);
  const due = axis.zone === undefined ? promised : instantToMoment(promised, axis.zone);
  const compiled = compileShop(withJob(enlarged, job.key, { due }));
  if (!compiled.ok) return compiled;

  // The search for the earliest end took no heed of cost. If it changed the order, look for a cheap one that does as well.
  const keeping = withJobs(hurtingNoJob(compiled.queues[centre], present), (other, index) =>
    index === added ? { ...other, deadline: end } : other,
  );
  const isInserted = order.every((other, position) => other === inserted[position]);
  const timing = isInserted ? retime(keeping, order) : (await solve(keeping, SHARES.cheapest, order)).timing;
  const knownBound = present && keepsBound(keeping, present) ? boundOf(present) : undefined;
  const plan = {
    ...planFromTimings(compiled, timingsWith(compiled, timing), knownBound, 'promise'),
    seconds: earliest.seconds,
  };
  const planned = plan.jobs.find(({ key }) => key === job.key) ?? plan.jobs[0];
  const edits: Edit[] = [
    { kind: 'insert-jobs', jobs: [{ ...job, due }] },
    { kind: 'adopt-plan', plan },
  ];
  const proven = earliest.lowerBound >= end;
  return {
    ok: true,
    promise: {
      promised,
      start: planned.start,
      machine: planned.machine,
      proven,
      key: job.key,
      plan,
      edit: { kind: 'batch', edits },
    },
  };
}
