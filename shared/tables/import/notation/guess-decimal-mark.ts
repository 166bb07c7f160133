import { foldText, textOf } from '../../cells/cell';
import type { DecimalMark } from '../../cells/notation';
import { quoted } from '../../cells/read-cell';
import { markShownBy } from '../../cells/read-number';
import type { Field } from '../columns/fields';
import { cellPlace, type ImportReport } from '../import-report';

/** What the rest of a file suggests when its numbers show nothing. */
export interface MarkHints {
  readonly separator?: string;
  readonly hasDottedDates: boolean;
}

interface MarkEvidence {
  readonly shown: ReadonlySet<DecimalMark>;
  /** The position of the first number that could be read either way. */
  readonly open?: number;
}

function weigh({ cells }: Field): MarkEvidence {
  const shown = new Set<DecimalMark>();
  let open: number | undefined;
  cells.forEach((cell, position) => {
    const mark = typeof cell === 'string' && /[.,．，]/.test(cell) ? markShownBy(foldText(cell)) : undefined;
    if (mark === 'either') open ??= position;
    else if (mark) shown.add(mark);
  });
  return { shown, open };
}

const theOnly = (marks: ReadonlySet<DecimalMark>): DecimalMark | undefined =>
  marks.size === 1 ? [...marks][0] : undefined;

function hintedMark({ separator, hasDottedDates }: MarkHints): DecimalMark | undefined {
  if (separator === ',') return hasDottedDates ? undefined : '.';
  return separator === ';' || hasDottedDates ? ',' : undefined;
}

/** A hint is weak, so it is followed only to the usual reading: thousands of pieces, or a fraction of an hour. */
function isUsual(field: Field, text: string, mark: DecimalMark): boolean {
  const readsAsFraction = text.includes(mark);
  return field.column.startsWith('quantity') ? !readsAsFraction : readsAsFraction || mark === '.';
}

/**
 * The decimal mark of each column, and of the table. It matters only for numbers such as `1,234`: their column settles
 * them, else the other columns, else the file's separator and dates, else the user.
 */
export function guessDecimalMarks(
  fields: readonly Field[],
  rowNumbers: readonly number[],
  hints: MarkHints,
  report: ImportReport,
): { readonly marks: Map<Field, DecimalMark>; readonly overall: DecimalMark } {
  const evidence = fields.map(weigh);
  const allShown = new Set(evidence.flatMap(({ shown }) => [...shown]));
  const hinted = allShown.size === 0 ? hintedMark(hints) : undefined;
  const overall = theOnly(allShown) ?? hinted ?? '.';
  const marks = new Map<Field, DecimalMark>();
  fields.forEach((field, at) => {
    const { shown, open } = evidence[at];
    const proven = theOnly(shown) ?? theOnly(allShown);
    marks.set(field, proven ?? overall);
    if (proven || open === undefined) return;
    const text = foldText(textOf(field.cells[open]));
    const place = cellPlace(rowNumbers[open], field.header);
    const reading = (mark: DecimalMark): string =>
      text.includes(mark)
        ? text.replace(/[.,](\d*?)0*(?!\d)/, (_, digits) => (digits ? `.${digits}` : ''))
        : text.replace(/[.,]/, '');
    if (hinted && isUsual(field, text, hinted)) {
      if (hinted === ',' || text.includes(',')) {
        report.notice(
          `${place}: read ${quoted(text)} as ${reading(hinted)}. ${report.remedy('If that is wrong, give --decimal-mark.')}`,
        );
      }
      return;
    }
    report.ask({
      message: `${place}: ${quoted(text)} is ${reading('.')} if the decimal mark is a point, and ${reading(',')} if it is a comma. ${report.remedy('Choose one with --decimal-mark point or comma.', 'Which is it?')}`,
      column: field.column,
      choices: [
        { label: `Decimal point: ${reading('.')}`, answer: { decimalMark: '.' } },
        { label: `Decimal comma: ${reading(',')}`, answer: { decimalMark: ',' } },
      ],
    });
  });
  return { marks, overall };
}
