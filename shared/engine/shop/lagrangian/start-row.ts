import type { PooledMode } from './resources';
import type { Tariff } from './time-prices';

/** For each cell of a row, the last cell of an earlier job's row that can end in time for it. */
export interface Feed {
  readonly row: StartRow;
  /** Added to the cell, where there is no `table`. */
  readonly shift: number;
  readonly table?: Int32Array;
}

/**
 * A job's starts on one pool, in cells of one tick of working time from its earliest start on. A cell stands for the
 * best of its starts in every respect, so a path through cells costs no more than any plan that it holds.
 */
export class StartRow {
  /** The cells that may be used. */
  low = 0;
  high: number;
  /** The last cell that is worked out; no more than `high`. */
  top = 0;
  /** By cell: the least cost of this job and those that feed it, in the cell and up to it. */
  readonly value: Float64Array;
  readonly least: Float64Array;
  /** What the job's end costs, if it is dated. */
  cost?: Float64Array;
  /** For each job that feeds it, a feed from each of that job's rows. */
  feeds: Feed[][] = [];

  constructor(
    readonly mode: PooledMode,
    readonly tariff: Tariff,
    readonly tick: number,
    readonly first: number,
    readonly cells: number,
    /** Its last cell stands for all later starts too, and lies beyond the prices. */
    readonly isEndless: boolean,
  ) {
    this.high = cells - 1;
    this.value = new Float64Array(cells);
    this.least = new Float64Array(cells);
  }

  firstStartIn(cell: number): number {
    return this.first + cell * this.tick;
  }

  lastStartIn(cell: number): number {
    return this.isEndless && cell === this.cells - 1 ? Infinity : this.first + (cell + 1) * this.tick - 1;
  }

  /** Below 0 before the first. */
  cellOf(start: number): number {
    return Math.min(this.cells - 1, Math.floor((start - this.first) / this.tick));
  }

  /** The last cell of the feed that is in time for this one. */
  reach({ row, shift, table }: Feed, cell: number): number {
    return table ? table[cell] : this.isEndless && cell === this.cells - 1 ? row.cells - 1 : cell + shift;
  }

  /** The price of the time that the job takes. */
  priceOf(start: number): number {
    return this.priceBefore(start + this.mode.duration) - this.priceBefore(start);
  }

  /** The price is linear between the starts at which the job's start or end passes into another tick. */
  cheapestStartIn(cell: number): number {
    const { tick } = this;
    const first = this.firstStartIn(cell);
    if (tick === 1) return first;
    let [best, least] = [first, this.priceOf(first)];
    for (const delay of [tick - (first % tick), tick - ((first + this.mode.duration) % tick), tick - 1]) {
      const price = delay < tick ? this.priceOf(first + delay) : Infinity;
      if (price < least) [best, least] = [first + delay, price];
    }
    return best;
  }

  /** Sets each cell's value to its least price. */
  fillPrices(): void {
    const { tick, first, value, low, top } = this;
    const { price, before } = this.tariff;
    const end = first + this.mode.duration;
    const startTick = Math.floor(first / tick) | 0;
    const endTick = Math.floor(end / tick) | 0;
    if (tick === 1) {
      for (let cell = low; cell <= top; cell++) value[cell] = before[endTick + cell] - before[startTick + cell];
      return;
    }
    const intoStart = first % tick;
    const intoEnd = end % tick;
    const startTurns = tick - Math.max(1, intoStart);
    const endTurns = tick - Math.max(1, intoEnd);
    // The cell's three linear pieces. In the second, only one of the start and the end has passed into its next tick.
    const one = Math.min(startTurns, endTurns);
    const startOnly = Math.max(0, endTurns - startTurns);
    const endOnly = Math.max(0, startTurns - endTurns);
    const three = tick - 1 - Math.max(startTurns, endTurns);
    let atStart = price[startTick + low];
    let atEnd = price[endTick + low];
    for (let cell = low; cell <= top; cell++) {
      const nextStart = price[startTick + cell + 1];
      const nextEnd = price[endTick + cell + 1];
      // (x − |x|) / 2 is min(0, x) without a branch.
      let gain = three * (nextEnd - nextStart);
      gain = (gain - Math.abs(gain)) * 0.5 + startOnly * (atEnd - nextStart) + endOnly * (nextEnd - atStart);
      gain = (gain - Math.abs(gain)) * 0.5 + one * (atEnd - atStart);
      value[cell] =
        before[endTick + cell] -
        before[startTick + cell] +
        intoEnd * atEnd -
        intoStart * atStart +
        (gain - Math.abs(gain)) * 0.5;
      atStart = nextStart;
      atEnd = nextEnd;
    }
  }

  private priceBefore(time: number): number {
    const at = Math.floor(time / this.tick);
    return this.tariff.before[at] + (time - at * this.tick) * this.tariff.price[at];
  }
}
