import { algorithmsFor } from '../../engine/algorithms';
import type { Conflict } from '../../engine/outcome';
import { shopFingerprint } from '../../project/fingerprint';
import type { Plan, PlannedJob, Verdict } from '../../project/plan';
import { isFinished } from '../../project/remaining-work';
import { workCentreNames } from '../../project/work-centres';
import { listNames } from '../../words/names';
import { type Area, type CompiledShop, hasDueDates } from '../compile/area';
import { countOf } from '../compile/linked-jobs';
import { scaleDown } from '../compile/scale-down';
import { type Schedule, scheduleCost } from '../schedule/schedule';
import { checkBound, checkPlannedJobs } from './check-plan';
import { conflictSentence } from './conflict-sentence';
import { dateJobs } from './date-jobs';
import { keyFigures } from './key-figures';
import { brokenRuleSentences } from './rule-sentences';

const BROKEN_RULES_SHOWN = 5;

/** What is known of one area. */
export interface AreaResult {
  readonly schedule: Schedule;
  /** In the area's units of cost. A solver gives none if it found no plan that obeys every rule. */
  readonly lowerBound?: number;
  /** Present if it is proven that no plan exists. */
  readonly conflict?: Conflict;
}

interface Origin {
  readonly method: string;
  readonly seconds: number;
  /** A bound for the whole shop that is known from elsewhere. */
  readonly knownBound?: number;
}

/** Costs and bounds add up over the areas; under `max-lateness`, the worst counts. One division leaves no dust. */
function overall({ shop, areas, costScale }: CompiledShop, values: readonly number[]): number {
  if (shop.settings.goal !== 'max-lateness') return values.reduce((a, b) => a + b) / costScale;
  const counted = values.filter((_, index) => hasDueDates(areas[index]));
  return counted.length ? counted.reduce((a, b) => Math.max(a, b)) / costScale : 0;
}

function firstBound(area: Area): number {
  const { problem, costUnit } = scaleDown(area);
  return algorithmsFor(problem).firstBound() * costUnit;
}

function failure(
  { areas }: CompiledShop,
  results: readonly AreaResult[],
  jobs: readonly PlannedJob[],
): Verdict | undefined {
  const conflict = results.flatMap((result, index) =>
    result.conflict ? conflictSentence(areas[index], result.conflict) : [],
  );
  if (conflict.length) return { status: 'infeasible', conflict };
  const broken = brokenRuleSentences(areas, jobs).map(({ sentence }) => sentence);
  if (broken.length === 0) return undefined;
  const hidden = broken.length - BROKEN_RULES_SHOWN;
  const more = hidden > 0 ? [`${hidden} more ${hidden === 1 ? 'rule is' : 'rules are'} broken.`] : [];
  return { status: 'unknown', conflict: [...broken.slice(0, BROKEN_RULES_SHOWN), ...more] };
}

function promisesInConflict(
  { areas }: CompiledShop,
  results: readonly AreaResult[],
  jobs: readonly PlannedJob[],
): string[] {
  const missed = new Set(jobs.filter(({ broken }) => broken?.includes('deadline')).map(({ key }) => key));
  return areas.flatMap((area, index) => {
    const named = results[index].conflict
      ?.filter(({ rules }) => rules.includes('deadline'))
      .map(({ job }) => area.jobs[job].source);
    const concerned = named ?? area.jobs.map(({ source }) => source).filter(({ key }) => missed.has(key));
    return concerned.filter(({ promised }) => promised).map(({ key }) => key);
  });
}

/** A job that ends on another calendar than its lateness counts in, or has no length, can end in closed hours. */
function lateByCalendarAlone(jobs: readonly PlannedJob[]): string[] {
  const late = jobs.filter(({ lateness, calendarLateness }) => lateness <= 0 && calendarLateness > 0);
  const names = [...new Set(late.map(({ order, job }) => order ?? job))];
  if (names.length === 0) return [];
  const [ends, counts] =
    names.length === 1 ? ['ends after its due date', 'it counts'] : ['end after their due dates', 'they count'];
  return [
    `${listNames(names)} ${ends}, but only closed hours lie between, so ${counts} as on time. A deadline forbids that.`,
  ];
}

/** All of a plan but its cost and its verdict, from the dated jobs of each area. */
export function planOfJobs(
  { shop, areas, notices }: CompiledShop,
  jobs: readonly PlannedJob[],
  { method, seconds }: Origin,
): Omit<Plan, 'cost' | 'verdict'> {
  const { zone, start } = areas[0].axis;
  const used = new Set(areas.flatMap((area) => area.machines.map(({ machine }) => machine)));
  const machines = workCentreNames({ ...shop, jobs: shop.jobs.filter((job) => !isFinished(job)) }).filter((name) =>
    used.has(name),
  );
  const rank = new Map(machines.map((name, index) => [name, index]));
  const isOutside = (name: string): boolean => countOf(shop, name) === Infinity;
  const byPlace = (a: PlannedJob, b: PlannedJob): number =>
    Number(rank.get(a.machine)) - Number(rank.get(b.machine)) ||
    (a.unit ?? 0) - (b.unit ?? 0) ||
    (isOutside(a.machine) ? a.start - b.start : 0);
  return {
    goal: shop.settings.goal,
    ...(zone !== undefined && { zone }),
    start,
    method,
    seconds,
    machines,
    jobs: [...jobs].sort(byPlace),
    figures: keyFigures(jobs),
    notices: [...notices, ...lateByCalendarAlone(jobs)],
    basis: shopFingerprint(shop),
  };
}

/** Dates the schedules, and checks the result once more: all that adjusts a solver's plan comes before this. */
export function assemblePlan(compiled: CompiledShop, results: readonly AreaResult[], origin: Origin): Plan {
  const { areas, costScale } = compiled;
  const dated = areas.map((area, index) => dateJobs(area, results[index].schedule, costScale));
  const costs = areas.map((area, index) => scheduleCost(area, results[index].schedule));
  const plan = { ...planOfJobs(compiled, dated.flat(), origin), cost: overall(compiled, costs) };
  const failed = failure(compiled, results, plan.jobs);
  if (failed) {
    const promises = promisesInConflict(compiled, results, plan.jobs);
    return { ...plan, verdict: failed, ...(promises.length > 0 && { promisesInConflict: promises }) };
  }
  areas.forEach((area, index) => checkPlannedJobs(area, dated[index], costs[index]));
  const lowerBound =
    origin.knownBound ??
    overall(
      compiled,
      results.map((result, index) => result.lowerBound ?? firstBound(areas[index])),
    );
  checkBound(lowerBound, plan.cost);
  return {
    ...plan,
    verdict:
      lowerBound >= plan.cost ? { status: 'optimal', lowerBound: plan.cost } : { status: 'feasible', lowerBound },
  };
}

export const boundOf = ({ verdict }: Plan): number | undefined =>
  'lowerBound' in verdict ? verdict.lowerBound : undefined;
