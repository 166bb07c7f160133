/** Why a bound rose. A reason is a kind plus `KINDS` times the number of the arc or the nogood. */
export const DECIDED = 0;
export const ARC = 1;
export const BROKEN_ARC = 2;
export const CIRCLE = 3;
export const NOGOOD = 4;
export const COST_LIMIT = 5;
export const KINDS = 8;

export function doubled(values: Int32Array): Int32Array<ArrayBuffer> {
  const longer = new Int32Array(2 * values.length);
  longer.set(values);
  return longer;
}

/**
 * The bounds of integer variables, and the events that led to them. Variable x has two views: 2x is x, and 2x + 1 is -x.
 * So every literal reads `view >= value`, and its opposite is `(view ^ 1) >= 1 - value`.
 */
export class Trail {
  /** By view. */
  readonly least: Int32Array;
  /** By view: its last event, or -1 if it has its first bound. */
  readonly latest: Int32Array;
  /** By event. */
  view = new Int32Array(64);
  before = new Int32Array(64);
  previous = new Int32Array(64);
  reason = new Int32Array(64);
  levelOf = new Int32Array(64);
  size = 0;
  /** The view whose bound has passed its opposite, or -1. */
  clash = -1;
  private readonly levelStarts: number[] = [];

  constructor(least: Int32Array) {
    this.least = least.slice();
    this.latest = new Int32Array(least.length).fill(-1);
  }

  get level(): number {
    return this.levelStarts.length;
  }

  /** The value must be above the view's bound. False if that leaves the variable no value. */
  raise(view: number, value: number, reason: number): boolean {
    if (this.size === this.view.length) this.grow();
    const event = this.size++;
    this.view[event] = view;
    this.before[event] = this.least[view];
    this.previous[event] = this.latest[view];
    this.reason[event] = reason;
    this.levelOf[event] = this.levelStarts.length;
    this.least[view] = value;
    this.latest[view] = event;
    if (value + this.least[view ^ 1] <= 0) return true;
    this.clash = view;
    return false;
  }

  decide(view: number, value: number): void {
    this.levelStarts.push(this.size);
    this.raise(view, value, DECIDED);
  }

  backtrack(level: number): void {
    if (level >= this.level) return;
    const { least, latest, view, before, previous } = this;
    const size = this.levelStarts[level];
    for (let event = this.size - 1; event >= size; event--) {
      least[view[event]] = before[event];
      latest[view[event]] = previous[event];
    }
    this.size = size;
    this.levelStarts.length = level;
  }

  /** The event that made a true literal true; -1 if it holds before any decision. */
  causeOf(view: number, value: number): number {
    let event = this.latest[view];
    while (event >= 0 && this.before[event] >= value) event = this.previous[event];
    return event >= 0 && this.levelOf[event] > 0 ? event : -1;
  }

  /** The view's bound just before an event. */
  leastBefore(view: number, event: number): number {
    let value = this.least[view];
    for (let later = this.latest[view]; later >= event; later = this.previous[later]) value = this.before[later];
    return value;
  }

  private grow(): void {
    this.view = doubled(this.view);
    this.before = doubled(this.before);
    this.previous = doubled(this.previous);
    this.reason = doubled(this.reason);
    this.levelOf = doubled(this.levelOf);
  }
}

/** A stack of literals, as view and value in turn. */
export class Literals {
  items = new Int32Array(64);
  size = 0;

  push(view: number, value: number): void {
    if (this.size === this.items.length) this.items = doubled(this.items);
    this.items[this.size++] = view;
    this.items[this.size++] = value;
  }
}
