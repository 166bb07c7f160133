import { topologicalOrder } from '../precedence';
import type { Problem } from '../problem';

/** For each job, the shortest changeover that can come before it, from the start or from another job. */
export function leastChangeovers({ jobs, changeovers }: Problem): Float64Array {
  if (!changeovers) return new Float64Array(jobs.length);
  const members = new Map<number, number>();
  for (const { family } of jobs) members.set(family, (members.get(family) ?? 0) + 1);
  const least = [...changeovers.initial];
  for (const [to, count] of members) {
    for (const from of members.keys()) {
      if (from !== to || count > 1) least[to] = Math.min(least[to], changeovers.between[from][to]);
    }
  }
  return Float64Array.from(jobs, (job) => least[job.family]);
}

/** For each family, how much longer than its least changeover it takes to come into it from outside. */
export function entryChangeovers(problem: Problem, orFromStart: boolean): number[] {
  const { jobs, changeovers } = problem;
  if (!changeovers) return [];
  const least = new Map(Array.from(leastChangeovers(problem), (time, job) => [jobs[job].family, time]));
  return changeovers.initial.map((initial, to) => {
    let entry = orFromStart ? initial : Infinity;
    for (const from of least.keys()) if (from !== to) entry = Math.min(entry, changeovers.between[from][to]);
    return entry === Infinity ? 0 : entry - (least.get(to) ?? entry);
  });
}

/** For each job, the longest changeover that the table allows before it. */
export function longestChangeovers({ jobs, changeovers }: Problem): Float64Array {
  const longest = changeovers?.initial.map((initial, to) =>
    changeovers.between.reduce((most, row) => Math.max(most, row[to]), initial),
  );
  return Float64Array.from(jobs, (job) => longest?.[job.family] ?? 0);
}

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
