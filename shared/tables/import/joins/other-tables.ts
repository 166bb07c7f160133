import { quoted } from '../../cells/read-cell';
import { UnreadableFile, type Row, type Worksheet } from '../../files/sheet';
import type { TableSource } from '../../files/table-source';
import { inEnglish } from '../columns/header-meaning';
import { ImportReport } from '../import-report';
import type { ImportAnswers, JoinedTable } from '../import-result';
import { rateHeader } from '../layout/find-header';
import { openTable, OPENING_ROWS, sheetNamed, sheetNames } from '../layout/open-table';

/** A sheet or a file beside the jobs. */
export interface OtherTable extends Worksheet {
  /** Enough rows to tell what it holds. */
  readonly opening: readonly Row[];
  /** For the start of a message: `Sheet "Routing"`, or a file's name. */
  readonly label: string;
  /** The name of the file, if it is not that of the jobs. */
  readonly file?: string;
  /** Beside jobs that can be planned without it: what it takes for it to be read. */
  readonly needs?: 'evidence' | 'flag';
}

const otherTable = (sheet: Worksheet, label: string, file?: string): OtherTable => ({
  name: sheet.name,
  isHidden: false,
  separator: sheet.separator,
  rows: (enough) => sheet.rows(enough),
  opening: sheet.rows(OPENING_ROWS).slice(0, OPENING_ROWS),
  label,
  file,
});

function tablesOfFile(source: TableSource, { encoding }: ImportAnswers, report: ImportReport): OtherTable[] {
  const own = new ImportReport(report.audience);
  try {
    const table = openTable(source, { encoding }, (rows) => rateHeader(rows, {}), own);
    const { rows, separator, sheet, others = [] } = table;
    // All sheets are searched, so there is no need to ask which is meant.
    const questions = own.questions.filter(({ choices }) => choices[0].answer.sheet === undefined);
    report.adopt(own, source.name);
    for (const question of questions) report.ask({ ...question, message: `${source.name}: ${question.message}` });
    const first = { name: sheet ?? source.name, isHidden: false, separator, rows: () => [...rows] };
    return [first, ...others].map((one) =>
      otherTable(one, others.length > 0 ? `${source.name}, sheet ${quoted(one.name)}` : source.name, source.name),
    );
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    report.problem(`${source.name}: ${error.message}`);
    return [];
  }
}

/** A file that was added comes first, as it is more likely the newer. */
export function openOtherTables(
  sheets: readonly Worksheet[],
  files: readonly TableSource[],
  answers: ImportAnswers,
  report: ImportReport,
): OtherTable[] {
  const tables = [
    ...files.flatMap((file) => tablesOfFile(file, answers, report)),
    ...sheets.map((sheet) => otherTable(sheet, `Sheet ${quoted(sheet.name)}`)),
  ];
  return tables.map((table, at) =>
    tables.some(({ name }, other) => other > at && name === table.name)
      ? { ...table, name: `${table.name} (${table.file})` }
      : table,
  );
}

/** The tables among which to look for one kind: all, or the one that the user named, or none. */
export function tablesFor(
  kind: JoinedTable,
  tables: readonly OtherTable[],
  { joins = {} }: ImportAnswers,
  report: ImportReport,
): { readonly tables: readonly OtherTable[]; readonly isNamed: boolean } {
  const wanted = joins[kind];
  if (wanted === undefined) {
    const taken = Object.values(joins).map((name) => name && sheetNamed(tables, name));
    return { tables: tables.filter((table) => table.opening.length > 1 && !taken.includes(table)), isNamed: false };
  }
  const named = tables.filter((table) => wanted !== null && table === sheetNamed(tables, wanted));
  if (wanted !== null && named.length === 0) {
    const remedy = tables.length > 0 ? `Choose among ${sheetNames(tables)}.` : 'The jobs are the only table.';
    report.problem(`There is no sheet ${quoted(wanted)} beside the jobs. ${remedy}`);
  }
  return { tables: named, isNamed: true };
}

const KINDS: Record<JoinedTable, { readonly words: string; readonly flag: string; readonly names: RegExp }> = {
  routings: {
    words: 'routings',
    flag: '--routings-sheet',
    names: /rout|operation|process(?!ing)|step|arbeitspl[aä]n|vorg/i,
  },
  workCentres: {
    words: 'work centres',
    flag: '--machines-sheet',
    names:
      /^(?!.*(?:load|summary|report|pivot))(?:wc|.*(?:ma(?:s?ch|qu)in|resso?urce|resource|cent(?:er|re)|station|equipment|capacit|kapazit|arbeitspl[aä]tz|anlagen|tool|mou?ld|lines))/i,
  },
  changeovers: { words: 'changeovers', flag: '--setups-sheet', names: /set.?up|change|matrix|r(?:ü|ue)st|wechsel/i },
};

export const isNamedAs = (kind: JoinedTable, name: string): boolean =>
  [name, inEnglish(name)].some((text) => KINDS[kind].names.test(text));

/**
 * A pivot table of machines and counts looks like work centres, and a table of distances like changeovers. So beside
 * complete jobs a sheet is read only if its name says what it holds, or its contents are `telling`. Else it gets a notice.
 */
export function mayJoin(
  kind: JoinedTable,
  { name, label, needs }: OtherTable,
  isTelling: boolean,
  report: ImportReport,
): boolean {
  if (!needs || (needs === 'evidence' && (isTelling || isNamedAs(kind, name)))) return true;
  const remedy = report.remedy(`give ${KINDS[kind].flag} ${quoted(name)}`, 'choose it above');
  report.notice(`${label} is left out, though it may hold ${KINDS[kind].words}. If so, ${remedy}.`);
  return false;
}
