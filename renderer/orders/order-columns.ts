import type { OrderSummary } from '../../shared/planning/orders/order-summaries';
import type { Project } from '../../shared/project/project';
import { placeName } from '../../shared/project/work-centres';
import { extraText } from '../../shared/tables/cells/job-cells';
import {
  formatCalendarLength,
  formatDue,
  formatInstant,
  formatLateness,
  formatLength,
  formatNumber,
} from '../format/locale';

export interface OrderColumn {
  readonly id: string;
  readonly title: string;
  readonly hint?: string;
  readonly isNumber?: boolean;
  readonly text: (order: OrderSummary) => string;
  /** What it sorts by, if not by its text. */
  readonly value?: (order: OrderSummary) => number | undefined;
}

/** A file's first own columns usually say what is made, and for whom. */
const DESCRIBING_EXTRAS = 2;

function progressText({ jobs, finishedJobs, progress }: OrderSummary): string {
  if (jobs.length > 1) return `${formatNumber(finishedJobs)} of ${formatNumber(jobs.length)}`;
  return `${formatNumber(Math.floor(100 * progress))} %`;
}

function description(headers: readonly string[]): OrderColumn {
  const textUnder = (header: string, { jobs }: OrderSummary): string =>
    jobs.map((job) => extraText(job, header)).find(Boolean) ?? '';
  const text = (order: OrderSummary): string => headers.flatMap((header) => textUnder(header, order) || []).join(', ');
  return { id: 'description', title: headers.join(', '), text };
}

function dateColumns(zone: string | undefined): OrderColumn[] {
  const isNumber = !zone;
  const columns: (OrderColumn | false)[] = [
    {
      id: 'due',
      title: 'Due',
      isNumber,
      text: ({ decisive }) => formatDue(decisive, zone),
      value: ({ decisive }) => decisive.due,
    },
    {
      id: 'end',
      title: 'Planned end',
      isNumber,
      text: ({ end }) => formatInstant(end, zone),
      value: ({ end }) => end,
    },
    {
      id: 'lateness',
      title: 'Early or late',
      hint: zone && 'In working time',
      isNumber: true,
      text: ({ decisive }) => (decisive.due === undefined ? 'No due date' : formatLateness(decisive.lateness, zone)),
      value: ({ decisive }) => (decisive.due === undefined ? undefined : decisive.lateness),
    },
    !!zone && {
      id: 'calendar-lateness',
      title: 'By the calendar',
      hint: 'The lateness as a customer counts it, nights and weekends included',
      isNumber: true,
      text: ({ decisive }) =>
        decisive.calendarLateness > 0 ? formatCalendarLength(decisive.calendarLateness, zone) : '',
      value: ({ decisive }) => (decisive.calendarLateness > 0 ? decisive.calendarLateness : undefined),
    },
  ];
  return columns.filter((column) => column !== false);
}

/** The columns that have something to say about these orders. */
export function orderColumns(
  orders: readonly OrderSummary[],
  { extraColumns }: Pick<Project, 'extraColumns'>,
  zone: string | undefined,
): OrderColumn[] {
  const columns: (OrderColumn | false)[] = [
    { id: 'order', title: 'Order', text: ({ name }) => name },
    extraColumns.length > 0 && description(extraColumns.slice(0, DESCRIBING_EXTRAS)),
    ...dateColumns(zone),
    {
      id: 'progress',
      title: 'Progress',
      hint: 'Operations that are done, or the share of the pieces',
      text: progressText,
      value: ({ progress }) => progress,
    },
    orders.some(({ next }) => next.machine) && {
      id: 'next',
      title: 'Next on',
      hint: 'Where it runs now, or next',
      text: ({ next }) => placeName(next),
    },
    orders.some(({ waiting }) => waiting !== undefined) && {
      id: 'waiting',
      title: 'Waiting',
      hint: 'Working time for which it stands ready for its next operation',
      isNumber: true,
      text: ({ waiting }) => (waiting ? formatLength(waiting, zone) : ''),
      value: ({ waiting }) => waiting,
    },
  ];
  return columns.filter((column) => column !== false);
}
