import type { Area } from '../compile/area';
import { retime } from '../schedule/retime';
import { type Schedule, scheduleCost, sequencesOf } from '../schedule/schedule';

/** Across calendars, timing sequences afresh is heuristic, and may not find the times that they have. */
export function retimeIfNoWorse(area: Area, schedule: Schedule): Schedule {
  const timed = retime(area, sequencesOf(schedule));
  return area.standsAlone || (timed.obeysRules && timed.cost <= scheduleCost(area, schedule)) ? timed : schedule;
}
