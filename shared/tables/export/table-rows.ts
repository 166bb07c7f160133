import { instantToMoment, isWholeDay } from '../../calendar/moments';
import { cellValue, durationsOf } from '../../project/cell-value';
import type { Plan, PlannedJob } from '../../project/plan';
import { COLUMNS, type Column, type Job, type Project } from '../../project/project';
import { ORDER_COLUMNS } from '../../project/edits/order-wide-changes';
import { orderValue, routesOf } from '../../project/routes';
import { hasChoice } from '../../project/work-centres';
import { withoutNoise } from '../cells/cell';
import { EXTRA_PREFIX, isExtra } from '../cells/column-titles';
import { wallClockText } from '../cells/date-text';
import { formatList } from '../cells/format-cell';
import { extraText } from '../cells/job-cells';
import { isMomentColumn, isSpanColumn } from '../cells/notation';
import { formatNumber } from '../cells/read-number';
import { secondsPer } from '../cells/read-span';
import { findAdditions } from '../import/columns/added-columns';
import { chooseColumns } from '../import/columns/choose-columns';
import { PLACE_HEADERS, PLAN_HEADERS } from '../import/columns/column-candidates';
import { findCompanions } from '../import/columns/companion-columns';
import { ImportReport } from '../import/import-report';

/** A date is `2027-01-04` or `2027-01-04 08:00`, by the project's clocks. */
export type ExportCell = string | number | { readonly date: string };

export interface ExportColumn {
  readonly header: string;
  readonly cells: readonly ExportCell[];
}

const ALWAYS_WRITTEN: readonly Column[] = ['job', 'duration', 'due'];
const DAY_MS = 86_400_000;

export const dateCell = (moment: string): ExportCell => ({ date: moment.replace('T', ' ') });

/** A spreadsheet's dates have no offset, so a time that occurs twice stays text. */
const momentCell = (moment: string): ExportCell => (/T.*[+Z-]/.test(moment) ? moment : dateCell(moment));

/** A column of nothing but 00:00 would come back as whole days, so its midnights are written as 24:00. */
function momentCells(column: Column, moments: readonly (string | undefined)[]): ExportCell[] {
  const isMidnight = (moment: string): boolean => moment.includes('T00:00') && !/T00:00:(?!00)/.test(moment);
  const needs24 =
    column !== 'pinned_start' && moments.every((moment) => !moment || isWholeDay(moment) || isMidnight(moment));
  return moments.map((moment) => {
    if (!moment || !needs24 || isWholeDay(moment)) return moment ? momentCell(moment) : '';
    const dayBefore = wallClockText(Date.parse(moment.slice(0, 10)) - DAY_MS).slice(0, 10);
    return `${dayBefore} 24:00${moment.replace(/^.{16}(?::00)?/, '')}`;
  });
}

const amountsCell = (amounts: readonly number[]): ExportCell =>
  amounts.length === 1 ? amounts[0] : formatList(amounts.map((amount) => formatNumber(amount, '.')));

/** Numbers that a spreadsheet can add up, in the largest unit that needs no rounding. A cell may list several. */
function spanColumn(column: Column, lists: readonly (readonly number[])[]): ExportColumn {
  const amount = (span: number, seconds: number): number => Number((span / seconds).toFixed(2));
  const spans = lists.flat();
  const unit =
    (['h', 'min'] as const).find((name) =>
      spans.every((span) => withoutNoise(amount(span, secondsPer(name)) * secondsPer(name)) === span),
    ) ?? 's';
  const inUnit = (span: number): number => (unit === 's' ? span : amount(span, secondsPer(unit)));
  return { header: `${column} (${unit})`, cells: lists.map((list) => amountsCell(list.map(inUnit))) };
}

function plainCell(job: Job, column: Column): ExportCell {
  const value = cellValue(job, column) ?? '';
  if (typeof value === 'object') return formatList(value.map(String));
  return column === 'machine' ? formatList([String(value)]) : value;
}

function writtenColumn(column: Column, jobs: readonly Job[], isDated: boolean): ExportColumn {
  if (isSpanColumn(column)) {
    const lists = jobs.map((job) => (column === 'duration' ? durationsOf(job) : [job[column] ?? []].flat()));
    return isDated ? spanColumn(column, lists) : { header: column, cells: lists.map(amountsCell) };
  }
  const cells =
    isDated && isMomentColumn(column)
      ? momentCells(
          column,
          jobs.map((job) => job[column]?.toString()),
        )
      : jobs.map((job) => plainCell(job, column));
  return { header: column, cells };
}

function ownColumn(column: Column, jobs: readonly Job[], isDated: boolean): ExportColumn {
  const { header, cells } = writtenColumn(column, jobs, isDated);
  return { header, cells: cells.map((cell, at) => jobs[at].unread?.[column]?.text ?? cell) };
}

/** Where each job runs. `machine` still holds the whole choice. */
function placeColumns(planned: readonly (PlannedJob | undefined)[]): ExportColumn[] {
  const [machine, unit] = PLACE_HEADERS;
  const units = planned.map((job) => job?.unit ?? '');
  return [
    { header: machine, cells: planned.map((job) => job?.machine ?? '') },
    ...(units.some(Boolean) ? [{ header: unit, cells: units }] : []),
  ];
}

function planColumns(planned: readonly (PlannedJob | undefined)[], { zone }: Plan): ExportColumn[] {
  const instant = (value: number): ExportCell => (zone ? momentCell(instantToMoment(value, zone)) : value);
  const amount = (value: number): number => Number(value.toFixed(zone ? 4 : 9));
  const cellOf: Record<(typeof PLAN_HEADERS)[number], (job: PlannedJob) => ExportCell> = {
    start: (job) => instant(job.start),
    end: (job) => instant(job.end),
    planned_duration: (job) => amount(job.duration),
    changeover: (job) => amount(job.changeover),
    lateness: (job) => amount(job.lateness),
    cost: (job) => amount(job.cost),
  };
  return PLAN_HEADERS.map((header) => ({ header, cells: planned.map((job) => (job ? cellOf[header](job) : '')) }));
}

export const exportText = (cell: ExportCell): string => (typeof cell === 'object' ? cell.date : String(cell));

/** Marks each of the planner's own columns that the importer would take for one of Dueline's. */
function keepApart(own: readonly ExportColumn[], extras: readonly ExportColumn[]): ExportColumn[] {
  const marked = (column: ExportColumn): ExportColumn => ({ ...column, header: EXTRA_PREFIX + column.header });
  const reserved: readonly string[] = [...own.map(({ header }) => header), ...PLAN_HEADERS, ...PLACE_HEADERS];
  let columns = [
    ...own,
    ...extras.map((one) => (isExtra(one.header) || reserved.includes(one.header) ? marked(one) : one)),
  ];
  const rows = own[0].cells.map((_, at) => ({
    number: at + 2,
    cells: columns.map(({ cells }) => exportText(cells[at])),
  }));
  for (;;) {
    const table = { headerRow: 1, headers: columns.map(({ header }) => header), unnamed: new Set<number>(), rows };
    const findings = new ImportReport('window');
    const choice = chooseColumns(table, {}, findings);
    const disputed = findings.questions.flatMap(({ choices }) =>
      choices.map(({ label }) => table.headers.indexOf(label)),
    );
    const taken = [...Object.values(choice), ...Object.values(findCompanions(table, choice))];
    const added = findAdditions(table, choice, taken, {}).map(({ index }) => index);
    const claimed = [...taken, ...added, ...disputed].filter((at) => at >= own.length);
    if (claimed.length === 0) return columns;
    columns = columns.map((column, at) => (claimed.includes(at) ? marked(column) : column));
  }
}

/** Operations that run in the order of their rows get a step, since a plan puts the rows in another order. */
function withSteps(jobs: readonly Job[], plan: Plan | undefined): Job[] {
  const steps = new Map<Job, number>();
  for (const stages of plan ? routesOf(jobs).flatMap(({ assemblies }) => assemblies) : []) {
    const members = stages.flat();
    const isNumbered = members.every(({ operation = '' }) => /^\d+$/.test(operation));
    if (members.length === 1 || isNumbered || members.every(({ step }) => step !== undefined)) continue;
    stages.forEach((stage, at) => stage.forEach((job) => steps.set(job, at + 1)));
  }
  return jobs.map((job) => (steps.has(job) ? { ...job, step: steps.get(job) } : job));
}

/**
 * A date or cost in an order's first row is the order's, and in a later one may be that operation's own. Where sorting
 * would change which it is, the first row stays ahead of the others of its order.
 */
function sortedKeepingTerms(jobs: readonly Job[], positionOf: (job: Job) => number): Job[] {
  const early = new Map<Job, number>();
  for (const route of routesOf(jobs)) {
    const sorted = [...route.jobs].sort((a, b) => positionOf(a) - positionOf(b));
    if (ORDER_COLUMNS.some((column) => orderValue(route, column) !== orderValue({ ...route, jobs: sorted }, column)))
      early.set(route.jobs[0], positionOf(sorted[0]));
  }
  return [...jobs].sort((a, b) => (early.get(a) ?? positionOf(a)) - (early.get(b) ?? positionOf(b)));
}

/** Every job with every filled column. With a plan: in running order, with its times, and then the jobs not planned. */
export function exportColumns(project: Project, plan: Plan | undefined): ExportColumn[] {
  const { jobs: listed, extraColumns, timeline } = project;
  const positions = new Map(plan?.jobs.map(({ key }, position) => [key, position]));
  const positionOf = (job: Job): number => positions.get(job.key) ?? positions.size;
  const jobs = sortedKeepingTerms(withSteps(listed, plan), positionOf);
  const isUsed = (column: Column): boolean => jobs.some((job) => job[column] !== undefined || job.unread?.[column]);
  // The importer reads any of a route's columns only beside both of these.
  const isRouted = (['order', 'assembly', 'operation', 'step'] as const).some(isUsed);
  const required = isRouted ? [...ALWAYS_WRITTEN, 'order', 'operation'] : ALWAYS_WRITTEN;
  const own = COLUMNS.filter((column) => required.includes(column) || isUsed(column)).map((column) =>
    ownColumn(column, jobs, timeline.kind === 'dated'),
  );
  const planned = jobs.map((job) => plan?.jobs[positionOf(job)]);
  const places = plan && jobs.some((job) => hasChoice(job, project)) ? placeColumns(planned) : [];
  const results = plan ? [...places, ...planColumns(planned, plan)] : [];
  const extras = extraColumns.map((header) => ({ header, cells: jobs.map((job) => extraText(job, header)) }));
  return keepApart([...own, ...results], extras);
}

export const rowsOf = (columns: readonly ExportColumn[]): ExportCell[][] =>
  columns[0].cells.map((_, at) => columns.map(({ cells }) => cells[at]));
