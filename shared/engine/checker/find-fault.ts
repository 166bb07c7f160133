// Works every rule and cost out afresh, and imports no code from the rest of the engine, so that a slip there cannot
// repeat itself here.
import type { Solution } from '../outcome';
import type { Problem } from '../problem';
import { addJob } from './job-cost';
import { findShopFault } from './shop-faults';

/** The first thing that is wrong with a solution, as a sentence; undefined if it obeys every rule and its cost is true. */
export function findFault(problem: Problem, solution: Solution): string | undefined {
  if (problem.shop) return faultInOrder(problem, solution) ?? findShopFault(problem, problem.shop, solution);
  return faultInOrder(problem, solution) ?? faultInTimes(problem, solution) ?? faultInCost(problem, solution);
}

function faultInOrder({ jobs }: Problem, { order, starts }: Solution): string | undefined {
  if (order.length !== jobs.length || starts.length !== jobs.length)
    return `The plan does not hold ${jobs.length} jobs.`;
  const planned = new Uint8Array(jobs.length);
  for (const job of order) {
    if (planned[job] !== 0) return `Job ${job} is unknown or planned twice.`;
    for (const earlier of jobs[job].after) if (!planned[earlier]) return `Job ${job} runs before job ${earlier}.`;
    planned[job] = 1;
  }
  return undefined;
}

function faultInTimes({ jobs, changeovers, noIdle, goal }: Problem, { order, starts }: Solution): string | undefined {
  let free = 0;
  let changeoverTo = changeovers?.initial;
  for (let position = 0; position < order.length; position++) {
    const index = order[position];
    const start = starts[position];
    const job = jobs[index];
    const ready = free + (changeoverTo ? changeoverTo[job.family] : 0);
    free = start + job.duration;
    changeoverTo = changeovers?.between[job.family];
    if (!Number.isSafeInteger(start)) return `Job ${index} does not start at a whole time.`;
    if (!(start >= ready)) return `Job ${index} starts before the machine is ready.`;
    if (start < job.release) return `Job ${index} starts before its release.`;
    if (free > job.deadline) return `Job ${index} misses its deadline.`;
    if (noIdle && start > ready) return `The machine waits before job ${index}.`;
    if (goal !== 'jit' && start > ready && start > job.release) return `Job ${index} could start sooner.`;
  }
  return undefined;
}

function faultInCost({ jobs, goal, changeovers }: Problem, { order, starts, cost }: Solution): string | undefined {
  let total: number | undefined;
  for (let position = 0; position < order.length; position++) {
    const job = jobs[order[position]];
    if (job.due !== Infinity) total = addJob(goal, total, job, starts[position] + job.duration);
  }
  total ??= 0;
  for (let position = 0; changeovers?.rate && position < order.length; position++) {
    const row = position === 0 ? changeovers.initial : changeovers.between[jobs[order[position - 1]].family];
    total += changeovers.rate * row[jobs[order[position]].family];
  }
  return total === cost ? undefined : `The plan costs ${total}, not ${cost}.`;
}
