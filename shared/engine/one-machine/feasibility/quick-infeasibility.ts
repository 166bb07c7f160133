import { changeoverTime, type Problem } from '../../problem';
import { longestChangeovers } from '../changeovers';
import { tightenWindows } from '../windows';
import { deadlineCore } from './deadline-core';
import { changesLeaveNoSequence } from './family-stages';
import { leastOverrun } from './overrun';

/** True only if no plan exists. O(n log n), so it misses some problems that have none. */
export function plainlyHasNoPlan(problem: Problem): boolean {
  if (changesLeaveNoSequence(problem)) return true;
  if (problem.noIdle && runsOutOfWork(tightenWindows(problem))) return true;
  if (problem.jobs.every((job) => job.deadline === Infinity)) return false;
  const core = deadlineCore(problem).problem;
  return leastOverrun(core) > 0 || hasCollidingPair(core);
}

/** A machine that may not wait finishes all that is released before the next job is. */
function runsOutOfWork(problem: Problem): boolean {
  const { jobs } = problem;
  const changeover = longestChangeovers(problem);
  const readyAt = (job: number): number => jobs[job].release - changeover[job];
  let busyUntil = 0;
  for (const job of [...jobs.keys()].sort((a, b) => readyAt(a) - readyAt(b))) {
    if (readyAt(job) > busyUntil) return true;
    busyUntil += changeover[job] + jobs[job].duration;
  }
  return false;
}

/** Two jobs with neighbouring deadlines, such as pins, that fit in neither sequence. */
function hasCollidingPair(problem: Problem): boolean {
  const { jobs } = problem;
  const fits = (first: number, second: number): boolean =>
    jobs[first].release + jobs[first].duration + changeoverTime(problem, first, second) + jobs[second].duration <=
    jobs[second].deadline;
  const byDeadline = [...jobs.keys()].sort((a, b) => jobs[a].deadline - jobs[b].deadline);
  return byDeadline.some(
    (job, place) => place > 0 && !fits(job, byDeadline[place - 1]) && !fits(byDeadline[place - 1], job),
  );
}
