import { toJobArrays } from '../job-arrays';
import { JobHeap } from '../../job-heap';
import type { Rule, RuleQueue } from '../methods/dispatch/rule';
import { totalWork, type Problem } from '../../problem';
import { timeToChange } from '../changeovers';

/** Each choice looks at every family, so past this many jobs × families they are treated as one. */
const MOST_FAMILY_VISITS = 5e6;
/** Keeps the logarithm of a job that costs nothing finite, and below all others. */
const LEAST_RATE = 1e-30;

/**
 * The apparent tardiness cost rule (Vepsalainen and Morton; with changeovers, Lee, Bhaskaran and Pinedo). It runs the
 * released job with the highest rate ÷ duration × exp(−slack ÷ lookahead − changeover × reluctance), with time counted
 * in average jobs. Jobs with slack keep their rank as time passes, and so do those without: two heaps hold a family.
 */
export function apparentCost(lookahead: number, reluctance: number): Rule {
  return (problem) => new ApparentCostQueue(problem, lookahead, reluctance);
}

class ApparentCostQueue implements RuleQueue {
  private readonly latestStart: Float64Array;
  /** Logarithms of each job's priority: at time 0 if its slack had no floor, and once it has no slack. */
  private readonly rankWithSlack: Float64Array;
  private readonly rankWhenLate: Float64Array;
  private readonly unreleased: JobHeap;
  private readonly families: { withSlack: JobHeap; late: JobHeap }[];
  private readonly perSlack: number;
  private readonly perChangeover: number;
  private last = -1;

  constructor(
    private readonly problem: Problem,
    lookahead: number,
    reluctance: number,
  ) {
    const { count, duration, due, lateRate, lateFee, release } = toJobArrays(problem);
    const usualDuration = Math.max(1, totalWork(problem) / count);
    this.perSlack = 1 / (lookahead * usualDuration);
    this.perChangeover = reluctance / usualDuration;
    const rank = (rate: number, job: number): number => Math.log(Math.max(rate, LEAST_RATE) / (duration[job] + 0.1));
    this.latestStart = due.map((time, job) => time - duration[job]);
    this.rankWhenLate = lateRate.map(rank);
    this.rankWithSlack = lateRate.map(
      (rate, job) => rank(rate + lateFee[job] / usualDuration, job) - this.latestStart[job] * this.perSlack,
    );
    this.unreleased = new JobHeap((a, b) => release[a] < release[b]);
    const familyCount = problem.changeovers?.initial.length ?? 1;
    this.families = Array.from({ length: familyCount * count > MOST_FAMILY_VISITS ? 1 : familyCount }, () => ({
      withSlack: new JobHeap((a, b) => this.rankWithSlack[a] > this.rankWithSlack[b]),
      late: new JobHeap((a, b) => this.rankWhenLate[a] > this.rankWhenLate[b]),
    }));
  }

  push(job: number): void {
    this.unreleased.push(job);
  }

  take(now: number): number | undefined {
    this.admitUntil(now);
    const job = this.takeReleased(now);
    const next = this.unreleased.peek();
    if (job !== undefined || next === undefined) return job;
    const { release } = this.problem.jobs[next];
    this.admitUntil(release);
    return this.takeReleased(release);
  }

  private admitUntil(now: number): void {
    const { unreleased, families, problem } = this;
    for (let job = unreleased.peek(); job !== undefined && problem.jobs[job].release <= now; job = unreleased.peek()) {
      families[problem.jobs[job].family % families.length].withSlack.push(unreleased.pop());
    }
  }

  private takeReleased(now: number): number | undefined {
    let chosen: JobHeap | undefined;
    let highest = -Infinity;
    const consider = (heap: JobHeap, ranks: Float64Array, rise: number): void => {
      const job = heap.peek();
      if (job === undefined) return;
      const rank = ranks[job] + rise - timeToChange(this.problem, this.last, job) * this.perChangeover;
      if (rank <= highest) return;
      chosen = heap;
      highest = rank;
    };
    for (const { withSlack, late } of this.families) {
      for (let job = withSlack.peek(); job !== undefined && this.latestStart[job] < now; job = withSlack.peek()) {
        late.push(withSlack.pop());
      }
      consider(withSlack, this.rankWithSlack, now * this.perSlack);
      consider(late, this.rankWhenLate, 0);
    }
    const job = chosen?.pop();
    this.last = job ?? this.last;
    return job;
  }
}
