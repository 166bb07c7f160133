import { topologicalOrder } from '../precedence';
import type { Problem } from '../problem';
import { leastChangeovers } from './changeovers';

/** The same problem, with the same plans, but with the releases and deadlines that `after` and changeovers imply. */
export function tightenWindows(problem: Problem): Problem {
  const { jobs } = problem;
  if (!problem.changeovers && jobs.every((job) => job.after.length === 0)) return problem;
  const changeover = leastChangeovers(problem);
  const release = jobs.map((job, index) => Math.max(job.release, changeover[index]));
  const deadline = jobs.map((job) => job.deadline);
  const inTurn = topologicalOrder(problem);
  for (const job of inTurn) {
    for (const earlier of jobs[job].after) {
      release[job] = Math.max(release[job], release[earlier] + jobs[earlier].duration + changeover[job]);
    }
  }
  for (const job of inTurn.reverse()) {
    for (const earlier of jobs[job].after) {
      deadline[earlier] = Math.min(deadline[earlier], deadline[job] - jobs[job].duration - changeover[job]);
    }
  }
  return {
    ...problem,
    jobs: jobs.map((job, index) => ({ ...job, release: release[index], deadline: deadline[index] })),
  };
}
