import { textOf } from '../cells/cell';
import { splitDate } from '../cells/date-text';
import { ISO_NOTATION, isMomentColumn, isSpanColumn } from '../cells/notation';
import { dateIn } from '../cells/read-moment';
import { stateNamed } from '../cells/read-state';
import { cellAt } from '../files/sheet';
import type { HeadedTable } from './find-header';
import { headerKey, headerMeaning, type HeaderMeaning } from './header-meaning';

export interface Candidate extends HeaderMeaning {
  readonly index: number;
  readonly texts: readonly string[];
}

/** What an export adds to each job when it has a plan. They are results, so they are not read back. */
export const PLAN_HEADERS = ['start', 'end', 'planned_duration', 'changeover', 'lateness', 'cost'] as const;

export function planColumnsOf({ headers }: HeadedTable): number[] {
  const indices = PLAN_HEADERS.map((name) => headers.indexOf(name));
  return indices.includes(-1) ? [] : indices;
}

export const filledTexts = ({ rows }: HeadedTable, index: number): string[] =>
  rows.map((row) => textOf(cellAt(row, index))).filter(Boolean);

/** A header may be a namesake: "State" can be Ohio, and "Delivery" can be "by lorry". */
function fitsItsCells({ role, rank, texts }: Candidate, header: string): boolean {
  if (rank < 0 || texts.length === 0 || role === 'operation') return true;
  if (role === 'state') return texts.some(stateNamed);
  const isFigures = isSpanColumn(role) || isMomentColumn(role) || /quantity|cost|fee/.test(role);
  return !isFigures || headerKey(header).includes(headerKey(role)) || texts.some((text) => /[\d０-９#]/.test(text));
}

const holdsDates = ({ texts }: Candidate): boolean => texts.some((text) => dateIn(text, ISO_NOTATION)?.year);

/** Beside a column of dates, "Required" with bare numbers is a quantity, and "Release" the line of an order. */
function withoutNumberedNamesakes(candidates: readonly Candidate[], headers: readonly string[]): readonly Candidate[] {
  const moments = candidates.filter(({ role }) => role !== 'operation' && isMomentColumn(role));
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
    candidates.find(({ index }) => headerKey(headers[index]) === key);
  const [step, id] = [named('workorder'), named('id')];
  if (candidates.some(({ role }) => role === 'operation')) return candidates;
  if (step && !isUnique(step) && named('manufacturingorder')) {
    return candidates.map((one) => (one === step ? { ...one, role: 'operation' } : one));
  }
  const isRepeatedOrder = (one: Candidate): boolean =>
    /order|auftrag/i.test(headers[one.index]) && one.role === 'job' && !isUnique(one);
  return id && id.texts.length > 0 && isUnique(id) ? candidates.filter((one) => !isRepeatedOrder(one)) : candidates;
}

/** The columns whose header and cells suit some role. */
export function findCandidates(table: HeadedTable): readonly Candidate[] {
  const results = planColumnsOf(table);
  const candidates = table.headers.flatMap((header, index): Candidate[] => {
    const meaning = results.includes(index) ? undefined : headerMeaning(header);
    const candidate = meaning && { ...meaning, index, texts: filledTexts(table, index) };
    return candidate && fitsItsCells(candidate, header) ? [candidate] : [];
  });
  return withRepeatsExplained(withoutNumberedNamesakes(candidates, table.headers), table.headers);
}
