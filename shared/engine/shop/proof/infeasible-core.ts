import { seededRandom } from '../../random';
import { createRun } from '../../run/create-run';
import { unsharedBest } from '../../run/shared-best';
import { cheapBound } from '../bounds/cheap-bound';
import { indexShop, type IndexedShop } from '../bounds/indexed-shop';
import { capacitiesOf, findOverload } from '../bounds/overload';
import { routeWindows } from '../bounds/time-windows';
import { branchAndBoundSteps } from '../branching/branch-and-bound';
import { offerRules } from '../dispatch/offer-rules';
import { demandsOf, jobsOf, withOnly, type Demand } from './demands';

type Search<Result> = Generator<void, Result, void>;

/** More jobs than this are left to the quick tests. */
const MOST_BRANCHED_JOBS = 100;
/** Jobs of one machine or tool that are tried together, in the order of their latest ends. */
const NEIGHBOURS = 10;
const STEPS_PER_PART = 5;
const STEPS_FOR_ALL_PRESSED = 100;

/** Whether it is proven, within so many steps, that these demands cannot all hold. */
export function* cannotHold(shop: IndexedShop, demands: readonly Demand[], steps: number): Search<boolean> {
  if (demands.length === 0) return false;
  const problem = withOnly(shop, demands);
  if (cheapBound(problem) === Infinity) return true;
  if (problem.jobs.length > MOST_BRANCHED_JOBS) return false;
  const known = unsharedBest(problem);
  const run = createRun(known, { random: seededRandom(0), timeIsUp: () => false });
  offerRules(problem, run);
  const proof = branchAndBoundSteps(indexShop(problem), run);
  for (let taken = 0; taken < steps && known.cost === Infinity && !proof.next().done; taken++) yield;
  return known.bound === Infinity;
}

/** These jobs, all that they wait for, and all that wait for them. */
function withRoutes({ problem, followers }: IndexedShop, jobs: readonly number[]): number[] {
  const [before, behind] = [new Set(jobs), new Set(jobs)];
  for (const job of before) for (const earlier of problem.jobs[job].after) before.add(earlier);
  for (const job of behind) for (const later of followers[job]) behind.add(later);
  return [...new Set([...before, ...behind])];
}

/** For each machine with a forbidden change: the jobs that can run nowhere else, one of each family, and then all its jobs. */
function partsWithForbiddenChanges({ problem, modesOn, modesOf }: IndexedShop): number[][] {
  return problem.shop.machines.flatMap(({ changeovers }, machine) => {
    if (!changeovers || ![changeovers.initial, ...changeovers.between].some((row) => row.includes(Infinity))) return [];
    const jobs = modesOn[machine].map(({ job }) => job);
    const bound = jobs.filter((job) => modesOf[job].length === 1);
    return [[...new Map(bound.map((job) => [problem.jobs[job].family, job])).values()], jobs];
  });
}

/**
 * Looks for some jobs that have no plan even without the others: first by the quick tests, and then by branching on
 * small parts of the shop. It gives up once `isNeedless`.
 */
export function* findInfeasibleCore(
  shop: IndexedShop,
  isNeedless = (): boolean => false,
): Search<number[] | undefined> {
  const [windows, capacities] = [routeWindows(shop), capacitiesOf(shop)];
  const overloaded = findOverload(shop, capacities, windows);
  if (overloaded) return withRoutes(shop, overloaded);
  const isPressed = (job: number): boolean => windows.latestEnd[job] < Infinity;
  const inWindows = (jobs: readonly number[]): Demand[] => [
    ...demandsOf(shop, jobs),
    ...jobs.flatMap((job): Demand[] => [
      { job, kind: 'release', time: windows.earliestStart[job] },
      { job, kind: 'deadline', time: windows.latestEnd[job] },
    ]),
  ];
  const neighbourhoods = capacities.flatMap((capacity) => {
    const jobs = capacity.jobs.filter(isPressed).sort((a, b) => windows.latestEnd[a] - windows.latestEnd[b]);
    const firsts = [...jobs.keys()].filter(
      (place) => place % (NEIGHBOURS / 2) === 0 && place + capacity.units < jobs.length,
    );
    return firsts.map((place) => jobs.slice(place, place + NEIGHBOURS));
  });
  for (const jobs of [...neighbourhoods, ...partsWithForbiddenChanges(shop)]) {
    if (isNeedless()) return undefined;
    if (yield* cannotHold(shop, inWindows(jobs), STEPS_PER_PART)) return withRoutes(shop, jobs);
    yield;
  }
  const pressed = demandsOf(shop, shop.topological.filter(isPressed));
  return !isNeedless() && (yield* cannotHold(shop, pressed, STEPS_FOR_ALL_PRESSED)) ? jobsOf(pressed) : undefined;
}
