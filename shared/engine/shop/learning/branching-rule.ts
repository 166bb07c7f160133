import type { DisjunctiveModel } from './disjunctive-model';

/** What a clash's weight shrinks to with each later one. */
const DECAY = 0.993;
const HEAVIEST = 1e50;

/** Picks the open choice whose jobs took part in most recent clashes, for the room that they have left. */
export class BranchingRule {
  /** By variable. */
  private readonly activity: Float64Array;
  private weight = 1;
  /** By choice: the views of its two jobs' starts. */
  private readonly first: Int32Array;
  private readonly second: Int32Array;

  constructor(
    private readonly model: DisjunctiveModel,
    private readonly least: Int32Array,
  ) {
    this.activity = new Float64Array(least.length >> 1).fill(1e-3);
    this.first = Int32Array.from(model.pairs, ([job]) => 2 * job);
    this.second = Int32Array.from(model.pairs, ([, job]) => 2 * job);
  }

  noteInvolved(view: number): void {
    this.activity[view >> 1] += this.weight;
  }

  noteClash(): void {
    this.weight /= DECAY;
    if (this.weight < HEAVIEST) return;
    for (let variable = 0; variable < this.activity.length; variable++) this.activity[variable] /= this.weight;
    this.weight = 1;
  }

  /** The view that puts the pair in its tighter order, which fails sooner and teaches more; -1 if no choice is open. */
  pick(): number {
    const { activity, least, first, second } = this;
    const { firstChoice, durations } = this.model;
    let best = -1;
    let most = -1;
    for (let pair = 0, view = firstChoice; pair < first.length; pair++, view += 2) {
      if (least[view] + least[view + 1] === 0) continue;
      const a = first[pair];
      const b = second[pair];
      const weight = 2 * activity[view >> 1] + activity[a >> 1] + activity[b >> 1];
      const room = 2 - least[a] - least[a + 1] - least[b] - least[b + 1];
      if (weight <= most * room) continue;
      most = weight / room;
      best = pair;
    }
    if (best < 0) return -1;
    const slack = (a: number, b: number): number => -least[b + 1] - least[a] - durations[a >> 1];
    return firstChoice + 2 * best + Number(slack(first[best], second[best]) > slack(second[best], first[best]));
  }
}
