import { shallowRef } from 'vue';
import type { Instant, Plan, PlannedJob } from '../../shared/project/plan';
import { wordCost } from '../../shared/words/figures';
import { dateFormat } from '../../shared/words/instants';
import { wordByTheCalendar, wordCalendarLength, wordLateness, wordLength } from '../../shared/words/lengths';
import { numbersIn } from '../../shared/words/numbers';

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

const locale = shallowRef(new Intl.DateTimeFormat().resolvedOptions().locale);

export const userLocale = (): string => locale.value;

/** The system's regional format may differ from the language that Chromium reports. */
export function setUserLocale(regionalFormat: string): void {
  locale.value = regionalFormat;
}

export const formatNumber = (value: number, maxDecimals?: number): string =>
  numbersIn(locale.value)(value, maxDecimals);

function formatDate(style: keyof typeof DATE_STYLES, instant: Instant, zone: string | undefined): string {
  if (!zone) return formatNumber(instant);
  return dateFormat(locale.value, zone, DATE_STYLES[style]).format(instant);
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

export const formatLength = (length: number, zone?: string): string => wordLength(length, zone, formatNumber);
export const formatCalendarLength = (length: number, zone?: string): string =>
  wordCalendarLength(length, zone, formatNumber);
export const formatLateness = (lateness: number, zone?: string): string => wordLateness(lateness, zone, formatNumber);
export const formatByTheCalendar = (job: Pick<PlannedJob, 'lateness' | 'calendarLateness'>, zone?: string): string =>
  wordByTheCalendar(job, zone, formatNumber);
export const formatCost = (cost: number, plan: Pick<Plan, 'goal' | 'zone'>): string =>
  wordCost(cost, plan, formatNumber);

export function formatChange(change: number, format: (size: number) => string = formatNumber): string {
  const sign = change < 0 ? '−' : '+';
  return `${change === 0 ? '±' : sign}${format(Math.abs(change))}`;
}

export const countOf = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
