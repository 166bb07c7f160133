import type { Random } from '../../random';
import { outranks } from '../../run/shared-best';
import type { Found } from './annealing';
import type { Snapshot } from './sequencing';
import type { ShopArrays } from './shop-arrays';

/** A plan with the ends of its nodes. */
export interface Member extends Found {
  readonly ends: Float64Array;
}

/** The chance that one more of a child's orders is shifted, and by how many mean durations at most. */
const [SHIFT_CHANCE, LONGEST_SHIFT] = [0.7, 6];
/** A new plan's orders are shifted by up to this share of the plan's length. */
const SCATTER = 0.15;

/** By node: the first node of its order, which here is all that `after` and joint ends tie together. */
function ordersOf({ nodes, predecessors: { first, items } }: ShopArrays): Int32Array {
  const leader = Int32Array.from({ length: nodes }, (_, node) => node);
  const find = (node: number): number => (leader[node] === node ? node : (leader[node] = find(leader[node])));
  for (let node = 0; node < nodes; node++)
    for (let entry = first[node]; entry < first[node + 1]; entry++) leader[find(node)] = find(items[entry]);
  return leader.map((_, node) => find(node));
}

/**
 * Good plans that differ. Annealing soon freezes which orders go first, since they can pass each other only job by
 * job. A child takes each order's times from somewhere between its parents', which chooses that anew.
 */
export class Population {
  private readonly members: Member[] = [];
  private firstDistance?: number;
  private readonly orderOf: Int32Array;

  constructor(
    private readonly shop: ShopArrays,
    private readonly random: Random,
    private readonly size: number,
  ) {
    this.orderOf = ordersOf(shop);
  }

  get isFull(): boolean {
    return this.members.length === this.size;
  }

  get leastCost(): number {
    return this.members[0].excess === 0 ? this.members[0].cost : Infinity;
  }

  /** The worst member makes way, unless two are too near. Of two that are nearer than `spacing` times the mean distance at first, the worse goes. */
  add(member: Member, spacing: number): void {
    const { members, size } = this;
    members.push(member);
    members.sort((a, b) => Number(outranks(b, a)) - Number(outranks(a, b)));
    if (members.length <= size) return;
    this.firstDistance ??= members.reduce((sum, other) => sum + this.distance(member, other), 0) / size;
    let [leaving, least] = [size, spacing * this.firstDistance];
    for (let worse = 1; worse <= size; worse++) {
      for (let better = 0; better < worse; better++) {
        const distance = this.distance(members[better], members[worse]);
        if (distance <= least) [leaving, least] = [worse, distance];
      }
    }
    members.splice(leaving, 1);
  }

  child(): Snapshot {
    const { members, random, shop, orderOf } = this;
    const first = Math.min(random.below(members.length), random.below(members.length));
    const [a, b] = [members[first], members[(first + 1 + random.below(members.length - 1)) % members.length]];
    const share = a.ends.map(() => random.fraction());
    const shift = new Float64Array(shop.nodes);
    while (random.fraction() < SHIFT_CHANCE)
      shift[orderOf[random.below(shop.jobs)]] = (2 * random.fraction() - 1) * LONGEST_SHIFT * shop.meanDuration;
    const parentOf = (node: number): Snapshot => (share[orderOf[node]] < 0.5 ? a : b).snapshot;
    const time = a.ends.map((end, node) => end + share[orderOf[node]] * (b.ends[node] - end) + shift[orderOf[node]]);
    return {
      order: this.orderBy(time, a.snapshot),
      mode: a.snapshot.mode.map((_, job) => parentOf(job).mode[job]),
      lane: a.snapshot.lane.map((lane, link) =>
        shop.owner[link] < shop.jobs ? parentOf(shop.owner[link]).lane[link] : lane,
      ),
      heldUntil: a.snapshot.heldUntil.map((_, job) => parentOf(job).heldUntil[job]),
    };
  }

  /** The plan's machines, with the sequences that these times give once each order is shifted at random. */
  scattered(snapshot: Snapshot, times: Float64Array): Snapshot {
    const { random, shop, orderOf } = this;
    const reach = SCATTER * times.reduce((a, b) => Math.max(a, b)) * random.fraction();
    const shift = Float64Array.from(orderOf, () => (2 * random.fraction() - 1) * reach);
    const time = shift.map((_, node) => (node < shop.jobs ? times[node] + shift[orderOf[node]] : -Infinity));
    return { ...snapshot, order: this.orderBy(time, snapshot) };
  }

  /** Raises the times where a node would come before one that it waits for. */
  private orderBy(time: Float64Array, { order }: Snapshot): Int32Array {
    const { first, items } = this.shop.predecessors;
    for (const node of order)
      for (let entry = first[node]; entry < first[node + 1]; entry++)
        time[node] = Math.max(time[node], time[items[entry]]);
    return Int32Array.from([...order].sort((x, y) => time[x] - time[y]));
  }

  private distance({ ends: a }: Member, { ends: b }: Member): number {
    let sum = 0;
    for (let node = 0; node < a.length; node++) sum += Math.abs(a[node] - b[node]);
    return sum;
  }
}
