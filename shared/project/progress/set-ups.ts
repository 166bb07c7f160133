import { clockFor } from '../../calendar/working-clock';
import { withField } from '../cell-value';
import { groupBy } from '../group-by';
import type { Instant } from '../plan';
import type { ChangeoverTable, Job, Place, ShopWithPlan, Span } from '../project';
import { isFinished } from '../remaining-work';
import { placeName, placeNames } from '../work-centres';
import { isRunning } from './running-jobs';

/** A machine is now set up for a family, or being set up for it. Without a family, its `(start)` row holds again. */
interface SetUp {
  readonly place: Place;
  readonly family: string | undefined;
  readonly timeLeft?: Span;
}

type JobsByKey = ReadonlyMap<string, Job>;

const hasBegun = (job: Job | undefined): boolean => job !== undefined && (isFinished(job) || isRunning(job));
const hasEnded = (job: Job | undefined): boolean => job !== undefined && isFinished(job);

/** Where the last jobs that were expected to run did not, the machine is as it was before them. */
function takenBack({ jobs }: ShopWithPlan, now: JobsByKey): SetUp[] {
  const expected = jobs.flatMap(({ key, expected }) => (expected ? { key, ...expected } : []));
  return groupBy(
    expected.sort((a, b) => b.start - a.start),
    ({ place }) => placeName(place),
  ).flatMap((latestFirst) => {
    const begun = latestFirst.findIndex(({ key }) => hasBegun(now.get(key)));
    return latestFirst
      .slice(0, begun < 0 ? undefined : begun)
      .map(({ place, setUpFor }) => ({ place, family: setUpFor }));
  });
}

function finished({ plan }: ShopWithPlan, now: JobsByKey): SetUp[] {
  return (plan?.jobs ?? []).flatMap((place) =>
    hasEnded(now.get(place.key)) ? { place, family: now.get(place.key)?.family ?? '' } : [],
  );
}

/** The changeovers that the plan has begun by `start`, on the machines that have kept to it. */
function underWay({ plan, timeline }: ShopWithPlan, now: JobsByKey, start: Instant): SetUp[] {
  if (timeline.kind === 'plain' || plan?.zone === undefined) return [];
  return groupBy(plan.jobs, placeName).flatMap((sequence) => {
    const [next, ...later] = sequence.slice(sequence.findIndex(({ key }) => !hasEnded(now.get(key))));
    const isUnderWay = next.changeover > 0 && next.changeoverStart < start && start <= next.start;
    if (!isUnderWay || [next, ...later].some(({ key }) => hasBegun(now.get(key)))) return [];
    const clock = clockFor(timeline, next.machine);
    const timeLeft = clock.workingTime(next.start) - clock.workingTime(start);
    return { place: next, family: now.get(next.key)?.family, timeLeft };
  });
}

function running({ plan }: ShopWithPlan, jobs: readonly Job[]): SetUp[] {
  const planned = new Map(plan?.jobs.map((job) => [job.key, job]));
  return jobs.filter(isRunning).map(({ key, heldOn, machine = '', family = '' }) => ({
    place: heldOn ?? planned.get(key) ?? { machine },
    family,
  }));
}

/**
 * What each machine is set up for, once the shop's jobs have become `jobs`. One that is not among them has ended.
 * `newStart` is given if the plan start moves.
 */
export function withSetUps(
  table: ChangeoverTable,
  before: ShopWithPlan,
  jobs: readonly Job[],
  newStart?: Instant,
): ChangeoverTable {
  const now = new Map(
    [...before.jobs.map((job) => ({ ...job, state: 'done' as const })), ...jobs].map((job) => [job.key, job]),
  );
  const isAsBefore = (job: Job): boolean =>
    hasBegun(job) === hasBegun(now.get(job.key)) && hasEnded(job) === hasEnded(now.get(job.key));
  if (newStart === undefined && before.jobs.every(isAsBefore)) return table;

  const [families, timesLeft] = [
    new Map(Object.entries(table.setUpFor ?? {})),
    new Map(Object.entries(table.timeLeft ?? {})),
  ];
  for (const { place, family, timeLeft } of [
    ...takenBack(before, now),
    ...finished(before, now),
    ...(newStart === undefined ? [] : underWay(before, now, newStart)),
    ...running(before, jobs),
  ]) {
    for (const name of placeNames(place)) for (const noted of [families, timesLeft]) noted.delete(name);
    if (family !== undefined) families.set(placeName(place), family);
    if (timeLeft !== undefined) timesLeft.set(placeName(place), timeLeft);
  }
  return withField(
    withField(table, 'setUpFor', Object.fromEntries(families)),
    'timeLeft',
    Object.fromEntries(timesLeft),
  );
}
