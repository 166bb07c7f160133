import { listNames } from '../../words/names';
import type { Column } from '../../project/project';
import { quoted } from '../cells/read-cell';
import type { ImportContext, ImportProblem, ImportQuestion } from './import-result';

export const cellPlace = (row: number, header: string): string => `Row ${row}, column ${quoted(header)}`;

export const rowsNamed = (numbers: readonly number[]): string =>
  `${numbers.length > 1 ? 'rows' : 'row'} ${listNames(numbers)}`;

/** All that one reading of a table has to tell, gathered so that it can be told at once. */
export class ImportReport {
  readonly problems: ImportProblem[] = [];
  readonly questions: ImportQuestion[] = [];
  readonly notices: string[] = [];

  constructor(readonly audience: ImportContext['audience']) {}

  /** The words for this reader: flags on the command line, none in the window. */
  remedy(commandLine: string, window = ''): string {
    return this.audience === 'command-line' ? commandLine : window;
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

  notice(message: string): void {
    if (!this.notices.includes(message.trim())) this.notices.push(message.trim());
  }
}
