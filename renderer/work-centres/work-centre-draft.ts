import { machinesOf } from '../../shared/project/cell-value';
import type { Calendar, Job, Project, RouteStep, WorkCentre } from '../../shared/project/project';
import { groupNames, toolNames, workCentreNamed, workCentreNames } from '../../shared/project/work-centres';
import { foldText, tidyText } from '../../shared/tables/cells/cell';
import { firstSpelling } from '../../shared/tables/import/jobs/spellings';
import { inReadingOrder } from '../format/reading-order';

/** A work centre or tool while it is edited. A number box that holds no number gives ''. */
export interface CentreRow {
  /** Its place in the draft, from which no row ever goes. */
  readonly id: number;
  /** Its name in the project. Absent for a new one. */
  readonly was?: string;
  readonly isTool: boolean;
  name: string;
  group: string;
  count: number | '';
  isUnlimited: boolean;
  percent: number | '';
  calendar?: Calendar;
  isRemoved: boolean;
  /** The row that takes over its jobs once it is removed. */
  heir?: number;
}

export const nameOf = ({ name, was }: CentreRow): string => (name === was ? name : tidyText(name).normalize('NFC'));
export const titleOf = (row: CentreRow): string => nameOf(row) || row.was || 'the unnamed work centre';

export function rowFor(id: number, { name, group = '', count = 1, speed = 1 }: WorkCentre): CentreRow {
  const [isUnlimited, percent] = [count === 'unlimited', Number((speed * 100).toPrecision(12))];
  const amount = count === 'unlimited' ? 1 : count;
  return { id, isTool: false, name, group, count: amount, isUnlimited, percent, isRemoved: false };
}

/** The table's rows in its order, then the work centres and tools that only jobs or calendars name. */
export function draftOf(project: Project): CentreRow[] {
  const { timeline, workCentres = [] } = project;
  const tools = new Set(toolNames(project));
  const unlisted = [...workCentreNames(project), ...tools].sort(inReadingOrder);
  const calendars = new Map(timeline.kind === 'dated' ? Object.entries(timeline.machineCalendars) : []);
  return [...new Set([...workCentres.map(({ name }) => name), ...unlisted])].map((name, id) => ({
    ...rowFor(id, workCentreNamed(project, name)),
    was: name,
    isTool: tools.has(name),
    calendar: calendars.get(name),
  }));
}

/** How many jobs, and steps of routings, give each name as their work centre, group or tool. */
export function countUses({ jobs, routings = [] }: Project): Map<string, number> {
  const uses = new Map<string, number>();
  const steps: readonly (RouteStep & Pick<Job, 'heldOn'>)[] = [...jobs, ...routings.flatMap(({ steps }) => steps)];
  for (const step of steps) {
    const names = new Set([...machinesOf(step), ...(step.tool ?? []), ...(step.heldOn ? [step.heldOn.machine] : [])]);
    for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  return uses;
}

/** The draft, read as a table. */
export interface DraftTable {
  /** Without removed rows, blank new ones, and those that have turned into a group. */
  readonly kept: readonly CentreRow[];
  groupOf(row: CentreRow): string;
  /** Others have joined a group of its name, so its jobs now choose among them. */
  isNowGroup(row: CentreRow): boolean;
  /** Old name to new name, for a group whose members all went to one new group. */
  readonly renamedGroups: ReadonlyMap<string, string>;
  readonly groups: ReadonlySet<string>;
}

export function readDraft(rows: readonly CentreRow[], project: Project): DraftTable {
  const present = rows.filter((row) => !row.isRemoved && (row.was !== undefined || nameOf(row)));
  const oldGroup = ({ was }: CentreRow): string | undefined =>
    was === undefined ? undefined : workCentreNamed(project, was).group;
  const oldGroups = groupNames(project);
  const untouched = present.flatMap((row) => (row.group === oldGroup(row) ? row.group : []));
  const spell = firstSpelling([...untouched, ...present.map(nameOf)]);
  const groupByRow = new Map(present.map((row) => [row.id, row.group.trim() && spell(tidyText(row.group))]));
  const groupOf = ({ id }: CentreRow): string => groupByRow.get(id) ?? '';
  const groups = new Set(present.flatMap((row) => groupOf(row) || []));
  const isNowGroup = (row: CentreRow): boolean =>
    !row.isTool && row.was === nameOf(row) && groups.has(row.was) && !groupOf(row);

  const renamed = oldGroups.flatMap((group): [string, string][] => {
    const [next, ...others] = new Set(present.filter((row) => oldGroup(row) === group).map(groupOf));
    return !groups.has(group) && next && others.length === 0 ? [[group, next]] : [];
  });
  return {
    kept: present.filter((row) => !isNowGroup(row)),
    groupOf,
    isNowGroup,
    renamedGroups: new Map(renamed),
    groups,
  };
}

/** The draft with the rows of an imported table in place of those of the same names. The others stay. */
export function withImported(
  rows: readonly CentreRow[],
  imported: readonly WorkCentre[],
  calendarOf: (name: string) => Calendar | undefined,
): CentreRow[] {
  const merged = [...rows];
  for (const centre of imported) {
    const same = merged.findIndex((row) => nameOf(row) === centre.name);
    const at = same < 0 ? merged.findIndex((row) => foldText(nameOf(row)) === foldText(centre.name)) : same;
    const old = at < 0 ? undefined : merged[at];
    const row = { ...rowFor(old?.id ?? merged.length, centre), calendar: calendarOf(centre.name) ?? old?.calendar };
    merged[row.id] = old ? { ...row, was: old.was, isTool: old.isTool, name: old.name } : row;
  }
  return merged;
}
