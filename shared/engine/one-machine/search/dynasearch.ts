import { leastGain, type Costs } from './costs';
import type { Descent } from './descent';
import { PackedTiming } from './packed-timing';
import type { Sequence } from './sequence';
import { sortTies } from './sort-ties';

const [SWAP, FIRST_TO_END, LAST_TO_FRONT] = [0, 1, 2];

/**
 * Dynasearch with swaps and insertions, for a machine with no waiting, changeovers or `after`. Congram, Potts and van
 * de Velde; Grosso, Della Croce and Tadei. Moves on separate stretches do not affect each other's price, so a dynamic
 * programme finds the best set of them. A pass takes O(n²), plus O(n) for each swap that its bound cannot rule out.
 */
export class Dynasearch implements Descent {
  private readonly timing: PackedTiming;
  private readonly trial: Int32Array;
  /** gain[k] = the most that moves within the first k positions save. The last of them starts at `moveStart[k]`. */
  private readonly gain: Float64Array;
  private readonly moveStart: Int32Array;
  private readonly moveKind: Uint8Array;
  private readonly feesBefore: Float64Array;
  private position = 1;

  constructor(
    private readonly costs: Costs,
    private readonly sequence: Sequence,
  ) {
    this.timing = new PackedTiming(costs, sequence);
    this.trial = sequence.jobs.slice();
    this.gain = new Float64Array(costs.count + 1);
    this.moveStart = new Int32Array(costs.count + 1);
    this.moveKind = new Uint8Array(costs.count + 1);
    this.feesBefore = new Float64Array(costs.count + 2);
  }

  get cost(): number {
    return this.timing.cost;
  }

  get work(): number {
    return this.timing.work;
  }

  /** What the moves found in this pass will save. */
  get saving(): number {
    return this.gain[this.costs.count];
  }

  restart(): void {
    const { costs, timing, feesBefore } = this;
    sortTies(costs, this.sequence);
    timing.retime(1, costs.count + 1);
    this.gain.fill(0);
    this.moveStart.fill(0);
    this.position = 1;
    for (let position = 1; !costs.convex && position <= costs.count; position++) {
      const job = this.sequence.jobs[position];
      feesBefore[position + 1] =
        feesBefore[position] + (timing.end[position] > costs.due[job] ? costs.lateFee[job] : 0);
    }
  }

  step(): boolean {
    const { position, gain } = this;
    if (position > this.costs.count) return this.applyMoves();
    this.consider(position, gain[position - 1], 0, SWAP);
    this.tryEarlier(position);
    this.tryLater(position);
    this.position++;
    return true;
  }

  private consider(last: number, gain: number, first: number, kind: number): void {
    if (gain <= this.gain[last]) return;
    this.gain[last] = gain;
    this.moveStart[last] = first;
    this.moveKind[last] = kind;
  }

  /** Moves the job at `last` earlier, alone or by a swap. */
  private tryEarlier(last: number): void {
    const { costs, gain } = this;
    const { end, costBefore, pressure } = this.timing;
    const { jobs } = this.sequence;
    const job = jobs[last];
    const duration = costs.duration[job];
    const present = costBefore[last + 1] - costBefore[last];
    let delayed = 0;
    for (let first = last - 1; first > 0; first--) {
      const other = jobs[first];
      const spanCost = costBefore[last + 1] - costBefore[first];
      const moved = costs.at(job, end[first - 1] + duration);
      delayed += costs.at(other, end[first] + duration);
      if (moved + delayed < spanCost)
        this.consider(last, gain[first - 1] + spanCost - moved - delayed, first, LAST_TO_FRONT);

      const shift = duration - costs.duration[other];
      const outer = present + costBefore[first + 1] - costBefore[first] - moved - costs.at(other, end[last]);
      // The jobs between cost at least their tangent, less the fees that they might escape.
      const fees = shift < 0 ? this.feesBefore[last] - this.feesBefore[first + 1] : 0;
      const hope = outer - shift * (pressure[first + 1] - pressure[last]) + fees;
      if (gain[first - 1] + hope > gain[last]) this.trySwap(first, last, shift, outer);
    }
    this.timing.work += 2 * last;
  }

  private trySwap(first: number, last: number, shift: number, outerGain: number): void {
    const { end, costBefore } = this.timing;
    const { jobs } = this.sequence;
    let gain = this.gain[first - 1] + outerGain + costBefore[last] - costBefore[first + 1];
    for (let position = first + 1; position < last; position++)
      gain -= this.costs.at(jobs[position], end[position] + shift);
    this.timing.work += (last - first) >> 1;
    this.consider(last, gain, first, SWAP);
  }

  private tryLater(first: number): void {
    const { costs } = this;
    const { end, costBefore } = this.timing;
    const { jobs, count } = this.sequence;
    const job = jobs[first];
    const duration = costs.duration[job];
    const before = this.gain[first - 1];
    let advanced = 0;
    for (let last = first + 1; last <= count; last++) {
      advanced += costs.at(jobs[last], end[last] - duration);
      const saving = costBefore[last + 1] - costBefore[first] - advanced - costs.at(job, end[last]);
      if (saving > 0) this.consider(last, before + saving, first, FIRST_TO_END);
    }
    this.timing.work += count - first;
  }

  private applyMoves(): boolean {
    const { sequence, trial } = this;
    if (this.saving < leastGain(this.cost)) return false;
    for (let last = sequence.count; last > 0; last--) {
      const first = this.moveStart[last];
      if (first === 0) continue;
      if (this.moveKind[last] === SWAP) sequence.writeSwap(trial, first, last);
      else sequence.writeExchange(trial, first, this.moveKind[last] === FIRST_TO_END ? first + 1 : last, last + 1);
      sequence.copy(trial, first, last + 1);
      last = first;
    }
    this.restart();
    return true;
  }
}
