import { machinesOf } from '../../shared/project/cell-value';
import type { Plan, PlannedJob } from '../../shared/project/plan';
import type { Column, Job, Moment, Span } from '../../shared/project/project';
import { placeName } from '../../shared/project/work-centres';
import { formatCell } from '../../shared/tables/cells/format-cell';
import type { Notation } from '../../shared/tables/cells/notation';
import { formatBriefInstant, formatCalendarLength, formatCost, formatLateness, formatLength } from '../format/locale';
import { isResult, type ResultId, type SheetColumnId } from './columns';

/** All that the cells are drawn from. */
export interface CellSource {
  readonly notation: Notation;
  readonly plan: Plan | undefined;
  readonly plannedByKey: ReadonlyMap<string, PlannedJob>;
  /** The due date that a job's whole order has. */
  orderDue(job: Job): Moment | undefined;
  orderLateness(job: Job): number | undefined;
}

const RESULT_FIELDS = {
  'result:changeover': 'changeover',
  'result:start': 'start',
  'result:end': 'end',
  'result:calendar-lateness': 'calendarLateness',
  'result:lateness': 'lateness',
  'result:cost': 'cost',
} as const;

const TEXT_COLUMNS: readonly SheetColumnId[] = [
  'job',
  'order',
  'assembly',
  'operation',
  'machine',
  'state',
  'family',
  'after',
  'tool',
  'result:machine',
];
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
  if (id === 'result:machine') return placeName(planned);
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

/** For an operation that has no date of its own: how late its order is. */
function borrowedLateness(job: Job, source: CellSource): number | undefined {
  const planned = source.plannedByKey.get(job.key);
  return planned && planned.due === undefined && job.order !== undefined ? source.orderLateness(job) : undefined;
}

const borrowedDue = (job: Job, source: CellSource): Moment | undefined =>
  job.due === undefined && job.order !== undefined && !job.unread?.due ? source.orderDue(job) : undefined;

function durationByPieces({
  duration,
  quantity,
  time_per_piece: perPiece,
  setup_time: setup = 0,
  unread,
}: Job): Span | undefined {
  const isByPieces = duration === undefined && !unread?.duration && quantity !== undefined && perPiece !== undefined;
  return isByPieces ? setup + quantity * perPiece : undefined;
}

/** What an empty cell shows in grey, because other cells imply it. A date or duration is neither copied nor edited. */
export function impliedValue(job: Job, id: SheetColumnId, source: CellSource): Moment | Span | undefined {
  if (id === 'due') return borrowedDue(job, source);
  if (id === 'duration') return durationByPieces(job);
  return id === 'result:lateness' ? borrowedLateness(job, source) : undefined;
}

const kindOf = (lateness: number): string => (lateness === 0 ? 'On time' : lateness > 0 ? 'Late' : 'Early');

export function cellText(job: Job, id: SheetColumnId, source: CellSource): string {
  if (!isResult(id)) return formatCell(job, id, source.notation);
  const ofOrder = id === 'result:lateness' ? borrowedLateness(job, source) : undefined;
  if (ofOrder !== undefined) return `Order ${kindOf(ofOrder).toLowerCase()}`;
  const planned = source.plannedByKey.get(job.key);
  if (planned && source.plan) return resultText(id, planned, source.plan);
  return id === 'result:lateness' && job.state === 'done' ? 'Done' : '';
}

export function shownText(job: Job, id: SheetColumnId, source: CellSource): string {
  const implied = isResult(id) ? undefined : impliedValue(job, id, source);
  return cellText(implied === undefined ? job : { ...job, [id]: implied }, id, source);
}

function latenessOf(job: Job, source: CellSource): number | undefined {
  const planned = source.plannedByKey.get(job.key);
  return planned?.due === undefined ? borrowedLateness(job, source) : planned.lateness;
}

/** What a column sorts by. Stored dates sort rightly as text, and a list of durations goes by its first. */
export function sortValue(job: Job, id: SheetColumnId, source: CellSource): number | string | undefined {
  if (id === 'result:lateness') return latenessOf(job, source);
  if (id.startsWith('extra:') || TEXT_COLUMNS.includes(id)) return cellText(job, id, source) || undefined;
  if (!isResult(id)) return (job[id as Column] as number | string | undefined) ?? impliedValue(job, id, source);
  return source.plannedByKey.get(job.key)?.[RESULT_FIELDS[id as keyof typeof RESULT_FIELDS]];
}

/**
 * What a column's filter lists the job under: each name of a list, and the kind of its lateness, because hardly two
 * jobs are late by the same amount.
 */
export function filterValues(job: Job, id: SheetColumnId, source: CellSource): readonly string[] {
  if (id === 'machine' && !job.unread?.machine) return machinesOf(job);
  if (id === 'tool' && job.tool) return job.tool;
  const lateness = id === 'result:lateness' ? latenessOf(job, source) : undefined;
  return [lateness === undefined ? shownText(job, id, source) : kindOf(lateness)];
}
