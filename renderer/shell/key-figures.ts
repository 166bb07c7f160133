import type { Plan } from '../../shared/project/plan';
import { formatCalendarLength, formatChange, formatCost, formatLength, formatNumber } from '../format/locale';

export interface KeyFigure {
  readonly label: string;
  readonly value: string;
  readonly explanation: string;
  /** Since the previous plan; absent when there is none, or nothing to tell. */
  readonly change?: { readonly text: string; readonly isBetter: boolean };
}

interface Measure {
  readonly label: string;
  readonly explanation: string;
  readonly of: (plan: Plan) => number;
  readonly format: (value: number, plan: Plan) => string;
}

const length = (value: number, { zone }: Plan): string => formatLength(value, zone);

const COST: Measure = {
  label: 'Cost',
  explanation: 'What the goal counts. Lower is better.',
  of: ({ cost }) => cost,
  format: formatCost,
};

const ON_TIME: Measure = {
  label: 'On time',
  explanation: 'Jobs that are not late.',
  of: ({ figures }) => figures.onTime,
  format: (value) => formatNumber(value),
};

const BY_THE_CALENDAR: Measure = {
  label: 'By the calendar',
  explanation: 'The worst lateness as a customer counts it, nights and weekends included.',
  of: ({ figures }) => figures.worstCalendarLateness,
  format: (value, { zone }) => formatCalendarLength(value, zone),
};

const MEASURES: readonly Measure[] = [
  COST,
  ON_TIME,
  {
    label: 'Worst lateness',
    explanation: 'The latest job, in working time.',
    of: ({ figures }) => figures.worstLateness,
    format: length,
  },
  BY_THE_CALENDAR,
  {
    label: 'Early',
    explanation: 'Working time by which jobs end early, added up.',
    of: ({ figures }) => figures.totalEarliness,
    format: length,
  },
  {
    label: 'Changeovers',
    explanation: 'Working time spent changing between families.',
    of: ({ figures }) => figures.totalChangeover,
    format: length,
  },
];

function changeOf(measure: Measure, plan: Plan, previous: Plan | undefined): KeyFigure['change'] {
  if (!previous || !previous.zone !== !plan.zone || (measure === COST && previous.goal !== plan.goal)) return undefined;
  const change = measure.of(plan) - measure.of(previous);
  if (Math.abs(change) < 1e-6) return undefined;
  const text = formatChange(change, (size) => measure.format(size, plan));
  return { text, isBetter: change > 0 === (measure === ON_TIME) };
}

export function keyFigures(plan: Plan | undefined, previous: Plan | undefined, isDated: boolean): KeyFigure[] {
  return MEASURES.filter((measure) => isDated || measure !== BY_THE_CALENDAR).map((measure) => {
    const { label, explanation } = measure;
    if (!plan) return { label, explanation, value: '–' };
    const outOf = measure === ON_TIME ? ` of ${formatNumber(plan.figures.jobs)}` : '';
    const value = measure.format(measure.of(plan), plan) + outOf;
    return { label, explanation, value, change: changeOf(measure, plan, previous) };
  });
}
