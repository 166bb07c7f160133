import { HOUR_SECONDS } from '../../calendar/zone';
import type { Plan } from '../../project/plan';
import type { Shop } from '../../project/project';
import { plannedSchedule } from '../schedule/schedule';
import { Timetable } from '../schedule/timetable';
import { type Area, type Hold, followersOf, modeOn, timeOn, withJobs } from './area';
import { type Ticks, datedAxis } from './axis';
import { SequenceWalk } from './sequence-walk';

/** Where the calendars differ, the frozen hours are the plant's, so that a route is frozen up to one moment. */
function thawOf(area: Area, { timeline, settings: { freezeHours } }: Shop): Ticks {
  if (area.horizon === Infinity || timeline.kind === 'plain') return freezeHours * area.axis.ticksPerUnit;
  const [plant, worked] = [datedAxis(timeline, timeline.calendar), Math.ceil(freezeHours * HOUR_SECONDS)];
  return plant.reaches(worked) ? area.axis.ticksAt(plant.endAt(worked)) : Infinity;
}

/**
 * Holds the jobs that the plan starts in the frozen hours, on their machines and in their sequences. Each keeps its
 * start, but moves later if the work before it now takes longer, and earlier if the goal allows no waiting. A job whose
 * own rules no longer let it stay is left free.
 */
export function freeze(area: Area, shop: Shop, plan: Plan): Area {
  const thaw = thawOf(area, shop);
  const mayWait = area.goal === 'jit' && !area.noIdle;
  const [planned, followers, timetable] = [plannedSchedule(area, plan), followersOf(area), new Timetable(area)];
  const walk = new SequenceWalk(area, timetable, planned);
  const frozen = new Map<number, Hold>();
  const thawed = new Set<number>();
  for (const index of planned.order) {
    const [job, machine, start] = [area.jobs[index], planned.machine[index], planned.start[index]];
    if (start >= thaw || thawed.has(machine) || job.hold || job.release >= thaw) continue;
    if (job.after.some((earlier) => timetable.machine[earlier] < 0) || timetable.readyAt(index) >= thaw) continue;
    const mode = modeOn(job, machine);
    const slot = walk.nextSlot(index, mode, mayWait ? start : 0);
    if (!slot) continue;
    if (slot.start >= thaw) {
      if (!area.machines[machine].unlimited) thawed.add(machine);
      continue;
    }
    const isInTime =
      timeOn(area, machine).after(slot.start, mode.duration) <= timetable.neededBy(index, followers[index]);
    if (!isInTime || (area.noIdle && slot.start > timetable.setUpAt(index, machine, slot.index))) continue;
    // A hold waits for an opening, which would carry a job of no length from the close of one day to the next.
    if (timeOn(area, machine).nextOpening(slot.start) === slot.start)
      frozen.set(index, { kind: 'frozen', at: slot.start, modes: [mode] });
    walk.place(index, slot);
  }
  return withJobs(area, (job, index) => (frozen.has(index) ? { ...job, hold: frozen.get(index) } : job));
}
