import type { Problem } from '../../problem';

const ALIKE = ['duration', 'family', 'earlyBefore', 'due', 'earlyRate', 'lateRate', 'lateFee'] as const;

/**
 * For each job, those that differ from it only in their hard rules, and that may take its place whenever both could start:
 * their deadline is no later, and all that waits for the job waits for them too. Of two equals, the earlier row goes first.
 */
export function moreUrgentTwins({ jobs }: Problem): number[][] {
  const all = [...jobs.keys()];
  const followers = all.map((job) => all.filter((other) => jobs[other].after.includes(job)));
  const isAsUrgent = (twin: number, job: number): boolean =>
    ALIKE.every((field) => jobs[twin][field] === jobs[job][field]) &&
    jobs[twin].deadline <= jobs[job].deadline &&
    followers[job].every((follower) => followers[twin].includes(follower));
  return all.map((job) => all.filter((twin) => isAsUrgent(twin, job) && (twin < job || !isAsUrgent(job, twin))));
}
