import { jobCost } from '../../engine/problem';
import { type Area, costTime, followersOf, modeOn } from '../compile/area';
import type { Ticks } from '../compile/axis';
import type { Schedule } from '../schedule/schedule';
import { Timetable } from '../schedule/timetable';
import { retimeIfNoWorse } from './retime-if-no-worse';

/** Puts single jobs back on the machine and at the time of the present plan, where that is free and costs no more. */
export function keepPresentTimes(area: Area, schedule: Schedule, present: Schedule): Schedule {
  const { jobs, goal } = area;
  const [timetable, followers, joint] = [
    new Timetable(area, schedule),
    followersOf(area),
    new Set(area.jointEnds.flat()),
  ];
  const costAt = (job: number, end: Ticks): number => jobCost(goal, jobs[job], costTime(area, jobs[job]).workedAt(end));

  const putBack = (job: number): boolean => {
    const [machine, start, end] = [present.machine[job], present.start[job], present.end[job]];
    const mode = modeOn(jobs[job], machine);
    if (jobs[job].hold || joint.has(job) || mode.duration === 0) return false;
    if (timetable.machine[job] === machine && timetable.start[job] === start) return false;
    if (start < timetable.readyAt(job) || end > timetable.neededBy(job, followers[job])) return false;
    if (costAt(job, end) > costAt(job, timetable.end[job])) return false;
    const old = timetable.remove(job);
    const slot = timetable.closesUp(old) && timetable.slotAt(job, mode, start);
    const fits = slot && timetable.addedChangeover(job, slot) <= timetable.addedChangeover(job, old);
    timetable.place(job, fits ? slot : old);
    return Boolean(fits);
  };
  // Jobs that go back to an earlier time make room for those behind them, and the others for those ahead.
  const moved = [...present.order, ...[...present.order].reverse()].filter(putBack);
  return moved.length > 0 ? retimeIfNoWorse(area, timetable.toSchedule()) : schedule;
}
