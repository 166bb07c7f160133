import type { Random } from '../../random';
import { Objective } from './objective';
import type { Snapshot } from './sequencing';
import type { ShopArrays } from './shop-arrays';

/** Stands in for no due date, and is still exact with any time added. */
const FAR_OFF = 2 ** 50;

/** The longest paths to and from every node, in a shop that never closes and has no changeovers or tools. */
export class HeadsAndTails {
  /** By machine. */
  readonly sequences: number[][];
  readonly mode: Int32Array;
  readonly duration: Float64Array;
  /** By node: when its route lets it start, and when it ends. */
  readonly ready: Float64Array;
  readonly end: Float64Array;
  /** By node: the greatest lateness that follows from an end at 0, by its route alone and in all. */
  readonly routeTail: Float64Array;
  readonly tail: Float64Array;
  lateness = 0;
  private readonly previous: Int32Array;
  private readonly next: Int32Array;
  private readonly order: Int32Array;
  private readonly waitsFor: Int32Array;
  private readonly release: Float64Array;
  private readonly due: Float64Array;

  constructor(private readonly shop: ShopArrays) {
    const { nodes, jobs, problem } = shop;
    this.sequences = problem.shop.machines.map(() => []);
    this.mode = new Int32Array(jobs);
    [this.duration, this.ready, this.end, this.routeTail, this.tail] = [0, 1, 2, 3, 4].map(
      () => new Float64Array(nodes),
    );
    [this.previous, this.next, this.order, this.waitsFor] = [0, 1, 2, 3].map(() => new Int32Array(nodes).fill(-1));
    this.release = this.end.map((_, node) => problem.jobs[node]?.release ?? 0);
    this.due = new Objective(shop).due.map((due) => Math.min(due, FAR_OFF));
  }

  load({ order, mode }: Snapshot): void {
    const { shop, sequences } = this;
    this.mode.set(mode);
    for (const sequence of sequences) sequence.length = 0;
    for (const node of order) if (node < shop.jobs) sequences[shop.modeMachine[mode[node]]].push(node);
    for (const sequence of sequences) this.link(sequence);
    this.measure();
  }

  save(): Snapshot {
    const { shop, mode } = this;
    const lane = new Int32Array(shop.links);
    lane.set(mode.map((own) => shop.modeMachine[own]));
    return { order: this.order.slice(), mode: mode.slice(), lane, heldUntil: new Float64Array(shop.jobs) };
  }

  /** `place` counts the other jobs on that machine. */
  move(job: number, mode: number, place: number): void {
    const { modeMachine } = this.shop;
    const [from, to] = [this.sequences[modeMachine[this.mode[job]]], this.sequences[modeMachine[mode]]];
    from.splice(from.indexOf(job), 1);
    to.splice(place, 0, job);
    this.mode[job] = mode;
    this.link(from);
    this.link(to);
    this.measure();
  }

  /** The jobs of one longest path, last first. */
  criticalPath(random: Random): number[] {
    const { shop, end, previous, duration } = this;
    const { first, items } = shop.predecessors;
    const path: number[] = [];
    let node = -1;
    for (let last = 0, ties = 0; last < shop.nodes; last++)
      if (end[last] - this.due[last] === this.lateness && random.below(++ties) === 0) node = last;
    while (node >= 0) {
      if (node < shop.jobs) path.push(node);
      const start = end[node] - duration[node];
      let cause = previous[node] >= 0 && end[previous[node]] === start ? previous[node] : -1;
      for (let entry = first[node]; entry < first[node + 1]; entry++)
        if (end[items[entry]] + shop.lag[node] === start && (cause < 0 || random.below(2) === 0)) cause = items[entry];
      node = cause;
    }
    return path;
  }

  private link(sequence: readonly number[]): void {
    for (let place = 0; place < sequence.length; place++) {
      const job = sequence[place];
      this.previous[job] = place > 0 ? sequence[place - 1] : -1;
      this.next[job] = place + 1 < sequence.length ? sequence[place + 1] : -1;
      this.duration[job] = this.shop.modeDuration[this.mode[job]];
    }
  }

  private measure(): void {
    const { shop, order, waitsFor, previous, next, ready, end, duration, tail, routeTail, due } = this;
    const { predecessors, successors, lag, nodes } = shop;
    let count = 0;
    ready.set(this.release);
    for (let node = 0; node < nodes; node++) {
      waitsFor[node] = predecessors.first[node + 1] - predecessors.first[node] + (previous[node] < 0 ? 0 : 1);
      if (waitsFor[node] === 0) order[count++] = node;
    }
    let lateness = -Infinity;
    for (let at = 0; at < count; at++) {
      const node = order[at];
      const free = previous[node] < 0 ? 0 : end[previous[node]];
      const own = (end[node] = (free > ready[node] ? free : ready[node]) + duration[node]);
      if (own - due[node] > lateness) lateness = own - due[node];
      if (next[node] >= 0 && --waitsFor[next[node]] === 0) order[count++] = next[node];
      for (let entry = successors.first[node]; entry < successors.first[node + 1]; entry++) {
        const follower = successors.items[entry];
        if (own + lag[follower] > ready[follower]) ready[follower] = own + lag[follower];
        if (--waitsFor[follower] === 0) order[count++] = follower;
      }
    }
    this.lateness = lateness;
    for (let at = nodes - 1; at >= 0; at--) {
      const node = order[at];
      let longest = -due[node];
      for (let entry = successors.first[node]; entry < successors.first[node + 1]; entry++) {
        const follower = successors.items[entry];
        const length = lag[follower] + duration[follower] + tail[follower];
        if (length > longest) longest = length;
      }
      routeTail[node] = longest;
      const onMachine = next[node] < 0 ? longest : duration[next[node]] + tail[next[node]];
      tail[node] = onMachine > longest ? onMachine : longest;
    }
  }
}
