import { partKey } from '../../../project/routings';
import { listNames } from '../../../words/names';
import { quoted } from '../../cells/read-cell';
import { indexOfHeader } from '../columns/choose-columns';
import { filledTexts } from '../columns/column-candidates';
import { englishKey, headerKey, headerMeaning } from '../columns/header-meaning';
import type { ImportReport } from '../import-report';
import type { HeadedTable } from '../layout/find-header';
import type { ChosenTable } from '../read-columns';
import { partRank } from './part-headers';

/** The column of the orders that names their routings, and how many rows find one by it. */
export interface OrderKey {
  readonly index: number;
  readonly matches: number;
}

/** What ties a table of routings to the orders. */
export interface RoutingKey {
  readonly index: number;
  /** The table lists the operations of these very orders, and not those of parts. */
  readonly isByOrder: boolean;
  readonly inOrders?: OrderKey;
}

const isOrderHeader = (header: string): boolean =>
  headerMeaning(header)?.role === 'job' && !/^(?:id|name|no|nr|task)$/.test(englishKey(header));

/** The column that the user named, if there is one. */
export function answeredPart(
  { headers }: HeadedTable,
  wanted: string | undefined,
  report: ImportReport,
): number | undefined {
  const index = wanted ? indexOfHeader(headers, wanted) : undefined;
  if (wanted && index === undefined)
    report.problem(
      `There is no column ${quoted(wanted)} to read as part. The table has ${listNames(headers.map(quoted), 40)}.`,
    );
  return index;
}

function bestOf(orders: HeadedTable, indices: readonly number[], names: ReadonlySet<string>): OrderKey | undefined {
  const rank = (index: number): number => partRank(orders.headers[index]) ?? 9;
  return indices
    .map((index) => ({ index, matches: filledTexts(orders, index).filter((text) => names.has(partKey(text))).length }))
    .sort((a, b) => b.matches - a.matches || rank(a.index) - rank(b.index))
    .at(0);
}

/** A column that is headed as a part, or else one of the planner's own in which most rows name one of `parts`. */
export function findPartColumn(orders: ChosenTable, parts: readonly string[], answered?: number): OrderKey | undefined {
  const names = new Set(parts.map(partKey));
  if (answered !== undefined) return bestOf(orders, [answered], names);
  const indices = [...orders.headers.keys()];
  const headed = bestOf(
    orders,
    indices.filter((index) => partRank(orders.headers[index]) !== undefined),
    names,
  );
  if (headed?.matches) return headed;
  // Priorities and line numbers would match parts that are called 1, 2 and 3.
  const telling = new Set([...names].filter((name) => !/^\d{1,3}$/.test(name)));
  const { choice } = orders;
  const free = indices.filter(
    (index) => [choice.job, choice.family].includes(index) || !Object.values(choice).includes(index),
  );
  const other = bestOf(orders, free, telling);
  return other && 2 * other.matches >= orders.rows.length && other.matches > 0 ? other : headed;
}

/** The column by which the most orders find their routing. Without orders, the best header. */
export function findRoutingKey(
  routings: HeadedTable,
  orders: ChosenTable | undefined,
  answered: { readonly inRoutings?: number; readonly inOrders?: number },
): RoutingKey | undefined {
  const keyAt = (index: number): RoutingKey[] => {
    const [header, names] = [routings.headers[index], filledTexts(routings, index)];
    if (orders && isOrderHeader(header) && answered.inOrders === undefined) {
      const ids = [...orders.headers.keys()].filter(
        (at) => at === orders.choice.job || isOrderHeader(orders.headers[at]),
      );
      const inOrders = bestOf(orders, ids, new Set(names.map(partKey)));
      if (inOrders?.matches) return [{ index, isByOrder: true, inOrders }];
    }
    const isHeaded = index === answered.inRoutings || partRank(header) !== undefined;
    const shared = headerMeaning(header) ? -1 : (orders?.headers.map(headerKey).indexOf(headerKey(header)) ?? -1);
    const isShared = shared >= 0;
    const inOrders =
      orders && (isHeaded || isShared || index === 0)
        ? findPartColumn(orders, names, answered.inOrders ?? (isShared && !isHeaded ? shared : undefined))
        : undefined;
    const isProven = inOrders?.matches && (isShared || partRank(orders?.headers[inOrders.index] ?? '') !== undefined);
    return isHeaded || (isProven && !isOrderHeader(header)) ? [{ index, isByOrder: false, inOrders }] : [];
  };
  const rank = ({ index, isByOrder }: RoutingKey): number =>
    isByOrder ? -1 : (partRank(routings.headers[index]) ?? 9);
  // A customer or a plant that both tables name matches every row, and is no part.
  const isNamed = (key: RoutingKey): number => Number(rank(key) < 9 && Boolean(key.inOrders?.matches));
  const matches = ({ inOrders, isByOrder }: RoutingKey): number =>
    isByOrder ? Number.MAX_SAFE_INTEGER : (inOrders?.matches ?? 0);
  return (answered.inRoutings === undefined ? [...routings.headers.keys()] : [answered.inRoutings])
    .flatMap(keyAt)
    .sort((a, b) => isNamed(b) - isNamed(a) || matches(b) - matches(a) || rank(a) - rank(b))
    .at(0);
}
