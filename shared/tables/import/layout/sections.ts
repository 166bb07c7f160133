import { listNames } from '../../../words/names';
import { foldText } from '../../cells/cell';
import { quoted } from '../../cells/read-cell';
import { cellAt, type Row } from '../../files/sheet';
import { headerKey, headerMeaning } from '../columns/header-meaning';
import { rowsNamed, type ImportReport } from '../import-report';
import type { ImportAnswers } from '../import-result';
import { filledCells, type SectionRow } from './row-shapes';
import { bareStatement, labelledStatements, setApart, type Statement } from './section-headings';

interface Table {
  readonly names: readonly string[];
  readonly rows: readonly SectionRow[];
  /** The rows whose headings became cells. */
  readonly headingRows?: readonly number[];
}

const [WORK_CENTRE, SECTION] = ['Work centre', 'Section heading'];
export const MACHINE_WORD =
  /\b(?:saw(?:s|ing)?|lathes?|turning|mill(?:s|ing)?|drill(?:s|ing)?|grind(?:er|ing)|press(?:e|es)?|brake|laser|plasma|waterjet|punch(?:ing)?|weld(?:er|ing)?|paint(?:ing)?|assembly|oven|furnace|extruder|cnc|[vh]mc|edm|machine|line|cell|work ?cent(?:re|er)|maschine|linie|montage|torno|tornio|sierra|serra|scie|prensa)(?![a-z])|säge|fräs|dreh(?:en|erei|bank|masch)|bohr(?:en|werk|masch)|schleif|schwei(?:ß|ss)|stanz|lackier|fresa|fraise|tokar|frezar/;

const roleOf = (name: string): string | undefined => headerMeaning(name)?.role;

function findHeadings(table: Table, title: Row | undefined, answers: ImportAnswers): Map<Row, Statement[]> {
  const headings = new Map<Row, Statement[]>();
  const bare = new Map<Row, Statement>();
  const firstColumn = Math.max(0, table.names.findIndex(Boolean));
  const machineColumn = table.names.findIndex((name) => roleOf(name) === 'machine');
  // What follows the last full row is a remark under the table.
  let end = table.rows.length;
  while (end > 0 && (filledCells(table.rows[end - 1]).length < 2 || labelledStatements(table.rows[end - 1]))) end--;
  const body = table.rows.slice(0, end);
  const note = (row: Row): void => {
    const labelled = labelledStatements(row);
    const statement = labelled ? undefined : bareStatement(row, firstColumn, machineColumn);
    if (labelled) headings.set(row, labelled);
    if (statement) bare.set(row, statement);
  };
  body.forEach(note);
  // Where each section has its own header, the first heading stands above that.
  const opensWithHeading = headings.has(body[0]) || bare.has(body[0]);
  const rows = title && bare.size > 0 && !opensWithHeading && isFollowedByHeader(bare, body) ? [title, ...body] : body;
  if (title && (rows[0] === title || (headings.size > 0 && labelledStatements(title)))) note(title);
  const mayBeJobs = Boolean(answers.defaults?.duration ?? answers.defaults?.quantity);
  for (const row of setApart(bare, rows, mayBeJobs)) headings.set(row, [bare.get(row) as Statement]);
  return headings;
}

const isFollowedByHeader = (bare: ReadonlyMap<Row, Statement>, rows: readonly Row[]): boolean =>
  rows.every((row, at) => !bare.has(row) || rows[at + 1]?.number > row.number + 1);

/** Bare names that may be weeks or customers must not become machines that run side by side. */
function bareLabel(
  statements: readonly Statement[],
  { names, rows }: Table,
  headings: ReadonlyMap<Row, unknown>,
): string {
  const { index } = statements[0];
  const jobs = rows.filter((row) => !headings.has(row));
  if (names[index] && jobs.filter((row) => cellAt(row, index) === '').length * 2 > jobs.length) return names[index];
  const machines = statements.filter(({ value }) => MACHINE_WORD.test(foldText(value)));
  const hasMachines = names.some((name) => roleOf(name) === 'machine');
  return !hasMachines && machines.length * 2 > statements.length ? WORK_CENTRE : SECTION;
}

/** The labels whose first heading stands above all jobs. Of any other, it is not clear how far it reaches. */
function clearLabels(headings: ReadonlyMap<Row, Statement[]>, firstJob: number, bareAs: string): string[] {
  const labelsOf = (keep: (row: Row) => boolean): Set<string> =>
    new Set([...headings].flatMap(([row, said]) => (keep(row) ? said.map(({ label = bareAs }) => label) : [])));
  const later = labelsOf(({ number }) => number > firstJob);
  return [...labelsOf(({ number }) => number < firstJob)].filter(
    (label) =>
      !/^(?:page|seite)$/i.test(label) && (later.has(label) || /^(?:machine|job|order)$/.test(roleOf(label) ?? '')),
  );
}

/** Takes the headings out of the rows. Where it is clear what they say, the rows below them get it as a cell. */
export function readSections(
  table: Table,
  title: Row | undefined,
  answers: ImportAnswers,
  report: ImportReport,
): Table {
  const headings = findHeadings(table, title, answers);
  const firstJob = table.rows.find((row) => !headings.has(row));
  if (headings.size === 0 || !firstJob) return table;
  const bare = [...headings.values()].flat().filter(({ label }) => !label);
  const bareAs = bare.length > 0 ? bareLabel(bare, table, headings) : SECTION;
  const names = [...table.names];
  const columns = new Map<string, number>();
  for (const label of clearLabels(headings, firstJob.number, bareAs)) {
    const isSame = (name: string): boolean => headerKey(name) === headerKey(label);
    const index = names.findIndex(
      (name) => isSame(name) || (roleOf(label) === 'machine' && roleOf(name) === 'machine'),
    );
    columns.set(label, index >= 0 ? index : names.push(label) - 1);
  }

  const [carried, skipped]: number[][] = [[], []];
  const values = new Map<number, string>();
  const rows: SectionRow[] = [];
  for (const row of title && headings.has(title) ? [title, ...table.rows] : table.rows) {
    const statements = headings.get(row);
    if (!statements) {
      rows.push(withValues(row, values));
      continue;
    }
    const clear = statements.filter(({ label = bareAs }) => columns.has(label));
    for (const { label = bareAs, value } of clear) values.set(columns.get(label) ?? -1, withoutContinued(value));
    if (clear.length > 0) carried.push(row.number);
    else if (row !== title) skipped.push(row.number);
  }
  if (carried.length > 0) {
    const filled = listNames([...columns.values()].map((index) => quoted(names[index])));
    const remedy = report.remedy(`add --column "machine=${SECTION}"`, 'choose that column as the work centre');
    const doubt = columns.has(SECTION) && !answers.columns?.machine ? ` If they name work centres, ${remedy}.` : '';
    report.notice(`The headings in ${rowsNamed(carried)} give the rows below them their ${filled}.${doubt}`);
  }
  if (skipped.length > 0)
    report.notice(`Skipped the ${skipped.length > 1 ? 'headings' : 'heading'} in ${rowsNamed(skipped)}.`);
  return { names, rows, headingRows: carried };
}

const withoutContinued = (value: string): string =>
  value.replace(/[ ,-]*\(?\b(?:continued|cont'?d\.?|cont\.|fortsetzung|forts\.)\)?$/i, '');

function withValues(row: Row, values: ReadonlyMap<number, string>): SectionRow {
  if (values.size === 0) return row;
  const cells = [...row.cells];
  for (const [index, value] of values) {
    while (cells.length <= index) cells.push('');
    cells[index] ||= value;
  }
  return { ...row, cells, written: row.cells };
}
