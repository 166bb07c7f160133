import type { Area, CompiledShop } from '../compile/area';
import { type Schedule, plannedSchedule } from '../schedule/schedule';
import { advanceLateOrders } from './advance-late-orders';
import { fillGaps } from './fill-gaps';
import { keepPresentSequences } from './keep-present-sequences';
import { keepPresentTimes } from './keep-present-times';
import { pull } from './pull';
import type { TimeIsUp } from '../solve/time-allowance';

/** Jobs to time in all. It keeps this step too short to notice. */
const TIMING_BUDGET = 50_000;
/** Timing a job on linked machines takes about this many times as long. */
const LINKED_EFFORT = 10;

/** Of the schedules that cost no more than this one, which obeys every rule, finds one that suits the floor. */
export function settleTies(
  { shop: { plan }, areas }: CompiledShop,
  area: Area,
  found: Schedule,
  timeIsUp: TimeIsUp,
): Schedule {
  const present = plan && area.present ? plannedSchedule(area, plan) : undefined;
  const effort = areas.reduce((sum, { jobs, standsAlone }) => sum + jobs.length * (standsAlone ? 1 : LINKED_EFFORT), 0);
  let schedule = present ? keepPresentSequences(area, found, present, Math.floor(TIMING_BUDGET / effort)) : found;
  if (present && !area.standsAlone) schedule = keepPresentTimes(area, schedule, present);
  const hasTime = (): boolean => !timeIsUp();
  let pulled = pull(area, schedule, hasTime);
  // Pulling leaves new idle time, into which late orders may fit.
  for (let rounds = effort > TIMING_BUDGET ? 1 : 2; rounds > 0; rounds--) {
    const advanced = advanceLateOrders(area, pulled, timeIsUp);
    if (advanced === pulled) break;
    pulled = pull(area, advanced, hasTime);
  }
  const filled = fillGaps(area, pulled, present);
  return filled === pulled ? pulled : pull(area, filled, hasTime);
}
