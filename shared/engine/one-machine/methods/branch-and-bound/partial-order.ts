import type { JobArrays } from '../../job-arrays';

/**
 * The jobs that a node has still to place, and which of them are known to precede which: the paper's S, B and A.
 * The relation is kept transitively closed, so relating only unrelated jobs can never make a circle.
 */
export class PartialOrder {
  /** Shortest first. */
  open: number[];
  work: number;
  readonly workBefore: Float64Array;
  readonly workAfter: Float64Array;
  readonly countBefore: Int32Array;
  readonly countAfter: Int32Array;
  /** For each job, `words` words of bits. */
  private readonly before: Int32Array;
  private readonly after: Int32Array;
  private readonly words: number;

  constructor(private readonly jobs: JobArrays) {
    const { count, duration } = jobs;
    this.open = [...duration.keys()].sort((a, b) => duration[a] - duration[b]);
    this.work = duration.reduce((sum, length) => sum + length, 0);
    this.words = (count + 31) >> 5;
    this.workBefore = new Float64Array(count);
    this.workAfter = new Float64Array(count);
    this.countBefore = new Int32Array(count);
    this.countAfter = new Int32Array(count);
    this.before = new Int32Array(count * this.words);
    this.after = new Int32Array(count * this.words);
  }

  copyFrom(other: PartialOrder): void {
    this.open = other.open.slice();
    this.work = other.work;
    this.workBefore.set(other.workBefore);
    this.workAfter.set(other.workAfter);
    this.countBefore.set(other.countBefore);
    this.countAfter.set(other.countAfter);
    this.before.set(other.before);
    this.after.set(other.after);
  }

  precedes(first: number, second: number): boolean {
    return (this.after[first * this.words + (second >> 5)] & (1 << second)) !== 0;
  }

  areRelated(a: number, b: number): boolean {
    return a === b || this.precedes(a, b) || this.precedes(b, a);
  }

  earliestEnd(job: number): number {
    return this.workBefore[job] + this.jobs.duration[job];
  }

  latestEnd(job: number): number {
    return Math.min(this.work - this.workAfter[job], this.jobs.deadline[job]);
  }

  /** Every job that follows `job` also follows `other`. */
  sharesFollowers(job: number, other: number): boolean {
    return this.isSubset(this.after, job, other);
  }

  /** Every job that precedes `job` also precedes `other`. */
  sharesLeaders(job: number, other: number): boolean {
    return this.isSubset(this.before, job, other);
  }

  /** Puts `first` and all that precede it before `second` and all that follow it. */
  relate(first: number, second: number): void {
    for (const leader of this.open) {
      if ((leader !== first && !this.precedes(leader, first)) || this.precedes(leader, second)) continue;
      for (const follower of this.open) {
        if ((follower === second || this.precedes(second, follower)) && !this.precedes(leader, follower)) {
          this.link(leader, follower, 1);
        }
      }
    }
  }

  /** Takes out a job that no open job follows. */
  removeLast(job: number): void {
    this.open.splice(this.open.indexOf(job), 1);
    this.work -= this.jobs.duration[job];
    for (const leader of this.open) if (this.precedes(leader, job)) this.link(leader, job, -1);
  }

  private link(leader: number, follower: number, change: 1 | -1): void {
    this.after[leader * this.words + (follower >> 5)] ^= 1 << follower;
    this.before[follower * this.words + (leader >> 5)] ^= 1 << leader;
    this.workAfter[leader] += change * this.jobs.duration[follower];
    this.workBefore[follower] += change * this.jobs.duration[leader];
    this.countAfter[leader] += change;
    this.countBefore[follower] += change;
  }

  private isSubset(sets: Int32Array, inner: number, outer: number): boolean {
    const { words } = this;
    for (let word = 0; word < words; word++) if (sets[inner * words + word] & ~sets[outer * words + word]) return false;
    return true;
  }
}
