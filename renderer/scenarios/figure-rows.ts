import type { PlanComparison } from '../../shared/planning/compare/compare-plans';
import type { Plan } from '../../shared/project/plan';
import { countedNoun, describeFigure, type FigureName } from '../../shared/words/figures';
import { formatChange, formatNumber } from '../format/locale';

export interface FigureRow {
  readonly title: string;
  readonly a: string;
  readonly b: string;
  readonly change: string;
  readonly verdict?: 'better' | 'worse';
}

const COMPARED: readonly FigureName[] = [
  'jobs',
  'onTime',
  'totalLateness',
  'totalCalendarLateness',
  'worstLateness',
  'worstCalendarLateness',
  'totalEarliness',
  'totalChangeover',
  'cost',
];

export function figureRows(
  { figures, costsComparable }: PlanComparison,
  planA: Plan,
  planB: Plan,
  names = COMPARED,
): FigureRow[] {
  return names.flatMap((name): FigureRow[] => {
    const { label: title, word, better, needsDates } = describeFigure(name, countedNoun(planB));
    const format = (value: number, plan: Plan): string => word(value, plan, formatNumber);
    const figure = figures.find((candidate) => candidate.name === name);
    if (!figure || (needsDates && !planB.zone)) return [];
    const values = { title, a: format(figure.a, planA), b: format(figure.b, planB) };
    if (name === 'cost' && !costsComparable) return [{ ...values, change: 'Not comparable' }];
    if (values.a === values.b) return [{ ...values, change: '' }];
    const change = formatChange(figure.change, (size) => format(size, planB));
    return [{ ...values, change, verdict: better === 0 ? undefined : figure.change * better > 0 ? 'better' : 'worse' }];
  });
}
