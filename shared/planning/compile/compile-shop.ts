import { type Job, MOMENT_COLUMNS, type Moment, type Shop, type ShopWithPlan } from '../../project/project';
import type { Refusal } from '../validate/fault';
import { withJob } from '../../project/job-ref';
import { openJobsByMachine, remainingSpan } from '../../project/remaining-work';
import { findFaults } from '../validate/find-faults';
import { datedAxis, plainAxis } from './axis';
import { buildQueue, holdOf } from './build-queue';
import { ROUNDED_DECIMALS, type Scale, commonScale } from '../../project/exact-numbers';
import { freeze } from './freeze';
import { shopNotices } from './notices';
import { presentOrder } from './present-sequences';
import { type CompiledShop, type Queue, type QueuedJob, withJobs } from './queue';
import { sizeFaults } from './size-faults';

export type Compilation = ({ readonly ok: true } & CompiledShop) | Refusal;

function* plainTimes({ changeovers }: Shop, jobs: readonly Job[]): Generator<number> {
  for (const job of jobs) {
    yield remainingSpan(job);
    for (const column of MOMENT_COLUMNS) yield Number(job[column] ?? 0);
  }
  if (!changeovers) return;
  yield changeovers.otherwise;
  for (const row of [changeovers.initial, ...changeovers.between]) for (const span of row) yield span ?? 0;
}

function* prices({ settings: { goal } }: Shop, jobs: readonly Job[]): Generator<number> {
  for (const job of jobs) {
    if (goal === 'jit') yield job.early_cost ?? 1;
    if (goal === 'jit' || goal === 'tardiness') yield* [job.late_cost ?? 1, job.late_fee ?? 0];
  }
}

const roundingNotice = ({ exact }: Scale, what: string): string[] =>
  exact
    ? []
    : [`Some ${what} have too many digits to count exactly, so all are rounded to ${ROUNDED_DECIMALS} decimals.`];

function followPlan(queue: Queue, { plan, settings }: ShopWithPlan): Queue {
  if (!plan || (plan.zone === undefined) !== (queue.axis.zone === undefined)) return queue;
  const held = settings.freezeHours > 0 ? freeze(queue, plan, settings.freezeHours) : queue;
  return { ...held, presentOrder: presentOrder(held, plan) };
}

/** The queues as the cells alone give them, before the present plan has its say. */
function readShop(shop: Shop): Compilation {
  const faults = findFaults(shop);
  if (faults.length) return { ok: false, faults };
  const { timeline, settings } = shop;
  const byMachine = openJobsByMachine(shop.jobs);
  const open = [...byMachine.values()].flat();
  const timeScale = commonScale(timeline.kind === 'plain' ? plainTimes(shop, open) : []);
  const rateScale = commonScale(prices(shop, open));
  const queues = [...byMachine].map(([machine, jobs]) => {
    const axis = timeline.kind === 'plain' ? plainAxis(timeScale.factor) : datedAxis(timeline, machine);
    return buildQueue(shop, machine, jobs, axis, rateScale.factor);
  });
  const costScale = settings.goal === 'late-jobs' ? 1 : rateScale.factor * (queues[0]?.axis.ticksPerUnit ?? 1);
  const notices = [...roundingNotice(timeScale, 'times'), ...roundingNotice(rateScale, 'costs')];
  return { ok: true, shop, queues, costScale, notices };
}

function complete(read: CompiledShop, shop: ShopWithPlan): Compilation {
  const { costScale } = read;
  const queues = read.queues.map((queue) => followPlan(queue, shop));
  const faults = queues.flatMap((queue) => sizeFaults(queue, costScale));
  if (faults.length) return { ok: false, faults };
  return { ok: true, shop, queues, costScale, notices: [...read.notices, ...shopNotices(shop, queues)] };
}

/** Checks the shop, and turns it into a queue for each work centre that has work. */
export function compileShop(shop: ShopWithPlan): Compilation {
  const read = readShop(shop);
  return read.ok ? complete(read, shop) : read;
}

let lastRead: { shop: Shop; read: Compilation } | undefined;

/** Compiles the shop with one job's pin set or cleared. A drag asks many times a second, so the cells are read once. */
export function compileWithPin(shop: ShopWithPlan, key: string, pin: Moment | undefined): Compilation {
  if (lastRead?.shop !== shop) lastRead = { shop, read: readShop(shop) };
  const { read } = lastRead;
  if (!read.ok) return read;
  const repin = (job: QueuedJob, { axis }: Queue): QueuedJob => {
    const source = { ...job.source, pinned_start: pin };
    return { ...job, source, hold: holdOf(source, axis) };
  };
  const queues = read.queues.map((queue) =>
    withJobs(queue, (job) => (job.source.key === key ? repin(job, queue) : job)),
  );
  return complete({ ...read, queues }, withJob(shop, key, { pinned_start: pin }));
}
