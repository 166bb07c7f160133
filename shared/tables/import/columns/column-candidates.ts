import { foldText } from '../../cells/cell';
import { splitDate } from '../../cells/date-text';
import { ISO_NOTATION, isMomentColumn, isSpanColumn } from '../../cells/notation';
import { dateIn } from '../../cells/read-moment';
import { parseNumber } from '../../cells/read-number';
import { holdsStateLetters, stateNamed, stateTicked } from '../../cells/read-state';
import { isWordFor } from '../../languages/languages';
import { cellAt, textAt } from '../../files/sheet';
import type { HeadedTable } from '../layout/find-header';
import { isRunningNumber, withoutBelied } from './column-contents';
import { meaningsInTable } from './table-language';
import { englishKey, headerKey, headerMeaning, headerUnit, type HeaderMeaning } from './header-meaning';

export interface Candidate extends HeaderMeaning {
  readonly index: number;
  readonly texts: readonly string[];
}

/** What an export adds to each job when it has a plan. They are results, so they are not read back. */
export const PLAN_HEADERS = ['start', 'end', 'planned_duration', 'changeover', 'lateness', 'cost'] as const;

/** What it adds where jobs have a choice of machines. */
export const PLACE_HEADERS = ['planned_machine', 'planned_unit'] as const;

const NO_TOOL = /^(?:[-–—]+|null|none|no|n\/?a|nan|nil|0|\?+|tbd|standard|keine?s?|ohne|nein)$/;
const isNone = isWordFor('none');

export const isNoTool = (text: string): boolean => NO_TOOL.test(foldText(text)) || isNone(text);

export function planColumnsOf({ headers }: HeadedTable): number[] {
  const indices = PLAN_HEADERS.map((name) => headers.indexOf(name));
  return indices.includes(-1)
    ? []
    : [...indices, ...PLACE_HEADERS.map((name) => headers.indexOf(name)).filter((at) => at >= 0)];
}

export const filledTexts = ({ rows }: HeadedTable, index: number): string[] =>
  rows.map((row) => textAt(row, index)).filter(Boolean);

/** A header may be a namesake: "State" can be Ohio, and "Delivery" can be "by lorry". */
function fitsItsCells({ role, rank, nuance, texts }: Candidate, header: string, isOneOrder: boolean): boolean {
  if (nuance === 'tick-or-count') return texts.length > 0 && !header.includes('%');
  if (role === 'operation' && /^seq/.test(englishKey(header)))
    return texts.length > 0 && (isOneOrder || !isRunningNumber(texts));
  if (rank < 0) return true;
  if (role === 'tool') return texts.some((text) => !isNoTool(text) && !stateTicked(text));
  if (role === 'operation' || role === 'lag') return texts.length > 0;
  if (texts.length === 0) return true;
  if (role === 'state') return texts.some(stateNamed) || (/status/i.test(header) && holdsStateLetters(texts));
  const isFigures = isSpanColumn(role) || isMomentColumn(role) || /quantity|cost|fee/.test(role);
  return !isFigures || headerKey(header).includes(headerKey(role)) || texts.some((text) => /[\d０-９#]/.test(text));
}

const holdsDates = ({ texts }: Candidate): boolean => texts.some((text) => dateIn(text, ISO_NOTATION)?.year);

/** Beside a column of dates, "Plazo (días)" or "Delivery Days" counts the days that a supplier takes. */
function withLeadDays(candidates: readonly Candidate[], headers: readonly string[]): readonly Candidate[] {
  const countsDays = (one: Candidate): boolean =>
    one.role === 'due' &&
    (one.isTranslated || englishKey(headers[one.index]).startsWith('delivery')) &&
    headerUnit(headers[one.index]) === 'd' &&
    !holdsDates(one);
  return candidates.map((one) =>
    countsDays(one) && candidates.some((other) => other.role === 'due' && holdsDates(other))
      ? { ...one, role: 'lag', rank: 12, nuance: 'lead-time', isFurther: true }
      : one,
  );
}

/** Beside a column of dates, "Required" with bare numbers is a quantity, and "Release" the line of an order. */
function withoutNumberedNamesakes(candidates: readonly Candidate[], headers: readonly string[]): readonly Candidate[] {
  const moments = candidates.filter(({ role }) => isMomentColumn(role));
  if (!moments.some(({ texts }) => texts.some((text) => splitDate(text)?.year && !/^\d+$/.test(text))))
    return candidates;
  const isVague = ({ rank, index }: Candidate): boolean =>
    rank >= 0 && !/date|datum|termin|due|deadline|start/i.test(headers[index]);
  const namesakes = moments.filter((one) => isVague(one) && one.texts.length > 0 && !holdsDates(one));
  return candidates.filter((one) => !namesakes.includes(one));
}

export const isUnique = ({ texts }: Candidate): boolean => new Set(texts).size === texts.length;

/** Odoo's "Work Order" is a step of its "Manufacturing Order". And where only orders repeat, an "ID" tells the rows apart. */
function withRepeatsExplained(candidates: readonly Candidate[], headers: readonly string[]): readonly Candidate[] {
  const named = (key: string): Candidate | undefined =>
    candidates.find(({ index }) => englishKey(headers[index]) === key);
  const order = named('manufacturingorder') ?? named('fertigungsauftrag') ?? named('productionid');
  const [step, id] = [
    named('workorder') ?? named('arbeitsauftrag') ?? (named('productionid') && named('name')),
    named('id'),
  ];
  const hasOperations = candidates.some(({ role, isFurther }) => role === 'operation' && !isFurther);
  // Names such as "Cutting" repeat, while numbers are the ids of the work orders themselves.
  const areNames =
    step &&
    (isUnique(step)
      ? !hasOperations && order && !isUnique(order) && !step.texts.some((text) => /\d/.test(text))
      : !hasOperations || !step.texts.every((text) => /\d/.test(text)));
  if (step && order && areNames) {
    return candidates.map((one) => (one === step ? { ...one, role: 'operation', rank: 1.5 } : one));
  }
  if (hasOperations) return candidates;
  if (order && order === named('productionid'))
    return withRepeatsExplained(
      candidates.filter((one) => one !== order),
      headers,
    );
  const isRepeatedOrder = (one: Candidate): boolean =>
    one.rank >= 0 && one.role === 'job' && !isUnique(one) && !candidates.some(({ role }) => role === 'operation');
  if (!id || id.texts.length === 0 || !isUnique(id)) return candidates;
  // Beside an operation, the order stays, but the ids remain those of the rows.
  return candidates
    .filter((one) => !isRepeatedOrder(one))
    .map((one) => (one === id && !isUnique(order ?? step ?? named('order') ?? id) ? { ...one, rank: -0.5 } : one));
}

/** "Done" holds ticks, or pieces beside a quantity. Nothing but 0 and 1 could be either, and dates are neither. */
function withTicksOrCounts(candidates: readonly Candidate[]): readonly Candidate[] {
  const hasQuantity = candidates.some(({ role }) => role === 'quantity');
  return candidates.flatMap((one): Candidate[] => {
    if (one.nuance !== 'tick-or-count' || one.texts.every(stateTicked)) return [one];
    const counts = one.texts.map((text) => parseNumber(text, '.') ?? NaN);
    const isCount = counts.every((count) => count >= 0) && counts.some((count) => count > 1);
    return hasQuantity && isCount ? [{ ...one, role: 'quantity_done', rank: 9, nuance: undefined }] : [];
  });
}

/** Business Central heads the work centre "No.", after a "Type" that says what it is the number of. */
function withTypedNumbers(candidates: readonly Candidate[], table: HeadedTable): readonly Candidate[] {
  const isWorkCentre = (text: string): boolean => headerMeaning(text)?.role === 'machine';
  const isTyped = ({ index }: Candidate): boolean =>
    /^(?:typeno|artnr)$/.test([index - 1, index].map((at) => englishKey(table.headers[at] ?? '')).join('')) &&
    filledTexts(table, index - 1)
      .slice(0, 20)
      .some(isWorkCentre);
  return candidates.map((one) => (isTyped(one) ? { ...one, role: 'machine' } : one));
}

/** The columns whose header and cells suit some role. */
export function findCandidates(table: HeadedTable): readonly Candidate[] {
  const [results, meanings] = [planColumnsOf(table), meaningsInTable(table)];
  const isOneOrder = meanings.some(
    (meaning, index) =>
      meaning?.role === 'job' &&
      meaning.rank < 2.5 &&
      table.rows.every((row) => cellAt(row, index) !== '' && textAt(row, index) === textAt(table.rows[0], index)),
  );
  const candidates = table.headers.flatMap((header, index): Candidate[] => {
    if (index === table.partColumn) return [{ role: 'job', rank: -2, index, texts: filledTexts(table, index) }];
    const meaning = results.includes(index) ? undefined : meanings[index];
    const candidate = meaning && { ...meaning, index, texts: filledTexts(table, index) };
    return candidate && fitsItsCells(candidate, header, isOneOrder) ? [candidate] : [];
  });
  const refined = withoutBelied(
    withTypedNumbers(withTicksOrCounts(withLeadDays(candidates, table.headers)), table),
    table,
  );
  return withRepeatsExplained(withoutNumberedNamesakes(refined, table.headers), table.headers);
}
