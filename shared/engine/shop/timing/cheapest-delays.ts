import type { DelayModel, JointNode } from './delay-model';

/** Nodes that the flow may visit, and the part of that which branching may use. Small shops never get near either. */
const MOST_WORK = 3_000_000;
const BRANCHING_WORK = 100_000;

export interface Delays {
  /** By node. */
  readonly delays: Float64Array;
  /** False if the work ran out. */
  readonly isCheapest: boolean;
}

/**
 * Two costs are not convex, and the search branches on them: a job either keeps its due date or pays its fee, and one
 * member of a joint end, its leader, has to end last. Until then the fee is left out, and the joint end may float.
 */
export function cheapestDelays(model: DelayModel): Delays {
  const { flow, fees, joints, backwards } = model;
  const { time, due, latest, earlyBefore, earlyRate } = flow;
  const wanted = earlyBefore.slice();
  const feeNodes = backwards.filter((node) => fees[node] > 0);
  const isPaid = new Uint8Array(time.length);
  const endOf = ({ members, slacks }: JointNode): number =>
    members.reduce((last, member, place) => Math.max(last, time[member] - slacks[place]), 0);
  let best = { delays: time.slice(), cost: Infinity };
  let isCheapest = true;

  /** Returns the cost under the choices made, and keeps the delays if their true cost is the least so far. */
  function relax(): number {
    for (const values of [time, flow.load, flow.flow]) values.fill(0);
    flow.work += time.length;
    for (const node of backwards) if (flow.work < MOST_WORK) flow.balance(node);
    isCheapest &&= flow.work < MOST_WORK;
    const bound = time.reduce((sum, delay, node) => sum + flow.costAt(node, delay) + isPaid[node] * fees[node], 0);
    for (const joint of joints) time[joint.node] = endOf(joint);
    const cost = time.reduce(
      (sum, delay, node) =>
        sum +
        (delay > due[node]
          ? flow.costAt(node, delay) + fees[node]
          : Math.max(0, wanted[node] - delay) * earlyRate[node]),
      0,
    );
    if (cost < best.cost) best = { delays: time.slice(), cost };
    return bound;
  }

  /** These make a choice, and return how to take it back. */
  function lead({ node, members, slacks }: JointNode, place: number): () => void {
    [earlyBefore[members[place]], earlyRate[members[place]]] = [wanted[node] + slacks[place], earlyRate[node]];
    earlyBefore[node] = -Infinity;
    return () => ([earlyBefore[members[place]], earlyBefore[node]] = [-Infinity, wanted[node]]);
  }
  function keepDate(node: number): () => void {
    const before = latest[node];
    latest[node] = Math.min(before, due[node]);
    return () => (latest[node] = before);
  }
  function pay(node: number): () => void {
    isPaid[node] = 1;
    return () => (isPaid[node] = 0);
  }

  function branch(): void {
    if (flow.work > BRANCHING_WORK) return void (isCheapest = false);
    if (relax() >= best.cost) return;
    const late = feeNodes.find((node) => !isPaid[node] && time[node] > due[node]);
    const joint = joints.find(({ node }) => time[node] < earlyBefore[node]);
    const choices =
      late === undefined
        ? (joint?.members.map((_, place) => () => lead(joint, place)) ?? [])
        : [() => keepDate(late), () => pay(late)];
    for (const choose of choices) {
      const undo = choose();
      branch();
      undo();
    }
  }

  // Two quick guesses serve large shops: the last member leads, and either no fee is minded or every one is avoided.
  const undoLeaders = joints.map((joint) => lead(joint, joint.slacks.indexOf(0)));
  relax();
  const undoDates = feeNodes.some((node) => time[node] > due[node]) ? feeNodes.map(keepDate) : [];
  if (undoDates.length > 0) relax();
  for (const undo of [...undoLeaders, ...undoDates]) undo();
  if (undoDates.length > 0 || joints.some(({ node }) => wanted[node] > 0)) branch();
  return { delays: best.delays, isCheapest };
}
