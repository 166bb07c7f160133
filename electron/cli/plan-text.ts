import { instantToDay, instantToMoment } from '../../shared/calendar/moments';
import { describeQuality } from '../../shared/words/quality';
import type { Instant, Plan, PlannedJob } from '../../shared/project/plan';
import { placeName } from '../../shared/project/work-centres';
import { wordFigures, wordLowerBound } from '../../shared/words/figures';
import { wordByTheCalendar, wordCalendarLength, wordLength } from '../../shared/words/lengths';
import { textTable } from './text-table';

/** The same in every locale, like the dates. */
export const numberText = (value: number): string => String(Number(value.toFixed(4)));

export const instantText = (instant: Instant, zone: string | undefined): string =>
  zone ? instantToMoment(instant, zone).replace('T', ' ') : numberText(instant);

export const secondsText = (seconds: number): string => `${seconds.toFixed(seconds < 1 ? 3 : 1)} s`;

const boundText = (bound: number, plan: Plan): string =>
  plan.goal === 'max-lateness' && plan.zone ? wordLowerBound(bound, plan, numberText) : numberText(bound);

export function jobsText(plan: Plan): string {
  const { zone } = plan;
  const unlessNone = (value: number): string => (value > 0 ? wordLength(value, zone, numberText) : '');
  const calendarText = (job: PlannedJob): string =>
    wordByTheCalendar(job, zone) && wordCalendarLength(job.calendarLateness, zone);
  const dueText = ({ due, dueDayStart }: PlannedJob): string =>
    zone && dueDayStart !== undefined
      ? instantToDay(dueDayStart, zone)
      : due === undefined
        ? ''
        : instantText(due, zone);
  const idsNameOrders = plan.jobs.every(({ job, order = '' }) => job.startsWith(order));
  return textTable(plan.jobs, [
    { title: 'Work centre', text: (job) => placeName(job) },
    { title: 'Job', text: (job) => job.job },
    // An id such as "WO-12/20" says both already.
    { title: 'Order', text: ({ order = '' }) => (idsNameOrders ? '' : order) },
    { title: 'Operation', text: ({ operation = '' }) => (idsNameOrders ? '' : operation) },
    { title: 'Changeover', alignsRight: true, text: (job) => unlessNone(job.changeover) },
    { title: 'Start', alignsRight: !zone, text: (job) => instantText(job.start, zone) },
    { title: 'End', alignsRight: !zone, text: (job) => instantText(job.end, zone) },
    { title: 'Due', alignsRight: !zone, text: dueText },
    { title: 'Early', alignsRight: true, text: (job) => unlessNone(-job.lateness) },
    { title: 'Late', alignsRight: true, text: (job) => unlessNone(job.lateness) },
    { title: 'By the calendar', alignsRight: true, text: calendarText },
    { title: 'Cost', alignsRight: true, text: (job) => numberText(job.cost) },
  ]);
}

/** The jobs, then the verdict: last, where it stays on the screen. */
export function planText(plan: Plan): string {
  const figures = wordFigures(plan, numberText).map(
    ({ label, value, byCalendar }) => `${label} ${value}${byCalendar && ` (${byCalendar})`}`,
  );
  const bound =
    plan.verdict.status === 'feasible' ? `: no plan costs less than ${boundText(plan.verdict.lowerBound, plan)}` : '';
  const verdict = [describeQuality(plan) + bound, plan.method, secondsText(plan.seconds), plan.zone ?? []].flat();
  return [jobsText(plan), '', figures.join(' · '), verdict.join(' · ')].join('\n').replace(/^\n+/, '');
}
