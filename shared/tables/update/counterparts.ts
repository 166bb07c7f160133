import { mapAfter } from '../../project/edits/cell-edits';
import { groupBy } from '../../project/group-by';
import { unusedNames } from '../../project/job-keys';
import type { Job } from '../../project/project';
import { extraText } from '../cells/job-cells';
import type { ImportResult } from '../import/import-result';
import { operationId } from '../import/jobs/job-ids';

/** Its id is its own, and not made from its order. */
const isCard = ({ job, order = '' }: Job): boolean => !job.startsWith(order);

/**
 * Finds each job in the file. An id gains its operation only while orders repeat, which can change from day to day, so
 * a job is also known by its place on a route. In a project from format version 1 the operation is an extra.
 */
function counterparts(jobs: readonly Job[], { guesses, jobs: incoming }: ImportResult): Map<Job, Job> {
  const header = guesses.columns.find(({ column }) => column === 'operation')?.header;
  const operationOf = (job: Job): string => job.operation ?? (header === undefined ? '' : extraText(job, header));
  const fullId = (job: Job): string => {
    const operation = header === undefined ? '' : operationOf(job);
    const isBare =
      operation && (job.order === undefined ? !job.job.endsWith(operationId('', operation)) : job.order === job.job);
    return isBare ? operationId(job.job, operation) : job.job;
  };
  const routePlace = (job: Job): string =>
    job.order === undefined ? '' : [job.order, job.assembly, job.operation].join('\n');
  const ownId = (job: Job): string => (job.order === job.job ? '' : job.job);

  const found = new Map<Job, Job>();
  for (const keyOf of [fullId, ownId, routePlace]) {
    const taken = new Set(found.values());
    const waiting = new Map(
      groupBy(
        incoming.filter((job) => !taken.has(job)),
        keyOf,
      ).map((same) => [keyOf(same[0]), same]),
    );
    for (const job of jobs) {
      const key = found.has(job) ? '' : keyOf(job);
      const same = key ? waiting.get(key) : undefined;
      // Split cards share a place, and a new card is not an old one.
      if (!same || (keyOf === routePlace && isCard(job) && isCard(same[0]))) continue;
      found.set(job, same[0]);
      waiting.delete(key);
    }
  }
  return found;
}

/** The file's jobs, each with the project's job that it is, if any. Known jobs keep their ids, and new ones take none. */
export function matchJobs(jobs: readonly Job[], file: ImportResult): { reported: Job; known?: Job }[] {
  const known = new Map([...counterparts(jobs, file)].map(([job, reported]) => [reported, job]));
  const own = new Set(jobs.map(({ job }) => job));
  const taken = new Set([...own, ...file.jobs.map(({ job }) => job)]);
  const idOf = (reported: Job): string => {
    const { job, operation } = reported;
    const old = known.get(reported);
    if (old) return isCard(reported) ? job : old.job;
    if (operation === undefined || !own.has(job) || isCard(reported)) return job;
    const full = operationId(job, operation);
    return unusedNames(taken, 1, (number) => (number === 1 ? full : `${full}-${number}`))();
  };
  const ids = file.jobs.map(idOf);
  const renamed = new Map(file.jobs.flatMap(({ job }, at) => (job === ids[at] ? [] : [[job, ids[at]] as const])));
  return mapAfter(file.jobs, renamed).map((job, at) => ({
    reported: { ...job, job: ids[at] },
    known: known.get(file.jobs[at]),
  }));
}
