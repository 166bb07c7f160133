const BITS = 64;
const LONGEST_CYCLE = 8;
/** A cycle is ruled out once it has been seen this often for each neighbourhood that must grow. */
const SIGHTINGS = 2;

/**
 * Which jobs a path remembers having run. At any time the 64 jobs that are likely to run nearest to it own a bit each.
 * Running a job forgets all but its neighbourhood, which grows where paths keep repeating a job.
 */
export class JobMemory {
  /** Two words per job. */
  readonly bit: Int32Array;
  readonly neighbours: Int32Array;
  private readonly rank: Int32Array;
  private readonly byRank: Int32Array;
  private readonly sizes: Int32Array;
  private readonly sightings = new Map<string, number>();
  /** Two words per rank: the bits of all lower ranks, in exclusive or. */
  private readonly bitsBelow: Int32Array;

  constructor(readonly likelyEnds: Float64Array) {
    const count = likelyEnds.length;
    this.byRank = Int32Array.from(likelyEnds.keys()).sort((a, b) => likelyEnds[a] - likelyEnds[b]);
    this.rank = new Int32Array(count);
    this.sizes = new Int32Array(count);
    this.bit = new Int32Array(2 * count);
    this.neighbours = new Int32Array(2 * count);
    this.bitsBelow = new Int32Array(2 * count + 2);
    this.byRank.forEach((job, rank) => {
      this.rank[job] = rank;
      this.bit[2 * job + ((rank >> 5) & 1)] = 1 << (rank & 31);
      for (const word of [0, 1]) {
        this.bitsBelow[2 * rank + 2 + word] = this.bitsBelow[2 * rank + word] ^ this.bit[2 * job + word];
      }
    });
  }

  /** For each bucket of this length, the lowest rank that owns a bit. */
  firstOwners(buckets: number, length: number): Int32Array {
    const { byRank, likelyEnds } = this;
    let passed = 0;
    return new Int32Array(buckets).map((_, index) => {
      while (passed < byRank.length && likelyEnds[byRank[passed]] < index * length) passed++;
      return Math.max(0, Math.min(passed - BITS / 2, byRank.length - BITS));
    });
  }

  owners(firstOwner: number): Int32Array {
    return this.byRank.subarray(firstOwner, firstOwner + BITS);
  }

  ownsBit(job: number, firstOwner: number): boolean {
    return (this.rank[job] - firstOwner) >>> 0 < BITS;
  }

  /** One word of the bits that keep their owner while the lowest owner's rank goes from `lower` to `higher`. */
  lasting(lower: number, higher: number, word: number): number {
    return higher - lower < BITS ? ~(this.bitsBelow[2 * lower + word] ^ this.bitsBelow[2 * higher + word]) : 0;
  }

  /** Notes a path's short cycles, and rules out the frequent ones where no neighbourhood would pass `largest`. */
  learnCycles(path: readonly number[], largest: number): void {
    const { bit, neighbours, sizes, sightings } = this;
    const lastAt = new Map<number, number>();
    path.forEach((job, at) => {
      const from = lastAt.get(job) ?? -Infinity;
      lastAt.set(job, at);
      if (at - from > Math.max(LONGEST_CYCLE, largest)) return;
      const word = bit[2 * job] === 0 ? 1 : 0;
      const between = new Set(path.slice(from + 1, at));
      const forgetful = [...between].filter((other) => !(neighbours[2 * other + word] & bit[2 * job + word]));
      if (forgetful.some((other) => sizes[other] >= largest)) return;
      const cycle = `${job} ${forgetful.sort().join()}`;
      const seen = (sightings.get(cycle) ?? 0) + 1;
      sightings.set(cycle, seen);
      if (seen < SIGHTINGS * forgetful.length) return;
      for (const other of forgetful) {
        neighbours[2 * other + word] |= bit[2 * job + word];
        sizes[other]++;
      }
    });
  }
}
