import { expect, it } from 'vitest';
import { figureRows } from '../../../../renderer/scenarios/figure-rows';
import type { FigureChange } from '../../../../shared/planning/compare/compare-plans';
import { planOf } from '../charts/drawn';

const plan = planOf([], { zone: 'UTC' });
const figures: FigureChange[] = [
  { name: 'cost', a: 90, b: 100, change: 10 },
  { name: 'onTime', a: 5, b: 4, change: -1 },
  { name: 'totalCalendarLateness', a: 72, b: 22, change: -50 },
];
const rows = (costsComparable: boolean) =>
  figureRows({ figures, costsComparable, moved: [], added: [], removed: [] }, plan, plan);

it('says of each figure whether it got better or worse', () => {
  expect(rows(true)).toEqual([
    { title: 'On time', a: '5', b: '4', change: '−1', verdict: 'worse' },
    { title: 'Total by the calendar', a: '3 d', b: '22 h', change: '−2 d 2 h', verdict: 'better' },
    { title: 'Cost', a: '90', b: '100', change: '+10', verdict: 'worse' },
  ]);
});

it('passes no verdict on costs that cannot be compared', () => {
  expect(rows(false).at(-1)).toEqual({ title: 'Cost', a: '90', b: '100', change: 'Not comparable' });
});
