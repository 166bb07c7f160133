import { costAt, toJobArrays, type JobArrays } from '../job-arrays';
import type { Method, Run, Steps } from '../../method';
import type { Problem } from '../../problem';
import { runSteps } from '../../steps';
import { firstComplication, tooManyJobs } from './complications';
import { offerRuleSequences } from './offer-rule-sequences';

/** The table takes 8 bytes a subset: 268 MB at this size. */
const MOST_JOBS = 25;
const SETS_PER_STEP = 1 << 15;
const LOW_BITS = 12;

/** Any cost of each job's end, on a machine that never waits. Cheng. n·2^(n−1) steps, 2^n numbers. */
export const subsetDp: Method = {
  name: 'subset-dp',
  title: 'Dynamic programme over subsets (Cheng)',
  exact: true,
  tableBytes: ({ jobs }) => 8 * 2 ** jobs.length,
  whyNot: (problem) =>
    tooManyJobs(problem, MOST_JOBS) ??
    firstComplication(problem, problem.noIdle ? ['changeovers'] : ['changeovers', 'pins', 'releases', 'usefulWaiting']),
  solve(problem, run) {
    offerRuleSequences(problem, run);
    runSteps(subsetSteps(problem, run), run);
  },
};

function* subsetSteps(problem: Problem, run: Run): Steps {
  const table = new SubsetTable(problem);
  for (let first = 1; first <= table.allJobs; first += SETS_PER_STEP) {
    table.fill(first, Math.min(first + SETS_PER_STEP - 1, table.allJobs), run.bestCost() + 1);
    if (first + SETS_PER_STEP <= table.allJobs) yield;
  }
  const cost = table.leastCost();
  if (cost < Infinity) run.offer(table.cheapestSequence());
  run.raiseBound(cost);
}

/** cheapest[set] = least cost of running exactly `set` first. Its last job ends at work(set), whatever the sequence. */
class SubsetTable {
  readonly allJobs: number;
  private readonly cheapest: Float64Array;
  private readonly jobs: JobArrays;
  private readonly afterSets: Int32Array;
  private readonly lowWork: Float64Array;
  private readonly highWork: Float64Array;
  /** Only under `max-lateness`. */
  private readonly latenessFrom: Float64Array | undefined;

  constructor(problem: Problem) {
    this.jobs = toJobArrays(problem);
    this.allJobs = 2 ** this.jobs.count - 1;
    this.afterSets = Int32Array.from(problem.jobs, ({ after }) => after.reduce((set, job) => set | (1 << job), 0));
    this.lowWork = subsetSums(this.jobs.duration.subarray(0, LOW_BITS));
    this.highWork = subsetSums(this.jobs.duration.subarray(LOW_BITS));
    this.latenessFrom = problem.goal === 'max-lateness' ? Float64Array.from(problem.jobs, (job) => job.due) : undefined;
    this.cheapest = new Float64Array(this.allJobs + 1);
    this.cheapest[0] = this.latenessFrom ? -Infinity : 0;
  }

  /** A set that costs `ceiling` or more starts no optimal sequence, and is entered as Infinity. */
  fill(firstSet: number, lastSet: number, ceiling: number): void {
    const { cheapest } = this;
    for (let set = firstSet; set <= lastSet; set++) {
      const end = this.work(set);
      let least = ceiling;
      for (let rest = set; rest !== 0; rest &= rest - 1) {
        const bit = rest & -rest;
        // Adding a job never lowers the cost, so most candidates need no pricing.
        if (cheapest[set ^ bit] >= least) continue;
        const cost = this.costEndingWith(set, 31 - Math.clz32(bit), end);
        if (cost < least) least = cost;
      }
      cheapest[set] = least < ceiling ? least : Infinity;
    }
  }

  /** Infinity if no sequence obeys the rules. */
  leastCost(): number {
    const cost = this.cheapest[this.allJobs];
    return cost === -Infinity ? 0 : cost;
  }

  cheapestSequence(): number[] {
    const backwards: number[] = [];
    for (let set = this.allJobs; set !== 0;) {
      let job = this.jobs.count - 1;
      while (!(set & (1 << job)) || this.costEndingWith(set, job, this.work(set)) !== this.cheapest[set]) job--;
      backwards.push(job);
      set ^= 1 << job;
    }
    return backwards.reverse();
  }

  private work(set: number): number {
    return this.lowWork[set & ((1 << LOW_BITS) - 1)] + this.highWork[set >> LOW_BITS];
  }

  private costEndingWith(set: number, job: number, end: number): number {
    const { jobs, latenessFrom } = this;
    if (this.afterSets[job] & ~set || end > jobs.deadline[job] || end - jobs.duration[job] < jobs.release[job])
      return Infinity;
    const before = this.cheapest[set ^ (1 << job)];
    return latenessFrom ? Math.max(before, end - latenessFrom[job]) : before + costAt(jobs, job, end);
  }
}

function subsetSums(values: Float64Array): Float64Array {
  const sums = new Float64Array(2 ** values.length);
  for (let set = 1; set < sums.length; set++) sums[set] = sums[set & (set - 1)] + values[31 - Math.clz32(set & -set)];
  return sums;
}
