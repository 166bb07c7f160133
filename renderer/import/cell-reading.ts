import { isWholeDay, momentToInstant } from '../../shared/calendar/moments';
import type { Job } from '../../shared/project/project';
import { formatSpan } from '../../shared/tables/cells/format-cell';
import { decimalMarkOf, ISO_NOTATION, isMomentColumn, isSpanColumn } from '../../shared/tables/cells/notation';
import type { ImportGuesses } from '../../shared/tables/import/import-result';
import { formatDateWithYear, formatTime, userLocale } from '../format/locale';

function inWords(job: Job, { columns }: ImportGuesses, at: number): string | undefined {
  const column = columns.at(at)?.column;
  const span = column && isSpanColumn(column) ? job[column] : undefined;
  if (span !== undefined) return formatSpan(span, { ...ISO_NOTATION, decimalMark: decimalMarkOf(userLocale()) });
  const moment = column && isMomentColumn(column) ? job[column] : undefined;
  if (typeof moment !== 'string') return undefined;
  // Only the wall clock is shown, so any zone will do.
  const instant = momentToInstant(moment.slice(0, 19), 'UTC');
  return formatDateWithYear(instant, 'UTC') + (isWholeDay(moment) ? '' : ` ${formatTime(instant, 'UTC')}`);
}

/** How a date or a duration was understood, so that a wrong guess is seen before it is imported. */
export function readingOf(job: Job | undefined, guesses: ImportGuesses, at: number, text: string): string {
  const reading = job && guesses.kind === 'dated' && inWords(job, guesses, at);
  return reading && reading !== text.trim() ? `→ ${reading}` : '';
}
