import { textOf } from '../../cells/cell';
import { ISO_NOTATION, isMomentColumn, isSpanColumn, type Notation } from '../../cells/notation';
import type { Field } from '../columns/fields';
import type { ImportReport } from '../import-report';
import { guessDateOrders } from './guess-date-order';
import { guessDecimalMarks } from './guess-decimal-mark';
import { guessKind } from './guess-kind';
import { checkPlainUnits, guessUnit, isRate, USUAL_HOURS_PER_DAY } from './guess-units';
import type { ImportAnswers, ImportContext, ImportGuesses } from '../import-result';

export interface TableNotations extends Pick<ImportGuesses, 'kind' | 'units' | 'dateOrder' | 'decimalMark'> {
  readonly byField: ReadonlyMap<Field, Notation>;
}

interface WrittenTable {
  readonly fields: readonly Field[];
  /** One cell each: what the user gave for empty cells. */
  readonly defaults: readonly Field[];
  readonly rowNumbers: readonly number[];
  readonly separator?: string;
}

/** Works out how each column is written, from all of its cells. */
export function guessNotations(
  { fields, defaults, rowNumbers, separator }: WrittenTable,
  answers: ImportAnswers,
  context: ImportContext,
  report: ImportReport,
): TableNotations {
  const kind = answers.kind ?? guessKind(fields, defaults, context.likelyKind, report);
  if (kind === 'plain') checkPlainUnits(fields, report);
  const all = [...fields, ...defaults];
  const dates = kind === 'dated' ? all.filter(({ column }) => isMomentColumn(column)) : [];
  const orders = guessDateOrders(dates, rowNumbers, answers.dateOrder, report);

  const numbers = fields.filter(
    (field) =>
      !dates.includes(field) &&
      !/^(?:job|order|assembly|operation|step|machine|family|after|tool|state)$/.test(field.column),
  );
  const hasDottedDates = dates.some(({ cells }) => cells.some((cell) => /^\d\d?\.\d\d?\.\d/.test(textOf(cell))));
  const decimals = answers.decimalMark
    ? { overall: answers.decimalMark, marks: undefined }
    : guessDecimalMarks(numbers, rowNumbers, { separator, hasDottedDates }, report);

  const units: { -readonly [Name in keyof TableNotations['units']]: TableNotations['units'][Name] } = {};
  const byField = new Map<Field, Notation>();
  for (const field of all) {
    const hasUnit = kind === 'dated' && (isSpanColumn(field.column) || isRate(field));
    const unit = hasUnit ? guessUnit(field, answers, report) : 'h';
    if (hasUnit && isSpanColumn(field.column)) units[field.column] ??= unit;
    byField.set(field, {
      ...ISO_NOTATION,
      kind,
      unit,
      zone: context.zone,
      dateOrder: orders.get(field) ?? answers.dateOrder ?? 'dmy',
      // A default is typed here, not in the file, and 1.125 in it is a fraction.
      decimalMark: decimals.marks?.get(field) ?? answers.decimalMark ?? '.',
      hoursPerDay: answers.hoursPerDay ?? USUAL_HOURS_PER_DAY,
    });
  }
  return { kind, units, byField, dateOrder: [...orders.values()][0], decimalMark: decimals.overall };
}
