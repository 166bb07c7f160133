import { latenessChanges } from '../../shared/planning/orders/late-orders';
import type { Plan } from '../../shared/project/plan';
import { countedNoun, describeFigure, figureOf, wordFigure, type FigureName } from '../../shared/words/figures';
import { formatChange, formatNumber } from '../format/locale';

export interface KeyFigure {
  readonly label: string;
  readonly value: string;
  readonly explanation: string;
  /** Since the previous plan; absent when there is none, or nothing to tell. */
  readonly change?: { readonly text: string; readonly isBetter: boolean };
}

const SHOWN: readonly FigureName[] = [
  'cost',
  'onTime',
  'worstLateness',
  'worstCalendarLateness',
  'totalEarliness',
  'totalChangeover',
];

/** The plan before the one on show. */
export interface Previous {
  readonly plan: Plan;
  readonly costsComparable: boolean;
}

function changesSince({ plan: previous, costsComparable }: Previous, plan: Plan): (name: FigureName) => number {
  if (!previous.zone !== !plan.zone) return () => 0;
  const keys = new Set(plan.jobs.map(({ key }) => key));
  if (previous.jobs.every(({ key }) => keys.has(key)))
    return (name) => (name === 'cost' && !costsComparable ? 0 : figureOf(plan, name) - figureOf(previous, name));
  // Work that has left the plan took its share of each figure along. The orders that stay can still be compared.
  const { becomeOnTime, becomeLate } = latenessChanges(previous, plan);
  return (name) => (name === 'onTime' ? becomeOnTime.length - becomeLate.length : 0);
}

function wordChange(name: FigureName, plan: Plan, change: number): KeyFigure['change'] {
  if (Math.abs(change) < 1e-6) return undefined;
  const { word, better } = describeFigure(name, countedNoun(plan));
  return { text: formatChange(change, (size) => word(size, plan, formatNumber)), isBetter: change * better > 0 };
}

export function keyFigures(plan: Plan | undefined, previous: Previous | undefined, isDated: boolean): KeyFigure[] {
  const changeOf = plan && previous && changesSince(previous, plan);
  const noun = plan ? countedNoun(plan) : 'job';
  return SHOWN.flatMap((name) => {
    const { label, explanation, needsDates } = describeFigure(name, noun);
    if (needsDates && !isDated) return [];
    return {
      // It stands right after the worst lateness, and the bar is short of room.
      label: name === 'worstCalendarLateness' ? 'By the calendar' : label,
      explanation,
      value: plan ? wordFigure(name, plan, formatNumber) : '–',
      change: changeOf && wordChange(name, plan, changeOf(name)),
    };
  });
}
