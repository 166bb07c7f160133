import { type Area, followersOf, modeOn } from '../compile/area';
import type { Schedule } from '../schedule/schedule';
import { Timetable } from '../schedule/timetable';

const MOST_PASSES = 4;

/**
 * Under `jit`, ends each job that has no date of its own as late as the jobs that wait for it allow, at no cost.
 * While `mayResequence`, it may pass other jobs on its machine, if that adds no changeover time.
 */
export function pull(area: Area, schedule: Schedule, mayResequence = (): boolean => false): Schedule {
  const { jobs, jointEnds } = area;
  if (area.goal !== 'jit' || area.noIdle) return schedule;
  const followers = followersOf(area);
  const orderEnd = new Map(
    jointEnds.flatMap((members) =>
      members.map((job) => [job, Math.max(...members.map((member) => schedule.end[member]))]),
    ),
  );
  const isPulled = (job: number): boolean =>
    !jobs[job].hold && (orderEnd.has(job) || (jobs[job].due === Infinity && followers[job].length > 0));
  const pulled = schedule.order.filter(isPulled).reverse();
  if (pulled.length === 0) return schedule;

  const timetable = new Timetable(area, schedule);
  const pullOne = (job: number): boolean => {
    const until = Math.min(timetable.neededBy(job, followers[job]), orderEnd.get(job) ?? Infinity);
    if (timetable.end[job] >= until) return false;
    const old = timetable.remove(job);
    const mayPass = mayResequence() && timetable.closesUp(old);
    const limits = mayPass ? { addedChangeover: timetable.addedChangeover(job, old) } : { lastIndex: old.index };
    const slot = timetable.latestSlot(job, modeOn(jobs[job], old.machine), until, { ...limits, firstIndex: old.index });
    const isLater = slot !== undefined && slot.start > old.start;
    timetable.place(job, isLater ? slot : old);
    return isLater;
  };
  for (let pass = 0; pass < MOST_PASSES && pulled.filter(pullOne).length > 0; pass++) {
    pulled.sort((a, b) => timetable.start[b] - timetable.start[a]);
  }
  return timetable.toSchedule();
}
