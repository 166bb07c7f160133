import { jobCost, type Goal, type Job, type Problem } from '../../problem';

/** The end that suits a job best between its release and its deadline. */
const bestEnd = (goal: Goal, job: Job): number =>
  Math.max(job.release + job.duration, goal === 'jit' ? Math.min(job.earlyBefore, job.deadline) : 0);

/** What the plan would cost if each job had the machine to itself. O(n). */
export function ownWindowsBound({ goal, jobs }: Problem): number {
  const costs = jobs.map((job) => jobCost(goal, job, bestEnd(goal, job)));
  if (goal !== 'max-lateness') return costs.reduce((sum, cost) => sum + cost, 0);
  const worst = costs.reduce((a, b) => Math.max(a, b));
  return worst === -Infinity ? 0 : worst;
}
