import { partKey } from '../../../project/routings';
import { indexOfHeader } from '../columns/choose-columns';
import { filledTexts } from '../columns/column-candidates';
import { headerMeaning } from '../columns/header-meaning';
import { ImportReport } from '../import-report';
import type { ImportAnswers, RoutingAnswers } from '../import-result';
import { findHeader, type HeadedTable } from '../layout/find-header';
import { sheetNames } from '../layout/open-table';
import type { ChosenTable } from '../read-columns';
import { answeredPart, findRoutingKey, type RoutingKey } from '../routings/match-routings';
import { matrixAsRows, withPartOfSheet } from '../routings/routing-layouts';
import { mayJoin, tablesFor, type OtherTable } from './other-tables';

/** A table that holds routings, with what finding its header had to tell. */
export interface FoundRoutings {
  readonly table: OtherTable;
  readonly headed: HeadedTable;
  readonly key: RoutingKey;
  readonly report: ImportReport;
}

const rolesIn = ({ headers }: HeadedTable): string[] => headers.map((header) => headerMeaning(header)?.role ?? '');

const isTime = (role: string): boolean => /^(?:duration|time_per_piece)$/.test(role);

const hasTimeColumn = (table: HeadedTable, { columns = {} }: RoutingAnswers): boolean =>
  rolesIn(table).some(isTime) ||
  [columns.duration, columns.time_per_piece].some(
    (header) => header && indexOfHeader(table.headers, header) !== undefined,
  );

export const hasTimes = ({ choice }: ChosenTable, { defaults = {} }: ImportAnswers): boolean =>
  (choice.duration ?? choice.time_per_piece ?? defaults.duration ?? defaults.time_per_piece) !== undefined;

/** Whether each of several tables is for one part of its own. */
function areOnePerPart(found: readonly FoundRoutings[]): boolean {
  const parts = found.map(({ headed, key }) => [...new Set(filledTexts(headed, key.index).map(partKey))]);
  return parts.every(({ length }) => length === 1) && new Set(parts.flat()).size === found.length;
}

/** The table from which the most orders get their operations, or a table for each part. Without `orders`, any table of parts and times. */
export function findRoutings(
  others: readonly OtherTable[],
  orders: ChosenTable | undefined,
  answers: ImportAnswers,
  report: ImportReport,
): FoundRoutings[] {
  const { tables, isNamed } = tablesFor('routings', others, answers, report);
  const inOrders = orders && answeredPart(orders, answers.part, report);
  const [own, isTimed] = [answers.routings ?? {}, !orders || hasTimes(orders, answers)];
  const examine = (table: OtherTable): FoundRoutings[] => {
    const isWanted =
      isNamed || (table.file !== undefined && others.filter(({ file }) => file === table.file).length === 1);
    const roles = rolesIn(findHeader(table.opening, own, new ImportReport(report.audience)));
    const listsTimes = roles.some(isTime);
    const listsSteps = roles.includes('operation') && roles.includes('machine');
    const isAnswered = Boolean(own.columns?.duration ?? own.columns?.time_per_piece);
    if (!isNamed && !listsTimes && !isAnswered && !(listsSteps && (isWanted || !isTimed))) return [];
    // Beside a list that is complete, another list of jobs is no routing.
    if (!isWanted && isTimed && (roles.includes('due') || !roles.includes('machine'))) return [];
    const ofTable = new ImportReport(report.audience, '--routings');
    const headed = findHeader(table.rows(), own, ofTable);
    const key = findRoutingKey(headed, orders, { inRoutings: answeredPart(headed, own.part, ofTable), inOrders });
    const isPlausible = key?.isByOrder ? !isTimed : !roles.includes('due') && (key?.inOrders?.matches || listsSteps);
    const isTaken = key && (isWanted || (isPlausible && mayJoin('routings', table, listsSteps, report)));
    return isTaken ? [{ table, headed, key, report: ofTable }] : [];
  };
  const examineLayouts = (table: OtherTable): FoundRoutings[] => {
    const ofTable = new ImportReport(report.audience, '--routings');
    const written = findHeader(table.rows(), own, ofTable);
    const headed =
      (orders || tables.length > 1 ? withPartOfSheet(written, table) : undefined) ??
      matrixAsRows(written, table, others, ofTable);
    const key = headed && findRoutingKey(headed, orders, { inRoutings: headed.partColumn, inOrders });
    return key ? [{ table, headed, key, report: ofTable }] : [];
  };
  const merit = ({ key, headed, table }: FoundRoutings): number =>
    4 * (key.inOrders?.matches ?? 0) +
    2 * Number(rolesIn(headed).includes('operation')) +
    Number(table.file !== undefined);
  const isOrdered = ({ key }: FoundRoutings): boolean => !orders || Boolean(key.inOrders?.matches);
  const usual = tables.flatMap(examine);
  const unusual =
    usual.some((one) => isOrdered(one) && hasTimeColumn(one.headed, own)) || (orders && isTimed && !isNamed)
      ? []
      : tables.flatMap(examineLayouts);
  const found = (unusual.some(isOrdered) ? unusual : usual).sort((a, b) => merit(b) - merit(a));
  if (found.length === 0 && isNamed && tables.length > 0) {
    const remedy = report.remedy('Name it with --routings-column part=HEADER.', 'Head it "Part".');
    report.problem(`${tables[0].label}: No column names the part that a routing is for. ${remedy}`);
  }
  if (found.length > 1 && areOnePerPart(found)) return found;
  const rivals = found.filter((one) => merit(one) === merit(found[0])).map(({ table }) => table);
  if (rivals.length > 1 && orders && hasTimes(orders, answers)) return [];
  if (rivals.length > 1) {
    report.ask({
      message: `${sheetNames(rivals)} could each hold the routings. ${report.remedy('Choose one with --routings-sheet NAME.', 'Which is it?')}`,
      choices: rivals.map(({ name }) => ({ label: name, answer: { joins: { routings: name } } })),
    });
  }
  return found.slice(0, 1);
}
