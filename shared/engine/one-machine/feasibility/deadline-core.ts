import { topologicalOrder } from '../../precedence';
import { makeJob, type Changeovers, type Problem } from '../../problem';
import { tightenWindows } from '../windows';

/** Past this many families, shortest paths through the changeover table cost more than they are worth. */
const MOST_FAMILIES = 100;

export interface DeadlineCore {
  /** Has no costs, and may wait. It has a plan whenever the whole problem has one. It may have no jobs. */
  readonly problem: Problem;
  /** A sequence of the whole problem: this sequence of the core's jobs, then all the others. */
  completed(sequence: readonly number[]): number[];
}

/** Only the jobs that have a deadline or come before one that has: the others can always go last. */
export function deadlineCore(whole: Problem): DeadlineCore {
  const tight = tightenWindows(whole).jobs;
  const source = [...tight.keys()].filter((job) => tight[job].deadline < Infinity);
  const indexOf = new Map(source.map((job, index) => [job, index]));
  const jobs = source.map((job) => {
    const { duration, release, deadline, family, after } = tight[job];
    return makeJob({
      duration,
      release,
      deadline,
      family,
      after: after.map((earlier) => Number(indexOf.get(earlier))),
    });
  });
  return {
    problem: { goal: 'tardiness', noIdle: false, jobs, changeovers: quickestChangeovers(whole) },
    completed: (sequence) => [...new Set([...sequence.map((job) => source[job]), ...topologicalOrder(whole)])],
  };
}

/** The least time between two families, whatever runs between them: a detour through a third can be quicker. */
function quickestChangeovers({ jobs, changeovers }: Problem): Changeovers | undefined {
  if (!changeovers) return undefined;
  const shortestJob = changeovers.initial.map(() => Infinity);
  for (const { family, duration } of jobs) shortestJob[family] = Math.min(shortestJob[family], duration);
  const rows = [changeovers.initial, ...changeovers.between].map((row) => [...row]);
  const between = rows.slice(1);
  if (between.length > MOST_FAMILIES) {
    const least = rows[0].map((_, to) => rows.reduce((time, row) => Math.min(time, row[to]), Infinity));
    return { initial: least, between: between.map(() => least) };
  }
  between.forEach((onward, via) => {
    for (const row of rows) {
      for (let to = 0; to < row.length; to++) row[to] = Math.min(row[to], row[via] + shortestJob[via] + onward[to]);
    }
  });
  return { initial: rows[0], between };
}
