import { COLUMNS, type ColumnId, type GridColumn, type Job, type Shop } from '../../shared/project/project';
import { hasChoice } from '../../shared/project/work-centres';
import { columnTitle } from '../../shared/tables/cells/column-titles';

export const RESULT_TITLES = {
  'result:machine': 'Runs on',
  'result:changeover': 'Changeover',
  'result:start': 'Start',
  'result:end': 'End',
  'result:calendar-lateness': 'By the calendar',
  'result:lateness': 'Early or late',
  'result:cost': 'Cost',
} as const;

export type ResultId = keyof typeof RESULT_TITLES;
export type SheetColumnId = ColumnId | ResultId;

export interface SheetColumn {
  readonly id: SheetColumnId;
  readonly title: string;
  readonly hidden: boolean;
  /** Only once the planner has set it. */
  readonly width?: number;
  /** Stays at that edge while the others scroll, and cannot be moved. */
  readonly pinned?: 'left' | 'right';
}

export const USUAL_RESULTS: readonly ResultId[] = ['result:start', 'result:end', 'result:lateness', 'result:cost'];

const PLACE = { left: 0, middle: 1, right: 2 };
const STARTER_COLUMNS: readonly ColumnId[] = ['job', 'machine', 'duration', 'due', 'early_cost', 'late_cost'];
const LEADING_COLUMNS: readonly ColumnId[] = ['order', 'operation', 'machine', 'duration', 'due'];
/** A file's first own columns usually say what the job is; dozens of them would push the dates out of sight. */
const LEADING_EXTRAS = 2;

export const isResult = (id: SheetColumnId): id is ResultId => id in RESULT_TITLES;

/** Dueline's columns that are worth showing unasked: those that hold something, and those that every job needs. */
export function columnsInUse(jobs: readonly Job[]): ColumnId[] {
  if (jobs.length === 0) return [...STARTER_COLUMNS];
  const fields = new Set<string>(['job', 'due']);
  for (const job of jobs) {
    for (const field in job) if (job[field as keyof Job] !== undefined) fields.add(field);
    for (const field in job.unread) fields.add(field);
  }
  if (!fields.has('time_per_piece')) fields.add('duration');
  return COLUMNS.filter((column) => fields.has(column));
}

export const hasChoices = (shop: Shop): boolean =>
  shop.jobs.some((job) => (job.otherMachines ?? shop.workCentres) && hasChoice(job, shop));

/** Every column, hidden ones too, from left to right. One that the planner has not placed follows its usual neighbour. */
export function arrangeColumns(
  extraColumns: readonly string[],
  stored: readonly GridColumn[],
  shownUnasked: ReadonlySet<SheetColumnId>,
  pinnedResults: readonly SheetColumnId[] = [],
): SheetColumn[] {
  const extras = extraColumns.map((header): ColumnId => `extra:${header}`);
  // An order and its operation say what the job is, and take the room.
  const leading = shownUnasked.has('operation') ? 0 : LEADING_EXTRAS;
  const usual: SheetColumnId[] = [
    'job',
    ...extras.slice(0, leading),
    ...LEADING_COLUMNS,
    ...extras.slice(leading, LEADING_EXTRAS),
    ...COLUMNS.filter((column) => column !== 'job' && !LEADING_COLUMNS.includes(column)),
    ...extras.slice(LEADING_EXTRAS),
    ...(Object.keys(RESULT_TITLES) as ResultId[]),
  ];
  const order = [...new Set(stored.flatMap(({ id }) => usual.find((known) => known === id) ?? []))];
  usual.forEach((id, at) => {
    if (!order.includes(id)) order.splice(order.indexOf(usual[at - 1]) + 1, 0, id);
  });

  return order
    .map((id): SheetColumn => {
      const choice = stored.find((column) => column.id === id);
      const hidden = id !== 'job' && (choice?.hidden ?? !(id.startsWith('extra:') || shownUnasked.has(id)));
      const title = isResult(id) ? RESULT_TITLES[id] : columnTitle(id);
      const pinned = id === 'job' ? 'left' : pinnedResults.includes(id) ? 'right' : undefined;
      return { id, title, hidden, width: choice?.width, pinned };
    })
    .sort((a, b) => PLACE[a.pinned ?? 'middle'] - PLACE[b.pinned ?? 'middle']);
}
