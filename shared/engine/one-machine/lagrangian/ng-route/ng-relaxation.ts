import type { JobMemory } from './job-memory';
import type { PathModel } from './path-model';
import { PathSearch, type ListReader, type Resolution } from './path-search';
import type { PrecedencePrices } from './precedence-prices';

/** The share by which each quick search moves the prices of time towards those that it found. */
const PRICE_UPDATE = 0.2;

/** The ng-route relaxation as a function of a point: a multiplier for each job, and then the prices of `after`. */
export class NgRelaxation {
  /** The jobs on the last shortest path. */
  path: number[] = [];
  private readonly paths: PathSearch;
  /** By bucket: what the path gains before it, and in how much time. */
  private readonly gainUntil: Float64Array;
  private readonly timeUntil: Float64Array;

  constructor(
    private readonly model: PathModel,
    memory: JobMemory,
    private readonly precedence: PrecedencePrices,
    private readonly resolution: Resolution,
  ) {
    this.paths = new PathSearch(model, memory, precedence, resolution);
    this.gainUntil = new Float64Array(resolution.shift > 0 ? this.paths.price.length + 1 : 0);
    this.timeUntil = this.gainUntil.slice();
  }

  get work(): number {
    return this.paths.work;
  }

  /** What a unit of time is worth then, by the searches so far. */
  priceAt(time: number): number {
    const { price } = this.paths;
    const { tick } = this.model;
    return price[Math.min(price.length - 1, (time / tick) >> this.resolution.shift)] / tick;
  }

  takePrices(priceAt: (time: number) => number): void {
    const { price } = this.paths;
    const { tick } = this.model;
    price.forEach((_, bucket) => (price[bucket] = tick * priceAt((bucket + 0.5) * (tick << this.resolution.shift))));
  }

  /** The value at `point`, with a subgradient in `slope`. It is a bound if the search is exact. */
  *evaluate(point: Float64Array, slope: Float64Array, reader?: ListReader): Generator<void, number, void> {
    const { precedence } = this;
    const { count, duration } = this.model;
    precedence.charge(point.subarray(count));
    let value = yield* this.paths.search(point, reader);
    const path = this.paths.path();
    this.path = path.map(({ job }) => job);
    const ends = Array.from({ length: count }, (): number[] => []);
    for (const { job, start } of path) ends[job].push(start + duration[job]);
    for (let job = 0; job < count; job++) {
      slope[job] = 1 - ends[job].length;
      value += point[job];
    }
    precedence.findSlope(ends, point.subarray(count), slope.subarray(count));
    if (this.resolution.shift > 0) this.updatePrices(path, point);
    return value < Infinity ? value - roundingError(point, value) : value;
  }

  /** Time is worth what the path gains by it, over a job's length or so. A pin's multiplier says nothing about that. */
  private updatePrices(path: readonly { job: number; start: number }[], multipliers: Float64Array): void {
    const { model, precedence, gainUntil, timeUntil } = this;
    const { price, live } = this.paths;
    const { shift } = this.resolution;
    gainUntil.fill(0);
    timeUntil.fill(1 << shift);
    let [from, row] = [0, model.families];
    for (const { job, start } of path) {
      const end = Math.min(model.horizon + 1, start + model.duration[job]);
      const change = row * model.families + model.family[job];
      const gain = multipliers[job] - model.cost(job, end) - precedence.toll(job, end) - model.changeoverCost[change];
      from = Math.max(from, start - model.changeover[change]);
      for (let time = from, next; time < end; time = next) {
        next = Math.min(end, ((time >> shift) + 1) << shift);
        if (model.isPinned[job]) timeUntil[1 + (time >> shift)] -= next - time;
        else gainUntil[1 + (time >> shift)] += (gain * (next - time)) / (end - from);
      }
      [from, row] = [end, model.family[job]];
    }
    for (let now = 1; now <= price.length; now++) {
      gainUntil[now] += gainUntil[now - 1];
      timeUntil[now] += timeUntil[now - 1];
    }
    for (let now = 0; now < price.length; now++) {
      const first = Math.max(0, now - live.stride);
      const last = Math.min(price.length, now + live.stride + 1);
      if (timeUntil[last] <= timeUntil[first]) continue;
      const density = (gainUntil[last] - gainUntil[first]) / (timeUntil[last] - timeUntil[first]);
      price[now] += PRICE_UPDATE * ((model.mayWait ? Math.max(0, density) : density) - price[now]);
    }
  }
}

/** More than all the rounding in the sums along a path. */
export const roundingError = (point: Float64Array, value: number): number =>
  1e-10 * point.reduce((sum, price) => sum + Math.abs(price), Math.abs(value));
