import { isStale } from '../../project/fingerprint';
import type { Instant, Plan, PlannedJob } from '../../project/plan';
import type { Shop } from '../../project/project';
import { dateFormat } from '../../words/instants';
import { wordByTheCalendar, wordCalendarLength, wordLateness, wordLength } from '../../words/lengths';
import { numbersIn, type NumberStyle } from '../../words/numbers';

/** A plan's numbers and times as a reader in one locale writes them. */
export interface PlanWords {
  readonly number: NumberStyle;
  /** Working time. */
  length(hoursOrUnits: number): string;
  calendarLength(hoursOrUnits: number): string;
  lateness(hoursOrUnits: number): string;
  byTheCalendar(job: PlannedJob): string;
  /** Without the year, when it is near the plan start. */
  instant(instant: Instant): string;
  /** Empty in a plain plan. */
  day(instant: Instant): string;
  due(job: PlannedJob): string;
}

export function planWords({ zone, start }: Plan, locale: string): PlanWords {
  const number = numbersIn(locale);
  const lengths: Omit<PlanWords, 'instant' | 'day' | 'due'> = {
    number,
    length: (length) => wordLength(length, zone, number),
    calendarLength: (length) => wordCalendarLength(length, zone, number),
    lateness: (lateness) => wordLateness(lateness, zone, number),
    byTheCalendar: (job) => wordByTheCalendar(job, zone, number),
  };
  if (!zone) {
    const due = (job: PlannedJob): string => (job.due === undefined ? '' : number(job.due));
    return { ...lengths, instant: number, day: () => '', due };
  }

  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat => dateFormat(locale, zone, options);
  const [near, far] = [format({ day: 'numeric', month: 'short' }), format({ dateStyle: 'medium' })];
  const [time, fullDay] = [format({ timeStyle: 'short' }), format({ dateStyle: 'full' })];
  const halfYear = 182 * 86_400_000;
  const date = (at: Instant): string => (Math.abs(at - start) < halfYear ? near : far).format(at);
  const instant = (at: Instant): string => `${date(at)} ${time.format(at)}`;
  return {
    ...lengths,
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
