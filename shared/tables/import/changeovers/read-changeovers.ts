import type { ChangeoverRule } from '../../../project/project';
import { foldText, textOf } from '../../cells/cell';
import { ISO_NOTATION, type Notation, type TimeKind } from '../../cells/notation';
import { quoted, readTidyCell } from '../../cells/read-cell';
import { cellAt, textAt, UnreadableFile, type Row } from '../../files/sheet';
import { isWordFor } from '../../languages/languages';
import type { Field } from '../columns/fields';
import { headerUnit } from '../columns/header-meaning';
import { cellPlace, rowsNamed, type ImportReport } from '../import-report';
import type { ImportAnswers } from '../import-result';
import type { OpenTable } from '../layout/open-table';
import { guessDecimalMarks } from '../notation/guess-decimal-mark';
import { guessUnit, USUAL_HOURS_PER_DAY } from '../notation/guess-units';
import { findLayout, type Layout } from './changeover-layout';

export interface ChangeoverNotation extends Pick<ImportAnswers, 'durationUnit' | 'hoursPerDay' | 'decimalMark'> {
  readonly kind: TimeKind;
}

/** What one sheet says, in its own spelling. */
export interface WrittenChangeovers {
  readonly families: readonly string[];
  readonly rules: readonly ChangeoverRule[];
  /** One matrix for all work centres. A family that it lacks is a mistake, and not an empty cell. */
  readonly isComplete: boolean;
}

type ReadTime = (row: Row, index: number) => ChangeoverRule['time'] | undefined;

const SHAPE = 'Write the header "from,A,B", a row for each family, and a row "(start)" for the present state.';
const START = /^(?:\( ?(?:start|initial|anfang) ?\)|start)$/;
const isForeignStart = isWordFor('start');
const isStart = (label: string): boolean =>
  START.test(foldText(label)) || isForeignStart(/^[(（](.*)[)）]$/.exec(label)?.[1] ?? '');
const FORBIDDEN = /^(?:x|×|✗|forbidden|not allowed|verboten|gesperrt)$/;

const nameAt = (row: Row, index = -1): string => textAt(row, index).normalize('NFC');

/** The "M" in "Line M" is no unit. */
const namesUnit = (title: string): boolean =>
  typeof headerUnit(title.replace(/(?<![\p{L}(])[a-z](?!\p{L})/giu, '')) === 'string';

function timeReader(
  layout: Layout,
  { rows, separator }: OpenTable,
  titles: readonly string[],
  options: ChangeoverNotation,
  report: ImportReport,
): ReadTime {
  const { header, from, times, to } = layout;
  const cells = rows.flatMap((row) => times.map((index) => cellAt(row, index)));
  const rowNumbers = rows.flatMap((row) => times.map(() => row.number));
  const own = nameAt(header, to === undefined ? from : times[0]) || 'changeovers';
  const field: Field = {
    column: 'setup_time',
    // A blank corner leaves the unit to a title, or to the sheet's name.
    header: headerUnit(own) ? own : (titles.find(namesUnit) ?? own),
    index: 0,
    cells,
  };
  const hints = { separator, hasDottedDates: false };
  const notation: Notation = {
    ...ISO_NOTATION,
    kind: options.kind,
    hoursPerDay: options.hoursPerDay ?? USUAL_HOURS_PER_DAY,
    decimalMark: options.decimalMark ?? guessDecimalMarks([field], rowNumbers, hints, report).overall,
    unit: options.kind === 'dated' ? guessUnit(field, options, report) : 'h',
  };
  return (row, index) => {
    if (FORBIDDEN.test(foldText(nameAt(row, index)))) return 'forbidden';
    const reading = readTidyCell('setup_time', cellAt(row, index), notation);
    if ('value' in reading) return typeof reading.value === 'number' ? reading.value : undefined;
    report.problem(`${cellPlace(row.number, nameAt(header, index))}: ${reading.reason}`, row.number);
    return undefined;
  };
}

function ruleOf(
  machine: string,
  from: string | undefined,
  to: string,
  time?: ChangeoverRule['time'],
): ChangeoverRule[] {
  return time === undefined ? [] : [{ ...(machine && { machine }), ...(from !== undefined && { from }), to, time }];
}

function readMatrix(
  layout: Layout,
  rows: readonly Row[],
  readTime: ReadTime,
  report: ImportReport,
): WrittenChangeovers {
  const { header, times } = layout;
  const families = times.map((index) => nameAt(header, index));
  const keys = families.map(foldText);
  keys.forEach((key, index) => {
    const fault = key ? `the family ${quoted(families[index])} has two columns` : 'a column has no family';
    if (!key || keys.indexOf(key) < index)
      report.problem(`Row ${header.number}: ${fault}. Name each family once.`, header.number);
  });

  const seen = new Set<string>();
  const rules = rows.flatMap((row) => {
    const [machine, label] = [nameAt(row, layout.machine), nameAt(row, layout.from)];
    const from = keys.indexOf(foldText(label));
    const key = `${foldText(machine)}\n${from}`;
    const complain = (fault: string): never[] => {
      report.problem(`Row ${row.number}: ${fault}`, row.number);
      return [];
    };
    if (from < 0 && !isStart(label))
      return complain(`the family ${quoted(label)} is not in the header. Add a column for it.`);
    if (seen.has(key)) return complain(`${quoted(label)} has a row already. Remove one of them.`);
    if (row.cells.length > header.cells.length)
      return complain('there are more cells than families. Remove the last ones.');
    seen.add(key);
    return families.flatMap((to, at) => ruleOf(machine, families[from], to, readTime(row, times[at])));
  });
  const isComplete = layout.machine === undefined;
  const rowless = families.find((_, from) => !seen.has(`\n${from}`));
  if (isComplete && rowless !== undefined && report.problems.length === 0)
    report.problem(`The family ${quoted(rowless)} has no row. ${SHAPE}`);
  return { families, rules, isComplete };
}

function readPairs(layout: Layout, rows: readonly Row[], readTime: ReadTime, report: ImportReport): WrittenChangeovers {
  const families = new Set<string>();
  const seen = new Map<string, { row: number; time: ReturnType<ReadTime> }>();
  const rules = rows.flatMap((row) => {
    const [machine, label, to] = [layout.machine, layout.from, layout.to].map((index) => nameAt(row, index));
    if (!label || !to) {
      const place = cellPlace(row.number, nameAt(layout.header, label ? layout.to : layout.from));
      report.problem(`${place}: The cell is empty. Name a family${label ? '' : ', or write "(start)"'}.`, row.number);
      return [];
    }
    const [from, time] = [isStart(label) ? undefined : label, readTime(row, layout.times[0])];
    const key = [machine, from ?? '', to].map(foldText).join('\n');
    const first = seen.get(key);
    if (first && first.time !== time) {
      report.problem(
        `Row ${row.number}: the change from ${quoted(label)} to ${quoted(to)} has another time in row ${first.row}. Remove one of them.`,
        row.number,
      );
    }
    if (first) return [];
    seen.set(key, { row: row.number, time });
    families.add(from ?? to).add(to);
    return ruleOf(machine, from, to, time);
  });
  return { families: [...families], rules, isComplete: false };
}

/** Reads a matrix `from,A,B,…` or rows of `from,to,time`, either perhaps with a column `machine`. */
export function readChangeovers(
  table: OpenTable,
  options: ChangeoverNotation,
  report: ImportReport,
): WrittenChangeovers {
  const layout = findLayout(table.rows);
  if (!layout) throw new UnreadableFile(`This is not a changeover table. ${SHAPE} Or write rows under "from,to,time".`);
  const titles = table.rows.filter(({ number }) => number < layout.header.number);
  if (titles.length > 0) report.notice(`Skipped ${rowsNamed(titles.map(({ number }) => number))} above the header.`);
  const rows = table.rows.filter(({ number }) => number > layout.header.number);
  const readTime = timeReader(
    layout,
    { ...table, rows },
    [...titles.map(({ cells }) => cells.map(textOf).join(' ')), table.sheet ?? ''],
    options,
    report,
  );
  return (layout.to === undefined ? readMatrix : readPairs)(layout, rows, readTime, report);
}
