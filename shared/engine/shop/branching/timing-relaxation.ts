import { ALWAYS_OPEN } from '../../shop-problem';
import { workingTimeOf, type WorkingTime } from '../../working-time';
import { leastCost, paidAt, totalCost } from '../bounds/payers';
import { cutNear, followLink, leastGain, mostGain, type CalendarLink } from './calendar-link';
import { cheapestValues, type Difference, type Variable } from './difference-programme';
import type { Rivalry } from './rivalry';
import { UNDECIDED, type Subproblem } from './subproblem';

/** A job's window of ends is to be cut behind `lastEnd`, by the clock. `size` is how much is amiss, as a time. */
export interface Cut {
  readonly job: number;
  readonly lastEnd: number;
  readonly size: number;
}

/** The cheapest times under the decisions taken, as if no other jobs were in each other's way. */
export interface RelaxedTimes {
  readonly starts: readonly number[];
  readonly ends: readonly number[];
  /** Without the changeovers. */
  readonly cost: number;
  /** Where calendars or fees were relaxed, and the times make use of it. */
  cuts(): Cut[];
  /** The payers with a joint end that are priced at a time when none of their members ends. */
  looseJointEnds(): number[];
}

const CLOCK = workingTimeOf(ALWAYS_OPEN);

/** Under every goal but `jit`, nothing is cheaper than the earliest times. */
export function earliestTimes({ shop }: Rivalry, node: Subproblem): RelaxedTimes {
  const { goal } = shop.problem;
  const costs = shop.payers.map((payer) => leastCost(goal, payer.dates, paidAt(payer, node.earliestEnd), Infinity));
  return {
    starts: node.earliestStart,
    ends: node.earliestEnd,
    cost: totalCost(goal, costs),
    cuts: () => [],
    looseJointEnds: () => [],
  };
}

interface Link extends CalendarLink {
  readonly first: number;
  readonly second: number;
}

/** The precedences that are decided, without those between rivals that others plainly imply. */
function linksOf(rivalry: Rivalry, node: Subproblem, axes: readonly WorkingTime[]): Link[] {
  const { problem, topological } = rivalry.shop;
  const links: Link[] = [];
  for (const second of topological) {
    const add = (first: number, delay: number, delayClock: WorkingTime): number =>
      links.push({ first, second, from: axes[first], to: axes[second], delay, delayClock });
    for (const first of problem.jobs[second].after) add(first, problem.shop.operations[second].lag, CLOCK);
    const ahead = rivalry.rivalsOf[second].filter((first) => node.precedes(first, second));
    for (const first of ahead) {
      const gap = rivalry.gap(node, rivalry.commonMachine(node, first, second), first, second);
      if (gap > 0 || !ahead.some((other) => node.precedes(first, other))) add(first, gap, node.modes[first][0].clock);
    }
  }
  return links;
}

/**
 * The relaxation under `jit`. Each job's end is a variable in its own machine's working time, and each payer has one in
 * its own. A link between them is relaxed to the least difference over the window, which is exact on one calendar
 * without lags, and elsewhere once the window is cut to one linear stretch. A fee counts once it is certain.
 */
export function cheapestTimes(rivalry: Rivalry, node: Subproblem): RelaxedTimes | undefined {
  const { payers } = rivalry.shop;
  const count = node.modes.length;
  // A job of no length may stand at either side of closed time, which only the clock tells apart.
  const axes = node.modes.map((modes) =>
    modes.every(({ clock, duration }) => clock === modes[0].clock && duration > 0) ? modes[0].clock : CLOCK,
  );
  const work = node.modes.map((modes) => modes.reduce((least, { duration }) => Math.min(least, duration), Infinity));
  const variables = axes.map((axis, job): Variable => {
    const [low, high] = [axis.workedAt(node.earliestEnd[job]), axis.workedAt(node.latestEnd[job])];
    return { low, high, earlyBefore: -Infinity, earlyRate: 0, due: Infinity, lateRate: 0 };
  });
  const links = linksOf(rivalry, node, axes);
  const differences = links.map((link): Difference => {
    const { first, second } = link;
    const gain = leastGain(link, variables[first].low, variables[first].high, variables[second].low - work[second]);
    return { from: first, to: second, length: gain + work[second] };
  });
  const paying = payers.flatMap((payer, index) => {
    const { earlyBefore, earlyRate, due, lateRate } = payer.dates;
    const [second, last, low] = [count + index, node.lastMember[index], paidAt(payer, node.earliestEnd)];
    const high = last === UNDECIDED ? paidAt(payer, node.latestEnd) : payer.clock.workedAt(node.latestEnd[last]);
    variables.push({ low, high, earlyBefore, earlyRate, due, lateRate });
    return payer.members.map((first): Link => {
      const link = { first, second, from: axes[first], to: payer.clock, delay: 0, delayClock: CLOCK };
      const own = variables[first];
      differences.push({ from: first, to: second, length: leastGain(link, own.low, own.high, low) });
      if (first === last) differences.push({ from: second, to: first, length: -mostGain(link, own.low, own.high) });
      return link;
    });
  });
  const values = cheapestValues(variables, differences);
  if (!values) return undefined;

  const ends = axes.map((axis, job) => axis.endAt(values[job]));
  const starts = axes.map((axis, job) => axis.startAt(values[job] - work[job]));
  const dodgesFee = (index: number): boolean => {
    const { due, lateFee } = payers[index].dates;
    return lateFee > 0 && values[count + index] > due && variables[count + index].low <= due;
  };
  const cost = payers.reduce((sum, { dates }, index) => {
    const paid = values[count + index];
    return sum + leastCost('jit', dates, paid, paid) - (dodgesFee(index) ? dates.lateFee : 0);
  }, 0);

  const cutFor = (link: Link, size: number): Cut[] => {
    if (size <= 0) return [];
    const { low, high } = variables[link.first];
    return [{ job: link.first, lastEnd: link.from.endAt(cutNear(link, low, high, values[link.first])), size }];
  };
  const cuts = (): Cut[] => [
    ...links.flatMap((link) =>
      cutFor(link, followLink(link, values[link.first]) + work[link.second] - values[link.second]),
    ),
    ...paying.flatMap((link) => {
      const shortfall = followLink(link, values[link.first]) - values[link.second];
      return cutFor(link, node.lastMember[link.second - count] === link.first ? Math.abs(shortfall) : shortfall);
    }),
    ...payers.flatMap(({ members, clock, dates }, index) => {
      const late = dodgesFee(index) ? members.filter((job) => clock.workedAt(ends[job]) > dates.due) : [];
      return late.map((job) => ({ job, lastEnd: clock.startAt(dates.due), size: Infinity }));
    }),
  ];
  const looseJointEnds = (): number[] =>
    [...payers.keys()].filter(
      (index) => node.lastMember[index] === UNDECIDED && values[count + index] > paidAt(payers[index], ends),
    );
  return { starts, ends, cost, cuts, looseJointEnds };
}
