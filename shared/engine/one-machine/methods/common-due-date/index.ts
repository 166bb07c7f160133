import type { Method, Run, Steps } from '../../../method';
import type { Problem } from '../../../problem';
import { runSteps } from '../../../steps';
import { toCommonDue, type CommonDue, type Route } from './common-due';
import { equalDurations } from './equal-durations';
import { programme } from './programme';
import { equalRatesLooseDate, oneSided, proportionalRates } from './sorted-cases';

/** At the programme's limits. */
const LARGEST_TABLE_BYTES = 300_000_000;

/**
 * Least weighted deviation from one shared due date d. Hoogeveen and van de Velde. O(n²d) time, O(nd) space;
 * the paper's polynomial cases take a sort instead.
 */
export const commonDueDp: Method = {
  name: 'common-due-dp',
  title: 'Common due date programme (Hoogeveen and van de Velde)',
  exact: true,
  tableBytes: (problem) => Math.min(commonDueWork(problem), LARGEST_TABLE_BYTES),
  whyNot(problem) {
    const route = routeFor(problem);
    return typeof route === 'string' ? route : undefined;
  },
  solve: (problem, run) => runSteps(commonDueSteps(problem, run), run),
};

/** About how many elementary steps the method takes on this problem; Infinity if it does not apply. */
export function commonDueWork(problem: Problem): number {
  const route = routeFor(problem);
  return typeof route === 'string' ? Infinity : route.work;
}

function* commonDueSteps(problem: Problem, run: Run): Steps {
  const route = routeFor(problem);
  if (typeof route === 'string') throw new Error(route);
  yield* route.steps((sequence) => run.offer([...sequence.map((job) => job.index), ...route.costless]));
  run.raiseBound(run.bestCost());
}

function routeFor(problem: Problem): (Route & Pick<CommonDue, 'costless'>) | string {
  const commonDue = toCommonDue(problem);
  if (typeof commonDue === 'string') return commonDue;
  const route = proportionalRates(commonDue) ?? routeToOneMoment(commonDue);
  return typeof route === 'string' ? route : { ...route, costless: commonDue.costless };
}

function routeToOneMoment(problem: CommonDue): Route | string {
  if (problem.hasWindow) return 'This method needs a due date with a time of day, and here a whole day is on time.';
  const special = oneSided(problem) ?? equalRatesLooseDate(problem) ?? equalDurations(problem);
  if (special?.work === 0) return special;
  const general = programme(problem);
  return special && (typeof general === 'string' || special.work < general.work) ? special : general;
}
