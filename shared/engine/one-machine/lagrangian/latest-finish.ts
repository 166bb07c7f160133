import { totalWork, type Problem } from '../../problem';
import { longestChangeovers, timeToChange } from '../changeovers';
import { Matching } from '../methods/matching';

const MOST_JOBS = 200;

/**
 * No plan that never waits ends later. Each job follows a different one, or the start, so the changeovers take no longer
 * than the longest such assignment. O(n³).
 */
export function latestFinish(problem: Problem): number {
  const { length } = problem.jobs;
  if (!problem.noIdle || !problem.changeovers || length > MOST_JOBS) return Infinity;
  const longest = longestChangeovers(problem);
  const shortfalls = new Float64Array(length * (length + 1));
  for (let job = 0; job < length; job++) {
    for (let before = -1; before < length; before++) {
      const shortfall = before === job ? Infinity : longest[job] - timeToChange(problem, before, job);
      shortfalls[job * (length + 1) + before + 1] = shortfall;
    }
  }
  const matching = new Matching(length, length + 1);
  return longest.reduce(
    (end, time, job) => end + time - matching.match(shortfalls, job, length + 1),
    totalWork(problem),
  );
}
