import { ROUNDED_DECIMALS, type Scale } from '../../project/exact-numbers';
import { withJob } from '../../project/job-ref';
import type { Job, Shop, ShopWithPlan } from '../../project/project';
import type { Refusal } from '../validate/fault';
import { findFaults } from '../validate/find-faults';
import { type Area, type AreaJob, type CompiledShop, withJobs } from './area';
import { buildArea } from './build-area';
import { freeze } from './freeze';
import { holdOf, withPinsOnOpenMachines } from './holds';
import { linkedJobs, scarceTools } from './linked-jobs';
import { shopNotices } from './notices';
import { openJobs } from './open-jobs';
import { presentSequences } from './present-sequences';
import { rateScale, timeScale } from './scales';
import { sizeFaults } from './size-faults';

export type Compilation = ({ readonly ok: true } & CompiledShop) | Refusal;

const roundingNotice = ({ exact }: Scale, what: string): string[] =>
  exact
    ? []
    : [`Some ${what} have too many digits to count exactly, so they are rounded to ${ROUNDED_DECIMALS} decimals.`];

function followPlan(area: Area, shop: ShopWithPlan): Area {
  const { plan, settings } = shop;
  if (!plan || (plan.zone === undefined) !== (area.axis.zone === undefined)) return area;
  const held = settings.freezeHours > 0 ? freeze(area, shop, plan) : area;
  return { ...held, present: presentSequences(held, plan) };
}

/** The areas as the cells alone give them, before the present plan has its say. */
function readShop(shop: Shop): Compilation {
  const faults = findFaults(shop);
  if (faults.length) return { ok: false, faults };
  const open = openJobs(shop);
  const [times, rates, tools] = [timeScale(shop, open), rateScale(shop, open), scarceTools(shop, open)];
  const common = { shop, scarceTools: tools, ticksPerUnit: times.factor, rateScale: rates.factor };
  const areas = linkedJobs(shop, open, tools).map((jobs) => buildArea(common, jobs));
  const costScale = shop.settings.goal === 'late-jobs' ? 1 : rates.factor * (areas[0]?.axis.ticksPerUnit ?? 1);
  return {
    ok: true,
    shop,
    areas,
    costScale,
    notices: [...roundingNotice(times, 'times'), ...roundingNotice(rates, 'costs')],
  };
}

function complete(read: CompiledShop, shop: ShopWithPlan): Compilation {
  const { costScale } = read;
  const areas = read.areas.map((area) => followPlan(withPinsOnOpenMachines(area), shop));
  const faults = areas.flatMap((area) => sizeFaults(area, costScale));
  if (faults.length) return { ok: false, faults };
  return { ok: true, shop, areas, costScale, notices: [...read.notices, ...shopNotices(shop, areas)] };
}

/** Checks the shop, and turns it into an area for each set of linked work centres that has work. */
export function compileShop(shop: ShopWithPlan): Compilation {
  const read = readShop(shop);
  return read.ok ? complete(read, shop) : read;
}

let lastRead: { shop: Shop; read: Compilation } | undefined;

/** The areas without the present plan's say. A drag asks many times a second, so the last answer is kept. */
export function compileCells(shop: Shop): Compilation {
  if (lastRead?.shop !== shop) lastRead = { shop, read: readShop(shop) };
  return lastRead.read;
}

/** Compiles the shop with one job's pin set or cleared. */
export function compileWithPin(
  shop: ShopWithPlan,
  key: string,
  pin: Pick<Job, 'pinned_start' | 'heldOn'>,
): Compilation {
  const read = compileCells(shop);
  if (!read.ok) return read;
  const repin = (job: AreaJob, area: Area): AreaJob => {
    const source = { ...job.source, ...pin };
    return { ...job, source, hold: holdOf(source, job.modes, area) };
  };
  const areas = read.areas.map((area) => withJobs(area, (job) => (job.source.key === key ? repin(job, area) : job)));
  const pinned = withJob(shop, key, pin);
  const outrunsCalendars = areas.some(({ jobs, horizon }) => jobs.some(({ hold }) => hold && hold.at > horizon / 2));
  return outrunsCalendars ? compileShop(pinned) : complete({ ...read, areas }, pinned);
}
