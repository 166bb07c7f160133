import { momentToInstant } from '../../calendar/moments';
import type { Plan, PlannedJob } from '../../project/plan';
import { COLUMNS, type Column, type ColumnId, type Project } from '../../project/project';
import { EXTRA_PREFIX } from '../cells/column-titles';

/** What the dispatch list and the route cards hold. */
export interface DispatchOptions {
  /** Work centres. All, if absent. */
  readonly machines?: readonly string[];
  /** The first and the last day, as `2027-01-04`. A job is listed if it runs on any day between them. */
  readonly from?: string;
  readonly to?: string;
  /** Shown beside those that every list has. */
  readonly columns: readonly ColumnId[];
  readonly barcodes: boolean;
}

const IN_EVERY_LIST: readonly Column[] = ['job', 'machine', 'due'];
const WANTED_ON_THE_FLOOR = /part|item|product|description|customer|artikel|teil|material|bezeichnung|kunde/i;

export function dispatchColumnChoices({ jobs, extraColumns }: Project): ColumnId[] {
  const isUsed = (column: Column): boolean =>
    !IN_EVERY_LIST.includes(column) && jobs.some((job) => job[column] !== undefined);
  return [...extraColumns.map((header) => `${EXTRA_PREFIX}${header}` as const), ...COLUMNS.filter(isUsed)];
}

/** What is made, for whom, how many, and with which tools. */
export function defaultDispatchOptions(project: Project): DispatchOptions {
  const named = project.extraColumns.filter((header) => WANTED_ON_THE_FLOOR.test(header));
  const extras = [
    ...named,
    ...project.extraColumns.filter((header) => project.extraColumns.length <= 3 && !named.includes(header)),
  ];
  const wanted: readonly string[] = [
    ...extras.slice(0, 3).map((header) => EXTRA_PREFIX + header),
    // An id such as "WO-12/20" needs no columns to repeat its order and operation.
    ...(project.jobs.every(({ job, order = '' }) => job.startsWith(order)) ? [] : ['order']),
    ...(project.jobs.every(({ job, operation = '' }) => job.endsWith(`/${operation}`) || !operation)
      ? []
      : ['operation']),
    'quantity',
    'tool',
  ];
  return { columns: dispatchColumnChoices(project).filter((id) => wanted.includes(id)), barcodes: false };
}

/** Whether a job runs on one of the chosen work centres and days. */
export function chosenBy(options: DispatchOptions, { zone }: Plan): (job: PlannedJob) => boolean {
  const from = zone && options.from ? momentToInstant(options.from, zone, 'start') : -Infinity;
  const to = zone && options.to ? momentToInstant(options.to, zone, 'end') : Infinity;
  const machines = options.machines && new Set(options.machines);
  return ({ machine, start, end }) => (machines?.has(machine) ?? true) && start < to && (end > from || start >= from);
}

export const isAmount = (column: string): boolean => /^(?:quantity(?:_done)?|\w+_cost|late_fee)$/.test(column);
