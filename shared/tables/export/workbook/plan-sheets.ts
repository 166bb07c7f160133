import { instantToDay, instantToMoment } from '../../../calendar/moments';
import { linksOf } from '../../../charts/plan-links';
import { summariseOrders, type OrderSummary } from '../../../planning/orders/order-summaries';
import { groupBy } from '../../../project/group-by';
import type { Instant, Plan, PlannedJob } from '../../../project/plan';
import type { Job, Project } from '../../../project/project';
import { placeName } from '../../../project/work-centres';
import { countedNoun, wordFigure } from '../../../words/figures';
import { numbersIn } from '../../../words/numbers';
import { describeQuality } from '../../../words/quality';
import { extraText } from '../../cells/job-cells';
import { READING_NOTE } from '../../files/reading-sheets';
import { handOvers } from '../../print/hand-overs';
import { planWarnings } from '../../print/plan-words';
import { dateCell } from '../table-rows';
import type { Sheet, SheetCell, SheetColumn } from './sheet';

type Column<Row> = readonly [header: string, cell: (row: Row) => SheetCell | undefined];

/** Columns with nothing in them are left out. */
function filledColumns<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): SheetColumn[] {
  return columns
    .map(([header, cell]) => ({ header, cells: rows.map((row) => cell(row) ?? '') }))
    .filter(({ cells }, at) => at === 0 || cells.some((cell) => cell !== ''));
}

/** To the minute, by the project's clocks. */
const instantCell = (instant: Instant, { zone }: Plan): SheetCell =>
  zone ? dateCell(instantToMoment(instant, zone).slice(0, 16)) : instant;

const lengthCell = (length: number, { zone }: Plan): SheetCell =>
  length <= 0 ? '' : zone ? { hours: length } : Number(length.toFixed(9));

function dueCell({ due, dueDayStart }: PlannedJob, plan: Plan): SheetCell {
  if (plan.zone && dueDayStart !== undefined) return dateCell(instantToDay(dueDayStart, plan.zone));
  return due === undefined ? '' : instantCell(due, plan);
}

/** A spreadsheet cannot show a time under 0, so late and early have a column each. */
function latenessColumns<Row>(plan: Plan, dated: (row: Row) => PlannedJob): Column<Row>[] {
  const inCalendarDays = ({ calendarLateness }: PlannedJob): SheetCell =>
    plan.zone && calendarLateness > 0 ? Math.max(0.1, Number((calendarLateness / 24).toFixed(1))) : '';
  const measure = plan.zone ? ' (working time)' : '';
  return [
    [`Late${measure}`, (row) => lengthCell(dated(row).lateness, plan)],
    ['Late (calendar days)', (row) => inCalendarDays(dated(row))],
    [`Early${measure}`, (row) => lengthCell(-dated(row).lateness, plan)],
  ];
}

/** An order's customer may stand on its first row only, while what differs by operation says nothing about the order. */
function agreed<Value>(values: readonly (Value | undefined)[]): Value | undefined {
  const [first, ...others] = values.filter((value) => value !== undefined && value !== '');
  return others.every((value) => value === first) ? first : undefined;
}

function statusOf({ due, lateness }: PlannedJob): string {
  return due === undefined ? 'No due date' : lateness > 0 ? 'Late' : lateness < 0 ? 'Early' : 'On time';
}

function orderColumns(project: Project, plan: Plan): SheetColumn[] {
  const { byKey } = linksOf(plan);
  return filledColumns(summariseOrders(project, plan), [
    [linksOf(plan).hasOrders ? 'Order' : 'Job', ({ name }) => name],
    ...project.extraColumns.map((header): Column<OrderSummary> => [
      header,
      ({ jobs }) => agreed(jobs.map((job) => extraText(job, header))),
    ]),
    ['Quantity', ({ jobs }) => agreed(jobs.map(({ quantity }) => quantity))],
    ['Due', ({ decisive }) => dueCell(decisive, plan)],
    ['Planned start', ({ next }) => instantCell(next.start, plan)],
    ['Planned end', ({ end }) => instantCell(end, plan)],
    ['Status', ({ decisive }) => statusOf(decisive)],
    ...latenessColumns<OrderSummary>(plan, ({ decisive }) => decisive),
    ['Operations done', ({ jobs, finishedJobs }) => (jobs.length > 1 ? `${finishedJobs} of ${jobs.length}` : '')],
    ['Next on', ({ next }) => placeName(next)],
    [
      'Work left',
      ({ jobs }) =>
        lengthCell(
          jobs.reduce((sum, { key }) => sum + (byKey.get(key)?.duration ?? 0), 0),
          plan,
        ),
    ],
    ['Waiting', ({ waiting = 0 }) => lengthCell(waiting, plan)],
  ]);
}

function operationColumns(project: Project, plan: Plan): Column<PlannedJob>[] {
  const [links, jobs] = [linksOf(plan), new Map(project.jobs.map((job) => [job.key, job]))];
  const { from, ready, next } = handOvers(project, plan, jobs);
  const jobOf = ({ key, job }: PlannedJob): Job => jobs.get(key) ?? { key, job };
  const readyCell = (when: Instant | string): SheetCell => (typeof when === 'string' ? when : instantCell(when, plan));
  const hasRoutes = countedNoun(plan) === 'order';
  const isLinked = hasRoutes || plan.jobs.some(({ waitsFor }) => waitsFor?.length);
  return [
    ['Job', ({ job }) => job],
    ['Unit', ({ unit }) => unit],
    ['Order', ({ order }) => order],
    ['Operation', ({ operation }) => operation],
    ...project.extraColumns.map((header): Column<PlannedJob> => [header, (job) => extraText(jobOf(job), header)]),
    ['Quantity', (job) => jobOf(job).quantity],
    ['Family', (job) => jobOf(job).family],
    ['Tool', ({ tools }) => tools?.join(', ')],
    ['From', from],
    ['Ready', (job) => (isLinked ? readyCell(ready(job)) : '')],
    ['Changeover', ({ changeover }) => lengthCell(changeover, plan)],
    ['Start', ({ start }) => instantCell(start, plan)],
    ['End', ({ end }) => instantCell(end, plan)],
    ['Duration', ({ duration }) => lengthCell(duration, plan)],
    ['Next', next],
    [hasRoutes ? 'Order due' : 'Due', (job) => dueCell(links.dated(job), plan)],
    ...latenessColumns<PlannedJob>(plan, (job) => links.dated(job)),
  ];
}

/** The plan for those who do not have Dueline: its orders, worst first, and each work centre's jobs as they start. */
export function planSheets(project: Project, plan: Plan, locale: string): Sheet[] {
  const warnings = planWarnings(project, plan);
  const sheet = (name: string, summary: readonly string[], columns: readonly SheetColumn[]): Sheet => ({
    name,
    columns,
    heading: {
      title: project.name ? `${name} · ${project.name}` : name,
      note: [READING_NOTE, ...warnings, ...summary].join(' '),
    },
  });
  const columns = operationColumns(project, plan);
  const workCentres = groupBy(plan.jobs, ({ machine }) => machine).map((jobs) => {
    const sequence = jobs.sort((a, b) => (a.unit ?? 1) - (b.unit ?? 1) || a.start - b.start);
    return sheet(jobs[0].machine || 'Dispatch list', [], filledColumns(sequence, columns));
  });
  const summary = [`${describeQuality(plan)}.`, `On time: ${wordFigure('onTime', plan, numbersIn(locale))}.`];
  return [sheet('Orders', summary, orderColumns(project, plan)), ...workCentres];
}
