import { applyEdit } from '../../shared/project/edits/apply-edit';
import { isSameData } from '../../shared/project/canonical-json';
import { cellValue } from '../../shared/project/cell-value';
import type { CellChange, Edit } from '../../shared/project/edits/edit';
import { isStale, shopFingerprint } from '../../shared/project/fingerprint';
import type { Project, WorkCentre } from '../../shared/project/project';
import { renamed, renameInChangeovers, renameInPlan, renameInStep, type Renames } from './rename-places';
import { countUses, draftOf, nameOf, readDraft, type CentreRow, type DraftTable } from './work-centre-draft';

const NAMING_COLUMNS = ['machine', 'duration', 'tool'] as const;

function jobEdits({ jobs, routings }: Project, renames: Renames): Edit[] {
  const cells = jobs.flatMap((job): CellChange[] => {
    const next = renameInStep(job, renames);
    const changed = NAMING_COLUMNS.filter((column) => !isSameData(cellValue(job, column), cellValue(next, column)));
    return changed.map((column) => ({ key: job.key, column, value: cellValue(next, column) }));
  });
  const steps = routings?.map(({ part, steps }) => ({ part, steps: steps.map((step) => renameInStep(step, renames)) }));
  return [
    { kind: 'set-cells', cells },
    { kind: 'set-routings', routings: steps ?? [] },
  ];
}

/** A job that is held on a machine stays on it under its new name, or goes to its heir. */
function holdEdit({ jobs }: Project, own: Renames, heirs: Renames): Edit {
  const places = jobs.flatMap(({ key, heldOn }) => {
    if (!heldOn) return [];
    const machine = renamed(heldOn.machine, own);
    return [[key, machine === undefined ? { machine: heirs.get(heldOn.machine) ?? '' } : { ...heldOn, machine }]];
  });
  return { kind: 'hold-jobs', places: Object.fromEntries(places) };
}

/** A work centre that has turned into a group hands its calendar to the members that have none. */
function calendarEdits({ timeline }: Project, rows: readonly CentreRow[], table: DraftTable): Edit[] {
  if (timeline.kind === 'plain') return [];
  const ofGroup = new Map(rows.filter(table.isNowGroup).map((row) => [nameOf(row), row.calendar]));
  const calendars = table.kept.flatMap((row) => {
    const calendar = row.calendar ?? ofGroup.get(table.groupOf(row));
    return calendar ? [[nameOf(row), calendar]] : [];
  });
  return [{ kind: 'set-timeline', timeline: { ...timeline, machineCalendars: Object.fromEntries(calendars) } }];
}

/** A work centre that jobs name and that has only the defaults needs no row. */
function centresOf(project: Project, { kept, groupOf }: DraftTable): WorkCentre[] {
  const listed = new Set(project.workCentres?.map(({ name }) => name));
  const uses = countUses(project);
  return kept.flatMap((row) => {
    const [count, group, speed] = [
      row.isUnlimited ? ('unlimited' as const) : Number(row.count),
      groupOf(row),
      Number(row.percent) / 100,
    ];
    const fields = { ...(count !== 1 && { count }), ...(group && { group }), ...(speed !== 1 && { speed }) };
    const isImplied =
      row.was !== undefined && !listed.has(row.was) && (uses.has(row.was) || row.calendar !== undefined);
    return isImplied && Object.keys(fields).length === 0 ? [] : { name: nameOf(row), ...fields };
  });
}

/** Whether the draft differs from the project in nothing but names. */
function onlyRenames(project: Project, table: DraftTable): boolean {
  const essence = (row: CentreRow, group: string): unknown => ({ ...row, name: '', group });
  const before = draftOf(project).map((row) => essence(row, table.renamedGroups.get(row.group) ?? row.group));
  const isMerging = [...table.renamedGroups.values()].some((group) =>
    project.workCentres?.some((centre) => centre.group === group),
  );
  return (
    !isMerging &&
    isSameData(
      before,
      table.kept.map((row) => essence(row, table.groupOf(row))),
    )
  );
}

/** Saves a draft that has no faults. Jobs, calendars, changeovers, routings and the plan all follow a new name. */
export function workCentreEdit(project: Project, rows: readonly CentreRow[]): Edit {
  const table = readDraft(rows, project);
  const changed = rows.flatMap(({ was, ...row }) =>
    was !== undefined && (row.isRemoved || nameOf({ ...row, was }) !== was) ? { ...row, was } : [],
  );
  const heirOf = ({ heir }: CentreRow): string | undefined =>
    table.kept
      .filter(({ id }) => id === heir)
      .map(nameOf)
      .at(0);
  const own: Renames = new Map(changed.map((row) => [row.was, row.isRemoved ? undefined : nameOf(row)]));
  // A name that now belongs to a group stays with the jobs and the changeovers that give it.
  const moving = changed.filter(({ was }) => !table.groups.has(was));
  const ofRules: Renames = new Map([...table.renamedGroups, ...moving.map(({ was }) => [was, own.get(was)] as const)]);
  const ofJobs: Renames = new Map([
    ...ofRules,
    ...moving.filter(({ isRemoved }) => isRemoved).map((row) => [row.was, heirOf(row)] as const),
  ]);

  const { changeovers, plan } = project;
  const edits: Edit[] = [
    { kind: 'set-work-centres', workCentres: centresOf(project, table) },
    ...calendarEdits(project, rows, table),
    { kind: 'set-changeovers', changeovers: changeovers && renameInChangeovers(changeovers, ofRules) },
    ...jobEdits(project, ofJobs),
    holdEdit(project, own, new Map(changed.map((row) => [row.was, heirOf(row)]))),
  ];
  if (!plan || (own.size === 0 && ofRules.size === 0)) return { kind: 'batch', edits };

  const renamedPlan = renameInPlan(plan, own);
  const saving: Edit[] = [{ kind: 'adopt-plan', plan: renamedPlan }, ...edits];
  if (isStale(project, plan) || !onlyRenames(project, table)) return { kind: 'batch', edits: saving };
  const basis = shopFingerprint(saving.reduce(applyEdit, project));
  return { kind: 'batch', edits: [...saving, { kind: 'adopt-plan', plan: { ...renamedPlan, basis } }] };
}
