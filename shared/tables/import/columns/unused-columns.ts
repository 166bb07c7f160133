import type { Column } from '../../../project/project';
import { COLUMN_TITLES } from '../../cells/column-titles';
import { splitDate } from '../../cells/date-text';
import { quoted } from '../../cells/read-cell';
import { isZero } from '../../cells/read-number';
import { stateNamed } from '../../cells/read-state';
import type { ImportReport } from '../import-report';
import type { ImportAnswers } from '../import-result';
import type { HeadedTable } from '../layout/find-header';
import type { ColumnChoice } from './choose-columns';
import { filledTexts } from './column-candidates';
import { headerWords, inEnglish } from './header-meaning';
import { renamingAdvice } from './renaming-advice';

interface Hint {
  readonly column: Column;
  readonly words: RegExp;
  readonly holds: (texts: readonly string[], ids: readonly string[]) => boolean;
  /** It matters only beside one of these. */
  readonly beside?: readonly Column[];
  /** It is worth a word even when another header feeds the column. */
  readonly isRival?: boolean;
  readonly meaning: string;
}

const areAmounts = (texts: readonly string[]): boolean =>
  texts.every((text) => /^[\d.,-]/.test(text) && !splitDate(text)?.year) &&
  texts.some((text) => /\d/.test(text) && !isZero(text));
const areDates = (texts: readonly string[]): boolean => texts.some((text) => splitDate(text)?.year);
const areNames = (texts: readonly string[]): boolean => !areDates(texts) && new Set(texts).size > 1;
const areShared = (texts: readonly string[]): boolean => !areDates(texts) && new Set(texts).size < texts.length;

/** Small numbers would match a job's id by chance, and a copy of the ids links nothing. */
function nameOtherJobs(texts: readonly string[], ids: readonly string[]): boolean {
  if (texts.length >= ids.length || texts.some((text) => text.length < 4 && !/\p{L}/u.test(text))) return false;
  const known = new Set(ids);
  return texts.every((text) => text.split(/ ?[,;] ?/).every((id) => known.has(id)));
}

const HINTS: readonly Hint[] = [
  {
    column: 'machine',
    words:
      /\b(?:machines?|work ?cent|resources?|equipment|stations?|dep(?:artmen)?t|asset|(?:oven|furnace|mixer|extruder|printer|reactor|lathe|cell)$|maschine|abteilung)(?!.*(?:time|hours|hrs|cost|rate|status))/,
    holds: areNames,
    meaning: 'the work centre',
  },
  {
    column: 'after',
    words: /depend|predec|preced|prereq|^after\b|vorgaeng/,
    holds: (texts) => !areDates(texts),
    meaning: 'the jobs to wait for',
  },
  { column: 'after', words: /./, holds: nameOtherJobs, meaning: 'the jobs to wait for' },
  {
    column: 'lag',
    words: /^(?!.*\b(?:late|early|overdue|due|old|age|open|left|remaining|until|to|since|slack)\b).*\b(?:days|tage)\b/,
    holds: areAmounts,
    beside: ['operation'],
    meaning: 'time between jobs',
  },
  {
    column: 'lag',
    words:
      /\b(?:lead|queue|transfer|transport|move|wait|waiting|drying|curing|cooling) ?(?:time|days|hours|hrs|min)|wartezeit|liegezeit/,
    holds: areAmounts,
    beside: ['operation', 'after'],
    isRival: true,
    meaning: 'time between jobs',
  },
  { column: 'setup_time', words: /set ?up|change ?over|ruest/, holds: areAmounts, meaning: 'a setup time' },
  {
    column: 'duration',
    words:
      /\b(?:expected|estimated|est|planned|budget|target|machine)\b(?!.*\b(?:run|set|start|end|rate|cost)).*\b(?:duration|time|hours|hrs|h|minutes|min)\b/,
    holds: areAmounts,
    beside: ['duration'],
    isRival: true,
    meaning: 'the duration too',
  },
  {
    column: 'quantity_done',
    words:
      /(?:qty|quantity|pieces|pcs|units)\b.*\b(?:comp|done|finished|good|confirmed)|(?:complete|finished|good|confirmed).*(?:qty|quantity|pieces|pcs|units)/,
    holds: areAmounts,
    beside: ['quantity'],
    meaning: 'the pieces that are done',
  },
  {
    column: 'state',
    words: /status|\bstate\b/,
    holds: (texts) => texts.some((text) => (stateNamed(text) ?? 'waiting') !== 'waiting'),
    meaning: 'which jobs are running or done',
  },
  {
    column: 'release',
    words: /material.*(?:date|avail|eta|due)|arrival|earliest(?!.*(?:end|fin))|\bready\b/,
    holds: areDates,
    meaning: 'the earliest start',
  },
  {
    column: 'late_cost',
    words: /penalty|\blate\b.*(?:cost|charge)/,
    holds: areAmounts,
    meaning: 'the cost of being late',
  },
  {
    column: 'tool',
    words:
      /\b(?:operators?|workers?|technician|crew|assigned to|bediener|werker|mou?lds?|fixtures?|dies?|tools?)\b(?!.*(?:time|hours|cost|rate|size|count))/,
    holds: (texts) => areShared(texts) && !areAmounts(texts),
    beside: ['machine'],
    meaning: 'who or what serves one job at a time',
  },
];
const OF_THE_PAST = /\b(?:act|actual|real|ist|cost per|price)\b/;

/** Names each column that only travels with the jobs but looks as if it would change the plan, and how to take it. */
export function noticeUnusedColumns(
  table: HeadedTable,
  unused: Iterable<number>,
  choice: ColumnChoice,
  { columns = {} }: ImportAnswers,
  report: ImportReport,
): void {
  const told = new Set<Column>();
  const ids = choice.job === undefined ? [] : filledTexts(table, choice.job);
  for (const index of unused) {
    const header = table.headers[index];
    const words = headerWords(inEnglish(header)).join(' ');
    if (header.startsWith('extra:') || OF_THE_PAST.test(words)) continue;
    const advice = renamingAdvice(table.headers, index, choice);
    if (advice && areAmounts(filledTexts(table, index)))
      report.notice(`${quoted(header)} does not change the plan. ${advice}`);
    const hint = HINTS.find(({ column, words: pattern, holds, beside, isRival }) => {
      const isOpen = !told.has(column) && columns[column] === undefined && (isRival || !(column in choice));
      if (!isOpen || !pattern.test(words) || beside?.every((other) => !(other in choice))) return false;
      const texts = filledTexts(table, index);
      return texts.length > 0 && holds(texts, ids);
    });
    if (!hint) continue;
    told.add(hint.column);
    const remedy = report.remedy(
      `give --column "${hint.column}=${header}"`,
      `import it as ${COLUMN_TITLES[hint.column]}`,
    );
    report.notice(`${quoted(header)} does not change the plan, but may hold ${hint.meaning}. If so, ${remedy}.`);
  }
}
