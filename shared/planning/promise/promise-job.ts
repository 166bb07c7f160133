import { instantToMoment } from '../../calendar/moments';
import type { Solver } from '../../engine/solver';
import type { Edit } from '../../project/edits/edit';
import { isStale } from '../../project/fingerprint';
import { jobGraph } from '../../project/job-graph';
import type { Instant, Plan } from '../../project/plan';
import type { Job, Moment, ShopWithPlan } from '../../project/project';
import { retimeIfNoWorse } from '../adjust/retime-if-no-worse';
import { settleTies } from '../adjust/settle-ties';
import { timeAllowance } from '../solve/time-allowance';
import { type AreaResult, assemblePlan, boundOf } from '../assemble/assemble-plan';
import { datedSchedule } from '../assemble/job-instants';
import { type Area, type CompiledShop, findJob, withJobs } from '../compile/area';
import { compileShop } from '../compile/compile-shop';
import { type Schedule, plannedSchedule, sequencesOf } from '../schedule/schedule';
import { planCompiled } from '../solve/plan-shop';
import { type SolveOptions, type SolvedAreas, solveAreas } from '../solve/solve-areas';
import type { Refusal } from '../validate/fault';
import { findFaults } from '../validate/find-faults';
import { earliestInsertion, endingSoonest, hurtingNoJob } from './promise-area';
import { type OrderRequest, type PromiseRequest, promisedJobs } from './promised-jobs';

export type { OrderRequest, PromiseRequest };

export interface JobPromise {
  readonly promised: Instant;
  /** Of the new job, or of the new order's first operation. */
  readonly start: Instant;
  /** Like `key`, of the job that ends as promised. */
  readonly machine: string;
  /** It is proven that no earlier end exists. The promise can be kept either way. */
  readonly proven: boolean;
  /** The new job's key in `plan`, which keeps the promise and hurts no other job. */
  readonly key: string;
  readonly plan: Plan;
  /** Adds the jobs, with the promise as their due date and their deadline, and adopts the plan. */
  readonly edit: Edit;
}

/** No plan obeys every rule, so nothing can be promised. */
interface NoPlan {
  readonly ok: false;
  readonly faults: [];
  readonly noPlan: Plan;
}

export type PromiseResult = { readonly ok: true; readonly promise: JobPromise } | Refusal | NoPlan;

/** Solves one area within a share of the time limit. */
type SolveShare = (area: Area, share: number) => Promise<SolvedAreas>;

/** The shop with the new jobs, which end with the jobs `last` of `area`. No other job there may be hurt. */
interface Enlarged {
  readonly compiled: CompiledShop;
  readonly index: number;
  readonly last: readonly number[];
  readonly area: Area;
  readonly current: Schedule;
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
  if (compiled.areas.length === 0) return { ok: true };
  const timeLimitSeconds = settings.timeLimitSeconds * SHARES.current;
  const result = await planCompiled(compiled, { ...settings, timeLimitSeconds }, solver, options);
  return result.ok && boundOf(result.plan) === undefined ? noPlan(result.plan) : result;
}

const currentSchedule = (area: Area, { plan }: ShopWithPlan): Schedule => plannedSchedule(area, plan ?? { jobs: [] });

/** Every row shows the date. The deadline is on those that end the order, where one edit can take it back. */
function withDate(jobs: readonly Job[], due: Moment): Job[] {
  const last = jobGraph({ jobs }).routeEnds[0]?.last ?? jobs;
  return jobs.map((job) => ({ ...job, due, ...(last.includes(job) && { deadline: due, promised: true }) }));
}

function enlarge(shop: ShopWithPlan, added: readonly Job[]): Enlarged | Refusal {
  const compiled = compileShop({ ...shop, jobs: [...shop.jobs, ...added] });
  if (!compiled.ok) return compiled;
  const found = added.flatMap(({ key, promised }) => (promised && findJob(compiled.areas, key)) || []);
  const [{ area, index }] = found;
  const current = currentSchedule(area, shop);
  return { compiled, index, last: found.map(({ job }) => job), area: hurtingNoJob(area, current), current };
}

/** The other areas stay as they are. */
const withOtherAreas = ({ compiled: { areas, shop }, index }: Enlarged, own: AreaResult): AreaResult[] =>
  areas.map((area, at) => (at === index ? own : { schedule: currentSchedule(area, shop) }));

function nearestPlan(enlarged: Enlarged, own: Area, { results, seconds }: SolvedAreas): Plan {
  const areas = enlarged.compiled.areas.map((area, index) => (index === enlarged.index ? own : area));
  return assemblePlan({ ...enlarged.compiled, areas }, withOtherAreas(enlarged, results[0]), {
    method: METHOD,
    seconds,
  });
}

/** The search for the earliest end takes no heed of cost. If it changed the sequences, this finds cheap ones as good. */
async function planKeeping(
  enlarged: Enlarged,
  earliest: Schedule,
  isInsertion: boolean,
  solve: SolveShare,
): Promise<Plan> {
  const { compiled } = enlarged;
  const area = { ...enlarged.area, present: sequencesOf(earliest) };
  const [solved] = isInsertion && area.standsAlone ? [] : (await solve(area, SHARES.cheapest)).results;
  const schedule = settleTies(
    compiled,
    area,
    solved?.lowerBound === undefined ? retimeIfNoWorse(area, earliest) : solved.schedule,
    timeAllowance(compiled.shop.settings.timeLimitSeconds),
  );
  // Without the new jobs a plan costs no more, unless that changes a changeover or leaves a forbidden gap.
  const { plan } = compiled.shop;
  const onlyAdds = !area.noIdle && area.machines.every(({ changeovers }) => !changeovers);
  const keepsBound =
    onlyAdds &&
    plan &&
    plan.jobs.some(({ due }) => due !== undefined) &&
    !plan.jobs.some(({ held }) => held === 'frozen');
  return assemblePlan(compiled, withOtherAreas(enlarged, { schedule }), {
    method: METHOD,
    seconds: 0,
    knownBound: keepsBound ? boundOf(plan) : undefined,
  });
}

async function promiseInto(shop: ShopWithPlan, jobs: readonly Job[], solve: SolveShare): Promise<PromiseResult> {
  // Any date will do at first. With one, the jobs fall into the same area, on the same axis, as they will in the end.
  const { timeline } = shop;
  const open = enlarge(shop, withDate(jobs, timeline.kind === 'plain' ? 0 : timeline.start));
  if ('faults' in open) return open;
  const { last, current } = open;
  const free = withJobs(open.area, (job, index) =>
    last.includes(index) ? { ...job, deadline: Infinity, deadlineInstant: undefined } : job,
  );
  const present = earliestInsertion(free, current);
  const soonest = endingSoonest({ ...free, present }, last);
  const earliest = await solve(soonest, SHARES.earliest);
  const [{ schedule, lowerBound }] = earliest.results;
  if (lowerBound === undefined) return noPlan(nearestPlan(open, free, earliest));

  const { ends } = datedSchedule(soonest, schedule);
  const promised = Math.max(...last.map((job) => ends[job]));
  const added = withDate(jobs, free.axis.zone === undefined ? promised : instantToMoment(promised, free.axis.zone));
  const dated = enlarge(shop, added);
  if ('faults' in dated) return dated;
  const isInsertion = schedule.order.every((job, position) => job === present.order[position]);
  const plan = { ...(await planKeeping(dated, schedule, isInsertion, solve)), seconds: earliest.seconds };
  if (boundOf(plan) === undefined) return noPlan(plan);

  const planned = plan.jobs.filter(({ key }) => jobs.some((job) => job.key === key));
  const { key, machine } = planned.find(({ due }) => due !== undefined) ?? planned[0];
  const edit: Edit = {
    kind: 'batch',
    edits: [
      { kind: 'insert-jobs', jobs: added },
      { kind: 'adopt-plan', plan },
    ],
  };
  const [start, proven] = [
    Math.min(...planned.map((job) => job.start)),
    last.every((job) => lowerBound >= schedule.end[job]),
  ];
  return { ok: true, promise: { promised, start, machine, proven, key, plan, edit } };
}

/**
 * The earliest end for a new job, or a new order, that makes no on-time job of the current plan late, and no late job
 * later. The other jobs may change places. A shop without an up-to-date plan is planned first.
 */
export async function promiseJob(
  shop: ShopWithPlan,
  request: PromiseRequest | OrderRequest,
  solver: Solver,
  options: SolveOptions = {},
): Promise<PromiseResult> {
  const jobs = promisedJobs(shop, request);
  if ('faults' in jobs) return jobs;
  const faults = findFaults({ ...shop, jobs: [...shop.jobs, ...jobs] });
  if (faults.length) return { ok: false, faults };
  const current = await currentPlan(shop, solver, options);
  if (!current.ok) return current;
  const solve: SolveShare = (area, share) =>
    solveAreas([area], { method: 'auto', timeLimitSeconds: shop.settings.timeLimitSeconds * share }, solver, options);
  return promiseInto({ ...shop, plan: current.plan }, jobs, solve);
}
