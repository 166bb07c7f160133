import { serializeProject } from '../../../../shared/project/file/file-format';
import { emptyProject } from '../../../../shared/project/new-project';

/** A saved project with one job of that name. */
export const projectText = (job: string) =>
  serializeProject({ ...emptyProject(), name: 'Week 12', jobs: [{ key: 'a', job, duration: 3, due: 5 }] });
