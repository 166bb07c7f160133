import { changeoverTime, type Changeovers, type Problem } from '../problem';

/** The table of a stand-in problem, in which a forbidden change may be made, in no time and at this cost. */
export interface SoftChangeovers extends Changeovers {
  readonly forbiddenCost?: number;
}

const orZero = (time: number): number => (time < Infinity ? time : 0);
const softCost = (changeovers?: SoftChangeovers): number | undefined => changeovers?.forbiddenCost;

export const changeoverRate = ({ changeovers }: Problem): number => changeovers?.rate ?? 0;

/** The time before job `to` in a sequence that makes this change, even if it is forbidden: then it takes none. */
export const timeToChange = (problem: Problem, from: number, to: number): number =>
  orZero(changeoverTime(problem, from, to));

export const isForbidden = (problem: Problem, from: number, to: number): boolean =>
  changeoverTime(problem, from, to) === Infinity && softCost(problem.changeovers) === undefined;

/** What an entry of the table costs. */
export const costOfChange = (changeovers: Changeovers, time: number, ifForbidden = 0): number =>
  time < Infinity ? time * (changeovers.rate ?? 0) : (softCost(changeovers) ?? ifForbidden);

/** What all the changeovers of a sequence cost. */
export function changeoverCost(problem: Problem, sequence: ArrayLike<number>): number {
  const { changeovers } = problem;
  let cost = 0;
  for (let position = 0, previous = -1; changeovers && position < sequence.length; previous = sequence[position++]) {
    cost += costOfChange(changeovers, changeoverTime(problem, previous, sequence[position]));
  }
  return cost;
}

/** The same times and forbidden changes, at no cost. */
export const unpriced = (changeovers?: Changeovers): Changeovers | undefined =>
  changeovers && { initial: changeovers.initial, between: changeovers.between };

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
  return Float64Array.from(jobs, (job) => orZero(least[job.family]));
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
    changeovers.between.reduce((most, row) => Math.max(most, orZero(row[to])), orZero(initial)),
  );
  return Float64Array.from(jobs, (job) => longest?.[job.family] ?? 0);
}

/** No plan pays less for its changeovers: each job takes its least, and each family is entered once. */
export function leastChangeoverCost(problem: Problem): number {
  const rate = changeoverRate(problem);
  if (rate === 0) return 0;
  return rate * [...leastChangeovers(problem), ...entryChangeovers(problem, true)].reduce((sum, time) => sum + time);
}

/** The changeovers between the `used` families, allowing for shortcuts through the jobs that are left out. */
export function shortestChangeovers({ changeovers, jobs }: Problem, used: number[], leftOut: number[]): number[] {
  if (!changeovers) return [0, 0];
  const rows = [...changeovers.between, changeovers.initial].map((row) => [...row]);
  for (const via of new Set(leftOut.map((job) => jobs[job].family))) {
    for (const row of rows) row.forEach((time, to) => (row[to] = Math.min(time, row[via] + rows[via][to])));
  }
  return [...used, rows.length - 1].flatMap((from) => used.map((to) => rows[from][to]));
}
