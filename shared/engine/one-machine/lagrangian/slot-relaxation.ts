import type { DualFunction } from './subgradient';
import { PathLabels } from './path-labels';
import type { TimeGrid } from './time-grid';

/**
 * The first relaxation: a shortest path through slots (a job and its end), where a job may run any number of times but
 * not twice in a row, and earns its multiplier each time. O(slots + ticks × families²) a pass.
 */
export class SlotRelaxation implements DualFunction {
  readonly slope: Float64Array;
  work = 0;
  /** Slots are sorted by end, then family: those of `place = end × families + family` start at `firstSlot[place]`. */
  readonly firstSlot: Int32Array;
  readonly slotJob: Uint16Array;
  readonly slotCost: Float64Array;
  /** Paths from the start whose last job has ended by a tick. */
  readonly ended: PathLabels;
  /** Paths from the start after which a job of a family can start at a tick. */
  readonly ready: PathLabels;
  /** Paths to the finish that can follow a job which ends at a tick. Filled by `prune`. */
  readonly remaining: PathLabels;
  /** Paths to the finish whose first job, of a family, starts at a tick or after waiting. Filled by `prune`. */
  readonly starting: PathLabels;
  multiplierSum = 0;

  constructor(
    readonly grid: TimeGrid,
    readonly point: Float64Array,
  ) {
    const { count, families, horizon } = grid;
    const places = (horizon + 1) * families;
    this.slope = new Float64Array(count);
    this.ended = new PathLabels(places);
    this.remaining = new PathLabels(places);
    this.ready = grid.hasChangeovers ? new PathLabels(places) : this.ended;
    this.starting = grid.hasChangeovers ? new PathLabels(places) : this.remaining;

    this.firstSlot = new Int32Array(places + 2);
    for (let job = 0; job < count; job++) this.countSlots(job);
    this.firstSlot.reduce((sum, slots, place, first) => (first[place] = sum + slots));
    this.slotJob = new Uint16Array(this.firstSlot[places + 1]);
    this.slotCost = new Float64Array(this.slotJob.length);
    for (let job = 0; job < count; job++) this.fillSlots(job);
  }

  // A counting sort: counts go two places up, so that filling moves each start into its own place.
  private countSlots(job: number): void {
    const { families, family, earliest, latest } = this.grid;
    for (let end = earliest[job]; end <= latest[job]; end++) this.firstSlot[end * families + family[job] + 2]++;
  }

  private fillSlots(job: number): void {
    const { families, family, earliest, latest } = this.grid;
    for (let end = earliest[job]; end <= latest[job]; end++) {
      const slot = this.firstSlot[end * families + family[job] + 1]++;
      this.slotJob[slot] = job;
      this.slotCost[slot] = this.grid.cost(job, end);
    }
  }

  get size(): number {
    return this.firstSlot[(this.grid.horizon + 1) * this.grid.families];
  }

  evaluate(): number {
    const { grid, ended } = this;
    const { families, horizon } = grid;
    this.multiplierSum = grid.settle(this.point);
    this.sweepForward();
    this.work += this.size + horizon * families * (families + 3);
    // Waiting carries every path on to the horizon.
    const firstFinish = Math.max(grid.leastFinish, grid.mayWait ? horizon : 0);
    let finish = -1;
    let least = Infinity;
    for (let place = firstFinish * families; place < (horizon + 1) * families; place++) {
      if (ended.values[2 * place] < least) least = ended.values[2 * (finish = place)];
    }
    if (finish >= 0) this.countRuns(finish, least);
    return least + this.multiplierSum;
  }

  /** After `evaluate`: drops each slot through which every path is dearer than `cutoff`. */
  prune(cutoff: number): void {
    this.work += 3 * this.size;
    this.sweepBackward(cutoff - this.multiplierSum);
    this.compact();
  }

  private sweepBackward(limit: number): void {
    const { grid, firstSlot, slotJob, slotCost, ready, remaining, starting, point: multipliers } = this;
    const { families, duration, horizon } = grid;
    remaining.clear();
    starting.clear();
    for (let end = horizon; end >= 0; end--) {
      for (let place = end * families; grid.mayWait && end < horizon && place < (end + 1) * families; place++) {
        starting.merge(place, starting, place + families);
      }
      for (let family = 0; family < families; family++) {
        const place = end * families + family;
        if (end >= grid.leastFinish) remaining.add(place, 0, -1);
        for (let next = 0; grid.hasChangeovers && next < families; next++) {
          const change = family * families + next;
          const start = end + grid.changeover[change];
          if (start <= horizon) remaining.merge(place, starting, start * families + next, grid.changeoverCost[change]);
        }
        for (let slot = firstSlot[place]; slot < firstSlot[place + 1]; slot++) {
          const job = slotJob[slot];
          const startPlace = place - duration[job] * families;
          const value = slotCost[slot] - multipliers[job] + remaining.avoiding(place, job);
          if (value + ready.avoiding(startPlace, job) <= limit) starting.add(startPlace, value, job);
          else slotCost[slot] = Infinity;
        }
      }
    }
  }

  private compact(): void {
    const { firstSlot, slotJob, slotCost } = this;
    for (let place = 1, slot = 0, kept = 0; place < firstSlot.length - 1; place++) {
      for (; slot < firstSlot[place]; slot++) {
        if (slotCost[slot] === Infinity) continue;
        slotJob[kept] = slotJob[slot];
        slotCost[kept++] = slotCost[slot];
      }
      firstSlot[place] = kept;
    }
  }

  // ended[end, family] = least, over the slots there, of cost − multiplier + ready[end − duration, family].
  private sweepForward(): void {
    const { grid, firstSlot, slotJob, slotCost, point: multipliers } = this;
    const { families, duration, horizon, mayWait, hasChangeovers } = grid;
    const { values: endValues, job: endJob } = this.ended;
    const { values: readyValues, job: readyJob } = this.ready;
    for (let end = 0, place = 0; end <= horizon; end++) {
      for (let family = 0; family < families; family++, place++) {
        let best = end === 0 && !hasChangeovers ? 0 : Infinity;
        let second = Infinity;
        let bestJob = -1;
        for (let slot = firstSlot[place], last = firstSlot[place + 1]; slot < last; slot++) {
          const job = slotJob[slot];
          const start = place - duration[job] * families;
          const value = readyValues[2 * start + +(readyJob[start] === job)] + slotCost[slot] - multipliers[job];
          if (value >= second) continue;
          if (value < best) {
            second = best;
            best = value;
            bestJob = job;
          } else second = value;
        }
        endValues[2 * place] = best;
        endValues[2 * place + 1] = second;
        endJob[place] = bestJob;
        if (mayWait && end > 0) this.ended.merge(place, this.ended, place - families);
      }
      if (hasChangeovers) this.changeOver(end);
    }
  }

  private changeOver(start: number): void {
    const { families, changeover, changeoverCost, mayWait } = this.grid;
    const { ready, ended } = this;
    for (let to = 0; to < families; to++) {
      const place = start * families + to;
      const initial = changeover[families * families + to];
      let best =
        start === initial || (mayWait && start > initial) ? changeoverCost[families * families + to] : Infinity;
      for (let from = 0; from < families; from++) {
        const end = start - changeover[from * families + to];
        if (from === to || end < 0) continue;
        const value = ended.values[2 * (end * families + from)] + changeoverCost[from * families + to];
        if (value < best) best = value;
      }
      ready.values[2 * place] = ready.values[2 * place + 1] = best;
      ready.job[place] = -1;
      const end = start - changeover[to * families + to];
      if (end >= 0) ready.merge(place, ended, end * families + to);
    }
  }

  /** Walks the shortest path backwards, finding each step again by its value, and sets the slope to 1 − runs. */
  private countRuns(finish: number, least: number): void {
    const { grid, firstSlot, slotJob, slotCost, ready, ended, slope, point: multipliers } = this;
    const { families, duration, changeover, changeoverCost } = grid;
    slope.fill(1);
    let [place, value, next] = [finish, least, -1];
    while (place >= 0) {
      let slot = firstSlot[place];
      for (; slot < firstSlot[place + 1]; slot++) {
        const job = slotJob[slot];
        const before = ready.avoiding(place - duration[job] * families, job);
        if (job !== next && before + slotCost[slot] - multipliers[job] === value) break;
      }
      if (slot === firstSlot[place + 1]) {
        place -= families;
        continue;
      }
      next = slotJob[slot];
      slope[next]--;
      value -= slotCost[slot] - multipliers[next];
      const start = Math.floor(place / families) - duration[next];
      place = -1;
      for (let from = 0; from < families && place < 0; from++) {
        const change = from * families + grid.family[next];
        const end = start - changeover[change];
        if (end < 0 || ended.avoiding(end * families + from, next) + changeoverCost[change] !== value) continue;
        place = end * families + from;
        value -= changeoverCost[change];
      }
    }
  }
}
