import { JobHeap } from '../../../job-heap';
import { isPinned, type Job, type Problem } from '../../../problem';
import { timeToChange } from '../../changeovers';
import { tightenWindows } from '../../windows';

/** A job that must get the machine by a certain time, whatever the rule would rather run. */
export interface Reservation {
  readonly job: number;
  readonly latestStart: number;
}

/**
 * Places the urgent jobs, and all that they come after, as late as possible, working back from the end.
 * Run in the returned sequence by their latest starts, they meet every deadline.
 */
export function reserve(problem: Problem, isUrgent: (job: Job) => boolean): Reservation[] {
  if (!problem.jobs.some(isUrgent)) return [];
  const { jobs } = tightenWindows(problem);
  const endsLater = (a: number, b: number): boolean =>
    jobs[a].deadline > jobs[b].deadline || (jobs[a].deadline === jobs[b].deadline && jobs[a].release > jobs[b].release);
  const pins = new JobHeap(endsLater);
  const notYetDue = new JobHeap(endsLater);
  const due = new JobHeap(
    (a, b) => jobs[a].release > jobs[b].release || (jobs[a].release === jobs[b].release && endsLater(a, b)),
  );
  const free = (job: number): void => (isPinned(jobs[job]) ? pins : notYetDue).push(job);

  const followers = countFollowers(problem, isUrgent);
  for (const [job, count] of followers) if (count === 0) free(job);

  const backwards: Reservation[] = [];
  const latestStart = (job: number): number => {
    const next = backwards.at(-1);
    const room = next ? next.latestStart - timeToChange(problem, job, next.job) : Infinity;
    return Math.min(room, jobs[job].deadline) - jobs[job].duration;
  };
  const clears = (job: number, pin: number | undefined): boolean =>
    pin === undefined || latestStart(job) - timeToChange(problem, pin, job) >= jobs[pin].deadline;

  while (backwards.length < followers.size) {
    const now = backwards.at(-1)?.latestStart ?? Infinity;
    for (let job = notYetDue.peek(); job !== undefined && jobs[job].deadline >= now; job = notYetDue.peek()) {
      due.push(notYetDue.pop());
    }
    const movable = due.size > 0 ? due : notYetDue;
    const candidate = movable.peek();
    const job = (candidate !== undefined && clears(candidate, pins.peek()) ? movable : pins).pop();
    backwards.push({ job, latestStart: latestStart(job) });
    for (const earlier of problem.jobs[job].after) {
      const count = Number(followers.get(earlier)) - 1;
      followers.set(earlier, count);
      if (count === 0) free(earlier);
    }
  }
  return backwards.reverse();
}

/** For each job that needs a reservation, how many such jobs come directly after it. */
function countFollowers({ jobs }: Problem, isUrgent: (job: Job) => boolean): Map<number, number> {
  const followers = new Map<number, number>();
  jobs.forEach((job, index) => {
    if (isUrgent(job)) followers.set(index, 0);
  });
  // A map's iteration also visits the keys that are added on the way.
  for (const job of followers.keys()) {
    for (const earlier of jobs[job].after) followers.set(earlier, (followers.get(earlier) ?? 0) + 1);
  }
  return followers;
}
