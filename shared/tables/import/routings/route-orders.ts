import { machinesOf, withCellValue, withField, without } from '../../../project/cell-value';
import { groupBy } from '../../../project/group-by';
import type { Job, Routing, RoutingStep } from '../../../project/project';
import { routesOf } from '../../../project/routes';
import { partKey, routingFinder, stepForQuantity } from '../../../project/routings';
import { counted, listNames } from '../../../words/names';
import { quoted } from '../../cells/read-cell';
import { MAX_JOBS, TOO_MANY_OPERATIONS } from '../../files/limits';
import { UnreadableFile } from '../../files/sheet';
import { MOST_TOLD_SINGLY } from '../alike-problems';
import { ImportReport } from '../import-report';
import { joinOperations, operationId } from '../jobs/job-ids';
import { markUnread, type Draft } from '../jobs/read-jobs';

/** The routings, and how an order finds its own. */
export interface RoutingSource {
  readonly routings: readonly Routing[];
  /** The header of the orders' column that names them. */
  readonly header: string;
  /** That column's text, by the number of the row. */
  readonly parts: ReadonlyMap<number, string>;
  readonly isByOrder: boolean;
}

/** These hold for the order's first operations only. */
const AT_THE_START = ['after', 'lag', 'pinned_start'] as const;
const OWN_TIMES = ['duration', 'otherDurations', 'time_per_piece', 'setup_time'] as const;
const OF_ONE_OPERATION = [...OWN_TIMES, 'machine', 'otherMachines', 'operation', 'step', 'assembly'] as const;

const isTimed = ({ duration, time_per_piece: perPiece, unread }: Draft): boolean =>
  (duration ?? perPiece ?? unread?.duration ?? unread?.time_per_piece) !== undefined;

function firstSteps(steps: readonly RoutingStep[]): Set<number> {
  const jobs: Job[] = steps.map((step, at) => ({ operation: '', ...step, key: String(at), job: '', order: '' }));
  const [{ assemblies }] = routesOf(jobs);
  return new Set(assemblies.flatMap(([first]) => first.map(({ key }) => Number(key))));
}

/** An order that names one of its operation's machines runs there, at that machine's times. */
function onOwnMachine(step: RoutingStep, order: Draft): RoutingStep {
  if (order.machine === undefined) return step;
  const at = machinesOf(step).findIndex((name) => partKey(name) === partKey(order.machine ?? ''));
  const times = step.otherTimes?.[at - 1];
  const duration = step.otherDurations?.[at - 1] ?? step.duration;
  const timed = times
    ? { ...without(step, [...OWN_TIMES, 'piecesPerCycle']), ...times }
    : withCellValue(step, 'duration', duration);
  return withCellValue(withField(timed, 'otherTimes', undefined), 'machine', machinesOf(order));
}

function operationOf(order: Draft, step: RoutingStep & Partial<Job>, isFirst: boolean, isAlone: boolean): Draft {
  const own = without(isFirst ? order : without(order, AT_THE_START), isAlone ? [] : OF_ONE_OPERATION);
  const { quantity = order.quantity, quantity_done = order.quantity_done } = step;
  const timed = stepForQuantity(isAlone ? onOwnMachine(step, order) : step, { quantity, quantity_done });
  const job: Draft = Object.assign({}, own, timed);
  if (order.state === 'done') job.state = 'done';
  if (order.tool && step.tool) job.tool = [...new Set([...order.tool, ...step.tool])];
  if (order.extra && step.extra) job.extra = { ...step.extra, ...order.extra };
  return job;
}

/** An order for several parts is an order for each. */
function tellLinesApart(orders: readonly Draft[], { parts, header }: RoutingSource, report: ImportReport): void {
  const partOf = ({ row }: Draft): string => parts.get(row) ?? '';
  const mixed = groupBy(orders, ({ job }) => job).filter((lines) => new Set(lines.map(partOf).map(partKey)).size > 1);
  if (mixed.length === 0) return;
  for (const order of orders) order.job = operationId(order.job, partOf(order));
  report.notice(`Orders repeat, so an id also has the ${quoted(header)}, as in ${quoted(mixed[0][0].job)}.`);
}

/** Marks the order, so that it is in the project and in a message, and holds up the plan. */
function markUnrouted(order: Draft, { parts, header, isByOrder }: RoutingSource): void {
  const [part, id] = [parts.get(order.row), quoted(order.order ?? order.job)];
  const lack = isByOrder
    ? `No operation is listed for order ${id}.`
    : part
      ? `Order ${id} is for ${quoted(part)}, which has no routing${order.operation ? ' with this operation' : ''}.`
      : `Order ${id} has no ${quoted(header)}, and so no routing.`;
  markUnread(order, 'duration', '', `${lack} Add one, give the order a duration, or remove the row.`);
}

/**
 * Gives each order without a time or a work centre the operations of its routing. In a list of operations, each takes
 * what it lacks from its own step.
 */
export function routeOrders(drafts: Draft[], source: RoutingSource, report: ImportReport): Draft[] {
  const find = routingFinder(source.routings);
  const stepsOf = ({ row }: Draft): readonly RoutingStep[] => find(source.parts.get(row) ?? '')?.steps ?? [];
  const ownStep = (draft: Draft): RoutingStep[] =>
    stepsOf(draft).filter(({ operation = '' }) => partKey(operation) === partKey(draft.operation ?? '?'));
  const areOperations = drafts.some((draft) => (draft.order ?? draft.job) !== draft.job || ownStep(draft).length > 0);
  if (!areOperations && !source.isByOrder) tellLinesApart(drafts, source, report);
  const starts = new Map(source.routings.map(({ steps }) => [steps, steps.length > 1 ? firstSteps(steps) : undefined]));
  const found: Record<'routed' | 'unrouted' | 'retimed' | 'begun', Draft[]> = {
    routed: [],
    unrouted: [],
    retimed: [],
    begun: [],
  };
  let count = 0;

  const jobs = drafts.flatMap((order): Draft[] => {
    const steps = areOperations ? ownStep(order).slice(0, 1) : stepsOf(order);
    const lacksPlace = order.machine === undefined && steps.some(({ machine }) => machine !== undefined);
    if (isTimed(order) && !lacksPlace) return [order];
    if (steps.length === 0) {
      if (order.state === 'done') return [order];
      found.unrouted.push(order);
      markUnrouted(order, source);
      return [order];
    }
    found.routed.push(order);
    if ((count += steps.length) > MAX_JOBS) throw new UnreadableFile(TOO_MANY_OPERATIONS);
    const isAlone = steps.length === 1;
    if (isTimed(order) && !isAlone) found.retimed.push(order);
    if (order.state === 'running' && !isAlone) {
      found.begun.push(order);
      delete order.state;
    }
    return steps.map((step, at) => {
      const job = operationOf(order, step, starts.get(steps)?.has(at) ?? true, isAlone);
      if (areOperations) job.operation = order.operation;
      if (!isAlone) job.key = `${order.key}.${at + 1}`;
      return job;
    });
  });
  if (!areOperations && jobs.some(({ operation }) => operation !== undefined))
    joinOperations(jobs, new ImportReport(report.audience));
  noticeRouted(found, count, source, report);
  return jobs;
}

function noticeRouted(
  found: Record<string, readonly Draft[]>,
  count: number,
  source: RoutingSource,
  report: ImportReport,
): void {
  const ids = (orders: readonly Draft[], most?: number): string =>
    listNames([...new Set(orders.map(({ order, job }) => quoted(order ?? job)))], most);
  const { routed, unrouted, retimed, begun } = found;
  if (routed.length > 0) {
    const orders = new Set(routed.map(({ order, job }) => order ?? job)).size;
    report.notice(
      `${counted(orders, 'order')} took ${counted(count, 'operation')} from the ${source.isByOrder ? 'table of operations' : 'routings'}, by ${quoted(source.header)}.`,
    );
  }
  if (unrouted.length > MOST_TOLD_SINGLY) report.notice(`There is no routing for the orders ${ids(unrouted, 100)}.`);
  if (retimed.length > 0) report.notice(`The routings' times take the place of those of ${ids(retimed)}.`);
  if (begun.length > 0)
    report.notice(`The table does not say how far ${ids(begun)} got, so all operations are planned as waiting.`);
}
