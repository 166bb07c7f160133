import type { Routing } from '../../../project/project';
import { partKey, withNewerRoutings } from '../../../project/routings';
import { counted } from '../../../words/names';
import { textOf } from '../../cells/cell';
import { quoted } from '../../cells/read-cell';
import { cellAt } from '../../files/sheet';
import { filledTexts } from '../columns/column-candidates';
import { headerMeaning } from '../columns/header-meaning';
import { withAnswer } from '../answers';
import { ImportReport } from '../import-report';
import type { ImportAnswers, ImportContext, Joins } from '../import-result';
import { findHeader, type HeadedTable } from '../layout/find-header';
import { sheetNames } from '../layout/open-table';
import type { ChosenTable } from '../read-columns';
import { answeredPart, findPartColumn, findRoutingKey, type RoutingKey } from '../routings/match-routings';
import { readRoutings } from '../routings/read-routings';
import type { RoutingSource } from '../routings/route-orders';
import { tablesFor, type OtherTable } from './other-tables';

/** A table that holds routings, with what finding its header had to tell. */
export interface FoundRoutings {
  readonly table: OtherTable;
  readonly headed: HeadedTable;
  readonly key: RoutingKey;
  readonly report: ImportReport;
}

interface JoinedRoutings {
  /** Those that were read, for the project to keep. */
  readonly routings?: readonly Routing[];
  readonly shown?: Joins['routingTable'];
  /** Absent if no order can use a routing. */
  readonly source?: RoutingSource;
}

const rolesIn = ({ headers }: HeadedTable): string[] => headers.map((header) => headerMeaning(header)?.role ?? '');

const hasTimes = ({ choice }: ChosenTable, { defaults = {} }: ImportAnswers): boolean =>
  (choice.duration ?? choice.time_per_piece ?? defaults.duration ?? defaults.time_per_piece) !== undefined;

/** The table from which the most orders get their operations. Without `orders`, any table of parts and times. */
export function findRoutings(
  others: readonly OtherTable[],
  orders: ChosenTable | undefined,
  answers: ImportAnswers,
  report: ImportReport,
): FoundRoutings | undefined {
  const { tables, isNamed } = tablesFor('routings', others, answers, report);
  const inOrders = orders && answeredPart(orders, answers.part, report);
  const [own, isTimed] = [answers.routings ?? {}, !orders || hasTimes(orders, answers)];
  const examine = (table: OtherTable): FoundRoutings[] => {
    const isWanted =
      isNamed || (table.file !== undefined && others.filter(({ file }) => file === table.file).length === 1);
    const roles = rolesIn(findHeader(table.opening, own, new ImportReport(report.audience)));
    const listsTimes = roles.some((role) => /^(?:duration|time_per_piece)$/.test(role));
    const listsSteps = roles.includes('operation') && roles.includes('machine');
    const isAnswered = Boolean(own.columns?.duration ?? own.columns?.time_per_piece);
    if (!isNamed && !listsTimes && !isAnswered && !(listsSteps && (isWanted || !isTimed))) return [];
    // Beside a list that is complete, another list of jobs is no routing.
    if (!isWanted && isTimed && (roles.includes('due') || !roles.includes('machine'))) return [];
    const ofTable = new ImportReport(report.audience, '--routings');
    const headed = findHeader(table.rows(), own, ofTable);
    const key = findRoutingKey(headed, orders, { inRoutings: answeredPart(headed, own.part, ofTable), inOrders });
    if (!key && isNamed) {
      const remedy = ofTable.remedy('Name it with --column part=HEADER.', 'Head it "Part".');
      report.problem(`${table.label}: No column names the part that a routing is for. ${remedy}`);
    }
    const isPlausible = key?.isByOrder ? !isTimed : !roles.includes('due') && (key?.inOrders?.matches || listsSteps);
    return key && (isWanted || isPlausible) ? [{ table, headed, key, report: ofTable }] : [];
  };
  const merit = ({ key, headed, table }: FoundRoutings): number =>
    4 * (key.inOrders?.matches ?? 0) +
    2 * Number(rolesIn(headed).includes('operation')) +
    Number(table.file !== undefined);
  const found = tables.flatMap(examine).sort((a, b) => merit(b) - merit(a));
  const rivals = found.filter((one) => merit(one) === merit(found[0])).map(({ table }) => table);
  if (rivals.length > 1 && orders && hasTimes(orders, answers)) return undefined;
  if (rivals.length > 1) {
    report.ask({
      message: `${sheetNames(rivals)} could each hold the routings. ${report.remedy('Choose one with --routings-sheet NAME.', 'Which is it?')}`,
      choices: rivals.map(({ name }) => ({ label: name, answer: { joins: { routings: name } } })),
    });
  }
  return found.at(0);
}

/** The answers about the whole file hold for its routings too. Those about columns are each table's own. */
function routingAnswers({ routings = {}, ...answers }: ImportAnswers): ImportAnswers {
  const { durationUnit, hoursPerDay, dateOrder, decimalMark, kind } = answers;
  return withAnswer({ durationUnit, hoursPerDay, dateOrder, decimalMark, kind }, routings);
}

function readFound(
  { table, headed, key, report: own }: FoundRoutings,
  orders: ChosenTable | undefined,
  answers: ImportAnswers,
  context: ImportContext,
  report: ImportReport,
): ReturnType<typeof readRoutings> | undefined {
  const needsThem = !orders || !hasTimes(orders, answers) || orders.choice.machine === undefined;
  const ordered = new Set(orders && key.inOrders ? filledTexts(orders, key.inOrders.index).map(partKey) : []);
  const hasQuantities = !orders || (orders.choice.quantity ?? answers.defaults?.quantity) !== undefined;
  const { name, separator, label } = table;
  const written = { ...headed, name, separator, partColumn: key.index, isByOrder: key.isByOrder, hasQuantities };
  const read = readRoutings(written, routingAnswers(answers), context, (part) => ordered.has(partKey(part)), own);
  const [fault] = [...own.problems, ...own.questions];
  if (fault && !needsThem && table.file === undefined && !answers.joins?.routings) {
    report.notice(`${label} is left out, though it looks like routings. ${fault.message}`);
    return undefined;
  }
  if (!key.isByOrder)
    report.notice(
      `${label}: Read the routings of ${counted(read.routings.length, 'part')}, by ${quoted(headed.headers[key.index])}.`,
    );
  else report.notice(`${label}: Read the operations of ${counted(read.routings.length, 'order')}.`);
  report.adopt(own, label);
  for (const { message, choices } of own.questions) {
    const scoped = choices.map(({ label: text, answer }) => ({
      label: text,
      answer: answer.columns ? { routings: answer } : answer,
    }));
    report.ask({ message: `${label}: ${message}`, choices: scoped });
  }
  return read;
}

/** Reads the routings that were found, and says how the orders get at them and at the project's own. */
export function joinRoutings(
  found: FoundRoutings | undefined,
  orders: ChosenTable | undefined,
  answers: ImportAnswers,
  context: ImportContext,
  report: ImportReport,
): JoinedRoutings {
  const read = found && readFound(found, orders, answers, context, report);
  const isByOrder = Boolean(read && found?.key.isByOrder);
  const kept = { shown: read?.shown, routings: isByOrder ? undefined : read?.routings };
  const routings = isByOrder ? (read?.routings ?? []) : withNewerRoutings(context.routings ?? [], read?.routings ?? []);
  if (!orders || (!read && routings.length === 0)) return kept;

  const parts = routings.map(({ part }) => part);
  const answered = answeredPart(orders, answers.part, new ImportReport(report.audience));
  const matched = found?.key.inOrders;
  const key = isByOrder
    ? matched
    : findPartColumn(orders, parts, answered ?? (matched?.matches ? matched.index : undefined));
  if (!key) {
    const remedy = report.remedy('Name it with --column part=HEADER.', 'Choose it under Part.');
    if (!hasTimes(orders, answers)) report.problem(`No column names the part whose routing an order takes. ${remedy}`);
    return kept;
  }
  if (key.matches === 0 && hasTimes(orders, answers)) return kept;
  const texts = new Map(orders.rows.map((row) => [row.number, textOf(cellAt(row, key.index))]));
  return { ...kept, source: { routings, isByOrder, header: orders.headers[key.index], parts: texts } };
}
