import { groupBy } from '../../../project/group-by';
import { foldText } from '../../cells/cell';
import { splitDate } from '../../cells/date-text';
import { isZero } from '../../cells/read-number';
import { textAt, type Row } from '../../files/sheet';
import type { HeadedTable } from '../layout/find-header';
import { isBookedTime } from './booked-time';
import { changesWith, isComponent } from './components-and-bookings';
import { isPerCycle, timesCycle } from './cycle-headers';
import type { ColumnChoice } from './choose-columns';
import type { Candidate } from './column-candidates';
import { englishKey } from './header-meaning';

/** An order in Dynamics' list of operations, and anything else in other lists. */
const PRODUCTION = /^production(?:no|nr|nbr|num|number|code|ref)?$/;
/** From this rank on, a header only may be an id: a reference, a batch or a name. */
export const WEAK_ID = 3.5;

/** 1, 2, 3 … down a whole list numbers its rows, and must not hide an order that is in it twice. */
export const isRunningNumber = (texts: readonly string[]): boolean =>
  texts.length > 2 && texts.every((text, position) => Number(text) === position + 1);

const namesIn = ({ texts }: Candidate): number =>
  texts.filter((text) => !/^(?:NULL|[-–—]+|[Nn]\/[Aa])$/.test(text)).length;

export const isNameHeader = (header: string): boolean =>
  /^(?:task|job|activity|operation)?name$/.test(englishKey(header));

/** What stands between the ids of a list, if neither semicolons nor commas do. */
export const BETWEEN_IDS = / and |[\s|+&、，；]+/;

/** Whether some cell names a job or an operation of this table. */
function namesJobs({ texts }: Candidate, candidates: readonly Candidate[], table: HeadedTable): boolean {
  const named = table.headers.flatMap((header, index) => (isNameHeader(header) ? index : []));
  const names = [
    ...candidates.filter(({ role }) => role === 'job' || role === 'operation').flatMap((one) => one.texts),
    ...named.flatMap((index) => table.rows.map((row) => textAt(row, index))),
  ];
  const known = new Set(names.map(foldText));
  const partsOf = (text: string): string[] => [
    text,
    ...text.split(/[,;[\]'"]/),
    ...text.split(/[,;/]/),
    ...text.split(BETWEEN_IDS),
  ];
  return texts.some((text) => partsOf(foldText(text)).some((part) => known.has(part.trim())));
}

/** "Ordre" or "Orden" beside another order is the place in its route, if it counts that order's rows. */
function countsSteps(one: Candidate, rivals: readonly Candidate[], { rows }: HeadedTable): boolean {
  if (!one.isTranslated || !one.texts.every((text) => /^\d{1,3}$/.test(text))) return false;
  const textsOf = (some: readonly Row[], { index }: Candidate): string[] => some.map((row) => textAt(row, index));
  return rivals.some((rival) => {
    const orders = groupBy(rows, (row) => textAt(row, rival.index)).map((order) => textsOf(order, one));
    const countsFromStart = (places: string[]): boolean =>
      new Set(places).size === places.length && places.some((place) => /^0*(?:1|10)$/.test(place));
    return orders.length < rows.length && orders.every(countsFromStart);
  });
}

/** Drops the columns whose cells belie their header, or that another with a lesser header fills much better. */
export function withoutBelied(candidates: readonly Candidate[], table: HeadedTable): Candidate[] {
  const { headers, rows } = table;
  const hasOperations = candidates.some(({ role }) => role === 'operation');
  const hasNamedOperations = (): boolean =>
    candidates.every(({ role, texts }) => role !== 'operation' || texts.some((text) => /\p{L}/u.test(text)));
  const cycleHeader = headers[candidates.find(({ role }) => role === 'time_per_piece')?.index ?? -1] ?? '';
  const distinctIn = ({ texts }: Candidate): number => new Set(texts).size;
  const holdsRepeatedIds = (one: Candidate): boolean =>
    distinctIn(one) < one.texts.length && one.texts.every((text) => /\p{L}.*\d|^0/u.test(text));
  const repeatsOrders = (): boolean =>
    candidates.some((one) => one.role === 'job' && one.texts.length > 0 && distinctIn(one) < rows.length);
  // A batch or a sales order may be shared or missing, beside a name that every job has.
  const isOutnamed = (one: Candidate, rivals: readonly Candidate[]): boolean =>
    !hasOperations &&
    !headers.some(isComponent) &&
    (distinctIn(one) < one.texts.length || 2 * namesIn(one) <= rows.length) &&
    rivals.some((other) => distinctIn(other) === rows.length && !isRunningNumber(other.texts));
  return candidates.filter((one) => {
    const { role, rank, texts, isFurther, isTranslated, nuance } = one;
    const rivals = candidates.filter((other) => other !== one && other.role === role);
    const isSparse = 2 * texts.length < rows.length;
    const isOutfilled = rank >= 0 && isSparse && rivals.some((other) => other.texts.length >= 0.9 * rows.length);
    const isAllZero = texts.length > 0 && texts.every(isZero);
    const isOwn = rivals.length === 0 && /^duration(?: \(\w+\))?$/.test(headers[one.index]);
    if ((isFurther || isTranslated) && texts.length === 0) return false;
    switch (role) {
      case 'job':
        if (hasOperations && countsSteps(one, rivals, table) && hasNamedOperations()) return false;
        if (PRODUCTION.test(englishKey(headers[one.index])) && !(hasOperations && holdsRepeatedIds(one))) return false;
        if (rank >= WEAK_ID && !isFurther && isOutnamed(one, rivals)) return false;
        // A report may name an order beside its first operation only.
        return rank >= WEAK_ID ? !isSparse || (hasOperations && rivals.length === 0) : !isOutfilled || hasOperations;
      case 'operation':
        return !(isFurther || isTranslated) || repeatsOrders();
      case 'duration':
        if (isFurther && texts.some((text) => splitDate(text)?.year && !/^\d+$/.test(text))) return false;
        if (isBookedTime(one, candidates, table)) return false;
        return isOwn || (!isOutfilled && !(isAllZero && (nuance !== 'remaining' || rivals.length > 0)));
      case 'time_per_piece':
      case 'quantity':
        if (nuance === 'cycles' && !timesCycle(cycleHeader)) return false;
        if (role === 'quantity' && rivals.length > 0 && isPerCycle(headers[one.index], cycleHeader)) return false;
        if (role === 'quantity' && changesWith(isComponent, one, candidates, table)) return false;
        return !isOutfilled && !(rank >= 0 && isAllZero && nuance !== 'remaining' && rivals.length > 0);
      case 'machine':
        // JobBOSS has no work centre for outside work, and a second column that has either.
        if (rank >= 0 && rivals.some((other) => /vendor/i.test(headers[other.index]) && namesIn(other) > namesIn(one)))
          return false;
        return !isOutfilled && (nuance !== 'names-only' || texts.every((text) => /\p{L}/u.test(text)));
      case 'due':
        if (hasOperations && rivals.length > 0 && changesWith(isComponent, one, candidates, table)) return false;
        if (isFurther && !texts.some((text) => splitDate(text)?.year)) return false;
        return (
          !isOutfilled || nuance === 'deadline-or-due' || rivals.some((other) => other.nuance === 'deadline-or-due')
        );
      case 'after':
        return !(isFurther || isTranslated) || namesJobs(one, candidates, table);
      case 'lag':
        return !isFurther || !isAllZero;
      default:
        return true;
    }
  });
}

/** A lag lies between jobs, so there must be links. A lead time that all of an order's rows repeat is the order's own. */
export function liesBetweenJobs(
  { index, nuance, isFurther }: Candidate,
  { rows }: HeadedTable,
  choice: ColumnChoice,
): boolean {
  if (!isFurther) return true;
  const orderOf = (row: (typeof rows)[number]): string => textAt(row, choice.order);
  const orders =
    choice.operation === undefined ? [] : groupBy(rows.filter(orderOf), orderOf).filter(({ length }) => length > 1);
  if (nuance !== 'lead-time') return orders.length > 0 || choice.after !== undefined;
  return orders.some((order) => {
    const hasLead = order.map((row) => textAt(row, index)).map((text) => /[1-9]/.test(text));
    return hasLead.includes(true) && hasLead.includes(false);
  });
}
