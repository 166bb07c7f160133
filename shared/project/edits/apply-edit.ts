import { isSameData } from '../canonical-json';
import { holdJobs, setCells } from './cell-edits';
import { withField, without } from '../cell-value';
import type { Edit } from './edit';
import type { ChangeoverTable, Project } from '../project';
import { duplicateJobs, insertJobs, removeJobs } from './row-edits';
import { adoptScenario, removeScenario, renameScenario, saveScenario } from './scenario-edits';
import { setTimeline } from './timeline-edit';

function replace<Name extends keyof Project>(project: Project, name: Name, value: Project[Name]): Project {
  return isSameData(project[name], value) ? project : { ...project, [name]: value };
}

/** A `(start)` row that the planner changes is newer than what the work centres were last known to run. */
function setChangeovers(project: Project, table: ChangeoverTable | undefined): Project {
  const old = project.changeovers;
  if (isSameData(old, table)) return project;
  const restarted = old?.families.some((family, index) => {
    const now = table?.families.indexOf(family) ?? -1;
    return now >= 0 && table?.initial[now] !== old.initial[index];
  });
  return withField(project, 'changeovers', table && restarted ? without(table, ['setUpFor', 'timeLeft']) : table);
}

/** The one way to change a project. It returns the same object if nothing changed, and shares all that did not. */
export function applyEdit(project: Project, edit: Edit): Project {
  switch (edit.kind) {
    case 'set-cells':
      return setCells(project, edit.cells);
    case 'insert-jobs':
      return insertJobs(project, edit.jobs, edit.at);
    case 'duplicate-jobs':
      return duplicateJobs(project, edit.keys);
    case 'remove-jobs':
      return removeJobs(project, edit.keys);
    case 'replace-jobs':
      return { ...project, jobs: edit.jobs, extraColumns: edit.extraColumns ?? project.extraColumns };
    case 'set-settings':
      return replace(project, 'settings', { ...project.settings, ...edit.settings });
    case 'set-timeline':
      return setTimeline(project, edit.timeline);
    case 'set-changeovers':
      return setChangeovers(project, edit.changeovers);
    case 'set-work-centres':
      return isSameData(project.workCentres ?? [], edit.workCentres)
        ? project
        : withField(project, 'workCentres', edit.workCentres);
    case 'set-routings':
      return isSameData(project.routings ?? [], edit.routings)
        ? project
        : withField(project, 'routings', edit.routings);
    case 'set-report':
      return withField(project, 'report', edit.report);
    case 'hold-jobs':
      return holdJobs(project, edit.places);
    case 'adopt-plan':
      return project.plan === edit.plan ? project : { ...project, plan: edit.plan };
    case 'save-scenario':
      return saveScenario(project, edit.name);
    case 'adopt-scenario':
      return adoptScenario(project, edit.name);
    case 'remove-scenario':
      return removeScenario(project, edit.name);
    case 'rename-scenario':
      return renameScenario(project, edit.name, edit.to);
    case 'set-grid-columns':
      return replace(project, 'gridColumns', edit.columns);
    case 'rename-project':
      return replace(project, 'name', edit.name);
    case 'batch':
      return edit.edits.reduce(applyEdit, project);
  }
}
