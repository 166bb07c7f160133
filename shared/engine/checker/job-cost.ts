import type { Goal, Job } from '../problem';

/** The plan's cost so far, with one more job that has a due date. */
export function addJob(goal: Goal, total: number | undefined, job: Job, end: number): number {
  const lateness = end - job.due;
  if (goal === 'max-lateness') return total === undefined || lateness > total ? lateness : total;
  if (goal === 'late-jobs') return (total ?? 0) + (lateness > 0 ? 1 : 0);
  const forLateness = lateness > 0 ? job.lateFee + job.lateRate * lateness : 0;
  const forEarliness = goal === 'jit' ? job.earlyRate * Math.max(0, job.earlyBefore - end) : 0;
  return (total ?? 0) + forLateness + forEarliness;
}
