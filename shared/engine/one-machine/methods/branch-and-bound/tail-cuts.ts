import { costAt, toJobArrays, type JobArrays } from '../../job-arrays';
import type { Problem } from '../../../problem';
import type { PartialOrder } from './partial-order';

const MOST_SLOT_BITS = 18;

/**
 * Our addition to the paper. A node's tail, the jobs in its last positions, is part of no optimal sequence if the same
 * jobs can fill them for less. An equal cost cuts nothing: the theorems may have ruled the other tail out.
 */
export class TailCuts {
  private readonly jobs: JobArrays;
  private readonly slotBits: number;
  /** The cheapest tail seen behind each set of open jobs. Sets that share a slot overwrite each other. */
  private readonly costs: Float64Array;
  private readonly sets: Int32Array;
  private readonly set: Int32Array;

  constructor(private readonly problem: Problem) {
    this.jobs = toJobArrays(problem);
    this.slotBits = Math.min(this.jobs.count, MOST_SLOT_BITS);
    this.set = new Int32Array((this.jobs.count + 31) >> 5);
    this.costs = new Float64Array(2 ** this.slotBits).fill(Infinity);
    this.sets = new Int32Array(this.costs.length * this.set.length);
  }

  /** The tail is the end of `sequence`, behind the open jobs' positions. */
  isBeaten({ open, work }: PartialOrder, sequence: Int32Array, tailCost: number): boolean {
    if (open.length === sequence.length) return false;
    return this.gainsByMovingLater(sequence, open.length, work) || !this.record(open, tailCost);
  }

  private gainsByMovingLater(sequence: Int32Array, position: number, start: number): boolean {
    const { jobs } = this;
    const moved = sequence[position];
    let end = start + jobs.duration[moved];
    let saving = costAt(jobs, moved, end);
    for (let next = position + 1; next < sequence.length; next++) {
      const passed = sequence[next];
      end += jobs.duration[passed];
      if (end > jobs.deadline[moved] || this.problem.jobs[passed].after.includes(moved)) return false;
      saving += costAt(jobs, passed, end) - costAt(jobs, passed, end - jobs.duration[moved]);
      if (saving > costAt(jobs, moved, end)) return true;
    }
    return false;
  }

  /** False if a cheaper tail is on record. */
  private record(open: readonly number[], tailCost: number): boolean {
    const { costs, sets, set } = this;
    set.fill(0);
    for (const job of open) set[job >> 5] |= 1 << job;
    const slot = set.reduce((hash, word) => Math.imul(hash ^ word, 0x9e3779b1), 0) >>> (32 - this.slotBits);
    if (costs[slot] < tailCost && set.every((word, index) => sets[slot * set.length + index] === word)) return false;
    costs[slot] = tailCost;
    sets.set(set, slot * set.length);
    return true;
  }
}
