import type { JobMemory } from './job-memory';
import type { PathModel } from './path-model';

/** A family remembers for those of its jobs that may end within this many mean durations. */
const FORESIGHT = 3;

/** Which jobs a search needs to run, and to remember, in each bucket of 2^shift ticks. */
export class LiveJobs {
  /** By job: the buckets in which it is worth ending. */
  readonly firstBucket: Int32Array;
  readonly lastBucket: Int32Array;
  /** By bucket: the lowest rank that owns a bit. */
  readonly firstOwner: Int32Array;
  /** Two words per family: the bits that matter after one of its jobs, in the bucket last moved to. */
  readonly familyBits: Int32Array;
  /** A mean duration, in buckets. */
  readonly stride: number;

  constructor(
    private readonly model: PathModel,
    private readonly memory: JobMemory,
    private readonly shift: number,
  ) {
    this.firstBucket = new Int32Array(model.count);
    this.lastBucket = new Int32Array(model.count);
    this.firstOwner = memory.firstOwners((model.horizon >> shift) + 1, model.tick << shift);
    this.familyBits = new Int32Array(2 * model.families);
    this.stride = Math.ceil((1 + model.meanDuration) / (1 << shift));
  }

  /** Where the machine may wait, a path can leave out any job that costs more than it earns and is no short cut. */
  findWorthwhileEnds(multipliers: Float64Array, leastToll: Float64Array, keepsShortCuts: boolean): void {
    const { model, shift } = this;
    const { tick } = model;
    const { earlyBefore, due, earlyRate, lateRate } = model.jobs;
    for (let job = 0; job < model.count; job++) {
      const saving = model.detourSavings[model.family[job]];
      let [first, last] = [model.earliest[job], model.latest[job]];
      if (model.mayWait && !(keepsShortCuts && saving.time > model.duration[job])) {
        const room = multipliers[job] + saving.cost - leastToll[job];
        if (room <= 0) [first, last] = [Infinity, -1];
        if (earlyRate[job] > 0) first = Math.max(first, Math.floor((earlyBefore[job] - room / earlyRate[job]) / tick));
        if (lateRate[job] > 0) last = Math.min(last, Math.ceil((due[job] + room / lateRate[job]) / tick));
      }
      this.firstBucket[job] = Math.min(first, model.horizon + 1) >> shift;
      this.lastBucket[job] = Math.max(last, -1) >> shift;
    }
  }

  /** A job is worth remembering while it may still run, and after a family only if one of its jobs would remember it. */
  moveTo(now: number): void {
    const { familyBits, firstBucket, lastBucket } = this;
    const { bit, neighbours } = this.memory;
    const owners = this.memory.owners(this.firstOwner[now]);
    let liveLow = 0;
    let liveHigh = 0;
    familyBits.fill(0);
    for (let index = 0; index < owners.length; index++) {
      const job = owners[index];
      if (firstBucket[job] > now) continue;
      liveLow |= bit[2 * job];
      liveHigh |= bit[2 * job + 1];
      if (lastBucket[job] < now - FORESIGHT * this.stride) continue;
      const family = this.model.family[job];
      familyBits[2 * family] |= bit[2 * job] | neighbours[2 * job];
      familyBits[2 * family + 1] |= bit[2 * job + 1] | neighbours[2 * job + 1];
    }
    for (let word = 0; word < familyBits.length; word++) familyBits[word] &= word % 2 === 0 ? liveLow : liveHigh;
  }

  /** One word of the bits that mean the same job in both buckets. */
  lasting(earlier: number, later: number, word: number): number {
    return this.memory.lasting(this.firstOwner[earlier], this.firstOwner[later], word);
  }
}
