import { momentToInstant } from '../../calendar/moments';
import { HORIZON_MS, HORIZON_YEARS } from '../../calendar/working-clock';
import { durationsOf } from '../../project/cell-value';
import {
  COLUMNS,
  type Column,
  type Job,
  MOMENT_COLUMNS,
  type Moment,
  SPAN_COLUMNS,
  type Timeline,
} from '../../project/project';
import { type Fault, cellFault } from './fault';

const AMOUNT_COLUMNS = [...SPAN_COLUMNS, 'quantity', 'quantity_done', 'early_cost', 'late_cost', 'late_fee'] as const;
const LARGEST_NUMBER = 1e15;

function sizeFault(value: number): string | undefined {
  return Math.abs(value) <= LARGEST_NUMBER
    ? undefined
    : `${value} is too large for exact arithmetic. Use a larger unit.`;
}

/** What is wrong with a length of time, a quantity or a cost. */
export const amountFault = (value: number): string | undefined =>
  value < 0 ? `${value} is negative. Enter 0 or more.` : sizeFault(value);

export type MomentCheck = (moment: Moment) => string | undefined;

export function momentCheck(timeline: Timeline): MomentCheck {
  if (timeline.kind === 'plain') {
    return (moment) =>
      typeof moment === 'number'
        ? sizeFault(moment)
        : `"${moment}" is not a number, and this plan has no dates. Enter a number.`;
  }
  // The zone is left out: it may be the fault, and hours do not matter here.
  const start = momentToInstant(timeline.start, 'UTC');
  return (moment) => {
    const instant = momentToInstant(String(moment), 'UTC');
    if (Number.isNaN(instant)) return `"${moment}" is not a date. Enter one such as 2027-01-04.`;
    if (!(Math.abs(instant - start) > HORIZON_MS)) return undefined;
    return `${moment} is more than ${HORIZON_YEARS} years from the plan start. Correct the date, or clear the cell.`;
  };
}

function workFault(job: Job): Fault | undefined {
  const lacks = (column: 'duration' | 'quantity' | 'time_per_piece'): boolean =>
    job[column] === undefined && !job.unread?.[column];
  if (lacks('duration') && lacks('time_per_piece')) {
    return cellFault(job, 'duration', 'The duration is empty. Enter one, or a quantity and a time per piece.');
  }
  if (lacks('duration') && lacks('quantity')) {
    return cellFault(job, 'quantity', 'The quantity is empty, so the duration is unknown. Enter one or the other.');
  }
  if (!job.quantity_done || job.quantity_done < 0) return undefined;
  if (lacks('quantity')) {
    return cellFault(
      job,
      'quantity',
      `${job.quantity_done} are done, but the quantity is empty. Enter the whole quantity.`,
    );
  }
  if (job.duration !== undefined && (job.setup_time ?? 0) > Math.min(...durationsOf(job))) {
    return cellFault(
      job,
      'setup_time',
      'The set-up time is longer than the duration, which includes it. Correct one of them.',
    );
  }
  return undefined;
}

/** The faults that a job still to plan has on its own. */
export function cellFaults(job: Job, checkMoment: MomentCheck): Fault[] {
  const faults: Fault[] = [];
  for (const column of job.unread ? COLUMNS : []) {
    const unread = job.unread?.[column];
    if (unread) faults.push(cellFault(job, column, unread.reason, unread.text));
  }
  for (const column of AMOUNT_COLUMNS) {
    const message = job[column] !== undefined && amountFault(job[column]);
    if (message) faults.push(cellFault(job, column, message));
  }
  for (const column of MOMENT_COLUMNS) {
    const message = job[column] !== undefined && checkMoment(job[column]);
    if (message) faults.push(cellFault(job, column, message));
  }
  const [negative] = (job.otherDurations ?? []).flatMap((span) => amountFault(span) ?? []);
  if (negative) faults.push(cellFault(job, 'duration', negative));
  const work = workFault(job);
  return work ? [...faults, work] : faults;
}

const ORDER_COLUMNS: readonly (Column | undefined)[] = ['due', 'deadline', 'early_cost', 'late_cost', 'late_fee'];

/** A finished operation may still be the row that holds its order's dates and costs. */
export const orderCellFaults = (job: Job, checkMoment: MomentCheck): Fault[] =>
  cellFaults({ ...job, unread: undefined }, checkMoment).filter(({ column }) => ORDER_COLUMNS.includes(column));
