import { truthOf, type DisjunctiveModel } from './disjunctive-model';
import { ARC, BROKEN_ARC, CIRCLE, KINDS, type Literals, type Trail } from './trail';

const VISITS_PER_CIRCLE_CHECK = 256;

/** Carries bounds along the arcs in force, and rules out each choice whose arc no longer fits. */
export class Arcs {
  work = 0;
  /** By arc, in the order of `from`. */
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly length: Int32Array;
  private readonly guard: Int32Array;
  /** By view: where its arcs begin. */
  private readonly firstOut: Int32Array;
  /** At twice a choice's view: the two arcs that it guards. */
  private readonly guarded: Int32Array;
  private readonly firstChoice: number;
  private visits = 0;
  /** The arcs of the circle that was last found. */
  private readonly circle: number[] = [];

  constructor(
    model: DisjunctiveModel,
    private readonly trail: Trail,
  ) {
    const arcs = [...model.arcs].sort((a, b) => a.from - b.from);
    this.from = Int32Array.from(arcs, (arc) => arc.from);
    this.to = Int32Array.from(arcs, (arc) => arc.to);
    this.length = Int32Array.from(arcs, (arc) => arc.length);
    this.guard = Int32Array.from(arcs, (arc) => arc.guard);
    this.firstChoice = model.firstChoice;
    this.firstOut = new Int32Array(model.firstChoice + 1);
    this.guarded = new Int32Array(2 * model.least.length);
    arcs.forEach(({ from, guard }, arc) => {
      this.firstOut[from + 1]++;
      this.guarded[2 * guard + (from & 1)] = arc;
    });
    for (let view = 0; view < model.firstChoice; view++) this.firstOut[view + 1] += this.firstOut[view];
  }

  /** Draws the consequences of a view's bound. False on a clash. */
  propagate(view: number): boolean {
    if (view >= this.firstChoice)
      return this.enforce(this.guarded[2 * view]) && this.enforce(this.guarded[2 * view + 1]);
    if (++this.visits % VISITS_PER_CIRCLE_CHECK === 0 && !this.checkForCircle(view)) return false;
    const { trail, to, length, guard } = this;
    const { least } = trail;
    const first = this.firstOut[view];
    const last = this.firstOut[view + 1];
    const value = least[view];
    this.work += last - first;
    for (let arc = first; arc < last; arc++) {
      const target = to[arc];
      const reach = value + length[arc];
      if (reach <= least[target]) continue;
      const choice = guard[arc];
      if (least[choice] >= truthOf(choice)) {
        if (!trail.raise(target, reach, ARC + KINDS * arc)) return false;
      } else if (reach + least[target ^ 1] > 0 && least[choice ^ 1] < truthOf(choice ^ 1))
        trail.raise(choice ^ 1, truthOf(choice ^ 1), BROKEN_ARC + KINDS * arc);
    }
    return true;
  }

  /** Why the arc's target is at least `value`. */
  explain(arc: number, value: number, into: Literals): void {
    const choice = this.guard[arc];
    if (choice >= this.firstChoice) into.push(choice, truthOf(choice));
    into.push(this.from[arc], value - this.length[arc]);
  }

  /** Why the arc did not fit at that event. The bound that came later gets the slack. */
  explainBreak(arc: number, event: number, into: Literals): void {
    const other = this.to[arc] ^ 1;
    const value = this.trail.leastBefore(other, event);
    into.push(other, value);
    into.push(this.from[arc], 1 - value - this.length[arc]);
  }

  explainCircle(into: Literals): void {
    for (const arc of this.circle) into.push(this.guard[arc], truthOf(this.guard[arc]));
  }

  /** Jobs that wait for each other in a circle would raise their bounds lap by lap, up to the horizon. False if they do. */
  private checkForCircle(start: number): boolean {
    const { trail, circle } = this;
    circle.length = 0;
    for (let view = start; circle.length <= this.firstChoice;) {
      const reason = trail.latest[view] < 0 ? -1 : trail.reason[trail.latest[view]];
      if (reason % KINDS !== ARC) return true;
      circle.push((reason - ARC) / KINDS);
      view = this.from[circle[circle.length - 1]];
    }
    // A walk of more arcs than there are views ends with a whole lap.
    circle.splice(0, circle.lastIndexOf(circle[circle.length - 1], -2) + 1);
    return trail.raise(start, 1 - trail.least[start ^ 1], CIRCLE);
  }

  private enforce(arc: number): boolean {
    const { least } = this.trail;
    const reach = least[this.from[arc]] + this.length[arc];
    return reach <= least[this.to[arc]] || this.trail.raise(this.to[arc], reach, ARC + KINDS * arc);
  }
}
