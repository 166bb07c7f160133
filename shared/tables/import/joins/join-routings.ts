import type { Routing } from '../../../project/project';
import { partKey, withNewerRoutings } from '../../../project/routings';
import { counted } from '../../../words/names';
import { quoted } from '../../cells/read-cell';
import { textAt } from '../../files/sheet';
import { filledTexts } from '../columns/column-candidates';
import { withAnswer } from '../answers';
import { ImportReport } from '../import-report';
import type { ImportAnswers, ImportContext, Joins } from '../import-result';
import type { ChosenTable } from '../read-columns';
import { answeredPart, findPartColumn } from '../routings/match-routings';
import { readRoutings } from '../routings/read-routings';
import type { RoutingSource } from '../routings/route-orders';
import { hasTimes, type FoundRoutings } from './find-routings';
import { isNamedAs } from './other-tables';

interface JoinedRoutings {
  /** Those that were read, for the project to keep. */
  readonly routings?: readonly Routing[];
  readonly shown?: Joins['routingTable'];
  /** Absent if no order can use a routing. */
  readonly source?: RoutingSource;
}

/** The answers about the whole file hold for its routings too. Those about columns are each table's own. */
function routingAnswers({ routings = {}, ...answers }: ImportAnswers): ImportAnswers {
  const { durationUnit, hoursPerDay, dateOrder, decimalMark, kind } = answers;
  return withAnswer({ durationUnit, hoursPerDay, dateOrder, decimalMark, kind }, routings);
}

function readFound(
  { table, headed, key, report: own }: FoundRoutings,
  isSpare: boolean,
  orders: ChosenTable | undefined,
  answers: ImportAnswers,
  context: ImportContext,
  report: ImportReport,
): ReturnType<typeof readRoutings> | undefined {
  const needsThem = !orders || !hasTimes(orders, answers) || orders.choice.machine === undefined;
  const ordered = new Set(orders && key.inOrders ? filledTexts(orders, key.inOrders.index).map(partKey) : []);
  const hasQuantities = !orders || (orders.choice.quantity ?? answers.defaults?.quantity) !== undefined;
  const { name, separator, label } = table;
  const written = {
    ...headed,
    separator,
    partColumn: key.index,
    isByOrder: key.isByOrder,
    hasQuantities,
    isNamedAsRoutings: isNamedAs('routings', name),
  };
  const read = readRoutings(written, routingAnswers(answers), context, (part) => ordered.has(partKey(part)), own);
  const [fault] = [...own.problems, ...own.questions];
  const isOptional = !needsThem && table.file === undefined && !answers.joins?.routings;
  if ((fault && isOptional) || (isSpare && own.problems.length > 0)) {
    report.notice(`${label} is left out, though it looks like routings. ${fault.message}`);
    return undefined;
  }
  // Sheets of one shape have the same to tell.
  report.adopt(
    {
      problems: own.problems,
      notices: own.notices.filter((notice) => !report.notices.some((told) => told.endsWith(`: ${notice}`))),
    },
    label,
  );
  for (const { message, choices } of own.questions) {
    const scoped = choices.map(({ label: text, answer }) => ({
      label: text,
      answer: answer.columns ? { routings: answer } : answer,
    }));
    report.ask({ message: `${label}: ${message}`, choices: scoped });
  }
  return read;
}

type Shown = NonNullable<Joins['routingTable']>;

const MOST_SHEETS_SHOWN = 50;

/** The first sheet, and under it those that have the same columns. */
function shownTogether(sheets: readonly Shown[]): Shown {
  const headersOf = ({ guesses }: Shown): string => guesses.columns.map(({ header }) => header).join('\n');
  const alike = sheets.filter((sheet) => headersOf(sheet) === headersOf(sheets[0])).slice(0, MOST_SHEETS_SHOWN);
  return { ...sheets[0], jobs: alike.flatMap(({ jobs }) => jobs), preview: alike.flatMap(({ preview }) => preview) };
}

function noticeRead(found: readonly FoundRoutings[], count: number, report: ImportReport): void {
  const [{ table, headed, key }] = found;
  const what = key.isByOrder ? `operations of ${counted(count, 'order')}` : `routings of ${counted(count, 'part')}`;
  if (found.length > 1) report.notice(`Read the ${what}, each from a sheet of its own.`);
  else
    report.notice(
      `${table.label}: Read the ${what}${key.isByOrder ? '' : `, by ${quoted(headed.headers[key.index])}`}.`,
    );
}

/** Reads the routings that were found, and says how the orders get at them and at the project's own. */
export function joinRoutings(
  found: readonly FoundRoutings[],
  orders: ChosenTable | undefined,
  answers: ImportAnswers,
  context: ImportContext,
  report: ImportReport,
): JoinedRoutings {
  const isSpare = ({ key }: FoundRoutings): boolean => found.length > 1 && key.inOrders?.matches === 0;
  const each = found.flatMap((one) => readFound(one, isSpare(one), orders, answers, context, report) ?? []);
  const read =
    each.length > 0
      ? {
          shown: shownTogether(each.flatMap(({ shown }) => shown ?? [])),
          routings: each.flatMap(({ routings }) => routings),
        }
      : undefined;
  const isByOrder = Boolean(read && found[0].key.isByOrder);
  if (read) noticeRead(found, read.routings.length, report);
  const kept = { shown: read?.shown, routings: isByOrder ? undefined : read?.routings };
  const routings = isByOrder ? (read?.routings ?? []) : withNewerRoutings(context.routings ?? [], read?.routings ?? []);
  if (!orders || (!read && routings.length === 0)) return kept;

  const parts = routings.map(({ part }) => part);
  const answered = answeredPart(orders, answers.part, new ImportReport(report.audience));
  const matched = found.at(0)?.key.inOrders;
  const key = isByOrder
    ? matched
    : findPartColumn(orders, parts, answered ?? (matched?.matches ? matched.index : undefined));
  if (!key) {
    const remedy = report.remedy('Name it with --column part=HEADER.', 'Choose it under Part.');
    if (!hasTimes(orders, answers)) report.problem(`No column names the part whose routing an order takes. ${remedy}`);
    return kept;
  }
  if (key.matches === 0 && hasTimes(orders, answers)) return kept;
  const texts = new Map(orders.rows.map((row) => [row.number, textAt(row, key.index)]));
  return { ...kept, source: { routings, isByOrder, header: orders.headers[key.index], parts: texts } };
}
