import { HORIZON_YEARS } from '../../calendar/working-clock';
import { toJobArrays } from '../../engine/one-machine/job-arrays';
import { jobCost } from '../../engine/problem';
import type { Fault } from '../validate/fault';
import { LARGEST_EXACT } from '../../project/exact-numbers';
import type { Queue } from './queue';
import { scaleDown } from './scale-down';

/** Refuses a queue for which some order would outrun the calendar, or exact arithmetic. */
export function sizeFaults(queue: Queue, costScale: number): Fault[] {
  const { problem, timeUnit, costUnit } = scaleDown(queue);
  const { horizon } = toJobArrays(problem);
  const place = queue.machine && ` on ${queue.machine}`;
  if (!queue.axis.reaches(horizon * timeUnit + 1)) {
    const longest = queue.jobs.reduce((a, b) => (b.duration > a.duration ? b : a)).source.job;
    const cause = `The work${place} does not fit into the calendar within ${HORIZON_YEARS} years of the plan start.`;
    return [{ message: `${cause} Add shifts, or check the durations and their unit: the longest job is ${longest}.` }];
  }
  let [farthest, dearest] = [horizon, 0];
  for (const job of problem.jobs) {
    for (const time of [job.due, job.deadline]) if (time !== Infinity) farthest = Math.max(farthest, Math.abs(time));
    if (problem.goal === 'max-lateness') continue;
    dearest += Math.max(jobCost(problem.goal, job, 0), jobCost(problem.goal, job, horizon));
  }
  if (Math.max(farthest * timeUnit, dearest, (dearest * costUnit) / costScale) <= LARGEST_EXACT) return [];
  const cause = `The times and costs${place} are too large, or have too many digits, for exact arithmetic.`;
  return [{ message: `${cause} Round them, or give them in larger units.` }];
}
