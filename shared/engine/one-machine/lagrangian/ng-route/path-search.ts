import type { JobMemory } from './job-memory';
import { EXTENDED, FIELDS, FRESH, HIGH, LabelLists, LOW, STATE, TIME, TRACE, WAITED } from './label-lists';
import { LiveJobs } from './live-jobs';
import type { PathModel } from './path-model';
import { PathTraces } from './path-traces';
import type { PrecedencePrices } from './precedence-prices';

const WORK_PER_STEP = 80_000;

export interface Resolution {
  /** Paths that begin within the same bucket of 2^shift ticks compete for one list. */
  readonly shift: number;
  /** The length of a list. */
  readonly width: number;
  /** No path is lost, so the result is a bound. It needs a shift of 0. */
  readonly isExact: boolean;
}

/** Is shown each list of the paths that can follow a job of a family which ends at a tick. */
export type ListReader = (tick: number, family: number, labels: LabelLists, list: number) => void;

/**
 * The shortest path through time on which no job runs while it is remembered, built from the last job to the first.
 * A quick search keeps only a few paths for each bucket, and ranks them with a price on the time into the bucket.
 */
export class PathSearch {
  work = 0;
  /** By bucket. */
  readonly price: Float64Array;
  readonly live: LiveJobs;
  /** A ring of buckets, each with two lists per family: paths that can follow its jobs, and paths that begin with one. */
  private readonly labels: LabelLists;
  private readonly traces = new PathTraces();
  private readonly ringMask: number;
  private readonly shift: number;
  private readonly isExact: boolean;
  /** For a tick. Where it is forbidden, a quick search may still wait at a loss, or it might find no path. */
  private readonly waitingCost: number;
  /** By family: whether the present bucket has labels that are still to be extended. */
  private readonly isPending: Uint8Array;
  /** No plan has this many jobs within one bucket. */
  private readonly mostRounds: number;
  private least = Infinity;
  private leastTrace = -1;

  constructor(
    private readonly model: PathModel,
    private readonly memory: JobMemory,
    private readonly precedence: PrecedencePrices,
    { shift, width, isExact }: Resolution,
  ) {
    const { horizon, families, duration } = model;
    this.shift = shift;
    this.isExact = isExact;
    this.price = new Float64Array((horizon >> shift) + 1);
    this.live = new LiveJobs(model, memory, shift);
    this.ringMask = 2 ** Math.ceil(Math.log2((model.longestArc >> shift) + 5)) - 1;
    this.labels = new LabelLists(2 * (this.ringMask + 1) * families, width, isExact);
    this.waitingCost = model.mayWait ? 0 : isExact ? Infinity : model.dearestTick;
    this.isPending = new Uint8Array(families);
    this.mostRounds = 2 + duration.filter((time) => time >> shift === 0).length;
  }

  /** The least sum of costs and tolls, less multipliers, over all paths. */
  *search(multipliers: Float64Array, reader?: ListReader): Generator<void, number, void> {
    const { model, live } = this;
    this.least = model.leastFinish === 0 || model.mayWait ? 0 : Infinity;
    this.leastTrace = -1;
    this.traces.clear();
    live.findWorthwhileEnds(multipliers, this.precedence.leastToll, this.isExact);
    let now = live.lastBucket.reduce((last, bucket) => Math.max(last, bucket), model.leastFinish >> this.shift);
    for (live.moveTo(now); now >= 0;) {
      const stop = this.work - (this.work % WORK_PER_STEP) + WORK_PER_STEP;
      while (now >= 0 && this.work < stop) this.searchBucket(now--, multipliers, reader);
      if (this.work >= stop) yield;
    }
    return this.least;
  }

  /** The last search's path. */
  path(): { job: number; start: number }[] {
    return this.traces.path(this.leastTrace);
  }

  private searchBucket(now: number, multipliers: Float64Array, reader?: ListReader): void {
    const { model, labels, live, isPending } = this;
    const { families } = model;
    if (now % live.stride === 0 || live.firstOwner[now] !== live.firstOwner[Math.min(now + 1, this.price.length - 1)]) {
      live.moveTo(now);
    }
    if (now >= model.leastFinish >> this.shift) this.finishAt(now);
    for (let family = 0; family < families; family++) isPending[family] = 1;
    for (let round = 0, isOpen = true; isOpen && round < this.mostRounds; round++) {
      for (let family = 0; family < families; family++) this.changeOver(now, family);
      isOpen = false;
      for (let family = 0; family < families; family++) {
        if (isPending[family] && this.runJobs(now, family, multipliers)) isOpen = true;
      }
    }
    for (let family = 0; family < families; family++) {
      const list = this.list(now, family);
      reader?.(now, family, labels, list);
      if (this.waitingCost < Infinity && now > 0) this.wait(now, family);
      labels.clear(list);
      labels.clear(list + 1);
    }
    this.work += families + (model.count >> 3);
  }

  private list(bucket: number, family: number): number {
    return 2 * ((bucket & this.ringMask) * this.model.families + family);
  }

  /** What the time from the start of its bucket is worth. A label's cost is kept less this. */
  private worth(time: number): number {
    return this.price[time >> this.shift] * (time & ((1 << this.shift) - 1));
  }

  private finishAt(now: number): void {
    const { labels, model } = this;
    const time = Math.min(model.horizon, ((now + 1) << this.shift) - 1);
    const value = -this.worth(time);
    for (let family = 0; family < model.families; family++) {
      const list = this.list(now, family);
      if (value < labels.ceiling[list]) labels.add(list, value, 0, 0, time, -1, FRESH);
    }
  }

  private wait(now: number, family: number): void {
    const { labels, live } = this;
    const { cost, fields, ceiling } = labels;
    const source = this.list(now, family);
    const target = this.list(now - 1, family);
    const keepLow = live.familyBits[2 * family] & live.lasting(now - 1, now, 0);
    const keepHigh = live.familyBits[2 * family + 1] & live.lasting(now - 1, now, 1);
    const time = (now << this.shift) - 1;
    const added = this.waitingCost * (1 << this.shift) - this.worth(time);
    for (let at = source * labels.width, end = at + labels.size[source]; at < end; at++) {
      const field = FIELDS * at;
      const value = cost[at] + this.worth(fields[field + TIME]) + added;
      if (value >= ceiling[target]) continue;
      const low = fields[field + LOW] & keepLow;
      const high = fields[field + HIGH] & keepHigh;
      const isSame = fields[field + STATE] === EXTENDED && low === fields[field + LOW] && high === fields[field + HIGH];
      labels.add(target, value, low, high, time, fields[field + TRACE], isSame ? WAITED : FRESH);
      this.work += 4;
    }
  }

  /** Puts each of the family's jobs before the new paths that can follow it. True if any then starts in this bucket. */
  private runJobs(now: number, family: number, multipliers: Float64Array): boolean {
    const { model, labels, shift } = this;
    const { firstBucket, lastBucket } = this.live;
    const source = this.list(now, family);
    const members = model.members[family];
    const room = ((now + 1) << shift) - 1 - model.clearFrom[now << shift];
    let staysHere = false;
    this.isPending[family] = 0;
    if (labels.size[source] === 0) return false;
    for (let index = 0; index < members.length; index++) {
      const job = members[index];
      if (now < firstBucket[job] || now > lastBucket[job]) continue;
      if (model.duration[job] > room && !model.isPinned[job]) continue;
      if (this.runJob(now, source, job, multipliers[job])) staysHere = true;
    }
    for (let at = source * labels.width, end = at + labels.size[source]; at < end; at++) {
      labels.fields[FIELDS * at + STATE] = EXTENDED;
    }
    return staysHere;
  }

  private runJob(now: number, source: number, job: number, multiplier: number): boolean {
    const { model, labels, memory, precedence, live, shift, isExact } = this;
    const { cost, fields, ceiling } = labels;
    const duration = model.duration[job];
    const owns = memory.ownsBit(job, live.firstOwner[now]);
    const bitLow = owns ? memory.bit[2 * job] : 0;
    const bitHigh = owns ? memory.bit[2 * job + 1] : 0;
    const isLinked = precedence.isLinked[job] === 1;
    const due = model.lastOnTime[job];
    // A path that has waited was offered this job already, unless it has only now become possible or cheaper.
    const next = (now + 1) << shift;
    const isNoGain = now < live.lastBucket[job] && !isLinked && next <= due && model.clearFrom[next] <= next - duration;
    const lastDone = isNoGain && model.mayWait ? WAITED : EXTENDED;
    const latest = model.mayWait && due >> shift === now ? due : next;
    let staysHere = false;
    let at = source * labels.width;
    for (const last = at + labels.size[source]; at < last; at++) {
      const field = FIELDS * at;
      if (fields[field + STATE] <= lastDone || (fields[field + LOW] & bitLow) | (fields[field + HIGH] & bitHigh))
        continue;
      const end = Math.min(latest, fields[field + TIME]);
      const start = Math.max(0, end - duration);
      const own = model.cost(job, end) + (isLinked ? precedence.toll(job, end) : 0) - multiplier;
      const overrun = (start - end + duration) * this.price[0];
      const value = cost[at] + this.worth(fields[field + TIME]) + own + overrun - this.worth(start);
      const bucket = start >> shift;
      const target = this.list(bucket, model.family[job]) + 1;
      if (value >= ceiling[target]) {
        if (isExact) break;
        continue;
      }
      const keptLow = fields[field + LOW] & memory.neighbours[2 * job];
      const keptHigh = fields[field + HIGH] & memory.neighbours[2 * job + 1];
      const low = (keptLow | bitLow) & live.lasting(bucket, now, 0);
      const high = (keptHigh | bitHigh) & live.lasting(bucket, now, 1);
      this.work += 4;
      if (labels.add(target, value, low, high, start, fields[field + TRACE], job) && bucket === now) staysHere = true;
      if (isExact && (keptLow | keptHigh) === 0) break;
    }
    this.work += 1 + at - source * labels.width;
    return staysHere;
  }

  /** Puts each changeover into the family before the new paths that begin with one of its jobs. */
  private changeOver(now: number, family: number): void {
    const { labels, isExact } = this;
    const { cost, fields } = labels;
    const { slip } = this.model;
    const source = this.list(now, family) + 1;
    for (let at = source * labels.width, end = at + labels.size[source]; at < end; at++) {
      const field = FIELDS * at;
      const job = fields[field + STATE];
      if (job === EXTENDED) continue;
      const start = fields[field + TIME];
      // A label that was made to forget after it had been extended has its trace already.
      if (job !== FRESH) fields[field + TRACE] = this.traces.prepend(job, start, fields[field + TRACE]);
      fields[field + STATE] = EXTENDED;
      const value = cost[at] + this.worth(start);
      // A quick search takes the mean slip alone.
      for (let gap = isExact ? 0 : slip >> 1, last = isExact ? slip : gap; gap <= last; gap++) {
        this.beginWith(family, start - gap, value, fields[field + TRACE]);
        this.comeFromAnyFamily(now, family, start - gap, value, field);
      }
    }
  }

  private comeFromAnyFamily(now: number, family: number, start: number, before: number, field: number): void {
    const { labels, live, shift } = this;
    const { families, changeover, changeoverCost } = this.model;
    const { fields, ceiling } = labels;
    let work = families;
    for (let other = 0, change = family; other < families; other++, change += families) {
      const time = start - changeover[change];
      if (time < 0) continue;
      const value = before + changeoverCost[change] - this.worth(time);
      const bucket = time >> shift;
      const target = this.list(bucket, other);
      if (value >= ceiling[target]) continue;
      const low = fields[field + LOW] & live.familyBits[2 * other] & live.lasting(bucket, now, 0);
      const high = fields[field + HIGH] & live.familyBits[2 * other + 1] & live.lasting(bucket, now, 1);
      const isKept = labels.add(target, value, low, high, time, fields[field + TRACE], FRESH);
      if (isKept && bucket === now) this.isPending[other] = 1;
      work += 4;
    }
    this.work += work;
  }

  /** Tries a path as a whole plan. A quick search lets it miss the plan start by a bucket, at the price of that time. */
  private beginWith(family: number, start: number, cost: number, trace: number): void {
    const { model } = this;
    const change = model.families * model.families + family;
    const idle = start - model.changeover[change];
    const isNear = Math.abs(idle) < 1 << this.shift && model.changeover[change] <= model.horizon;
    if (!isNear && idle < 0) return;
    const value = cost + model.changeoverCost[change] + idle * (isNear ? -this.price[0] : this.waitingCost);
    if (value >= this.least) return;
    this.least = value;
    this.leastTrace = trace;
  }
}
