import { changeoverTime } from '../../engine/problem';
import type { Instant, Plan, PlannedJob } from '../../project/plan';
import type { ShopWithPlan } from '../../project/project';
import { isStale } from '../../project/fingerprint';
import type { Ticks } from '../compile/axis';
import { compileShop } from '../compile/compile-shop';
import { plannedTiming } from '../compile/present-sequences';
import { type Hold, type Queue, type Timing, heldDeadline, heldRelease, withJobs } from '../compile/queue';
import { type JobRef, jobRef } from '../../project/job-ref';

export type LateCause =
  | { readonly kind: 'overdue' }
  // The duration includes the first changeover. Both lengths are working time.
  | { readonly kind: 'too-long'; readonly duration: number; readonly available: number }
  | { readonly kind: 'released-late'; readonly release: Instant }
  | { readonly kind: 'held'; readonly held: Hold['kind'] }
  | { readonly kind: 'waits-for'; readonly jobs: readonly JobRef[] };

export type EarlyCause =
  // `goal`: jobs run as early as they can. `free`: being early costs this job nothing.
  | { readonly kind: 'goal' | 'no-idle' | 'deadline' | 'free' }
  | { readonly kind: 'held'; readonly held: Hold['kind'] }
  | { readonly kind: 'pushed'; readonly by: readonly JobRef[] };

export type JobAhead = JobRef & Pick<PlannedJob, 'duration' | 'changeover' | 'held'>;

export type Explanation =
  | { readonly kind: 'on-time' | 'no-due-date' }
  // It would be late even if it ran first.
  | {
      readonly kind: 'late-anyway';
      readonly earliestEnd: Instant;
      readonly leastLateness: number;
      readonly cause: LateCause;
    }
  // `ahead` is the unbroken run of work before it.
  | { readonly kind: 'late-in-queue'; readonly earliestEnd: Instant; readonly ahead: readonly JobAhead[] }
  | { readonly kind: 'early'; readonly cause: EarlyCause };

/** One work centre as it was planned. `planned[position]` is job `order[position]`. */
interface Floor extends Timing {
  readonly queue: Queue;
  readonly planned: readonly PlannedJob[];
}

// The planner goes from job to job in one plan, so it is compiled once.
const floorsByPlan = new WeakMap<Plan, readonly Floor[]>();

function floorsOf(shop: ShopWithPlan, plan: Plan): readonly Floor[] {
  const known = floorsByPlan.get(plan);
  if (known) return known;
  const compiled = compileShop({ ...shop, plan: undefined });
  const floors = (compiled.ok ? compiled.queues : []).map((unfrozen) => {
    const { order, starts } = plannedTiming(unfrozen, plan);
    const planned = plan.jobs.filter(({ machine }) => machine === unfrozen.machine);
    const frozen = new Map(
      order.flatMap((job, position) => (planned[position].held === 'frozen' ? [[job, starts[position]]] : [])),
    );
    const queue = withJobs(unfrozen, (job, index) => {
      const at = frozen.get(index);
      return at === undefined ? job : { ...job, hold: { kind: 'frozen', at } };
    });
    return { queue, order, starts, planned };
  });
  if (compiled.ok) floorsByPlan.set(plan, floors);
  return floors;
}

/** The job that is running, and all that this one waits for, directly or not. */
function unavoidableBefore({ jobs }: Queue, job: number): number[] {
  const running =
    jobs[job].duration > 0 ? [...jobs.keys()].filter((other) => jobs[other].hold?.kind === 'running') : [];
  const found = new Set([job, ...running]);
  for (const member of found) for (const earlier of jobs[member].after) found.add(earlier);
  return [...found].slice(1);
}

/** The job cannot end sooner with only `before` ahead of it: they run by release, each with its least changeover. */
function earliestEnd(queue: Queue, job: number, before: readonly number[]): Ticks {
  const { jobs } = queue;
  const oneOfEachFamily = [...new Map(before.map((other) => [jobs[other].family, other])).values()];
  const step = (to: number, sources: readonly number[]): { ready: Ticks; length: Ticks } => {
    const changeover = sources.reduce((least, from) => Math.min(least, changeoverTime(queue, from, to)), Infinity);
    return { ready: heldRelease(jobs[to]) - changeover, length: changeover + jobs[to].duration };
  };
  const steps = before
    .map((other) => step(other, before.length > 1 ? [-1, ...oneOfEachFamily] : [-1]))
    .sort((a, b) => a.ready - b.ready);
  steps.push(step(job, before.length ? oneOfEachFamily : [-1]));
  return steps.reduce((free, { ready, length }) => Math.max(free, ready) + length, 0);
}

function lateCause(queue: Queue, job: number, before: readonly number[]): LateCause {
  const { axis, jobs } = queue;
  const { due, duration, release, hold } = jobs[job];
  const length = duration + (before.length ? 0 : changeoverTime(queue, -1, job));
  if (due <= 0) return { kind: 'overdue' };
  if (length > due)
    return { kind: 'too-long', duration: length / axis.ticksPerUnit, available: due / axis.ticksPerUnit };
  if (release + duration > due) return { kind: 'released-late', release: axis.startAt(release) };
  if (hold && hold.at + duration > due) return { kind: 'held', held: hold.kind };
  return { kind: 'waits-for', jobs: before.map((other) => jobRef(jobs[other].source)) };
}

/** Whether the job at this position starts, after its changeover, as the one before it ends. */
function followsAtOnce({ queue, order, starts }: Floor, position: number): boolean {
  if (position < 1 || position >= order.length) return false;
  const [previous, job] = [order[position - 1], order[position]];
  return (
    starts[position - 1] + queue.jobs[previous].duration + changeoverTime(queue, previous, job) === starts[position]
  );
}

function explainLate(floor: Floor, position: number): Explanation {
  const { queue, order, planned } = floor;
  const { axis } = queue;
  const job = order[position];
  const before = unavoidableBefore(queue, job);
  const end = earliestEnd(queue, job, before);
  const endInstant = end === 0 ? axis.start : axis.endAt(end);
  const { due } = queue.jobs[job];
  if (end > due) {
    const leastLateness = (end - due) / axis.ticksPerUnit;
    return { kind: 'late-anyway', earliestEnd: endInstant, leastLateness, cause: lateCause(queue, job, before) };
  }
  let first = position;
  while (followsAtOnce(floor, first)) first--;
  const ahead = planned
    .slice(first, position)
    .map(({ key, job, duration, changeover, held }) => ({ key, job, duration, changeover, held }));
  return { kind: 'late-in-queue', earliestEnd: endInstant, ahead };
}

function earlyCause(floor: Floor, position: number): EarlyCause {
  const { queue, order, starts, planned } = floor;
  const endAt = (at: number): Ticks => starts[at] + queue.jobs[order[at]].duration;
  const { hold, deadline, earlyRate } = queue.jobs[order[position]];
  if (hold) return { kind: 'held', held: hold.kind };
  if (queue.goal !== 'jit') return { kind: 'goal' };
  if (queue.noIdle) return { kind: 'no-idle' };
  if (earlyRate === 0) return { kind: 'free' };
  if (endAt(position) >= deadline) return { kind: 'deadline' };
  // The run behind it, up to the last job that cannot, or would not gladly, move later.
  let last = position;
  for (let next = position + 1; followsAtOnce(floor, next); next++) {
    const job = queue.jobs[order[next]];
    if (endAt(next) >= Math.min(job.due, heldDeadline(job))) last = next;
  }
  return { kind: 'pushed', by: planned.slice(position + 1, last + 1).map(jobRef) };
}

/** Why a job is late or early. Nothing if the plan is older than the last edit, or does not hold the job. */
export function explainJob(shop: ShopWithPlan, key: string): Explanation | undefined {
  const { plan } = shop;
  if (!plan || isStale(shop, plan)) return undefined;
  for (const floor of floorsOf(shop, plan)) {
    const position = floor.planned.findIndex((job) => job.key === key);
    if (position < 0) continue;
    const { due, lateness } = floor.planned[position];
    if (lateness === 0) return { kind: due === undefined ? 'no-due-date' : 'on-time' };
    return lateness > 0 ? explainLate(floor, position) : { kind: 'early', cause: earlyCause(floor, position) };
  }
  return undefined;
}
