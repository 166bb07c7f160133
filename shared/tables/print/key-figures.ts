import type { Goal } from '../../engine/problem';
import type { Plan } from '../../project/plan';
import type { PlanWords } from './plan-words';

export const GOAL_NAMES: Record<Goal, string> = {
  jit: 'just in time',
  tardiness: 'least lateness',
  'late-jobs': 'fewest late jobs',
  'max-lateness': 'smallest worst delay',
};

export interface KeyFigure {
  readonly name: string;
  readonly value: string;
  /** The same by the calendar, where that differs from working time. */
  readonly byCalendar?: string;
}

export function keyFigures({ cost, figures }: Plan, words: PlanWords): KeyFigure[] {
  const lateness = (name: string, working: number, calendar: number): KeyFigure => ({
    name,
    value: words.length(Math.max(working, 0)),
    byCalendar: working > 0 && calendar !== working ? words.calendarLength(calendar) : undefined,
  });
  return [
    { name: 'Cost', value: words.number(cost) },
    { name: 'On time', value: `${words.number(figures.onTime)} of ${words.number(figures.jobs)}` },
    lateness('Worst lateness', figures.worstLateness, figures.worstCalendarLateness),
    lateness('Total lateness', figures.totalLateness, figures.totalCalendarLateness),
    { name: 'Early', value: words.length(figures.totalEarliness) },
    ...(figures.totalChangeover > 0 ? [{ name: 'Changeovers', value: words.length(figures.totalChangeover) }] : []),
  ];
}
