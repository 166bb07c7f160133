import { type Area, modeOn, reachedFrom } from '../compile/area';
import type { Schedule } from '../schedule/schedule';
import { Timetable } from '../schedule/timetable';
import { retimeIfNoWorse } from './retime-if-no-worse';

/** Places to try in all. It keeps this step too short to notice. */
const SEARCH_BUDGET = 2_000_000;

/**
 * Moves each job without a due date to the first idle time that holds it, and delays no other. To the engine any
 * place that costs nothing is as good. A job of the `present` plan stays where the floor expects it, and under `jit`
 * one that a dated job waits for is pulled instead.
 */
export function fillGaps(area: Area, schedule: Schedule, present?: Schedule): Schedule {
  const { jobs } = area;
  const dated = [...[...jobs.keys()].filter((job) => jobs[job].due !== Infinity), ...area.jointEnds.flat()];
  const stays = area.goal === 'jit' ? reachedFrom(dated, (job) => jobs[job].after) : new Set(dated);
  const fillers = schedule.order.filter(
    (job) => !stays.has(job) && !jobs[job].hold && !(present && present.machine[job] >= 0),
  );
  if (area.noIdle || fillers.length === 0) return schedule;

  const timetable = new Timetable(area, schedule);
  let hasMoved = false;
  for (const job of fillers) {
    if (timetable.tried > SEARCH_BUDGET) break;
    const old = timetable.remove(job);
    const isPriced = area.machines[old.machine].changeovers?.rate !== undefined;
    const limits = { lastIndex: old.index, ...(isPriced && { addedChangeover: timetable.addedChangeover(job, old) }) };
    const slot =
      timetable.closesUp(old) &&
      timetable.earliestSlot(job, modeOn(jobs[job], old.machine), timetable.readyAt(job), limits);
    const isSooner = slot && slot.start < old.start;
    timetable.place(job, isSooner ? slot : old);
    hasMoved ||= Boolean(isSooner);
  }
  return hasMoved ? retimeIfNoWorse(area, timetable.toSchedule()) : schedule;
}
