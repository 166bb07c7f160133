import { listNames } from '../../words/names';
import type { Column } from '../../project/project';
import { quoted } from '../cells/read-cell';
import { UnreadableFile } from '../files/sheet';
import { withAlikeGathered } from './alike-problems';
import type { ImportContext, ImportProblem, ImportQuestion } from './import-result';

export const cellPlace = (row: number, header: string): string => `Row ${row}, column ${quoted(header)}`;

export const rowsNamed = (numbers: readonly number[]): string =>
  `${numbers.length > 1 ? 'rows' : 'row'} ${listNames(numbers)}`;

/** All that one reading of a table has to tell, gathered so that it can be told at once. */
export class ImportReport {
  readonly problems: ImportProblem[] = [];
  readonly questions: ImportQuestion[] = [];
  readonly notices: string[] = [];

  /** `table` is the start of this table's own flags, such as `--setups`. The jobs have none. */
  constructor(
    readonly audience: ImportContext['audience'],
    private readonly table = '-',
  ) {}

  /** The words for this reader: flags on the command line, none in the window. */
  remedy(commandLine: string, window = ''): string {
    return this.audience === 'command-line' ? commandLine.replace(/--(sheet|column)\b/g, `${this.table}-$1`) : window;
  }

  problem(message: string, row?: number, column?: Column): void {
    this.problems.push({ message: message.trim(), ...(row !== undefined && { row }), ...(column && { column }) });
  }

  /** One answer settles every question with the same choices, so only the first is put. */
  ask(question: ImportQuestion): void {
    const answers = ({ choices }: ImportQuestion): string =>
      String(choices.map(({ answer }) => JSON.stringify(answer)).sort());
    if (this.questions.some((asked) => answers(asked) === answers(question))) return;
    this.questions.push({ ...question, message: question.message.trim() });
  }

  /** Takes over what another table had to tell. Its rows are not this table's, so its problems hold up the import. */
  adopt(other: Omit<SideTableFindings<never>, 'table'>, table: string): void {
    for (const { message } of withAlikeGathered(other.problems)) this.problem(`${table}: ${message}`);
    for (const notice of other.notices) this.notice(`${table}: ${notice}`);
  }

  notice(message: string): void {
    if (!this.notices.includes(message.trim())) this.notices.push(message.trim());
  }
}

export interface SideTableFindings<Table> {
  /** Absent when there is a problem. */
  readonly table?: Table;
  readonly problems: readonly ImportProblem[];
  readonly notices: readonly string[];
}

/** Reads a table that goes with the jobs. It has no dialog in which to ask, so a question is a problem. */
export function readSideTable<Table>(
  audience: ImportContext['audience'],
  flag: string,
  read: (report: ImportReport) => Table,
): SideTableFindings<Table> {
  const report = new ImportReport(audience, flag);
  try {
    const table = read(report);
    const problems = [...withAlikeGathered(report.problems), ...report.questions.map(({ message }) => ({ message }))];
    return { table: problems.length > 0 ? undefined : table, problems, notices: report.notices };
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    return { problems: [...report.problems, { message: error.message }], notices: [] };
  }
}
