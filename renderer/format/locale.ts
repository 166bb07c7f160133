import { shallowRef } from 'vue';
import type { Instant, Plan, PlannedJob } from '../../shared/project/plan';

// Throughout, a missing `zone` means a plain plan, whose times are bare numbers.

const DATE = { day: 'numeric', month: 'short' } as const;
const DAY = { weekday: 'short', ...DATE } as const;
const TIME = { hour: '2-digit', minute: '2-digit' } as const;
const DATE_STYLES = {
  day: DAY,
  time: TIME,
  instant: { ...DAY, ...TIME },
  brief: { ...DATE, ...TIME },
  withYear: { dateStyle: 'medium' },
} as const;

// Making an Intl format costs a hundred times more than using one.
const numberFormats = new Map<number, Intl.NumberFormat>();
const dateFormats = new Map<string, Intl.DateTimeFormat>();

const locale = shallowRef(new Intl.DateTimeFormat().resolvedOptions().locale);

export const userLocale = (): string => locale.value;

/** The system's regional format may differ from the language that Chromium reports. */
export function setUserLocale(regionalFormat: string): void {
  locale.value = regionalFormat;
  numberFormats.clear();
  dateFormats.clear();
}

export function formatNumber(value: number, maxDecimals = 2): string {
  const format =
    numberFormats.get(maxDecimals) ?? new Intl.NumberFormat(locale.value, { maximumFractionDigits: maxDecimals });
  numberFormats.set(maxDecimals, format);
  return format.format(Math.abs(value) < 0.5 * 10 ** -maxDecimals ? 0 : value).replace('-', '−');
}

function formatDate(style: keyof typeof DATE_STYLES, instant: Instant, zone: string | undefined): string {
  if (!zone) return formatNumber(instant);
  const format =
    dateFormats.get(style + zone) ?? new Intl.DateTimeFormat(locale.value, { ...DATE_STYLES[style], timeZone: zone });
  dateFormats.set(style + zone, format);
  return format.format(instant);
}

export const formatInstant = (instant: Instant, zone?: string): string => formatDate('instant', instant, zone);
export const formatBriefInstant = (instant: Instant, zone?: string): string => formatDate('brief', instant, zone);
export const formatDay = (instant: Instant, zone?: string): string => formatDate('day', instant, zone);
export const formatDateWithYear = (instant: Instant, zone: string): string => formatDate('withYear', instant, zone);
export const formatTime = (instant: Instant, zone?: string): string => formatDate('time', instant, zone);

export function formatDue({ due, dueDayStart }: Pick<PlannedJob, 'due' | 'dueDayStart'>, zone?: string): string {
  if (dueDayStart !== undefined) return formatDay(dueDayStart, zone);
  return due === undefined ? '' : formatInstant(due, zone);
}

/** Working time. It never speaks of days, because a working day has no fixed length. */
export function formatLength(length: number, zone?: string): string {
  if (!zone) return formatNumber(length);
  if (length < 0) return `−${formatLength(-length, zone)}`;
  const minutes = Math.round(length * 60);
  if (length > 0 && minutes === 0) return `${Math.max(1, Math.round(length * 3600))} s`;
  if (minutes % 60 === 0 || length >= 100) return `${formatNumber(length, 0)} h`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function formatCalendarLength(length: number, zone?: string): string {
  if (!zone || Math.abs(length) < 24) return formatLength(length, zone);
  if (length < 0) return `−${formatCalendarLength(-length, zone)}`;
  const hours = Math.round(length);
  return `${formatNumber(Math.floor(hours / 24))} d${hours % 24 ? ` ${hours % 24} h` : ''}`;
}

export function formatLateness(lateness: number, zone?: string): string {
  if (lateness === 0) return 'On time';
  return `${formatLength(Math.abs(lateness), zone)} ${lateness > 0 ? 'late' : 'early'}`;
}

/** Under `max-lateness` the cost is a length of time. */
export function formatCost(cost: number, { goal, zone }: Pick<Plan, 'goal' | 'zone'>): string {
  return goal === 'max-lateness' ? formatLength(cost, zone) : formatNumber(cost, Math.abs(cost) >= 1000 ? 0 : 2);
}

export function formatChange(change: number, format: (size: number) => string = formatNumber): string {
  const sign = change < 0 ? '−' : '+';
  return `${change === 0 ? '±' : sign}${format(Math.abs(change))}`;
}

export const countOf = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
