import { jobCost, totalWork, type Job, type Problem } from '../../../shared/engine/problem';

export interface Search {
  readonly cost: number;
  readonly nodes: number;
  readonly isSolved: boolean;
}

interface Branch {
  readonly job: Job;
  /** On the cost of all the open jobs, with `job` last. */
  readonly bound: number;
}

/** Gets the open jobs by due date, and lists the candidates for last place in the sequence in which to try them. */
type Branching = (open: readonly Job[], work: number) => Branch[];

const tardinessCost = (job: Job, end: number) => jobCost('tardiness', job, end);

/** Tries the latest due date first, and bounds by the cost so far. */
export function lexicographic(problem: Problem, shouldStop: () => boolean): Search {
  const branching: Branching = (open, work) => open.map((job) => ({ job, bound: tardinessCost(job, work) })).reverse();
  return searchBackwards(problem, branching, shouldStop);
}

/** Adds the static part of Corollary 1, and a bound that looks one job further and at the least worst tardiness. */
export function shwimer(problem: Problem, shouldStop: () => boolean): Search {
  const branching: Branching = (open, work) =>
    open
      .filter(
        (job, index) =>
          !open.some((other, at) => at > index && job.duration <= other.duration && job.lateRate >= other.lateRate),
      )
      .map((job) => {
        const rest = open.filter((other) => other !== job);
        return { job, bound: tardinessCost(job, work) + shwimerBound(rest, work - job.duration) };
      })
      .sort((a, b) => a.bound - b.bound);
  return searchBackwards(problem, branching, shouldStop);
}

function shwimerBound(open: readonly Job[], work: number): number {
  let least = open.length > 0 ? Infinity : 0;
  for (const last of open) {
    let [end, worstTardiness, leastRate] = [0, 0, Infinity];
    for (const job of open) {
      if (job === last) continue;
      end += job.duration;
      worstTardiness = Math.max(worstTardiness, end - job.due);
      leastRate = Math.min(leastRate, job.lateRate);
    }
    least = Math.min(least, tardinessCost(last, work) + (worstTardiness > 0 ? leastRate * worstTardiness : 0));
  }
  return least;
}

/** The enumeration scheme that all three of the paper's algorithms share, with Corollary 4 at each node. */
function searchBackwards(problem: Problem, branching: Branching, shouldStop: () => boolean): Search {
  let [cost, nodes, visits, isSolved] = [Infinity, 1, 0, true];

  function visit(open: readonly Job[], work: number, tailCost: number): void {
    const latest = open.at(-1);
    if (!latest) {
      cost = Math.min(cost, tailCost);
      return;
    }
    if (latest.due >= work) return visit(open.slice(0, -1), work - latest.duration, tailCost);
    if (++visits % 1024 === 0 && shouldStop()) isSolved = false;
    const branches = branching(open, work);
    nodes += branches.length;
    for (const { job, bound } of branches) {
      if (!isSolved || tailCost + bound >= cost) continue;
      visit(
        open.filter((other) => other !== job),
        work - job.duration,
        tailCost + tardinessCost(job, work),
      );
    }
  }

  const byDueDate = [...problem.jobs].sort(
    (a, b) => a.due - b.due || a.duration - b.duration || b.lateRate - a.lateRate,
  );
  visit(byDueDate, totalWork(problem), 0);
  return { cost, nodes, isSolved };
}
