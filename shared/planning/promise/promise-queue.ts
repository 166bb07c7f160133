import { changeoverTime } from '../../engine/problem';
import { type Queue, type Timing, heldDeadline, heldRelease, withJobs } from '../compile/queue';

/** No job that this timing has on time may be late, and no late job later. */
export function hurtingNoJob(queue: Queue, { order, starts }: Timing): Queue {
  const plannedStarts = new Map(order.map((job, position) => [job, starts[position]]));
  return withJobs(queue, (job, index) => {
    const plannedEnd = (plannedStarts.get(index) ?? Infinity) + job.duration;
    return { ...job, deadline: Math.min(job.deadline, Math.max(job.due, plannedEnd)) };
  });
}

/** The order with the new job at the first place where every other can still keep its deadline. */
export function earliestInsertion(queue: Queue, order: readonly number[], added: number): number[] {
  const { jobs } = queue;
  const latestStart: number[] = [];
  for (let position = order.length - 1; position >= 0; position--) {
    const [job, next] = [order[position], order[position + 1]];
    const forNext = next === undefined ? Infinity : latestStart[position + 1] - changeoverTime(queue, job, next);
    latestStart[position] = Math.min(heldDeadline(jobs[job]), forNext) - jobs[job].duration;
  }
  let [last, free] = [-1, 0];
  const endOf = (job: number): number =>
    Math.max(free + changeoverTime(queue, last, job), heldRelease(jobs[job])) + jobs[job].duration;
  for (const [position, job] of order.entries()) {
    if (endOf(added) + changeoverTime(queue, added, job) <= latestStart[position]) {
      return [...order.slice(0, position), added, ...order.slice(position)];
    }
    [free, last] = [endOf(job), job];
  }
  return [...order, added];
}

/** A problem whose cost is the end of one job: it alone has a due date, at 0. */
export const endingSoonest = (queue: Queue, added: number): Queue => ({
  ...withJobs(queue, (job, index) => ({ ...job, due: index === added ? 0 : Infinity })),
  goal: 'max-lateness',
});
