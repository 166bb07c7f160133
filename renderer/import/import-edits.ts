import type { Edit } from '../../shared/project/edits/edit';
import { freshKeys } from '../../shared/project/job-keys';
import type { Project, Timeline } from '../../shared/project/project';
import type { ImportResult } from '../../shared/tables/import/import-result';

/** The project keeps its calendar and settings. `timeline` is taken only if the file's times are of the other kind. */
export function replaceEdit(project: Project, { jobs, extraColumns }: ImportResult, timeline: Timeline): Edit {
  // Fresh keys, or an old plan's results would show beside whichever new job took the same row.
  const keys = freshKeys(project.jobs, jobs.length);
  const replacement: Edit = {
    kind: 'replace-jobs',
    jobs: jobs.map((job, at) => ({ ...job, key: keys[at] })),
    extraColumns,
  };
  if (timeline.kind === project.timeline.kind) return replacement;
  return { kind: 'batch', edits: [{ kind: 'set-timeline', timeline }, replacement] };
}

/** Added jobs count as made in Dueline, so that an update from the project's usual file does not find them gone. */
export function addEdit({ jobs, guesses }: ImportResult): Edit {
  const hasIds = guesses.columns.some(({ column }) => column === 'job' || column === 'order');
  const added = jobs.map((job) => ({ ...job, key: undefined, row: undefined, job: hasIds ? job.job : undefined }));
  return { kind: 'insert-jobs', jobs: added };
}
