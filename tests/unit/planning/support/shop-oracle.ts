// The rules of a shop, worked out by counting hours and trying every order and every start. It shares no code with
// the calendar, planning or the engine, and takes the shops of `randomShop`.
import { DateTime } from 'luxon';
import type { Calendar, DatedTimeline, Job, Moment, Shop } from '../../../../shared/project/project';
import { allOrders } from '../../engine/support/enumeration';

const HOUR_MS = 3_600_000;
const LAST_STEP = 64;
const knownHours = new Map<string, number[]>();
const knownInstants = new Map<string, number>();

function firstInstant(moment: string, zone: string, dayEnd: boolean): number {
  const name = [moment, zone, dayEnd].join();
  if (!knownInstants.has(name)) {
    const time = DateTime.fromISO(moment, { zone }).plus({ days: dayEnd && moment.length === 10 ? 1 : 0 });
    knownInstants.set(name, moment.length > 16 ? +time : Math.min(...time.getPossibleOffsets().map(Number)));
  }
  return knownInstants.get(name)!;
}

/** The instants at which the working hours around the plan start begin. */
function workingHours({ zone, start }: DatedTimeline, calendar: Calendar): number[] {
  const name = JSON.stringify([zone, start.slice(0, 10), calendar]);
  if (knownHours.has(name)) return knownHours.get(name)!;
  const hours: number[] = [];
  for (let offset = -3; offset < 16; offset++) {
    const day = DateTime.fromISO(start.slice(0, 10), { zone }).plus({ days: offset });
    if (calendar.holidays.includes(day.toISODate()!)) continue;
    for (const { from, to } of calendar.week[day.weekday - 1]) {
      const end = day.plus({ days: to <= from ? 1 : 0 }).set({ hour: parseInt(to) });
      for (let hour = +day.set({ hour: parseInt(from) }); hour < +end; hour += HOUR_MS) hours.push(hour);
    }
  }
  knownHours.set(name, hours);
  return hours;
}

/** Counts a work centre's time in steps: working hours, or halves. */
export function stepsOf({ timeline }: Shop, machine = '') {
  if (timeline.kind === 'plain') {
    const at = (instant: number) => instant * 2;
    return { start: 0, perUnit: 2, instant: (moment: Moment) => Number(moment), at, span: at, isOpen: () => true };
  }
  const hours = workingHours(timeline, timeline.machineCalendars[machine] ?? timeline.calendar);
  const instant = (moment: Moment, dayEnd = false) => firstInstant(String(moment), timeline.zone, dayEnd);
  const start = instant(timeline.start);
  const before = (limit: number) => hours.filter((hour) => hour < limit).length;
  const at = (time: number) => before(time) - before(start);
  return {
    start,
    perUnit: 1,
    instant,
    at,
    span: (seconds: number) => seconds / 3600,
    isOpen: (time: number) => hours.includes(time),
  };
}

export function rulesOf(shop: Shop, job: Job) {
  const { instant, at, span, start, perUnit } = stepsOf(shop, job.machine);
  const { goal } = shop.settings;
  const dueCell = job.due ?? job.deadline;
  const [dueFrom, due] =
    dueCell === undefined ? [-Infinity, Infinity] : [at(instant(dueCell)), at(instant(dueCell, true))];
  const pieces = (job.quantity! - job.quantity_done!) * job.time_per_piece! + (job.quantity_done ? 0 : job.setup_time!);
  const isRunning = job.state === 'running';
  const isPinned = job.pinned_start !== undefined && instant(job.pinned_start) >= start;
  return {
    job,
    due,
    duration: span(job.duration ?? pieces),
    release: job.release === undefined || isRunning ? 0 : at(instant(job.release)),
    deadline: job.deadline === undefined ? Infinity : at(instant(job.deadline, true)),
    fixedStart: isRunning ? 0 : isPinned ? at(instant(job.pinned_start!)) : undefined,
    cost(end: number) {
      if (goal === 'max-lateness') return (end - due) / perUnit;
      if (end > due)
        return goal === 'late-jobs' ? 1 : ((end - due) / perUnit) * (job.late_cost ?? 1) + (job.late_fee ?? 0);
      return goal === 'jit' && end < dueFrom ? ((dueFrom - end) / perUnit) * (job.early_cost ?? 1) : 0;
    },
  };
}

type Rules = ReturnType<typeof rulesOf>;

function changeover(shop: Shop, from: Job | undefined, to: Job) {
  const table = shop.changeovers;
  if (!table || !to.family || (from ? !from.family : to.state === 'running')) return 0;
  const column = table.families.indexOf(to.family);
  const cell = from ? table.between[table.families.indexOf(from.family!)][column] : table.initial[column];
  return stepsOf(shop, to.machine).span(cell ?? (from?.family === to.family ? 0 : table.otherwise));
}

const combine = (shop: Shop) => (a: number, b: number) =>
  shop.settings.goal === 'max-lateness' ? Math.max(a, b) : a + b;
const nothing = (shop: Shop) => (shop.settings.goal === 'max-lateness' ? -Infinity : 0);

/** The least cost of one work centre's jobs; Infinity if there is no plan. */
export function leastCost(shop: Shop, queue: Rules[], orders: Iterable<number[]> = allOrders(queue.length)) {
  const gaps = [undefined, ...queue].map((from) => queue.map((to) => changeover(shop, from?.job, to.job)));
  let least = Infinity;
  for (const order of orders) {
    const waitsForLater = (index: number, place: number) =>
      order.slice(place).some((later) => queue[index].job.after?.includes(queue[later].job.job));
    if (order.some(waitsForLater)) continue;
    let costByEnd = new Map([[0, nothing(shop)]]);
    order.forEach((index, place) => {
      const { duration, release, deadline, fixedStart, cost } = queue[index];
      const gap = gaps[place ? order[place - 1] + 1 : 0][index];
      const next = new Map<number, number>();
      for (let start = 0, before = Infinity; start + duration <= Math.min(deadline, LAST_STEP); start++) {
        before = Math.min(shop.settings.noIdle ? Infinity : before, costByEnd.get(start - gap) ?? Infinity);
        if (before === Infinity || start < release || start !== (fixedStart ?? start)) continue;
        next.set(start + duration, combine(shop)(before, cost(start + duration)));
      }
      costByEnd = next;
    });
    least = Math.min(least, ...costByEnd.values());
  }
  return least;
}

export function queuesOf(shop: Shop): Rules[][] {
  const open = shop.jobs.filter(({ state }) => state !== 'done');
  const machines = [...new Set(open.map(({ machine }) => machine))];
  return machines.map((machine) => open.filter((job) => job.machine === machine).map((job) => rulesOf(shop, job)));
}

export const optimum = (shop: Shop) =>
  queuesOf(shop)
    .map((queue) => leastCost(shop, queue))
    .reduce(combine(shop));

/** What these very starts cost; Infinity if they break a rule. */
export function costOfStarts(shop: Shop, jobs: readonly { job: string; start: number }[]) {
  const costs = queuesOf(shop).map((queue) => {
    const { at } = stepsOf(shop, queue[0].job.machine);
    const order = jobs
      .map(({ job }) => queue.findIndex((rules) => rules.job.job === job))
      .filter((index) => index >= 0);
    const fixed = queue.map((rules) => {
      const start = at(jobs.find(({ job }) => job === rules.job.job)!.start);
      return { ...rules, fixedStart: start === (rules.fixedStart ?? start) ? start : -1 };
    });
    return leastCost(shop, fixed, [order]);
  });
  return costs.reduce(combine(shop));
}
