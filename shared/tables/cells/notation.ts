import { MOMENT_COLUMNS, SPAN_COLUMNS, type Column, type Timeline } from '../../project/project';

export type TimeKind = Timeline['kind'];
export type DateOrder = 'dmy' | 'mdy';
export type DecimalMark = '.' | ',';

export const DURATION_UNITS = ['s', 'min', 'h', 'd'] as const;
export type DurationUnit = (typeof DURATION_UNITS)[number];

export const UNIT_NAMES: Record<DurationUnit, string> = { s: 'seconds', min: 'minutes', h: 'hours', d: 'days' };

export type SpanColumn = (typeof SPAN_COLUMNS)[number];
export type MomentColumn = (typeof MOMENT_COLUMNS)[number];

export const isSpanColumn = (column: Column): column is SpanColumn => SPAN_COLUMNS.some((name) => name === column);
export const isMomentColumn = (column: Column): column is MomentColumn =>
  MOMENT_COLUMNS.some((name) => name === column);

/** How numbers, dates and durations are written. It only settles what a cell itself leaves open. */
export interface Notation {
  readonly kind: TimeKind;
  readonly zone: string;
  readonly dateOrder: DateOrder;
  readonly dateSeparator: '.' | '/' | '-';
  readonly decimalMark: DecimalMark;
  /** Of a bare duration in a dated plan. */
  readonly unit: DurationUnit;
  /** Without it, a duration in days is refused. */
  readonly hoursPerDay?: number;
  /** Without it, a date that has no year is refused. */
  readonly year?: number;
  /** Times of day do not count. */
  readonly wholeDays?: boolean;
}

export const ISO_NOTATION: Notation = {
  kind: 'dated',
  zone: 'UTC',
  dateOrder: 'dmy',
  dateSeparator: '-',
  decimalMark: '.',
  unit: 'h',
};

export function decimalMarkOf(locale: string): DecimalMark {
  return new Intl.NumberFormat(locale).format(1.5).includes(',') ? ',' : '.';
}

/** The notation in which a user of this locale types into a project. */
export function notationFor(timeline: Timeline, locale: string): Notation {
  const sample = new Intl.DateTimeFormat(locale, { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' });
  const written = sample.format(Date.UTC(2033, 10, 22));
  const separator = written.includes('.') ? '.' : '/';
  return {
    ...ISO_NOTATION,
    ...(timeline.kind === 'dated' && { zone: timeline.zone, year: Number(timeline.start.slice(0, 4)) }),
    kind: timeline.kind,
    dateOrder: written.indexOf('22') < written.indexOf('11') ? 'dmy' : 'mdy',
    dateSeparator: written.startsWith('2033') ? '-' : separator,
    decimalMark: decimalMarkOf(locale),
  };
}
