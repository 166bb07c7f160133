import { groupBy } from '../../shared/project/group-by';
import type { Project } from '../../shared/project/project';
import { groupNames } from '../../shared/project/work-centres';
import { foldText } from '../../shared/tables/cells/cell';
import { countUses, nameOf, readDraft, titleOf, type CentreRow, type DraftTable } from './work-centre-draft';

const MOST_MACHINES = 1000;

export interface DraftFault {
  readonly message: string;
  readonly row?: number;
  readonly field?: 'name' | 'group' | 'count' | 'percent' | 'heir';
}

function rowFault(row: CentreRow, twins: readonly CentreRow[], table: DraftTable): Omit<DraftFault, 'row'> | undefined {
  const [name, title] = [nameOf(row), titleOf(row)];
  if (!name && row.was) return { field: 'name', message: `Give ${title} a name, or remove it.` };
  if (name !== row.was && twins.length > 1) {
    return {
      field: 'name',
      message: `"${name}" is listed twice. To merge two, remove one and give its jobs to the other.`,
    };
  }
  if (table.groups.has(name) && table.groupOf(row) !== name) {
    return { field: 'name', message: `"${name}" is the name of a group too. Give the group a name of its own.` };
  }
  if (
    !row.isUnlimited &&
    !(Number.isInteger(row.count) && Number(row.count) >= 1 && Number(row.count) <= MOST_MACHINES)
  ) {
    return {
      field: 'count',
      message: `Say how many of ${title} there are, from 1 to ${MOST_MACHINES}, or tick Unlimited.`,
    };
  }
  return Number(row.percent) > 0 ? undefined : { field: 'percent', message: `Give ${title} a speed above 0 %.` };
}

/** What keeps the draft from being saved. No job may be left with a name that stands for nothing. */
export function draftFaults(rows: readonly CentreRow[], project: Project, uses = countUses(project)): DraftFault[] {
  const table = readDraft(rows, project);
  const { kept, groups, renamedGroups } = table;
  const unread = groupBy(kept, (row) => foldText(nameOf(row))).flatMap((twins) =>
    twins.flatMap((row) => {
      const fault = rowFault(row, twins, table);
      return fault ? { ...fault, row: row.id } : [];
    }),
  );
  const isUsed = (name: string | undefined): boolean => name !== undefined && uses.has(name) && !groups.has(name);
  const orphaned = rows
    .filter(
      ({ isRemoved, isTool, was, heir }) => isRemoved && !isTool && isUsed(was) && !kept.some(({ id }) => id === heir),
    )
    .map((row): DraftFault => ({
      row: row.id,
      field: 'heir',
      message: `Choose who takes the jobs of ${titleOf(row)}.`,
    }));
  const emptied = groupNames(project)
    .filter(
      (group) =>
        isUsed(group) && !renamedGroups.has(group) && !rows.some((row) => row.was === group || nameOf(row) === group),
    )
    .map((group) => ({
      message: `Jobs name the group ${group}. Keep a work centre in it, or change those jobs first.`,
    }));
  return [...unread, ...orphaned, ...emptied];
}
