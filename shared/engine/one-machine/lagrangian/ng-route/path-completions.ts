import type { Remainder } from '../../subset-labelling/expansion';
import type { JobMemory } from './job-memory';
import { FIELDS, HIGH, LOW } from './label-lists';
import { roundingError } from './ng-relaxation';
import type { PathModel } from './path-model';
import type { ListReader } from './path-search';
import type { PrecedencePrices } from './precedence-prices';

const MOST_LABELS = 2_000_000;
const WIDEST = 8;

/**
 * What the jobs that are left must cost, from the lists of an exact search: the cheapest path that remembers none of the
 * jobs that have run, plus the multipliers of the others. For up to 64 jobs, so that each always owns its bit.
 */
export class PathCompletions implements Remainder {
  private readonly width: number;
  /** `width` labels for each tick and family, of which the last remembers nothing. Past the search they are all 0. */
  private readonly cost: Float64Array;
  private readonly bits: Int32Array;
  private readonly margin: number;
  private readonly isLeft: Uint8Array;
  private multiplierSum = 0;
  private leftLow = 0;
  private leftHigh = 0;

  constructor(
    private readonly model: PathModel,
    private readonly memory: JobMemory,
    private readonly precedence: PrecedencePrices,
    private readonly point: Float64Array,
  ) {
    const places = (model.horizon + 1) * model.families;
    this.width = Math.max(1, Math.min(WIDEST, Math.floor(MOST_LABELS / places)));
    this.cost = new Float64Array(places * this.width);
    this.bits = new Int32Array(2 * places * this.width);
    this.margin = roundingError(point, model.dearestTick * model.horizon);
    this.isLeft = new Uint8Array(model.count);
  }

  readonly read: ListReader = (tick, family, labels, list) => {
    const { width, cost, bits } = this;
    const first = (tick * this.model.families + family) * width;
    for (let index = 0; index < width; index++) {
      const at = list * labels.width + index;
      cost[first + index] = index < labels.size[list] ? labels.cost[at] : Infinity;
      if (index >= labels.size[list] || index === width - 1) break;
      bits[2 * (first + index)] = labels.fields[FIELDS * at + LOW];
      bits[2 * (first + index) + 1] = labels.fields[FIELDS * at + HIGH];
    }
  };

  leave(left: readonly number[]): void {
    const { isLeft, memory } = this;
    this.multiplierSum = this.leftLow = this.leftHigh = 0;
    isLeft.fill(0);
    for (const job of left) {
      isLeft[job] = 1;
      this.multiplierSum += this.point[job];
      this.leftLow |= memory.bit[2 * job];
      this.leftHigh |= memory.bit[2 * job + 1];
    }
    this.precedence.leave(isLeft);
  }

  after(job: number, time: number): number {
    const { model, bits, precedence } = this;
    const tick = Math.floor(time / model.tick);
    if (tick > model.horizon) return Infinity;
    const doneLow = ~this.leftLow | this.memory.bit[2 * job];
    const doneHigh = ~this.leftHigh | this.memory.bit[2 * job + 1];
    let at = (tick * model.families + model.family[job]) * this.width;
    while ((bits[2 * at] & doneLow) | (bits[2 * at + 1] & doneHigh)) at++;
    return this.cost[at] + this.multiplierSum - this.point[job] + precedence.openTolls(job, tick) - this.margin;
  }
}
