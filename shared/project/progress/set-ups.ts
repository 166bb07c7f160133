import { withField } from '../cell-value';
import { groupBy } from '../group-by';
import type { ChangeoverTable, Job, Place, ShopWithPlan } from '../project';
import { isFinished } from '../remaining-work';
import { placeName } from '../work-centres';
import { isRunning } from './running-jobs';

const hasBegun = (job: Job): boolean => isFinished(job) || isRunning(job);

/** The family that each machine last ran, once the shop's jobs have become `jobs`. One that is not among them has ended. */
export function withSetUps(table: ChangeoverTable, before: ShopWithPlan, jobs: readonly Job[]): ChangeoverTable {
  const setUps = new Map(Object.entries(table.setUpFor ?? {}));
  const now = new Map(
    [...before.jobs.map((job) => ({ ...job, state: 'done' as const })), ...jobs].map((job) => [job.key, job]),
  );
  const isBegun = (key: string): boolean => [now.get(key)].some((job) => job && hasBegun(job));

  // Where the last jobs that were expected to run did not, the machine is as it was before them.
  const expected = before.jobs.flatMap(({ key, expected }) => (expected ? { key, ...expected } : []));
  for (const sequence of groupBy(
    expected.sort((a, b) => b.start - a.start),
    ({ place }) => placeName(place),
  )) {
    for (const { key, place, setUpFor } of sequence) {
      if (isBegun(key)) break;
      if (setUpFor === undefined) setUps.delete(placeName(place));
      else setUps.set(placeName(place), setUpFor);
    }
  }

  const run = (place: Place, family: string | undefined): unknown =>
    family !== undefined && setUps.set(placeName(place), family);
  for (const planned of before.plan?.jobs ?? []) {
    const job = now.get(planned.key);
    if (job && isFinished(job)) run(planned, job.family);
  }
  const planned = new Map(before.plan?.jobs.map((job) => [job.key, job]));
  for (const { key, heldOn, machine = '', family } of jobs.filter(isRunning))
    run(heldOn ?? planned.get(key) ?? { machine }, family);
  return withField(table, 'setUpFor', Object.fromEntries(setUps));
}
