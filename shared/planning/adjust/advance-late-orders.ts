import { jobCost } from '../../engine/problem';
import { type Area, costTime, endingWith, modeOn, modesOf, reachedFrom, timeOn } from '../compile/area';
import type { Ticks } from '../compile/axis';
import { type Schedule, scheduleCost } from '../schedule/schedule';
import { type Slot, Timetable } from '../schedule/timetable';
import { retimeIfNoWorse } from './retime-if-no-worse';
import { NO_HURRY } from '../solve/time-allowance';

/** Moves a job to the idle time, on any of its machines, that ends it soonest but not before `notBefore`. Returns where it was. */
function moveUp(area: Area, timetable: Timetable, job: number, notBefore: Ticks): Slot {
  const old = timetable.remove(job);
  const endOf = ({ machine, start }: Slot): Ticks =>
    timeOn(area, machine).after(start, modeOn(area.jobs[job], machine).duration);
  const limits = { addedChangeover: timetable.addedChangeover(job, old) };
  const slots = (timetable.closesUp(old) ? modesOf(area.jobs[job]) : []).flatMap((mode) => {
    const from = Math.max(timetable.readyAt(job), timeOn(area, mode.machine).latestStart(notBefore, mode.duration));
    return timetable.earliestSlot(job, mode, from, limits) ?? [];
  });
  timetable.place(
    job,
    slots.reduce((best, slot) => (endOf(slot) < endOf(best) ? slot : best), old),
  );
  return old;
}

/**
 * Ends each late order sooner where idle time holds its operations, and delays no other job. A search that has run out
 * of time leaves some, and no planner would sign an order that is late while its machines stand still.
 */
export function advanceLateOrders(area: Area, schedule: Schedule, timeIsUp = NO_HURRY): Schedule {
  const { jobs, goal } = area;
  if (area.standsAlone || timeIsUp()) return schedule;
  const timetable = new Timetable(area, schedule);
  const endOf = (payer: number): Ticks =>
    costTime(area, jobs[payer]).workedAt(Math.max(...endingWith(area, payer).map((job) => timetable.end[job])));
  const costOf = (payer: number): number => jobCost(goal, jobs[payer], endOf(payer));
  const late = schedule.order
    .filter((job) => jobs[job].due < Infinity && endOf(job) > jobs[job].due)
    .map((payer) => ({ payer, cost: costOf(payer) }))
    .sort((a, b) => b.cost - a.cost);
  const rank = new Map(schedule.order.map((job, position) => [job, position]));

  let hasGained = false;
  for (const { payer } of late) {
    if (timeIsUp()) break;
    const [ends, cost] = [endingWith(area, payer), costOf(payer)];
    const aim = goal === 'jit' ? costTime(area, jobs[payer]).endAt(Math.max(0, jobs[payer].due)) : 0;
    const moves = [...reachedFrom(ends, (job) => jobs[job].after.filter((earlier) => jobs[earlier].due === Infinity))]
      .filter((job) => !jobs[job].hold)
      .sort((a, b) => (rank.get(a) ?? 0) - (rank.get(b) ?? 0))
      .map((job) => ({ job, old: moveUp(area, timetable, job, ends.includes(job) ? aim : 0) }));
    if (costOf(payer) < cost) hasGained = true;
    else {
      for (const { job, old } of moves.reverse()) {
        timetable.remove(job);
        timetable.place(job, old);
      }
    }
  }
  if (!hasGained) return schedule;
  const advanced = retimeIfNoWorse(area, timetable.toSchedule());
  return scheduleCost(area, advanced) < scheduleCost(area, schedule) ? advanced : schedule;
}
