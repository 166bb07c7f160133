import type { BranchingRule } from './branching-rule';
import { DECIDED, Literals, type Trail } from './trail';

const DEEPEST_CHECK = 8;
const UNNEEDED = -(2 ** 31);

interface Reasons {
  /** Adds the literals that made the event raise its view to `value` or more. */
  explain(event: number, value: number, into: Literals): void;
}

/** Traces a clash back to its first unique implication point, and drops the literals that the rest imply. */
export class ConflictAnalysis {
  /** The result. Its first literal is the only one of the clash's level, and the second is of `backLevel`. */
  readonly nogood = new Literals();
  backLevel = 0;
  levels = 0;
  work = 0;
  private readonly stack = new Literals();
  /** By event: the value asked of it, if it is of the clash's level and still to be explained. */
  private asked = new Int32Array(0);
  private pending = 0;
  /** By view: the value and the event of its literal from an earlier level. */
  private readonly keptValue: Int32Array;
  private readonly keptEvent: Int32Array;
  private readonly keptViews: number[] = [];
  /** By event: the analysis that found it not implied; and by level, the last that met it. */
  private failedIn = new Int32Array(0);
  private readonly metIn: number[] = [];
  private stamp = 0;

  constructor(
    private readonly trail: Trail,
    private readonly reasons: Reasons,
    private readonly rule: BranchingRule,
  ) {
    this.keptValue = new Int32Array(trail.least.length).fill(UNNEEDED);
    this.keptEvent = new Int32Array(trail.least.length);
  }

  analyse(): void {
    const { trail, stack } = this;
    if (this.asked.length < trail.size) {
      this.asked = new Int32Array(2 * trail.size).fill(UNNEEDED);
      this.failedIn = new Int32Array(2 * trail.size);
    }
    const { asked } = this;
    const opposite = trail.least[trail.clash ^ 1];
    let event = trail.size - 1;
    stack.push(trail.clash ^ 1, opposite);
    this.reasons.explain(event, 1 - opposite, stack);
    for (;;) {
      this.askForStack();
      while (asked[event] === UNNEEDED) event--;
      const value = asked[event];
      asked[event] = UNNEEDED;
      if (--this.pending === 0) return this.collect(trail.view[event], value);
      this.reasons.explain(event, value, stack);
    }
  }

  private askForStack(): void {
    const { trail, stack, asked, keptValue } = this;
    const { items, size } = stack;
    this.work += 4 * size;
    for (let item = 0; item < size; item += 2) {
      const view = items[item];
      const value = items[item + 1];
      if (value <= keptValue[view]) continue;
      const event = trail.causeOf(view, value);
      if (event < 0) continue;
      this.rule.noteInvolved(view);
      if (trail.levelOf[event] === trail.level) {
        if (asked[event] === UNNEEDED) this.pending++;
        if (value > asked[event]) asked[event] = value;
      } else {
        if (keptValue[view] === UNNEEDED) this.keptViews.push(view);
        keptValue[view] = value;
        this.keptEvent[view] = event;
      }
    }
    stack.size = 0;
  }

  private collect(pointView: number, pointValue: number): void {
    const { trail, nogood, keptValue, keptEvent, keptViews, metIn } = this;
    const stamp = ++this.stamp;
    while (metIn.length <= trail.level) metIn.push(0);
    nogood.size = this.backLevel = 0;
    this.levels = 1;
    nogood.push(pointView, pointValue);
    for (const view of keptViews) {
      const event = keptEvent[view];
      if (view === pointView || this.isImplied(event, keptValue[view], event, 0)) continue;
      const level = trail.levelOf[event];
      if (metIn[level] !== stamp) this.levels++;
      metIn[level] = stamp;
      if (level > this.backLevel && nogood.size > 2) {
        nogood.push(nogood.items[2], nogood.items[3]);
        nogood.items[2] = view;
        nogood.items[3] = keptValue[view];
      } else nogood.push(view, keptValue[view]);
      if (level > this.backLevel) this.backLevel = level;
    }
    for (const view of keptViews) keptValue[view] = UNNEEDED;
    keptViews.length = 0;
  }

  /** Whether kept literals from before the event `until` imply this one. Looking only back rules out circles. */
  private isImplied(event: number, value: number, until: number, depth: number): boolean {
    const { trail, stack } = this;
    if (trail.reason[event] === DECIDED || depth > DEEPEST_CHECK || this.failedIn[event] === this.stamp) return false;
    const base = stack.size;
    this.reasons.explain(event, value, stack);
    const top = stack.size;
    this.work += 4 * (top - base);
    let isImplied = true;
    for (let item = base; item < top && isImplied; item += 2) {
      const view = stack.items[item];
      const needed = stack.items[item + 1];
      if (needed <= this.keptValue[view] && this.keptEvent[view] < until) continue;
      const cause = trail.causeOf(view, needed);
      isImplied = cause < 0 || this.isImplied(cause, needed, until, depth + 1);
    }
    stack.size = base;
    if (!isImplied) this.failedIn[event] = this.stamp;
    return isImplied;
  }
}
