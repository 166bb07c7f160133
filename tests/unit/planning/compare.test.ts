import { describe, expect, test, vi } from 'vitest';
import { METHODS } from '../../../shared/engine/methods/registry';
import type { Solver } from '../../../shared/engine/solver';
import { compareMethods } from '../../../shared/planning/compare/compare-methods';
import { comparePlans, compareScenarios } from '../../../shared/planning/compare/compare-plans';
import { describeQuality } from '../../../shared/words/quality';
import { inThreadSolver } from '../engine/support/in-thread-solver';
import { HOUR, calendarOf, dayShift, planOf, shopOf } from './support/shops';

describe('methods', () => {
  const shop = shopOf(
    { A: { duration: 10, due: 9 }, B: { duration: 1, due: 10, late_cost: 4 } },
    { goal: 'tardiness' },
  );

  test('each runs or says why not, and the rows go from the cheapest', async () => {
    const result = await compareMethods(shop, inThreadSolver);
    if (!result.ok) throw new Error('The shop has faults.');
    const { rows, skipped } = result;
    expect([...rows, ...skipped].map(({ name }) => name).sort()).toEqual(METHODS.map(({ name }) => name).sort());
    expect(rows[0]).toMatchObject({ aboveBest: 0, plan: { cost: 2, verdict: { status: 'optimal' } } });
    expect(rows.find(({ name }) => name === 'edd')).toMatchObject({
      plan: { cost: 5 },
      aboveBest: 3,
      percentAboveBest: 150,
    });
  });

  test('all together keep to the time limit, even if each takes what it is given, and auto gets the most', async () => {
    const slow = vi.fn<Solver>(async (request) =>
      (await inThreadSolver(request)).map((outcome) => ({ ...outcome, seconds: request.timeLimitSeconds })),
    );
    await compareMethods(shop, slow);
    expect(slow.mock.calls.reduce((sum, [request]) => sum + request.timeLimitSeconds, 0)).toBeCloseTo(10);
    expect(slow.mock.lastCall?.[0]).toMatchObject({ method: 'auto', timeLimitSeconds: expect.closeTo(6) });
  });
});

describe('scenarios', () => {
  test('an overtime Saturday is compared by the calendar, not by cost', async () => {
    const rows = { A: { duration: 8 * HOUR, due: '2027-01-04' }, B: { duration: 36 * HOUR, due: '2027-01-08' } };
    const overtime = [{ from: '2027-01-09T08:00', to: '2027-01-09T12:00' }];
    const [usual, saturday] = [dayShift(), dayShift({ calendar: calendarOf('Mon-Fri 8-16', { overtime }) })].map(
      (timeline) => shopOf(rows, { timeline }),
    );
    const comparison = compareScenarios(
      { ...usual, plan: await planOf(usual) },
      { ...saturday, plan: await planOf(saturday) },
    );
    expect(comparison).toMatchObject({ costsComparable: false, moved: [{ job: 'B', shift: -48 }] });
    expect(comparison.figures).toContainEqual({ name: 'worstCalendarLateness', a: 60, b: 12, change: -48 });
  });

  test('jobs that came and went are listed apart from those that moved', async () => {
    const job = { duration: 1, due: 1 };
    const comparison = comparePlans(await planOf(shopOf({ A: job })), await planOf(shopOf({ B: job })));
    expect(comparison).toMatchObject({
      costsComparable: true,
      moved: [],
      added: [{ job: 'B' }],
      removed: [{ job: 'A' }],
    });
  });
});

test.each([
  [1004, 1000, 'At most 0.4 % above the best possible'],
  [1004.01, 1000, 'At most 0.5 % above the best possible'],
  [1_000_001, 1_000_000, 'At most 0.0001 % above the best possible'],
  [12.3, 0.1, 'At most 12.2 above the best possible'],
  [-3, -5, 'At most 2 above the best possible'],
])('a cost of %d over a bound of %d is never worded as better than it is', (cost, lowerBound, words) => {
  expect(describeQuality({ cost, verdict: { status: 'feasible', lowerBound }, method: 'auto' })).toBe(words);
});
