import { dueTimesOf } from './due-times';
import { firstStartEndingFrom, type SequenceGraph } from './sequence-graph';
import { TimingFlow } from './timing-flow';

/** A joint end is a node of its own, which each member pushes once it has used up its slack. */
export interface JointNode {
  readonly node: number;
  readonly members: readonly number[];
  readonly slacks: readonly number[];
}

/** A node's time is a job's delay from given starts, in the working time of its machine. Joint ends follow the jobs. */
export interface DelayModel {
  readonly flow: TimingFlow;
  /** By node. It is paid when the delay passes `due`; 0 where that has already happened. */
  readonly fees: Float64Array;
  readonly joints: readonly JointNode[];
  /** The nodes, last first. */
  readonly backwards: readonly number[];
}

/** True to the shop on one calendar with no lag across closed time. Elsewhere it holds only for short delays. */
export function delayModel(graph: SequenceGraph, starts: Float64Array): DelayModel {
  const { jobs, shop } = graph.problem;
  const { earlyBefore, due, payer } = dueTimesOf(graph.problem);
  const ends = graph.endsOf(starts);
  const workedAtEnd = ends.map((end, job) => graph.clocks[job].workedAt(end));
  const roomUntil = (job: number, end: number): number =>
    end === Infinity ? end : graph.clocks[job].workedAt(Math.max(0, end)) - workedAtEnd[job];

  const arcs = graph.arcsInto.flat().filter(({ to }) => starts[to] < Infinity);
  const [tails, heads] = [arcs.map((arc) => arc.from), arcs.map((arc) => arc.to)];
  const slacks = arcs.map((arc) => roomUntil(arc.from, graph.lastEndBefore(arc, starts[arc.to])));
  const lastMembers = shop.jointEnds.map((members) => members.reduce((a, b) => (ends[b] > ends[a] ? b : a)));
  const joints = shop.jointEnds.map((members, index): JointNode => {
    const node = jobs.length + index;
    const own = members.map((member) => roomUntil(member, ends[lastMembers[index]]));
    members.forEach((member, place) => {
      tails.push(member);
      heads.push(node);
      slacks.push(own[place]);
    });
    return { node, members, slacks: own };
  });

  const flow = new TimingFlow(jobs.length + joints.length, Int32Array.from(tails), Int32Array.from(heads));
  const fees = new Float64Array(flow.time.length);
  slacks.forEach((slack, arc) => (flow.length[arc] = -slack));
  const price = (node: number, job: number): void => {
    const { earlyRate, lateRate, lateFee } = jobs[payer[job]];
    const clock = graph.clocks[job];
    const ideal = firstStartEndingFrom(clock, earlyBefore[job], graph.modes[job].duration);
    flow.due[node] = Math.max(0, roomUntil(job, due[job]));
    flow.earlyBefore[node] = Math.min(flow.due[node], clock.workedAt(ideal) - clock.workedAt(starts[job]));
    [flow.earlyRate[node], flow.lateRate[node]] = [earlyRate, lateRate];
    fees[node] = ends[job] > due[job] ? 0 : lateFee;
  };
  const isMember = new Set(shop.jointEnds.flat());
  jobs.forEach(({ deadline }, job) => {
    flow.latest[job] = shop.operations[job].pin === undefined ? Math.max(0, roomUntil(job, deadline)) : 0;
    if (due[job] < Infinity && !isMember.has(job)) price(job, job);
  });
  joints.forEach(({ node }, index) => price(node, lastMembers[index]));
  return { flow, fees, joints, backwards: [...graph.order, ...joints.map(({ node }) => node)].reverse() };
}
