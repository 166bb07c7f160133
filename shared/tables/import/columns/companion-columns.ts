import { MOMENT_COLUMNS, SPAN_COLUMNS } from '../../../project/project';
import { splitTime } from '../../cells/date-text';
import type { MomentColumn, SpanColumn } from '../../cells/notation';
import { unitNamed } from '../../cells/read-span';
import type { ColumnChoice } from './choose-columns';
import { filledTexts } from './column-candidates';
import type { HeadedTable } from '../layout/find-header';
import { englishKey, headerUnit } from './header-meaning';

/** For a date, the column with its time of day. For a duration, the column with its unit. */
export type Companions = Partial<Record<MomentColumn | SpanColumn, number>>;

const TIME_WORD = /uhrzeit|time(?:ofday)?|zeit|hour|(?<=faellig)um$/;
const LEAD_TIME = /^(?:deliverytime|lieferzeit)$/;
/** "Un." and "Unidad" are put into English as "pieces". */
const UNIT_WORD = /unitofmeas(?:ure)?(?:code)?|units?|uom|einheit|^(?:un|me|eh|pieces)$/;
const SAP_TIMES = new Map([
  ['gltrp', 'gluzp'],
  ['gltrs', 'gluzs'],
]);

const stemOf = (header: string): string =>
  englishKey(header.replace(/\((?:hh:mm(?::ss)?|\d+)\)/i, ''))
    .replace(TIME_WORD, '')
    .replace(/date|datum|termin|day|(?<=faellig)am$/, '')
    .replace(/finish/, 'fin')
    .replace(/[es]$/, '');

function timeColumn(table: HeadedTable, date: number, free: readonly number[]): number | undefined {
  const { headers } = table;
  const holdsTimes = (index: number): boolean => filledTexts(table, index).some(splitTime);
  // A "Delivery time" of 14 is a lead time in days.
  const isLeadTime = (index: number): boolean => LEAD_TIME.test(englishKey(headers[index])) && !holdsTimes(index);
  const times = free.filter((index) => TIME_WORD.test(englishKey(headers[index])) && !isLeadTime(index));
  return (
    times.find((index) => stemOf(headers[index]) === stemOf(headers[date])) ??
    times.find((index) => index === date + 1 && stemOf(headers[index]) === '' && holdsTimes(index)) ??
    free.find((index) => englishKey(headers[index]) === SAP_TIMES.get(englishKey(headers[date])))
  );
}

function unitColumn({ headers }: HeadedTable, span: number, units: readonly number[]): number | undefined {
  const stem = (index: number): string => englishKey(headers[index]).replace(UNIT_WORD, '').replace(TIME_WORD, '');
  const own = units.find((index) => stem(index) === stem(span)) ?? units.find((index) => index === span + 1);
  const shared = units.filter(
    (index) => stem(index) === '' || !headers.some((_, other) => other !== index && stem(other) === stem(index)),
  );
  return own ?? (headerUnit(headers[span]) || shared.length !== 1 ? undefined : shared[0]);
}

export function findCompanions(table: HeadedTable, choice: ColumnChoice): Companions {
  const companions: Companions = {};
  const free = (): number[] => {
    const taken = [...Object.values(choice), ...Object.values(companions)];
    return [...table.headers.keys()].filter(
      (index) => !taken.includes(index) && !table.headers[index].startsWith('extra:'),
    );
  };
  for (const column of MOMENT_COLUMNS) {
    const index = choice[column] === undefined ? undefined : timeColumn(table, choice[column], free());
    if (index !== undefined) companions[column] = index;
  }
  // The unit of a quantity may be "M" for metres, so one letter alone proves nothing but "H".
  const isTimeUnit = (text: string): boolean =>
    unitNamed(text.replace(/\(\w+\)$/, '')) !== undefined && !/^[msdju]$/i.test(text);
  const units = free().filter(
    (index) => UNIT_WORD.test(englishKey(table.headers[index])) && filledTexts(table, index).some(isTimeUnit),
  );
  for (const column of SPAN_COLUMNS) {
    const own =
      column === 'lag'
        ? units.filter((index) => englishKey(table.headers[index]).replace(UNIT_WORD, '') || index - 1 === choice.lag)
        : units;
    const index = choice[column] === undefined ? undefined : unitColumn(table, choice[column], own);
    if (index !== undefined) companions[column] = index;
  }
  return companions;
}
