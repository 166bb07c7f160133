import { withoutDust } from '../project/exact-numbers';
import type { KeyFigures, Plan } from '../project/plan';
import { wordByTheCalendar, wordCalendarLength, wordLength } from './lengths';
import { capitalised } from './names';
import type { NumberStyle } from './numbers';

export type FigureName = keyof KeyFigures | 'cost';
type Units = Pick<Plan, 'goal' | 'zone'>;

/** What the key figures count: an order with a route is one. */
export const countedNoun = ({ jobs }: Pick<Plan, 'jobs'>): 'order' | 'job' =>
  jobs.some(({ order, operation }) => order !== undefined && operation !== undefined) ? 'order' : 'job';

const costDecimals = (cost: number): number => (Math.abs(cost) >= 1000 ? 0 : 2);

/** Under `max-lateness` the cost is a length of time. */
export const wordCost = (cost: number, { goal, zone }: Units, number: NumberStyle): string =>
  goal === 'max-lateness' ? wordLength(cost, zone, number) : number(cost, costDecimals(cost));

/** Rounded down, so that "no plan costs less" stays true. */
export function wordLowerBound(bound: number, units: Units, number: NumberStyle): string {
  const isHours = units.goal === 'max-lateness' && units.zone !== undefined;
  const steps = isHours ? (Math.abs(bound) >= 100 ? 1 : 60) : 10 ** costDecimals(bound);
  return wordCost(Math.floor(withoutDust(bound * steps)) / steps, units, number);
}

interface Figure {
  /** In both texts, `%` stands for "job" or "order". */
  readonly label: string;
  readonly explanation: string;
  readonly word: (value: number, units: Units, number: NumberStyle) => string;
  /** The sign of a change for the better; 0 where neither is. */
  readonly better: number;
  /** A plain plan has no calendar. */
  readonly needsDates?: boolean;
}

const count: Figure['word'] = (value, _, number) => number(value);
const WORKING: Pick<Figure, 'word' | 'better'> = {
  word: (value, { zone }, number) => wordLength(value, zone, number),
  better: -1,
};
const CALENDAR: Pick<Figure, 'word' | 'better' | 'needsDates'> = {
  word: (value, { zone }, number) => wordCalendarLength(value, zone, number),
  better: -1,
  needsDates: true,
};

const FIGURES: Readonly<Record<FigureName, Figure>> = {
  cost: { label: 'Cost', explanation: 'What the goal counts. Lower is better.', word: wordCost, better: -1 },
  jobs: { label: '%s', explanation: 'The %s in the plan.', word: count, better: 0 },
  onTime: { label: 'On time', explanation: '%s that are not late.', word: count, better: 1 },
  worstLateness: { ...WORKING, label: 'Worst lateness', explanation: 'The latest %, in working time.' },
  totalLateness: { ...WORKING, label: 'Total lateness', explanation: 'Working time by which %s end late, added up.' },
  worstCalendarLateness: {
    ...CALENDAR,
    label: 'Worst by the calendar',
    explanation: 'The worst lateness as a customer counts it, nights and weekends included.',
  },
  totalCalendarLateness: {
    ...CALENDAR,
    label: 'Total by the calendar',
    explanation: 'Lateness as a customer counts it, nights and weekends included, added up.',
  },
  totalEarliness: { ...WORKING, label: 'Early', explanation: 'Working time by which %s end early, added up.' },
  totalChangeover: { ...WORKING, label: 'Changeovers', explanation: 'Working time spent changing between families.' },
};

export function describeFigure(name: FigureName, noun: string): Figure {
  const figure = FIGURES[name];
  const naming = (text: string): string => capitalised(text.replace('%', noun));
  return { ...figure, label: naming(figure.label), explanation: naming(figure.explanation) };
}

export const figureOf = ({ cost, figures }: Plan, name: FigureName): number => (name === 'cost' ? cost : figures[name]);

/** The count of those on time says out of how many: "38 of 42", or "38 of 42 orders". */
export function wordFigure(name: FigureName, plan: Plan, number: NumberStyle): string {
  const value = FIGURES[name].word(figureOf(plan, name), plan, number);
  if (name !== 'onTime') return value;
  const { jobs } = plan.figures;
  return `${value} of ${number(jobs)}${countedNoun(plan) === 'order' ? ` order${jobs === 1 ? '' : 's'}` : ''}`;
}

export interface WordedFigure {
  readonly label: string;
  readonly value: string;
  /** "2 d by the calendar", where that differs from working time. */
  readonly byCalendar: string;
}

/** The key figures of a report or a terminal. */
export function wordFigures(plan: Plan, number: NumberStyle): WordedFigure[] {
  const { figures, zone } = plan;
  const worded = (name: FigureName, calendarLateness = figureOf(plan, name)): WordedFigure => ({
    label: FIGURES[name].label,
    value: wordFigure(name, plan, number),
    byCalendar: wordByTheCalendar({ lateness: figureOf(plan, name), calendarLateness }, zone, number),
  });
  return [
    worded('cost'),
    worded('onTime'),
    worded('worstLateness', figures.worstCalendarLateness),
    worded('totalLateness', figures.totalCalendarLateness),
    worded('totalEarliness'),
    ...(figures.totalChangeover > 0 ? [worded('totalChangeover')] : []),
  ];
}
