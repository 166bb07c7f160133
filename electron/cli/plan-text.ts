import { instantToDay, instantToMoment } from '../../shared/calendar/moments';
import { describeQuality } from '../../shared/words/quality';
import type { Instant, Plan, PlannedJob } from '../../shared/project/plan';
import { keyFigures } from '../../shared/tables/print/key-figures';
import { planWords } from '../../shared/tables/print/plan-words';
import { textTable } from './text-table';

/** The same in every locale, like the dates. */
export const numberText = (value: number): string => String(Number(value.toFixed(4)));

export const instantText = (instant: Instant, zone: string | undefined): string =>
  zone ? instantToMoment(instant, zone).replace('T', ' ') : numberText(instant);

export const secondsText = (seconds: number): string => `${seconds.toFixed(seconds < 1 ? 3 : 1)} s`;

export function jobsText(plan: Plan): string {
  const { zone } = plan;
  const { length } = planWords(plan, 'en');
  const lengthText = (value: number): string => (zone ? length(value) : numberText(value));
  const unlessNone = (value: number): string => (value > 0 ? lengthText(value) : '');
  const dueText = ({ due, dueDayStart }: PlannedJob): string =>
    zone && dueDayStart !== undefined
      ? instantToDay(dueDayStart, zone)
      : due === undefined
        ? ''
        : instantText(due, zone);
  return textTable(plan.jobs, [
    { title: 'Work centre', text: (job) => job.machine },
    { title: 'Job', text: (job) => job.job },
    { title: 'Changeover', alignsRight: true, text: (job) => unlessNone(job.changeover) },
    { title: 'Start', alignsRight: !zone, text: (job) => instantText(job.start, zone) },
    { title: 'End', alignsRight: !zone, text: (job) => instantText(job.end, zone) },
    { title: 'Due', alignsRight: !zone, text: dueText },
    { title: 'Early', alignsRight: true, text: (job) => unlessNone(-job.lateness) },
    { title: 'Late', alignsRight: true, text: (job) => unlessNone(job.lateness) },
    { title: 'Cost', alignsRight: true, text: (job) => numberText(job.cost) },
  ]);
}

/** The jobs, then the verdict: last, where it stays on the screen. */
export function planText(plan: Plan): string {
  const words = planWords(plan, 'en');
  const figures = keyFigures(plan, { ...words, number: numberText, ...(!plan.zone && { length: numberText }) }).map(
    ({ name, value, byCalendar }) => `${name} ${value}${byCalendar ? ` (${byCalendar} by the calendar)` : ''}`,
  );
  const bound =
    plan.verdict.status === 'feasible' ? `: no plan costs less than ${numberText(plan.verdict.lowerBound)}` : '';
  const verdict = [describeQuality(plan) + bound, plan.method, secondsText(plan.seconds), plan.zone ?? []].flat();
  return [jobsText(plan), '', figures.join(' · '), verdict.join(' · ')].join('\n').replace(/^\n+/, '');
}
