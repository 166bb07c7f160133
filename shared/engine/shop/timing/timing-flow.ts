import { JobHeap } from '../../job-heap';

/**
 * Cheapest times for nodes with convex costs, where each arc keeps its head at least its length after its tail: the
 * dual of a minimum-cost flow, solved by successive shortest paths. The flow is the force with which a node presses on
 * the next. Times are cheapest when only tight arcs carry flow and each node's `load` is a slope of its cost.
 * The times must be valid before `balance`, and stay so.
 */
export class TimingFlow {
  readonly time: Float64Array;
  readonly earliest: Float64Array;
  readonly latest: Float64Array;
  readonly earlyBefore: Float64Array;
  readonly due: Float64Array;
  readonly earlyRate: Float64Array;
  readonly lateRate: Float64Array;
  /** Flow in less flow out. */
  readonly load: Float64Array;
  readonly length: Float64Array;
  readonly flow: Float64Array;
  /** `arcsAt[firstArc[node]]` on are the node's arcs, in and out. An entry of -1 is no arc. */
  readonly firstArc: Int32Array;
  readonly arcsAt: Int32Array;
  /** Nodes visited so far. */
  work = 0;
  private readonly distance: Float64Array;
  private readonly reachedBy: Int32Array;
  private readonly visited: Int32Array;
  private readonly visitedIn: Float64Array;
  private pass = 0;
  /** Arcs with slack that leave the visited nodes, by the distance at which they become tight. */
  private readonly tightAt: Float64Array;
  private readonly slackArcs = new JobHeap((a, b) => this.tightAt[a] < this.tightAt[b]);

  constructor(
    nodes: number,
    readonly tail: Int32Array,
    readonly head: Int32Array,
  ) {
    const byNode = (value = 0): Float64Array => new Float64Array(nodes).fill(value);
    [this.time, this.earliest, this.latest] = [byNode(), byNode(), byNode(Infinity)];
    [this.earlyBefore, this.due] = [byNode(-Infinity), byNode(Infinity)];
    [this.earlyRate, this.lateRate, this.load] = [byNode(), byNode(), byNode()];
    [this.distance, this.visitedIn] = [byNode(), byNode()];
    [this.reachedBy, this.visited] = [new Int32Array(nodes), new Int32Array(nodes)];
    [this.length, this.flow, this.tightAt] = [0, 1, 2].map(() => new Float64Array(tail.length));
    this.firstArc = new Int32Array(nodes + 1);
    this.arcsAt = new Int32Array(2 * tail.length);
    for (const ends of [tail, head]) for (const node of ends) this.firstArc[node]++;
    for (let node = 1; node <= nodes; node++) this.firstArc[node] += this.firstArc[node - 1];
    for (const ends of [tail, head]) ends.forEach((node, arc) => (this.arcsAt[--this.firstArc[node]] = arc));
  }

  costAt(node: number, time: number): number {
    if (time > this.due[node]) return (time - this.due[node]) * this.lateRate[node];
    return time < this.earlyBefore[node] ? (this.earlyBefore[node] - time) * this.earlyRate[node] : 0;
  }

  /** Moves the node and all that it presses on until it is at rest. No other node loses its balance. */
  balance(node: number): void {
    while (this.spare(node, 1) < 0) this.press(node, 1);
    while (this.spare(node, -1) < 0) this.press(node, -1);
  }

  /** How much more force the node withstands before it moves later (1) or earlier (-1). */
  private spare(node: number, way: number): number {
    const time = this.time[node];
    if (way > 0) {
      if (time >= this.latest[node]) return Infinity;
      if (time >= this.due[node]) return this.lateRate[node] - this.load[node];
      return (time < this.earlyBefore[node] ? -this.earlyRate[node] : 0) - this.load[node];
    }
    if (time <= this.earliest[node]) return Infinity;
    if (time <= this.earlyBefore[node]) return this.earlyRate[node] + this.load[node];
    return (time > this.due[node] ? -this.lateRate[node] : 0) + this.load[node];
  }

  /** How far the node moves before it withstands more than this load. */
  private play(node: number, way: number, load: number): number {
    const time = this.time[node];
    if (way > 0) {
      if (load < -this.earlyRate[node]) return 0;
      const stop = load < 0 ? this.earlyBefore[node] : load < this.lateRate[node] ? this.due[node] : Infinity;
      return Math.max(0, Math.min(stop, this.latest[node]) - time);
    }
    if (load > this.lateRate[node]) return 0;
    const stop = load > 0 ? this.due[node] : load > -this.earlyRate[node] ? this.earlyBefore[node] : -Infinity;
    return Math.max(0, time - Math.max(stop, this.earliest[node]));
  }

  /** Dijkstra from `source` to the nearest node that can take some of its force. Those on the way move with it. */
  private press(source: number, way: number): void {
    const { time, load, flow, length, firstArc, arcsAt, distance, reachedBy, visited, visitedIn, slackArcs } = this;
    const [front, back] = way > 0 ? [this.head, this.tail] : [this.tail, this.head];
    const pass = ++this.pass;
    let sink = source;
    // Loads are integers: half a unit less finds the place at which the source withstands exactly its own.
    let reach = this.play(source, way, load[source] - way / 2);
    let count = 1;
    visited[0] = source;
    visitedIn[source] = pass;
    distance[source] = 0;
    slackArcs.clear();
    for (let next = 0; ; next++) {
      while (next === count && slackArcs.size > 0) {
        const arc = slackArcs.pop();
        if (this.tightAt[arc] >= reach) break;
        if (visitedIn[front[arc]] === pass) continue;
        visitedIn[(visited[count++] = front[arc])] = pass;
        distance[front[arc]] = this.tightAt[arc];
        reachedBy[front[arc]] = arc;
      }
      if (next === count) break;
      const node = visited[next];
      const far = distance[node];
      const stop = next === 0 ? reach : far + this.play(node, way, load[node]);
      if (stop < reach) {
        sink = node;
        reach = stop;
        if (stop === far) break;
      }
      for (let entry = firstArc[node]; entry < firstArc[node + 1]; entry++) {
        const arc = arcsAt[entry];
        if (arc < 0) continue;
        const isAhead = back[arc] === node;
        const other = isAhead ? front[arc] : back[arc];
        if (visitedIn[other] === pass || (!isAhead && flow[arc] === 0)) continue;
        const slack = isAhead ? way * (time[other] - time[node]) - length[arc] : 0;
        if (slack === 0) {
          visitedIn[(visited[count++] = other)] = pass;
          distance[other] = far;
          reachedBy[other] = arc;
        } else if (far + slack < reach) {
          this.tightAt[arc] = far + slack;
          slackArcs.push(arc);
        }
      }
    }
    this.work += count;
    if (reach > 0)
      for (let next = 0; next < count; next++) time[visited[next]] += way * (reach - distance[visited[next]]);
    if (sink !== source) this.augment(source, sink, way, front, back);
  }

  private augment(source: number, sink: number, way: number, front: Int32Array, back: Int32Array): void {
    const { flow, reachedBy } = this;
    let force = Math.min(-this.spare(source, way), this.spare(sink, way));
    for (let node = sink; node !== source;) {
      const arc = reachedBy[node];
      if (back[arc] === node) force = Math.min(force, flow[arc]);
      node = back[arc] === node ? front[arc] : back[arc];
    }
    for (let node = sink; node !== source;) {
      const arc = reachedBy[node];
      flow[arc] += back[arc] === node ? -force : force;
      node = back[arc] === node ? front[arc] : back[arc];
    }
    this.load[source] -= way * force;
    this.load[sink] += way * force;
  }
}
