import { cellValue, machinesOf, withCellValue } from '../../shared/project/cell-value';
import type { CellValue, Edit } from '../../shared/project/edits/edit';
import type { Job, Shop } from '../../shared/project/project';
import { groupNames, toolNames, workCentreNames } from '../../shared/project/work-centres';
import { firstSpelling } from '../../shared/tables/import/jobs/spellings';

const NAME_COLUMNS = ['machine', 'family', 'tool', 'order'] as const;
type NameColumn = (typeof NAME_COLUMNS)[number];

export const isNameColumn = (id: string): id is NameColumn => NAME_COLUMNS.some((column) => column === id);

function namesIn(shop: Shop, column: NameColumn): (string | undefined)[] {
  switch (column) {
    case 'machine':
      return [...groupNames(shop), ...workCentreNames(shop)];
    case 'family':
      return [...(shop.changeovers?.families ?? []), ...shop.jobs.map(({ family }) => family)];
    case 'order':
      return shop.jobs.map(({ order }) => order);
    case 'tool': {
      // A row of the work centres' table that no job runs on may be a tool that no job holds yet.
      const used = new Set(shop.jobs.flatMap(machinesOf));
      const spare = (shop.workCentres ?? []).filter(({ name, group }) => !used.has(name) && !group);
      return [...toolNames(shop), ...spare.map(({ name }) => name)];
    }
  }
}

/** The names that the shop already has for a column. */
export const knownNames = (shop: Shop, column: NameColumn): string[] => [
  ...new Set(namesIn(shop, column).flatMap((name) => name || [])),
];

const stepsOf = (edit: Edit): readonly Edit[] => (edit.kind === 'batch' ? edit.edits.flatMap(stepsOf) : [edit]);

/**
 * The edit with "lathe" written "Lathe", where the shop knows that name. The cells that it overwrites have no say, so a
 * name can still be corrected by typing over all of them. A stored project that has both spellings keeps both.
 */
export function withKnownSpellings(edit: Edit, shop: Shop): Edit {
  const steps = stepsOf(edit);
  const changes = steps.flatMap((step) => (step.kind === 'set-cells' ? step.cells : []));
  const spellers = new Map<NameColumn, (name: string) => string>();

  function spellerFor(column: NameColumn): (name: string) => string {
    const overwritten = new Set(changes.flatMap((change) => (change.column === column ? change.key : [])));
    const jobs = shop.jobs.map((job) => (overwritten.has(job.key) ? withCellValue(job, column, undefined) : job));
    return firstSpelling(knownNames({ ...shop, jobs }, column));
  }

  function respell(column: string, value: CellValue | undefined): CellValue | undefined {
    if (!isNameColumn(column) || value === undefined) return value;
    const spell = spellers.get(column) ?? spellerFor(column);
    spellers.set(column, spell);
    if (typeof value !== 'object') return spell(String(value));
    const names = value.map((name) => spell(String(name)));
    // Machines stay in step with their durations, so a repeated one is left for validation to point at.
    return column === 'tool' ? [...new Set(names)] : names;
  }

  const respellJob = (job: Partial<Job>): Partial<Job> =>
    NAME_COLUMNS.reduce(
      (now, column) => withCellValue(now, column, respell(column, cellValue(now as Job, column))),
      job,
    );

  const edits = steps.map((step): Edit => {
    if (step.kind === 'insert-jobs') return { ...step, jobs: step.jobs.map(respellJob) };
    if (step.kind !== 'set-cells') return step;
    return { ...step, cells: step.cells.map((cell) => ({ ...cell, value: respell(cell.column, cell.value) })) };
  });
  return { kind: 'batch', edits };
}
