import { DAY_MS, MINUTE_MS } from '../../../calendar/zone';
import type { Instant } from '../../../project/plan';
import type { TimeWindow } from './time-window';

/** A night or a weekend takes as much room as this much working time. */
const FOLDED_LENGTH = 12 * MINUTE_MS;

/** The index of the last item that is at most `value`, or −1. */
function lastAtMost(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Gives each instant a position on the chart's axis. Positions count like instants, except that folds are short. */
export class TimeScale {
  private readonly foldStarts: number[];
  private readonly foldPositions: number[] = [];

  /** `folds` are in order and apart. `dayLength` is the room that a usual working day takes. */
  constructor(
    readonly zone: string | undefined,
    readonly folds: readonly TimeWindow[] = [],
    readonly dayLength = DAY_MS,
  ) {
    this.foldStarts = folds.map(({ from }) => from);
    let saved = 0;
    for (const { from, to } of folds) {
      this.foldPositions.push(from - saved);
      saved += to - from - FOLDED_LENGTH;
    }
  }

  positionOf(instant: Instant): number {
    const at = lastAtMost(this.foldStarts, instant);
    if (at < 0) return instant;
    const { from, to } = this.folds[at];
    const beyond = instant < to ? (FOLDED_LENGTH * (instant - from)) / (to - from) : FOLDED_LENGTH + instant - to;
    return this.foldPositions[at] + beyond;
  }

  instantAt(position: number): Instant {
    const at = lastAtMost(this.foldPositions, position);
    if (at < 0) return position;
    const [{ from, to }, beyond] = [this.folds[at], position - this.foldPositions[at]];
    return beyond < FOLDED_LENGTH ? from + ((to - from) * beyond) / FOLDED_LENGTH : to + beyond - FOLDED_LENGTH;
  }

  positions({ from, to }: TimeWindow): TimeWindow {
    return { from: this.positionOf(from), to: this.positionOf(to) };
  }

  instants({ from, to }: TimeWindow): TimeWindow {
    return { from: this.instantAt(from), to: this.instantAt(to) };
  }

  /** The folds that reach into a window. */
  foldsIn({ from, to }: TimeWindow): TimeWindow[] {
    const near = this.folds.slice(Math.max(0, lastAtMost(this.foldStarts, from)), lastAtMost(this.foldStarts, to) + 1);
    return near.filter((fold) => fold.to > from);
  }
}
