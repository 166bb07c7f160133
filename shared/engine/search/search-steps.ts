import type { Run, Steps } from '../method';
import { changeoverTime, jobCost, type Problem } from '../problem';

function dueDateOrder({ jobs }: Problem): number[] {
  const order: number[] = [];
  const placed = new Set<number>();
  const place = (job: number): void => {
    if (placed.has(job)) return;
    placed.add(job);
    jobs[job].after.forEach(place);
    order.push(job);
  };
  const urgency = jobs.map((job) => Math.min(job.due, job.deadline, Number.MAX_SAFE_INTEGER));
  [...jobs.keys()].sort((a, b) => urgency[a] - urgency[b]).forEach(place);
  return order;
}

function penalisedCost(problem: Problem, order: number[]): number {
  const done = new Uint8Array(order.length);
  let [time, cost, broken, previous] = [0, problem.goal === 'max-lateness' ? -1e9 : 0, 0, -1];
  for (const index of order) {
    const job = problem.jobs[index];
    if (job.after.some((other) => !done[other])) return Infinity;
    done[index] = 1;
    time += changeoverTime(problem, previous, index);
    if (problem.noIdle) broken += Math.max(0, job.release - time);
    else time = Math.max(time, job.release);
    time += job.duration;
    broken += Math.max(0, time - job.deadline);
    const own = jobCost(problem.goal, job, time);
    cost = problem.goal === 'max-lateness' ? Math.max(cost, own) : cost + own;
    previous = index;
  }
  return broken * 1e12 + cost;
}

/** Improves the run's plan until it is told to stop. */
export function* searchSteps(problem: Problem, run: Run): Steps {
  if (problem.presentOrder) run.offer(problem.presentOrder);
  let order = dueDateOrder(problem);
  let cost = penalisedCost(problem, order);
  let least = cost;
  run.offer(order);
  while (order.length > 1 && !run.shouldStop()) {
    for (let work = 0; work < 100_000; work += order.length) {
      const trial = [...order];
      trial.splice(run.random.below(order.length), 0, ...trial.splice(run.random.below(order.length), 1));
      const trialCost = penalisedCost(problem, trial);
      if (trialCost <= cost || (trialCost < Infinity && run.random.below(500) === 0))
        [order, cost] = [trial, trialCost];
      if (cost < least) run.offer(order);
      least = Math.min(least, cost);
    }
    yield;
  }
}
