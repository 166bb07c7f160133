import type { Shop } from '../../shared/project/project';
import { isFinished } from '../../shared/project/remaining-work';
import { listNames } from '../../shared/words/names';
import { countOf } from '../format/locale';

/** What has happened since a scenario was kept, and would be lost by adopting it: a sentence for each kind. */
export function adoptionLosses(present: Shop, scenario: Shop): string[] {
  const then = new Map(scenario.jobs.map((job) => [job.job, job]));
  const added = present.jobs.filter((job) => !isFinished(job) && !then.has(job.job));
  const names = (jobs: typeof added): string => listNames([...new Set(jobs.map(({ job, order }) => order ?? job))], 5);
  const promised = added.filter((job) => job.promised);
  const reopened = present.jobs.filter((job) => isFinished(job) && !isFinished(then.get(job.job) ?? job));
  return [
    ...(added.length ? [`${names(added)} would leave the list.`] : []),
    ...(promised.length ? [`The date promised for ${names(promised)} would be forgotten.`] : []),
    ...(reopened.length ? [`${countOf(reopened.length, 'finished job')} would be planned again.`] : []),
  ];
}
