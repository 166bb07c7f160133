import type { FigureChange, PlanComparison } from '../../shared/planning/compare/compare-plans';
import type { Plan } from '../../shared/project/plan';
import { formatCalendarLength, formatChange, formatCost, formatLength, formatNumber } from '../format/locale';

interface Figure {
  readonly name: FigureChange['name'];
  readonly title: string;
  readonly format: (value: number, plan: Plan) => string;
  /** The sign of a change for the better; 0 where neither is. */
  readonly better: number;
  readonly needsDates?: boolean;
}

interface FigureRow {
  readonly title: string;
  readonly a: string;
  readonly b: string;
  readonly change: string;
  readonly verdict?: 'better' | 'worse';
}

const count = (value: number): string => formatNumber(value);
const working = (value: number, { zone }: Plan): string => formatLength(value, zone);
const byCalendar = (value: number, { zone }: Plan): string => formatCalendarLength(value, zone);

const FIGURES: readonly Figure[] = [
  { name: 'jobs', title: 'Jobs', format: count, better: 0 },
  { name: 'onTime', title: 'On time', format: count, better: 1 },
  {
    name: 'totalCalendarLateness',
    title: 'Lateness by the calendar',
    format: byCalendar,
    better: -1,
    needsDates: true,
  },
  { name: 'worstCalendarLateness', title: 'Worst by the calendar', format: byCalendar, better: -1, needsDates: true },
  { name: 'totalLateness', title: 'Lateness in working time', format: working, better: -1 },
  { name: 'worstLateness', title: 'Worst in working time', format: working, better: -1 },
  { name: 'totalEarliness', title: 'Early', format: working, better: -1 },
  { name: 'totalChangeover', title: 'Changeovers', format: working, better: -1 },
  { name: 'cost', title: 'Cost', format: formatCost, better: -1 },
];

export function figureRows({ figures, costsComparable }: PlanComparison, planA: Plan, planB: Plan): FigureRow[] {
  return FIGURES.flatMap(({ name, title, format, better, needsDates }): FigureRow[] => {
    const figure = figures.find((candidate) => candidate.name === name);
    if (!figure || (needsDates && !planB.zone)) return [];
    const values = { title, a: format(figure.a, planA), b: format(figure.b, planB) };
    if (name === 'cost' && !costsComparable) return [{ ...values, change: 'Not comparable' }];
    if (values.a === values.b) return [{ ...values, change: '' }];
    const change = formatChange(figure.change, (size) => format(size, planB));
    return [{ ...values, change, verdict: better === 0 ? undefined : figure.change * better > 0 ? 'better' : 'worse' }];
  });
}
