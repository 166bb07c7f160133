import type { ChangeoverRule, ChangeoverTable, Span } from '../../../project/project';
import { listNames } from '../../../words/names';
import { foldText } from '../../cells/cell';
import { quoted } from '../../cells/read-cell';
import { UnreadableFile, type Row } from '../../files/sheet';
import { headerKey, inEnglish } from '../columns/header-meaning';
import { ImportReport, readSideTable, type SideTableFindings } from '../import-report';
import type { ImportAnswers, ImportContext } from '../import-result';
import { firstSpelling } from '../jobs/spellings';
import { CONVINCING, noticeOtherSheets, openTable, type OpenableSource, type OpenTable } from '../layout/open-table';
import { findLayout } from './changeover-layout';
import { readChangeovers, type ChangeoverNotation, type WrittenChangeovers } from './read-changeovers';

export interface ChangeoverOptions
  extends ChangeoverNotation, Pick<ImportAnswers, 'encoding' | 'sheet'>, Pick<ImportContext, 'audience'> {
  /** The jobs' families. The table takes their spelling. */
  readonly families?: readonly string[];
  /** The shop's work centres and groups. The table takes their spelling, and a sheet may be named after one. */
  readonly machines?: readonly string[];
  /** Nobody named the sheets: they were found beside the jobs. Even a single one may then be a work centre's own. */
  readonly isFound?: boolean;
}

const FOR_ALL =
  /\b(?:all|general|default|others?|alle|allgemein|standard)$|^(?:setups?|changeovers?)(?: times?| matrix)?$/;
const MOST_FAMILIES = 3000;

const rate = (rows: readonly Row[]): number => (findLayout(rows) ? CONVINCING : 0);

/** "SetupCNC1" ends in "CNC 1", but "Line 11" not in "1". */
function endsIn(sheet: string, machine: string): boolean {
  const [whole, end] = [headerKey(sheet), headerKey(machine)];
  const isCode = /\d|[^ -~]/.test(end) || (/^[A-Z]{3,}$/.test(machine) && sheet.endsWith(machine));
  return isCode && end.length > 1 && whole.endsWith(end) && !/\d$/.test(whole.slice(0, -end.length));
}

/** "Saw" and "Changeovers Saw" are both the saw's sheet. Empty for all work centres. */
export function machineOfSheet(sheet: string, machines: readonly string[] | undefined): string | undefined {
  const spaced = (text: string): string =>
    ` ${foldText(text)
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()} `;
  const [named] = (machines ?? [])
    .filter((name) => name && (spaced(sheet).includes(spaced(name)) || endsIn(sheet, name)))
    .sort((a, b) => b.length - a.length);
  return named ?? (FOR_ALL.test(foldText(inEnglish(sheet))) ? '' : machines ? undefined : sheet);
}

/** Undefined unless the workbook has several changeover sheets, and some are named after work centres. */
function readMachineSheets(
  source: OpenableSource,
  options: ChangeoverOptions,
  report: ImportReport,
): WrittenChangeovers[] | undefined {
  const open = (sheet?: string): OpenTable =>
    openTable(source, { encoding: options.encoding, sheet }, rate, new ImportReport(options.audience));
  const sheets = open()
    .sheets.map((name) => ({ name, table: open(name), machine: machineOfSheet(name, options.machines) }))
    .filter(({ table }) => findLayout(table.rows));
  const named = sheets.filter(({ machine }) => machine !== undefined);
  const isOneEach = new Set(named.map(({ machine }) => machine)).size === named.length;
  if (sheets.length < (options.isFound ? 1 : 2) || !named.some(({ machine }) => machine) || !isOneEach)
    return undefined;

  const names = (some: typeof sheets): string => listNames(some.map(({ name }) => quoted(name)));
  const others = sheets.filter((sheet) => !named.includes(sheet));
  report.notice(`Read a table for each work centre from ${names(named)}.`);
  if (others.length > 0) report.notice(`Left out ${names(others)}: no work centre has such a name.`);
  return named.map(({ name, table, machine }) => {
    const own = new ImportReport(options.audience);
    const { families, rules } = readChangeovers(table, options, own);
    for (const { message, row } of own.problems) report.problem(`Sheet ${quoted(name)}: ${message}`, row);
    own.questions.forEach((question) => report.ask(question));
    own.notices.forEach((notice) => report.notice(notice));
    return { families, rules: rules.map((rule) => ({ ...(machine && { machine }), ...rule })), isComplete: false };
  });
}

/** Times that hold everywhere go into the matrix. The rest stay rules. */
function tableOf(
  sheets: readonly WrittenChangeovers[],
  options: ChangeoverOptions,
  report: ImportReport,
): ChangeoverTable {
  const [family, machine] = [firstSpelling(options.families), firstSpelling(options.machines)];
  const omitted = sheets[0].isComplete ? [] : (options.families ?? []);
  const families = [...new Set([...sheets.flatMap((sheet) => sheet.families), ...omitted].map(family))];
  if (families.length > MOST_FAMILIES) {
    throw new UnreadableFile(
      `There are ${families.length} families, and changeovers can have ${MOST_FAMILIES}. Give similar jobs one family.`,
    );
  }
  const indexOf = new Map(families.map((name, index) => [name, index]));
  const emptyRow = (): (Span | null)[] => families.map(() => null);
  const [initial, between] = [emptyRow(), families.map(emptyRow)];
  const rules: ChangeoverRule[] = [];
  for (const written of sheets.flatMap((sheet) => sheet.rules)) {
    const [from, to, { time }] = [written.from && family(written.from), family(written.to), written];
    if (written.machine || time === 'forbidden') {
      rules.push({ ...(written.machine && { machine: machine(written.machine) }), ...(from && { from }), to, time });
    } else (from ? between[indexOf.get(from) ?? 0] : initial)[indexOf.get(to) ?? 0] = time;
  }
  const unknown = [...new Set(rules.flatMap((rule) => rule.machine ?? []))].filter(
    (name) => options.machines && !options.machines.includes(name),
  );
  if (unknown.length > 0)
    report.notice(`No work centre or group is called ${listNames(unknown.map(quoted))}, so those rows do not apply.`);
  return { families, initial, between, otherwise: 0, ...(rules.length > 0 && { rules }) };
}

/** Reads a matrix `from,A,B,…`, rows of `from,to,time`, or a workbook with either for each work centre. */
export const importChangeovers = (
  source: OpenableSource,
  options: ChangeoverOptions,
): SideTableFindings<ChangeoverTable> =>
  readSideTable(options.audience, '--setups', (report) => {
    const { encoding, sheet } = options;
    const sheets = sheet === undefined ? readMachineSheets(source, options, report) : undefined;
    if (sheets) return tableOf(sheets, options, report);
    const table = openTable(source, { encoding, sheet }, rate, report);
    noticeOtherSheets(table, report);
    return tableOf([readChangeovers(table, options, report)], options, report);
  });
