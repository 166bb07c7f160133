import { isStale } from '../../project/fingerprint';
import type { Instant, Plan, PlannedJob } from '../../project/plan';
import type { Shop } from '../../project/project';
import { formatSpan } from '../cells/format-cell';
import { decimalMarkOf, ISO_NOTATION } from '../cells/notation';

/** A plan's numbers and times as a reader in one locale writes them. */
export interface PlanWords {
  number(value: number): string;
  /** Working time. */
  length(hoursOrUnits: number): string;
  calendarLength(hoursOrUnits: number): string;
  /** Without the year, when it is near the plan start. */
  instant(instant: Instant): string;
  /** Empty in a plain plan. */
  day(instant: Instant): string;
  due(job: PlannedJob): string;
}

export function planWords({ zone, start }: Plan, locale: string): PlanWords {
  const numbers = new Intl.NumberFormat(locale, { maximumFractionDigits: 2 });
  const number = (value: number): string => numbers.format(value + 0);
  if (!zone) {
    const due = (job: PlannedJob): string => (job.due === undefined ? '' : number(job.due));
    return { number, length: number, calendarLength: number, instant: number, day: () => '', due };
  }

  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: zone });
  const [near, far] = [format({ day: 'numeric', month: 'short' }), format({ dateStyle: 'medium' })];
  const [time, fullDay] = [format({ timeStyle: 'short' }), format({ dateStyle: 'full' })];
  const halfYear = 182 * 86_400_000;
  const date = (at: Instant): string => (Math.abs(at - start) < halfYear ? near : far).format(at);
  const instant = (at: Instant): string => `${date(at)} ${time.format(at)}`;
  const notation = { ...ISO_NOTATION, decimalMark: decimalMarkOf(locale) };
  const length = (hours: number): string => {
    const seconds = Math.abs(hours) * 3600;
    return (
      (hours < 0 ? '−' : '') + formatSpan(seconds < 60 ? Math.round(seconds) : Math.round(seconds / 60) * 60, notation)
    );
  };
  const calendarLength = (hours: number): string => {
    const whole = Math.round(hours);
    return hours < 24 ? length(hours) : `${Math.floor(whole / 24)} d${whole % 24 ? ` ${whole % 24} h` : ''}`;
  };
  return {
    number,
    length,
    calendarLength,
    instant,
    day: (at) => fullDay.format(at),
    due: ({ due, dueDayStart }) =>
      dueDayStart !== undefined ? date(dueDayStart) : due === undefined ? '' : instant(due),
  };
}

/** What nobody should work from a printed plan without knowing. */
export function planWarnings(shop: Shop, plan: Plan): string[] {
  const breaksRules = 'conflict' in plan.verdict || plan.jobs.some(({ broken }) => broken?.length);
  return [
    ...(breaksRules ? ['This plan breaks some of its rules.'] : []),
    ...(isStale(shop, plan) ? ['The jobs or the settings were changed after this plan was made.'] : []),
  ];
}
