import type { Label } from './labels';

// A state's fields, and a label's, lie side by side in one growing array each.
const [LOW, HIGH, ROW, FIRST, OUTLOOK, STATE_WIDTH] = [0, 1, 2, 3, 4, 5];
const [FROM, TO, COST, SLOPE, TRAIL, JOB, NEXT, LABEL_WIDTH] = [0, 1, 2, 3, 4, 5, 6, 7];

function withRoom(values: Float64Array, length: number): Float64Array {
  if (length <= values.length) return values;
  const larger = new Float64Array(2 * length);
  larger.set(values);
  return larger;
}

/** A set of jobs that have run, as two words of bits, and the row of the changeover table that applies next. */
export interface State {
  low: number;
  high: number;
  row: number;
}

/** The states that have run the same number of jobs, each with its labels: a hash table outside the collected heap. */
export class Layer {
  stateCount = 0;
  labelCount = 0;
  private states: Float64Array = new Float64Array(256);
  private labels: Float64Array = new Float64Array(256);
  /** Open addressing; an entry is a state's number plus 1. */
  private table = new Int32Array(64);
  private spare = -1;

  /** Where ending sooner is no advantage, only labels of the same moment can be compared. */
  constructor(private readonly isFixedInTime: boolean) {}

  state(index: number): State {
    const at = index * STATE_WIDTH;
    return { low: this.states[at + LOW] | 0, high: this.states[at + HIGH] | 0, row: this.states[at + ROW] };
  }

  /** By state: no plan through it costs less. */
  outlooks(): Float64Array {
    return new Float64Array(this.stateCount).map((_, index) => this.states[index * STATE_WIDTH + OUTLOOK]);
  }

  labelsOf(index: number): Label[] {
    const { labels } = this;
    const found: Label[] = [];
    for (let at = this.states[index * STATE_WIDTH + FIRST]; at >= 0; at = labels[at + NEXT]) {
      found.push({
        from: labels[at + FROM],
        to: labels[at + TO],
        cost: labels[at + COST],
        slope: labels[at + SLOPE],
        trail: labels[at + TRAIL] | 0,
        job: labels[at + JOB] | 0,
      });
    }
    return found;
  }

  /** Drops whichever labels, old or new, are plainly no sooner and no cheaper than another. */
  add(state: State, label: Label, outlook: number): void {
    const own = this.findOrAdd(state) * STATE_WIDTH;
    const head = own + FIRST;
    this.states[own + OUTLOOK] = Math.min(this.states[own + OUTLOOK], outlook);
    this.labels = withRoom(this.labels, (this.labelCount + 1) * LABEL_WIDTH);
    const { labels, states } = this;
    const { from, to, cost, slope } = label;
    for (let at = states[head] | 0, previous = -1; at >= 0;) {
      const next = labels[at + NEXT] | 0;
      const oldFrom = labels[at + FROM];
      const oldTo = labels[at + TO];
      const oldCost = labels[at + COST];
      const oldSlope = labels[at + SLOPE];
      const isComparable = !this.isFixedInTime || oldFrom === from;
      // A label that falls and then stays level is convex, so it is under a line wherever it is at both ends.
      if (
        isComparable &&
        oldFrom <= from &&
        oldCost + oldSlope * (Math.min(from, oldTo) - oldFrom) <= cost &&
        oldCost + oldSlope * (Math.min(to, oldTo) - oldFrom) <= cost + slope * (to - from)
      ) {
        return;
      }
      if (
        isComparable &&
        from <= oldFrom &&
        cost + slope * (Math.min(oldFrom, to) - from) <= oldCost &&
        cost + slope * (Math.min(oldTo, to) - from) <= oldCost + oldSlope * (oldTo - oldFrom)
      ) {
        if (previous < 0) states[head] = next;
        else labels[previous + NEXT] = next;
        labels[at + NEXT] = this.spare;
        this.spare = at;
      } else {
        previous = at;
      }
      at = next;
    }
    states[head] = this.store(label, states[head]);
  }

  private store(label: Label, next: number): number {
    const { labels, spare } = this;
    const at = spare >= 0 ? spare : this.labelCount++ * LABEL_WIDTH;
    if (spare >= 0) this.spare = labels[at + NEXT] | 0;
    labels[at + FROM] = label.from;
    labels[at + TO] = label.to;
    labels[at + COST] = label.cost;
    labels[at + SLOPE] = label.slope;
    labels[at + TRAIL] = label.trail;
    labels[at + JOB] = label.job;
    labels[at + NEXT] = next;
    return at;
  }

  private findOrAdd({ low, high, row }: State): number {
    const slot = this.slotOf(low, high, row);
    if (this.table[slot] > 0) return this.table[slot] - 1;
    const at = this.stateCount++ * STATE_WIDTH;
    const states = (this.states = withRoom(this.states, at + STATE_WIDTH));
    states[at + LOW] = low;
    states[at + HIGH] = high;
    states[at + ROW] = row;
    states[at + FIRST] = -1;
    states[at + OUTLOOK] = Infinity;
    this.table[slot] = this.stateCount;
    if (2 * this.stateCount > this.table.length) this.growTable();
    return this.stateCount - 1;
  }

  private slotOf(low: number, high: number, row: number): number {
    const { table, states } = this;
    const mask = table.length - 1;
    const mixed = Math.imul(low, 0x9e3779b1) ^ Math.imul(high, 0x85ebca6b) ^ Math.imul(row, 0xc2b2ae35);
    let slot = Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >>> Math.clz32(mask);
    for (; table[slot] > 0; slot = (slot + 1) & mask) {
      const at = (table[slot] - 1) * STATE_WIDTH;
      if (states[at + LOW] === low && states[at + HIGH] === high && states[at + ROW] === row) break;
    }
    return slot;
  }

  private growTable(): void {
    this.table = new Int32Array(4 * this.table.length);
    for (let index = 0; index < this.stateCount; index++) {
      const { low, high, row } = this.state(index);
      this.table[this.slotOf(low, high, row)] = index + 1;
    }
  }
}
