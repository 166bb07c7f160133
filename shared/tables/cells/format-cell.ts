import { cellValue } from '../../project/cell-value';
import type { ColumnId, Job, Moment, Span } from '../../project/project';
import { withoutNoise } from './cell';
import { columnTitle, isExtra } from './column-titles';
import { extraText } from './job-cells';
import { isMomentColumn, isSpanColumn, type Notation } from './notation';
import { formatNumber } from './read-number';

/** `1 h 30 min` in a dated plan. */
export function formatSpan(span: Span, { kind, decimalMark }: Notation): string {
  if (kind === 'plain') return formatNumber(span, decimalMark);
  const minutes = Math.floor(span / 60);
  const seconds = minutes > 0 ? Number((span - minutes * 60).toFixed(9)) : withoutNoise(span);
  const terms = [
    minutes >= 60 && `${Math.floor(minutes / 60)} h`,
    minutes % 60 > 0 && `${minutes % 60} min`,
    seconds > 0 && `${formatNumber(seconds, decimalMark)} s`,
  ];
  return terms.filter(Boolean).join(' ') || '0 min';
}

function formatMoment(moment: Moment, { dateOrder, dateSeparator, decimalMark }: Notation): string {
  if (typeof moment === 'number') return formatNumber(moment, decimalMark);
  const [date, time] = moment.split('T');
  const [year, month, day] = date.split('-');
  const isMonthFirst = dateSeparator === '/' && dateOrder === 'mdy';
  const written =
    dateSeparator === '-' ? date : (isMonthFirst ? [month, day, year] : [day, month, year]).join(dateSeparator);
  return time ? `${written} ${time}` : written;
}

/** A semicolon inside a name is written `\;`. */
export const formatList = (ids: readonly string[]): string =>
  ids.map((id) => id.replaceAll(';', '\\;').replace(/\\$/, '\\ ')).join('; ');

/** Text that `readCell` turns back into the same value. A cell that could not be read shows what was typed. */
export function formatCell(job: Job, column: ColumnId, notation: Notation): string {
  if (isExtra(column)) return extraText(job, columnTitle(column));
  const value = cellValue(job, column);
  const unread = job.unread?.[column];
  if (unread || value === undefined) return unread?.text ?? '';
  if (typeof value === 'object')
    return formatList(value.map((part) => (typeof part === 'number' ? formatSpan(part, notation) : part)));
  if (column === 'machine') return formatList([String(value)]);
  if (isMomentColumn(column)) return formatMoment(value, notation);
  if (typeof value === 'string') return value;
  return isSpanColumn(column) ? formatSpan(value, notation) : formatNumber(value, notation.decimalMark);
}
