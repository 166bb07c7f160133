import { instantToDay, momentToInstant } from '../../calendar/moments';
import type { Plan, PlannedJob } from '../../project/plan';
import { COLUMNS, type Column, type ColumnId, type Project } from '../../project/project';
import { EXTRA_PREFIX } from '../cells/column-titles';
import { formatCell } from '../cells/format-cell';
import { notationFor } from '../cells/notation';
import { planWords } from './plan-words';

export interface DispatchOptions {
  /** All, if absent. */
  readonly machines?: readonly string[];
  /** The first and the last day, as `2027-01-04`. A job is listed if it runs on any day between them. */
  readonly from?: string;
  readonly to?: string;
  /** Shown beside those that every list has. */
  readonly columns: readonly ColumnId[];
  readonly barcodes: boolean;
}

export interface DispatchRow {
  readonly key: string;
  /** Its place in the work centre's whole queue, from 1. */
  readonly order: number;
  readonly job: string;
  /** One for each of the chosen columns. */
  readonly cells: readonly string[];
  readonly changeover: string;
  readonly start: string;
  readonly end: string;
  readonly due: string;
  /** Empty, or in working time: "2 h late". */
  readonly late: string;
  readonly byCalendar: string;
}

export interface DispatchSection {
  readonly machine: string;
  /** A plain plan has one day, with no title. */
  readonly days: readonly { readonly title: string; readonly rows: readonly DispatchRow[] }[];
}

const IN_EVERY_LIST: readonly Column[] = ['job', 'machine', 'due'];
const WANTED_ON_THE_FLOOR = /part|item|product|description|customer|artikel|teil|material|bezeichnung|kunde/i;

export function dispatchColumnChoices({ jobs, extraColumns }: Project): ColumnId[] {
  const isUsed = (column: Column): boolean =>
    !IN_EVERY_LIST.includes(column) && jobs.some((job) => job[column] !== undefined);
  return [...extraColumns.map((header) => `${EXTRA_PREFIX}${header}` as const), ...COLUMNS.filter(isUsed)];
}

/** What is made, for whom, and how many. */
export function defaultDispatchOptions(project: Project): DispatchOptions {
  const named = project.extraColumns.filter((header) => WANTED_ON_THE_FLOOR.test(header));
  const extras = [
    ...named,
    ...project.extraColumns.filter((header) => project.extraColumns.length <= 3 && !named.includes(header)),
  ];
  const wanted: readonly string[] = [...extras.slice(0, 3).map((header) => EXTRA_PREFIX + header), 'quantity'];
  return { columns: dispatchColumnChoices(project).filter((id) => wanted.includes(id)), barcodes: false };
}

/** Each work centre's jobs in running order, under the day on which they start. */
export function dispatchList(
  project: Project,
  plan: Plan,
  options: DispatchOptions,
  locale: string,
): DispatchSection[] {
  const { zone } = plan;
  const [words, notation] = [planWords(plan, locale), notationFor(project.timeline, locale)];
  const jobs = new Map(project.jobs.map((job) => [job.key, job]));
  const from = zone && options.from ? momentToInstant(options.from, zone, 'start') : -Infinity;
  const to = zone && options.to ? momentToInstant(options.to, zone, 'end') : Infinity;

  // Texts are made when they are asked for, since the window shows only a few of the rows.
  const rowOf = (planned: PlannedJob, order: number): DispatchRow => ({
    key: planned.key,
    order,
    job: planned.job,
    changeover: planned.changeover > 0 ? words.length(planned.changeover) : '',
    late: planned.lateness > 0 ? words.lateness(planned.lateness) : '',
    byCalendar: words.byTheCalendar(planned),
    get cells() {
      const job = jobs.get(planned.key);
      return options.columns.map((column) => (job ? formatCell(job, column, notation) : ''));
    },
    get start() {
      return words.instant(planned.start);
    },
    get end() {
      return words.instant(planned.end);
    },
    get due() {
      return words.due(planned);
    },
  });

  const chosen = plan.machines.filter((machine) => options.machines?.includes(machine) ?? true);
  const queues = new Map(
    chosen.map((machine) => [machine, { length: 0, days: new Map<string, { title: string; rows: DispatchRow[] }>() }]),
  );
  for (const planned of plan.jobs) {
    const queue = queues.get(planned.machine);
    if (!queue) continue;
    const order = ++queue.length;
    if (planned.start >= to || (planned.end <= from && planned.start < from)) continue;
    const date = zone ? instantToDay(planned.start, zone) : '';
    const day = queue.days.get(date) ?? { title: words.day(planned.start), rows: [] };
    day.rows.push(rowOf(planned, order));
    queue.days.set(date, day);
  }
  return [...queues]
    .filter(([, { days }]) => days.size > 0)
    .map(([machine, { days }]) => ({ machine, days: [...days.values()] }));
}
