import { expectedProgress, hasFreshReport } from '../../../../shared/planning/next-morning/expected-progress';
import { nextMorningEdit } from '../../../../shared/planning/next-morning/next-morning';
import type { Progress } from '../../../../shared/planning/next-morning/progress';
import { applyEdit } from '../../../../shared/project/edits/apply-edit';
import { emptyProject } from '../../../../shared/project/new-project';
import type { Project } from '../../../../shared/project/project';
import { type UpdateChoices, mergeUpdate } from '../../../../shared/tables/update/merge-update';
import { updateEdit } from '../../../../shared/tables/update/update-edit';
import { read } from '../../tables/support/importing';
import { dayShift } from './shops';

export const projectFrom = (csv: string): Project => ({ ...emptyProject(dayShift()), jobs: read(csv).jobs });

/** Next morning as the window fills it in at the time `now`, with the planner's corrections. */
export function nextMorning(project: Project, start: string, now: number, typed: Progress[] = [], freezeHours = 0) {
  const expected = expectedProgress(project, start, { typed, followsReport: hasFreshReport(project, now) });
  return applyEdit(project, nextMorningEdit(project, { start, freezeHours, progress: [...expected, ...typed] }));
}

export function updated(project: Project, csv: string, now: number, choices?: UpdateChoices) {
  const update = mergeUpdate(project, read(csv, {}, { workCentres: project.workCentres }), 'done', choices);
  return applyEdit(project, updateEdit(project, update, now));
}
