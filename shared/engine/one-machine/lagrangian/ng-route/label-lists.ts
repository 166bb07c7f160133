/** A label's fields: the jobs that it remembers as two words of bits, its time, its trace, and its state. */
export const LOW = 0;
export const HIGH = 1;
export const TIME = 2;
export const TRACE = 3;
export const STATE = 4;
export const FIELDS = 5;

/** A label's state is the job that it begins with until it has been extended, or one of these. */
export const FRESH = -1;
/** It was extended one bucket later, and has only waited since. */
export const WAITED = -2;
export const EXTENDED = -3;

/**
 * For each node, the paths that lead on from it, cheapest first. None is kept that costs as much as another and remembers
 * all that the other does.
 */
export class LabelLists {
  readonly cost: Float64Array;
  readonly fields: Int32Array;
  readonly size: Int32Array;
  /** No label that costs this much is of use. */
  readonly ceiling: Float64Array;

  /** A full list drops its dearest label. If it `losesNoPath`, its last one then forgets, which only adds paths. */
  constructor(
    lists: number,
    readonly width: number,
    private readonly losesNoPath: boolean,
  ) {
    this.cost = new Float64Array(lists * width);
    this.fields = new Int32Array(FIELDS * lists * width);
    this.size = new Int32Array(lists);
    this.ceiling = new Float64Array(lists).fill(Infinity);
  }

  clear(list: number): void {
    this.size[list] = 0;
    this.ceiling[list] = Infinity;
  }

  /** For a cost under the ceiling. True if the label is kept. */
  add(list: number, value: number, low: number, high: number, time: number, trace: number, state: number): boolean {
    const { cost, fields, width } = this;
    const first = list * width;
    const end = first + this.size[list];
    let at = first;
    for (; at < end && cost[at] <= value; at++) {
      if (((fields[FIELDS * at + LOW] & ~low) | (fields[FIELDS * at + HIGH] & ~high)) === 0) return false;
    }
    let kept = at;
    for (let from = at; from < end; from++) {
      if (((low & ~fields[FIELDS * from + LOW]) | (high & ~fields[FIELDS * from + HIGH])) === 0) continue;
      if (from > kept) this.copy(from, kept);
      kept++;
    }
    const last = Math.min(kept, first + width - 1);
    for (let to = last; to > at; to--) this.copy(to - 1, to);
    cost[at] = value;
    fields[FIELDS * at + LOW] = low;
    fields[FIELDS * at + HIGH] = high;
    fields[FIELDS * at + TIME] = time;
    fields[FIELDS * at + TRACE] = trace;
    fields[FIELDS * at + STATE] = state;
    const isFull = (this.size[list] = last + 1 - first) === width;
    if (isFull && this.losesNoPath) {
      fields[FIELDS * last + LOW] = fields[FIELDS * last + HIGH] = 0;
      fields[FIELDS * last + STATE] = Math.max(FRESH, fields[FIELDS * last + STATE]);
    }
    if (isFull || (low | high) === 0) this.ceiling[list] = cost[last];
    return true;
  }

  private copy(from: number, to: number): void {
    const { cost, fields } = this;
    cost[to] = cost[from];
    fields[FIELDS * to + LOW] = fields[FIELDS * from + LOW];
    fields[FIELDS * to + HIGH] = fields[FIELDS * from + HIGH];
    fields[FIELDS * to + TIME] = fields[FIELDS * from + TIME];
    fields[FIELDS * to + TRACE] = fields[FIELDS * from + TRACE];
    fields[FIELDS * to + STATE] = fields[FIELDS * from + STATE];
  }
}
