import type { ShopProblem } from '../../shop-problem';
import { cheapestDelays } from './cheapest-delays';
import { costOfEnds } from './cost-of-ends';
import { delayModel } from './delay-model';
import { dueTimesOf } from './due-times';
import { firstStartEndingFrom, type SequenceGraph } from './sequence-graph';

/** How often the delays are worked out anew where calendars make them inexact. */
const MOST_ROUNDS = 3;

export interface JustInTime {
  /** By job. */
  readonly starts: Float64Array;
  /** No timing of this graph costs less. */
  readonly isExact: boolean;
}

/** The cheapest starts under `jit`, with the pull. `knownEnds` are a good guess, for where the method is not exact. */
export function timeJustInTime(graph: SequenceGraph, knownEnds?: Float64Array): JustInTime {
  const costOf = (starts: Float64Array): number => costOfEnds(graph.problem, graph.endsOf(starts));
  let starts = withoutNeedlessWaiting(graph, delayedForFree(graph, graph.earliest));
  if (!hasEarlyJob(graph, starts)) return { starts: pulled(graph, starts), isExact: true };
  let cost = costOf(starts);
  const takeIfCheaper = (candidate: Float64Array): boolean => {
    const tidied = withoutNeedlessWaiting(graph, delayedForFree(graph, candidate));
    const tidiedCost = costOf(tidied);
    if (tidiedCost >= cost) return false;
    [starts, cost] = [tidied, tidiedCost];
    return true;
  };
  const isLinear = hasOneTimeAxis(graph.problem);
  if (knownEnds && !isLinear) takeIfCheaper(endingFrom(graph, knownEnds));
  let isExact = isLinear;
  for (let round = 0; round < (isLinear ? 1 : MOST_ROUNDS); round++) {
    const from = delayedForFree(graph, starts);
    const { delays, isCheapest } = cheapestDelays(delayModel(graph, from));
    const endBy = from.map((start, job) => {
      const clock = graph.clocks[job];
      return start === Infinity
        ? start
        : clock.startAt(clock.workedAt(start) + graph.modes[job].duration + delays[job]);
    });
    isExact &&= isCheapest;
    if (!takeIfCheaper(graph.startsEndingBy(endBy, from)) || !isCheapest) break;
  }
  if (knownEnds && isLinear && !isExact) takeIfCheaper(endingFrom(graph, knownEnds));
  return { starts: pulled(graph, starts), isExact };
}

/** The earliest starts with no end before `ends`, as far as pins and deadlines allow. */
function endingFrom(graph: SequenceGraph, ends: Float64Array): Float64Array {
  const latest = graph.startsEndingBy(
    ends.map(() => Infinity),
    graph.earliest,
  );
  return graph.startsFrom(
    ends.map((end, job) =>
      Math.min(latest[job], firstStartEndingFrom(graph.clocks[job], end, graph.modes[job].duration)),
    ),
  );
}

/** Whether a unit of delay is the same for every job, so that the timing is a linear programme. */
export function hasOneTimeAxis({ jobs, shop }: ShopProblem): boolean {
  const { calendar } = shop.machines[shop.operations[0].modes[0].machine];
  const { opens } = shop.calendars[calendar];
  const neverCloses = opens.length === 1 && opens[0] === 0;
  return shop.operations.every(
    ({ modes, lag, costCalendar }, job) =>
      modes.every(({ machine }) => shop.machines[machine].calendar === calendar) &&
      (jobs[job].due === Infinity || costCalendar === calendar) &&
      (neverCloses || lag === 0 || jobs[job].after.length === 0),
  );
}

/** Each job's end, or that of its joint end. */
function paidEnds(graph: SequenceGraph, starts: Float64Array): Float64Array {
  const ends = graph.endsOf(starts);
  for (const members of graph.problem.shop.jointEnds) {
    const last = members.reduce((end, member) => Math.max(end, ends[member]), 0);
    for (const member of members) ends[member] = last;
  }
  return ends;
}

function hasEarlyJob(graph: SequenceGraph, starts: Float64Array): boolean {
  const { earlyBefore } = dueTimesOf(graph.problem);
  return paidEnds(graph, starts).some((end, job) => end < earlyBefore[job]);
}

/**
 * The latest starts that make no job late or later: Infinity where nothing stops a job. Some cheapest timing starts no
 * job before them.
 */
function delayedForFree(graph: SequenceGraph, starts: Float64Array): Float64Array {
  const { due } = dueTimesOf(graph.problem);
  const endBy = paidEnds(graph, starts).map((end, job) => Math.max(end, due[job]));
  return graph.startsEndingBy(endBy, starts);
}

/** The earliest starts that leave no job more early than `starts` do. */
function withoutNeedlessWaiting(graph: SequenceGraph, starts: Float64Array): Float64Array {
  const { earlyBefore } = dueTimesOf(graph.problem);
  const notBefore = starts.map((start, job) =>
    Math.min(start, firstStartEndingFrom(graph.clocks[job], earlyBefore[job], graph.modes[job].duration)),
  );
  for (const members of graph.problem.shop.jointEnds) {
    const last = members.reduce((a, b) => (graph.endOf(b, starts[b]) > graph.endOf(a, starts[a]) ? b : a));
    for (const member of members) if (member !== last) notBefore[member] = 0;
  }
  return graph.startsFrom(notBefore);
}

/** Undated jobs that another waits for, and the members of a joint end, end as late as the others allow. */
function pulled(graph: SequenceGraph, starts: Float64Array): Float64Array {
  const { due } = dueTimesOf(graph.problem);
  const ends = graph.endsOf(starts);
  const endBy = paidEnds(graph, starts).map((end, job) => (due[job] < Infinity && end > ends[job] ? end : -1));
  const isPlaced = new Uint8Array(starts.length);
  for (const job of graph.order) {
    for (const earlier of graph.problem.jobs[job].after) {
      if (due[earlier] === Infinity && isPlaced[earlier]) endBy[earlier] = Infinity;
    }
    isPlaced[job] = 1;
  }
  return graph.startsEndingBy(endBy, starts);
}
