import type { RankedSolution } from '../../outcome';
import type { Order } from '../../problem';
import type { Mode, ShopProblem } from '../../shop-problem';
import { costOfEnds } from './cost-of-ends';
import { timeJustInTime } from './just-in-time';
import { PartialSchedule } from './partial-schedule';
import { SequenceGraph, type Arc } from './sequence-graph';

export interface TimedSequences extends RankedSolution {
  /** No plan whose jobs start in this order on these machines costs less. A proof may rest on it only if so. */
  readonly isExact: boolean;
}

/** Which unit of its `index`-th tool a job holds. */
export type ToolUnits = (job: number, index: number) => number;

/**
 * Under `jit` the cheapest timing, with the pull; under the other goals the earliest. Rules that the sequences break
 * are missed by as little as they allow. Without `toolUnits`, a job takes the unit that suits the earliest timing;
 * with them, `isExact` speaks only of plans that use these units. Where the timing is not exact, it is no dearer
 * than the earliest in which no job ends before its `knownEnds`.
 */
export function timeShopSequences(
  problem: ShopProblem,
  order: Order,
  machines: ArrayLike<number>,
  toolUnits?: ToolUnits,
  knownEnds?: Float64Array,
): TimedSequences {
  const { jobs, shop } = problem;
  const sequence = Array.from(order);
  const schedule = new PartialSchedule(problem);
  const modes = new Array<Mode>(jobs.length);
  const arcsInto = new Array<Arc[]>(jobs.length);
  const lastOn = new Int32Array(shop.machines.length).fill(-1);
  const lastWith = shop.toolCounts.map((): number[] => []);
  let hasGuessedUnits = false;

  function arcsTo(to: number, mode: Mode, units: readonly number[]): Arc[] {
    const { lag, tools } = shop.operations[to];
    const arcs = jobs[to].after
      .filter((from) => schedule.end[from] >= 0)
      .map((from) => ({ from, to, lag, changeover: 0 }));
    const [last, changeover] = [lastOn[mode.machine], schedule.changeoverTo(to, mode.machine)];
    if (last >= 0) arcs.push({ from: last, to, lag: 0, changeover: changeover < Infinity ? changeover : 0 });
    if (!shop.machines[mode.machine].unlimited) lastOn[mode.machine] = to;
    tools.forEach((tool, index) => {
      const from = lastWith[tool][units[index]];
      lastWith[tool][units[index]] = to;
      if (from === undefined) return;
      arcs.push({ from, to, lag: 0, changeover: 0 });
      hasGuessedUnits ||= !toolUnits && shop.toolCounts[tool] > 1;
    });
    return arcs;
  }

  sequence.forEach((job, position) => {
    const { modes: choices, tools } = shop.operations[job];
    const mode = (modes[job] = choices.find(({ machine }) => machine === machines[position]) ?? choices[0]);
    const units = tools.map(
      (tool, index) => toolUnits?.(job, index) ?? schedule.unitFreeBy(tool, schedule.startOn(job, mode)),
    );
    if (problem.goal === 'jit') arcsInto[job] = arcsTo(job, mode, units);
    schedule.append(job, mode, units);
  });

  let [starts, ends, isExact] = [schedule.start, schedule.end, true];
  if (problem.goal === 'jit') {
    const graph = new SequenceGraph(problem, sequence, modes, arcsInto, schedule.start);
    ({ starts, isExact } = timeJustInTime(graph, knownEnds));
    ends = graph.endsOf(starts);
  }
  const cost = costOfEnds(problem, ends);
  // Other units could help only a job that is early, or one that is late for another's sake.
  if (hasGuessedUnits) isExact &&= cost === costOfEnds({ ...problem, goal: 'tardiness' }, schedule.end);
  return {
    order: sequence,
    machines: sequence.map((job) => modes[job].machine),
    starts: sequence.map((job) => starts[job]),
    cost: cost + schedule.changeoverCost,
    excess: schedule.excess,
    isExact,
  };
}
