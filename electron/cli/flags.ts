import { InvalidArgumentError, Option } from 'commander';
import { METHODS } from '../../shared/engine/methods/registry';
import { GOALS, type Goal } from '../../shared/engine/problem';
import { COLUMNS, type Column, type Priorities } from '../../shared/project/project';
import type { DateOrder, DecimalMark, DurationUnit, TimeKind } from '../../shared/tables/cells/notation';
import { unitNamed } from '../../shared/tables/cells/read-span';
import { parsePriorities } from './priority-flag';

type ByColumn = Partial<Record<Column, string>>;

/** A part is no column of a job, but its header ties an order to its routing. */
export type Headers = ByColumn & { readonly part?: string };

/** The flags that name a file to read. */
export const INPUT_FLAGS = ['setups', 'machines', 'routings', 'orders'] as const;

/** Each is absent unless it was given, so that a project's own settings hold. */
export interface Flags {
  readonly goal?: Goal;
  readonly idle?: boolean;
  readonly setups?: string;
  readonly earlyCost?: number;
  readonly lateCost?: number;
  readonly changeoverCost?: number;
  readonly margin?: string;
  readonly slack?: string;
  readonly machines?: string;
  readonly routings?: string;
  readonly orders?: string;
  readonly priority?: Priorities;
  readonly method?: string;
  readonly timeLimit?: number;
  readonly workers?: number;
  readonly seed?: number;

  readonly start?: string;
  readonly zone?: string;
  readonly shifts?: string;
  readonly holiday?: readonly string[];

  readonly column?: Headers;
  readonly routingsColumn?: Headers;
  readonly routingsSheet?: string;
  readonly default?: ByColumn;
  readonly sheet?: string;
  readonly setupsSheet?: string;
  readonly machinesSheet?: string;
  readonly encoding?: string;
  readonly separator?: string;
  readonly headerRow?: number;
  readonly dateOrder?: DateOrder;
  readonly decimalMark?: DecimalMark;
  readonly durationUnit?: DurationUnit;
  readonly hoursPerDay?: number;
  readonly times?: TimeKind;

  readonly json?: boolean;
  readonly out?: string;
  readonly page?: 'dispatch' | 'route-cards' | 'report';
  readonly paper?: 'A4' | 'Letter';
  readonly barcodes?: boolean;
}

function expecting<Value>(what: string, read: (text: string) => Value | undefined): (text: string) => Value {
  return (text) => {
    const value = read(text);
    if (value === undefined) throw new InvalidArgumentError(`Give ${what}.`);
    return value;
  };
}

const numberThat = (what: string, fits: (value: number) => boolean): ((text: string) => number) =>
  expecting(what, (text) =>
    text.trim() && Number.isFinite(Number(text)) && fits(Number(text)) ? Number(text) : undefined,
  );

const wholeFrom = (least: number): ((text: string) => number) =>
  numberThat(`a whole number of ${least} or more`, (value) => Number.isSafeInteger(value) && value >= least);

/** An option that takes one of a few words, in any letter case. */
export function choiceOption(flags: string, description: string, words: readonly string[]): Option {
  const find = (text: string): string | undefined => words.find((word) => word.toLowerCase() === text.toLowerCase());
  return new Option(flags, `${description}: ${words.join(', ')}`).argParser(
    expecting(`one of ${words.join(', ')}`, find),
  );
}

const pairOf =
  (names: readonly string[]) =>
  (text: string, pairs: Headers = {}): Headers => {
    const [, name = '', value] = /^([^=]*)=(.*)$/s.exec(text) ?? [];
    const column = names.find((known) => known === name.trim().toLowerCase().replace(/[- ]/g, '_'));
    if (!column) throw new InvalidArgumentError(`Write COLUMN=…, where COLUMN is one of ${names.join(', ')}.`);
    return { ...pairs, [column]: value.trim() };
  };

const [addPair, addHeader] = [pairOf(COLUMNS), pairOf([...COLUMNS, 'part'])];

const grouped = (heading: string, options: Option[]): Option[] => options.map((option) => option.helpGroup(heading));

const rateOption = (flag: string, what: string): Option =>
  new Option(`${flag} <rate>`, `for each hour or unit ${what}`).argParser(
    numberThat('a number of 0 or more', (value) => value >= 0),
  );

export const solvingOptions = (): Option[] =>
  grouped('Planning:', [
    choiceOption('--goal <goal>', 'what to minimise (default jit)', GOALS),
    new Option('--idle', 'let the machine wait (default)'),
    new Option('--no-idle', 'start at the plan start and never wait'),
    new Option('--setups <file>', 'changeover table with the header from,A,B,… or from,to,time'),
    new Option('--setups-sheet <name>', "its sheet, or one in the jobs' workbook; empty for none"),
    rateOption('--early-cost', 'early, where a job does not say (default 1)'),
    rateOption('--late-cost', 'late, where a job does not say (default 1)'),
    rateOption('--changeover-cost', 'of changeover (default 0)'),
    new Option('--margin <time>', 'aim to finish this much working time before each due date'),
    new Option('--slack <time>', 'leave this much time by the clock between operations'),
    new Option('--machines <file>', 'work centres and tools, with the header machine,count,group,speed,shifts'),
    new Option('--machines-sheet <name>', "its sheet, or one in the jobs' workbook; empty for none"),
    new Option('--priority <header:weights>', 'multiplies late costs, as "Priority:High=3,Low=0.5"').argParser(
      expecting('a header and a weight for some of its values, as "Priority:High=3,Low=0.5"', parsePriorities),
    ),
    new Option('--time-limit <seconds>', 'how long to search (default 10)').argParser(
      numberThat('a number of seconds, 0 or more', (value) => value >= 0),
    ),
    new Option('--workers <n>', 'threads (default one per core)').argParser(wholeFrom(1)),
    new Option('--seed <n>', 'seed of the random search (default 1)').argParser(wholeFrom(0)),
  ]);

export const methodOption = (): Option =>
  choiceOption(
    '--method <name>',
    'how to plan (default auto)',
    METHODS.map(({ name }) => name),
  ).helpGroup('Planning:');

export const calendarOptions = (): Option[] =>
  grouped('Calendar, for a table with dates:', [
    new Option('--start <date>', 'plan start, as 2027-01-04T08:00 (default now)'),
    new Option('--zone <name>', "time zone, as Europe/Berlin (default the computer's)"),
    new Option('--shifts <week>', 'as "Mon-Thu 08:00-17:30; Fri 08:00-12:00,13:00-16:30" (default round the clock)'),
    new Option('--holiday <day>', 'a closed day, as 2027-01-06; repeatable').argParser<string[]>(
      (days, earlier = []) => [...earlier, ...days.split(',').map((day) => day.trim())],
    ),
  ]);

const MARKS = new Map<string, DecimalMark>([
  ['point', '.'],
  ['.', '.'],
  ['comma', ','],
  [',', ','],
]);
const SEPARATORS = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', ' '],
]);

export const readingOptions = (): Option[] =>
  grouped('Reading a table:', [
    new Option('--column <column=header>', 'which header holds a column, or none; repeatable').argParser(addHeader),
    new Option('--default <column=value>', "value for a column's empty cells; repeatable").argParser(addPair),
    new Option('--sheet <name>', "a workbook's sheet"),
    new Option('--routings <file>', "each part's operations, with the header part,operation,machine,time_per_piece"),
    new Option('--routings-sheet <name>', "its sheet, or one in the jobs' workbook; empty for none"),
    new Option('--routings-column <column=header>', 'as --column, for the routings; repeatable').argParser(addHeader),
    new Option('--orders <file>', 'a newer list with which to update a project, by id'),
    new Option('--encoding <name>', 'as utf-8, windows-1252 or shift_jis'),
    new Option('--separator <character>', 'between cells; also tab or space').argParser(
      expecting(
        'one character, tab or space',
        (text) => SEPARATORS.get(text) ?? (/^[^"\r\n]$/.test(text) ? text : undefined),
      ),
    ),
    new Option('--header-row <n>', 'row of the header, or 0 for none').argParser(wholeFrom(0)),
    choiceOption('--date-order <order>', 'of dates such as 03/04/2027', ['dmy', 'mdy']),
    new Option('--decimal-mark <mark>', 'of numbers such as 1,234: point, comma').argParser(
      expecting('point or comma', (text) => MARKS.get(text)),
    ),
    new Option('--duration-unit <unit>', 'of bare durations: s, min, h, d (default h)').argParser(
      expecting('s, min, h or d', unitNamed),
    ),
    new Option('--hours-per-day <hours>', 'working hours in a duration of one day').argParser(
      numberThat('a number above 0, up to 24', (value) => value > 0 && value <= 24),
    ),
    choiceOption('--times <kind>', 'bare numbers or dates', ['plain', 'dated']),
  ]);

export const outputOptions = (): Option[] =>
  grouped('Output:', [
    new Option('--json', 'print JSON in place of a table'),
    new Option('--out <file>', 'also write .csv, .xlsx, .json, .html, .dueline or .pdf'),
    choiceOption('--page <page>', 'what a .pdf or .html holds', ['dispatch', 'route-cards', 'report']),
    choiceOption('--paper <size>', 'of that page', ['A4', 'Letter']),
    new Option('--barcodes', 'put a barcode of each id on the dispatch list or the route cards'),
  ]);
