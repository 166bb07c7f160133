import { endOfWork } from '../bounds/indexed-shop';
import { byEnd, byLastMember, byMode, byPrecedence, byPrevious, type Decision } from './decisions';
import type { Rivalry } from './rivalry';
import { FIRST, UNDECIDED, type Subproblem } from './subproblem';
import type { RelaxedTimes } from './timing-relaxation';

/** A way in which relaxed times fall short of a plan at their cost, and decisions that between them leave every plan. */
export interface Violation {
  /** As a time: a guess at how much it matters. */
  readonly size: number;
  decisions(): Decision[];
}

/** The jobs as they run, each behind all that precede it. */
export function runningOrder(node: Subproblem, { starts, ends }: RelaxedTimes): number[] {
  const jobs = [...starts.keys()];
  const ahead = (job: number): number => jobs.filter((other) => node.precedes(other, job)).length;
  return jobs.sort((a, b) => starts[a] - starts[b] || ends[a] - ends[b] || ahead(a) - ahead(b));
}

const areUnordered = (node: Subproblem, a: number, b: number): boolean => !node.precedes(a, b) && !node.precedes(b, a);

function overlaps(rivalry: Rivalry, node: Subproblem, { starts, ends }: RelaxedTimes): Violation[] {
  const found: Violation[] = [];
  rivalry.rivalsOf.forEach((rivals, a) => {
    let contested = 0;
    for (const b of rivals) {
      if (!areUnordered(node, a, b)) continue;
      const machine = rivalry.commonMachine(node, a, b);
      const { clock } = node.modes[a][0];
      const delay = (first: number, second: number): number =>
        endOfWork(clock, ends[first], rivalry.gap(node, machine, first, second)) - starts[second];
      const size = Math.min(delay(a, b), delay(b, a));
      if (size <= 0) continue;
      if (machine < 0 && !rivalry.shareTool(a, b)) contested += size / node.modes[b].length;
      else if (a < b) found.push({ size, decisions: () => byPrecedence(node, [a, b]) });
    }
    const choices = node.modes[a].length;
    if (choices > 1) found.push({ size: contested / choices, decisions: () => byMode(rivalry.shop, node, a) });
  });
  return found;
}

function toolShortages(
  { shop }: Rivalry,
  node: Subproblem,
  { starts, ends }: RelaxedTimes,
  order: readonly number[],
): Violation[] {
  const { toolCounts, operations } = shop.problem.shop;
  const found: Violation[] = [];
  const holders = toolCounts.map((): number[] => []);
  for (const job of order) {
    for (const tool of operations[job].tools) {
      if (toolCounts[tool] === 1) continue;
      holders[tool] = [...holders[tool].filter((other) => ends[other] > starts[job]), job];
      const jobs = holders[tool].slice(-toolCounts[tool] - 1);
      if (jobs.length <= toolCounts[tool] || jobs.some((a) => jobs.some((b) => node.precedes(a, b)))) continue;
      const size = Math.min(...jobs.map((other) => ends[other])) - starts[job];
      found.push({ size, decisions: () => byPrecedence(node, jobs) });
    }
  }
  return found;
}

/** Jobs that follow each other with less time for the changeover, or at a higher cost, than was reckoned with. */
function changeoverFaults(
  rivalry: Rivalry,
  node: Subproblem,
  { starts, ends }: RelaxedTimes,
  order: readonly number[],
  reckoned: readonly number[],
): Violation[] {
  const { machines } = rivalry.shop.problem.shop;
  const found: Violation[] = [];
  const lastOn = machines.map(() => FIRST);
  for (const job of order) {
    const machine = node.machineOf(job);
    if (machine < 0 || !rivalry.shop.leastGaps[machine]) continue;
    const last = lastOn[machine];
    lastOn[machine] = job;
    const changeover = rivalry.changeover(machine, last, job);
    const missing = endOfWork(node.modes[job][0].clock, last === FIRST ? 0 : ends[last], changeover) - starts[job];
    const isDearer = changeover * (machines[machine].changeovers?.rate ?? 0) > reckoned[job];
    if (missing <= 0 && !isDearer && [last, UNDECIDED].includes(node.previous[job])) continue;
    const size = Math.min(changeover, ends[job] - starts[job]) / 2;
    if (last !== FIRST && areUnordered(node, last, job))
      found.push({ size, decisions: () => byPrecedence(node, [last, job]) });
    else if (node.previous[job] === UNDECIDED) found.push({ size, decisions: () => byPrevious(rivalry, node, job) });
  }
  return found;
}

function startsInClosedTime(node: Subproblem, { starts }: RelaxedTimes): Violation[] {
  return node.modes.flatMap(([{ clock, duration }, another], job) => {
    const size = another ? 0 : clock.earliestStart(starts[job], duration) - starts[job];
    return size > 0 ? [{ size, decisions: () => byEnd(job, starts[job]) }] : [];
  });
}

/** The largest first. With none, the times are a plan, and the cheapest of the subproblem. */
export function findViolations(
  rivalry: Rivalry,
  node: Subproblem,
  times: RelaxedTimes,
  changeoverCosts: readonly number[],
): Violation[] {
  const order = runningOrder(node, times);
  return [
    ...overlaps(rivalry, node, times),
    ...toolShortages(rivalry, node, times, order),
    ...changeoverFaults(rivalry, node, times, order, changeoverCosts),
    ...startsInClosedTime(node, times),
    ...times.cuts().map(({ job, lastEnd, size }) => ({ size, decisions: () => byEnd(job, lastEnd) })),
    ...times.looseJointEnds().map((payer) => ({ size: Infinity, decisions: () => byLastMember(rivalry.shop, payer) })),
  ].sort((a, b) => b.size - a.size || 0);
}
