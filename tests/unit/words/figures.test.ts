import { expect, it } from 'vitest';
import { planText } from '../../../electron/cli/plan-text';
import { keyFigures } from '../../../renderer/shell/key-figures';
import { wordFigures, wordLowerBound } from '../../../shared/words/figures';
import { wordByTheCalendar } from '../../../shared/words/lengths';
import { numbersIn } from '../../../shared/words/numbers';
import { describeQuality } from '../../../shared/words/quality';
import { plannedJob, planOf } from '../renderer/charts/drawn';

const number = numbersIn('en-GB');
const worstDelay = planOf([], { goal: 'max-lateness', zone: 'UTC', cost: 6.5 });

it('words a worst delay as a length of time in the window, in print and on the command line', () => {
  expect(keyFigures(worstDelay, undefined, true)[0].value).toBe('6 h 30 min');
  expect(wordFigures(worstDelay, number)[0].value).toBe('6 h 30 min');
  expect(planText(worstDelay)).toContain('Cost 6 h 30 min');
});

it('rounds a bound down and a gap up', () => {
  expect(wordLowerBound(1234.9, { goal: 'jit' }, number)).toBe('1,234');
  expect(wordLowerBound(1.999, worstDelay, number)).toBe('1 h 59 min');
  const verdict = { status: 'feasible', lowerBound: 0.999 } as const;
  expect(describeQuality({ ...worstDelay, verdict })).toBe('At most 5 h 31 min above the best possible');
});

it('counts orders where the plan has routes', () => {
  const plan = planOf([plannedJob('A/10', 0, 1, { order: 'A', operation: '10' })]);
  const routed = { ...plan, figures: { ...plan.figures, jobs: 4, onTime: 3 } };
  expect(keyFigures(routed, undefined, false)[1]).toMatchObject({
    value: '3 of 4 orders',
    explanation: 'Orders that are not late.',
  });
});

it('names lateness by the calendar only where it differs from working time', () => {
  const worded = [56, 2].map((calendarLateness) => wordByTheCalendar({ lateness: 2, calendarLateness }, 'UTC'));
  expect(worded).toEqual(['2 d 8 h by the calendar', '']);
});
