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

function changeOf(name: FigureName, plan: Plan, previous: Plan | undefined): KeyFigure['change'] {
  if (!previous || !previous.zone !== !plan.zone || (name === 'cost' && previous.goal !== plan.goal)) return undefined;
  const change = figureOf(plan, name) - figureOf(previous, name);
  if (Math.abs(change) < 1e-6) return undefined;
  const { word, better } = describeFigure(name, countedNoun(plan));
  return { text: formatChange(change, (size) => word(size, plan, formatNumber)), isBetter: change * better > 0 };
}

export function keyFigures(plan: Plan | undefined, previous: Plan | undefined, isDated: boolean): KeyFigure[] {
  const noun = plan ? countedNoun(plan) : 'job';
  return SHOWN.flatMap((name) => {
    const { label, explanation, needsDates } = describeFigure(name, noun);
    if (needsDates && !isDated) return [];
    return {
      // It stands right after the worst lateness, and the bar is short of room.
      label: name === 'worstCalendarLateness' ? 'By the calendar' : label,
      explanation,
      value: plan ? wordFigure(name, plan, formatNumber) : '–',
      change: plan && changeOf(name, plan, previous),
    };
  });
}
