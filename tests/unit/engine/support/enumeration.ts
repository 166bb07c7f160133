// The oracle for the engine's tests: every sequence at every whole time. It shares no code with the engine.
import type { Job, Order, Problem } from '../../../../shared/engine/problem';

export function* allOrders(count: number): Generator<number[]> {
  if (count === 0) return yield [];
  for (const shorter of allOrders(count - 1)) {
    for (let at = 0; at < count; at++) yield [...shorter.slice(0, at), count - 1, ...shorter.slice(at)];
  }
}

function withJob({ goal }: Problem, costSoFar: number, job: Job, end: number) {
  const late = end > job.due;
  if (goal === 'max-lateness') return Math.max(costSoFar, end - job.due);
  if (goal === 'late-jobs') return costSoFar + Number(late);
  if (late) return costSoFar + job.lateFee + job.lateRate * (end - job.due);
  return goal === 'jit' && end < job.earlyBefore ? costSoFar + job.earlyRate * (job.earlyBefore - end) : costSoFar;
}

/** The machine's state: the least cost with which its last job ends at exactly each time. */
function idleMachine({ jobs, changeovers, goal }: Problem) {
  const longest = changeovers
    ? Math.max(0, ...[changeovers.initial, ...changeovers.between].flat().filter(Number.isFinite))
    : 0;
  const lastDate = Math.max(0, ...jobs.flatMap((job) => [job.release, job.earlyBefore]));
  const costs = new Array<number>(jobs.reduce((sum, job) => sum + job.duration + longest, lastDate + 1)).fill(Infinity);
  costs[0] = goal === 'max-lateness' ? -Infinity : 0;
  return costs;
}

function runNext(problem: Problem, costs: number[], done: number[], next: number) {
  const { jobs, changeovers, noIdle } = problem;
  const job = jobs[next];
  const nextCosts = costs.map(() => Infinity);
  if (!job.after.every((earlier) => done.includes(earlier))) return nextCosts;
  const row = done.length === 0 ? changeovers?.initial : changeovers?.between[jobs[done[done.length - 1]].family];
  const changeover = row?.[job.family] ?? 0;
  let before = Infinity;
  for (let free = 0, start = changeover; start + job.duration < costs.length; free++, start++) {
    before = noIdle ? costs[free] : Math.min(before, costs[free]);
    const end = start + job.duration;
    if (start >= job.release && end <= job.deadline)
      nextCosts[end] = withJob(problem, before, job, end) + changeover * (changeovers?.rate ?? 0);
  }
  return nextCosts;
}

const finalCost = (costs: number[]) => (costs.includes(-Infinity) ? 0 : Math.min(...costs));

/** The least cost of this sequence over all whole starting times; Infinity if it must break a rule. */
export function cheapestTiming(problem: Problem, sequence: Order): number {
  const jobs = Array.from(sequence);
  return finalCost(
    jobs.reduce((costs, job, at) => runNext(problem, costs, jobs.slice(0, at), job), idleMachine(problem)),
  );
}

/** The least cost over all sequences; Infinity if there is no plan. */
export function optimumByEnumeration(problem: Problem): number {
  const bestAfter = (done: number[], costs: number[]): number => {
    if (done.length === problem.jobs.length || costs.every((cost) => cost === Infinity)) return finalCost(costs);
    const waiting = [...problem.jobs.keys()].filter((job) => !done.includes(job));
    return Math.min(...waiting.map((job) => bestAfter([...done, job], runNext(problem, costs, done, job))));
  };
  return bestAfter([], idleMachine(problem));
}
