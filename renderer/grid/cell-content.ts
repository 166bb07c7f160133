import type { Plan, PlannedJob } from '../../shared/project/plan';
import type { Column, Job } from '../../shared/project/project';
import { formatCell } from '../../shared/tables/cells/format-cell';
import type { Notation } from '../../shared/tables/cells/notation';
import { formatBriefInstant, formatCalendarLength, formatCost, formatLateness, formatLength } from '../format/locale';
import { isResult, type ResultId, type SheetColumnId } from './columns';

/** All that the cells are drawn from. */
export interface CellSource {
  readonly notation: Notation;
  readonly plan: Plan | undefined;
  readonly plannedByKey: ReadonlyMap<string, PlannedJob>;
}

const RESULT_FIELDS = {
  'result:changeover': 'changeover',
  'result:start': 'start',
  'result:end': 'end',
  'result:calendar-lateness': 'calendarLateness',
  'result:lateness': 'lateness',
  'result:cost': 'cost',
} as const;

const TEXT_COLUMNS: readonly SheetColumnId[] = ['job', 'machine', 'state', 'family', 'after'];
const MOMENT_COLUMNS: readonly SheetColumnId[] = [
  'due',
  'release',
  'deadline',
  'pinned_start',
  'result:start',
  'result:end',
];

export function isRightAligned(id: SheetColumnId, { kind }: Notation): boolean {
  if (id.startsWith('extra:') || TEXT_COLUMNS.includes(id)) return false;
  return kind === 'plain' || !MOMENT_COLUMNS.includes(id);
}

function resultText(id: ResultId, planned: PlannedJob, plan: Plan): string {
  const value = planned[RESULT_FIELDS[id]];
  switch (id) {
    case 'result:start':
    case 'result:end':
      return formatBriefInstant(value, plan.zone);
    case 'result:changeover':
      return value === 0 ? '' : formatLength(value, plan.zone);
    case 'result:lateness':
      return planned.due === undefined ? 'No due date' : formatLateness(value, plan.zone);
    case 'result:calendar-lateness':
      return value === 0 ? '' : `${formatCalendarLength(Math.abs(value), plan.zone)} ${value > 0 ? 'late' : 'early'}`;
    case 'result:cost':
      return Number.isFinite(value) ? formatCost(value, plan) : '';
  }
}

export function cellText(job: Job, id: SheetColumnId, { notation, plan, plannedByKey }: CellSource): string {
  if (!isResult(id)) return formatCell(job, id, notation);
  const planned = plannedByKey.get(job.key);
  if (planned && plan) return resultText(id, planned, plan);
  return id === 'result:lateness' && job.state === 'done' ? 'Done' : '';
}

/** What a column sorts by. Stored dates sort rightly as text. */
export function sortValue(job: Job, id: SheetColumnId, source: CellSource): number | string | undefined {
  if (isResult(id)) return source.plannedByKey.get(job.key)?.[RESULT_FIELDS[id]];
  const value = id.startsWith('extra:') ? cellText(job, id, source) : job[id as Column];
  if (value === '') return undefined;
  return typeof value === 'object' ? value.join(';') : value;
}

/** What a column's filter lists. Lateness goes by its kind, because hardly two jobs are late by the same amount. */
export function filterValue(job: Job, id: SheetColumnId, source: CellSource): string {
  const lateness = id === 'result:lateness' && source.plannedByKey.get(job.key)?.lateness;
  if (!lateness) return cellText(job, id, source);
  return lateness > 0 ? 'Late' : 'Early';
}
