import type { BrokenRule } from '../../project/plan';
import { type Area, changeoverOn, heldStart } from '../compile/area';
import { type Schedule, previousOnMachine } from '../schedule/schedule';

/** The rules that each job breaks, by job. A schedule never has two jobs on one machine or tool at once. */
export function brokenRules(area: Area, schedule: Schedule): BrokenRule[][] {
  const { order, machine, start, end } = schedule;
  const previous = previousOnMachine(area, schedule);
  const broken: BrokenRule[][] = area.jobs.map(() => []);
  const hasRun = new Uint8Array(area.jobs.length);
  for (const job of order) {
    const { hold, release, deadline, after, lag } = area.jobs[job];
    if (hold && heldStart(area, hold, machine[job]) !== start[job]) broken[job].push('pinned_start');
    if (start[job] < release) broken[job].push('release');
    if (end[job] > deadline) broken[job].push('deadline');
    if (after.some((earlier) => !hasRun[earlier] || end[earlier] + lag > start[job])) broken[job].push('after');
    if (changeoverOn(area, machine[job], previous[job], job) === Infinity) broken[job].push('changeover');
    hasRun[job] = 1;
  }
  return broken;
}
