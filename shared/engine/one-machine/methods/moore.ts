import { JobHeap } from '../../job-heap';
import type { Method } from '../../method';
import { totalWork, type Job, type Problem } from '../../problem';
import { firstComplication } from './complications';

/**
 * Fewest late jobs. Moore. O(n log n).
 * It also keeps a deadline that leaves no choice about being late, such as that of a running job.
 */
export const moore: Method = {
  name: 'moore',
  title: 'Fewest late jobs (Moore)',
  exact: true,
  whyNot(problem) {
    if (!countsLateJobs(problem))
      return 'This method only minimises the number of late jobs, which is not the goal here.';
    const complication = firstComplication(problem, ['changeovers', 'pins', 'releases', 'after', 'earlyCosts']);
    if (complication) return complication;
    const work = totalWork(problem);
    return problem.jobs.some((job) => job.deadline < work && canBeOnTime(job) && job.due < job.deadline)
      ? 'This method cannot plan a job that has both a due date and a later deadline.'
      : undefined;
  },
  solve(problem, run) {
    run.offer(mooreSequence(problem));
    run.raiseBound(run.bestCost());
  },
};

const canBeOnTime = (job: Job): boolean => job.duration <= job.due;

/** True for the goal `late-jobs`, and wherever the only cost is one fee, the same for all. */
function countsLateJobs({ goal, jobs }: Problem): boolean {
  if (goal === 'late-jobs' || goal === 'max-lateness') return goal === 'late-jobs';
  const dated = jobs.filter((job) => job.due < Infinity);
  return dated.every((job) => job.lateRate === 0 && job.lateFee === dated[0].lateFee);
}

/** Takes the jobs by date. Whenever one misses its date, the longest so far that may be late goes to the end. */
function mooreSequence(problem: Problem): number[] {
  const { jobs } = problem;
  const work = totalWork(problem);
  const mustKeep = jobs.map((job) => job.deadline < work);
  const date = jobs.map((job, index) => (mustKeep[index] ? job.deadline : Math.min(job.due, work)));
  const byDate = [...jobs.keys()].sort((a, b) => date[a] - date[b]);
  const longest = new JobHeap((a, b) => jobs[a].duration > jobs[b].duration);
  const isLate = new Uint8Array(jobs.length);
  let now = 0;
  for (const job of byDate) {
    now += jobs[job].duration;
    if (!mustKeep[job]) longest.push(job);
    while (now > date[job] && longest.size > 0) {
      const discarded = longest.pop();
      isLate[discarded] = 1;
      now -= jobs[discarded].duration;
    }
  }
  return [...byDate.filter((job) => !isLate[job]), ...byDate.filter((job) => isLate[job])];
}
