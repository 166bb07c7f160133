import { expect, test } from 'vitest';
import { type AssignRequest, assignDueDates } from '../../../shared/planning/assign/assign-due-dates';
import { applyEdit } from '../../../shared/project/edits/apply-edit';
import type { Project } from '../../../shared/project/project';
import { HOUR, dayShift, january, orderOf, shopOf } from './support/shops';

/** The example of Karacapilidis and Pappis: 12 orders cost 363, with a common date of 22 or a slack of 19. */
const fiveJobs = (unit: number, machine?: string) =>
  Object.fromEntries(
    [5, 12, 10, 8, 6].map((duration, index) => [`${machine ?? 'J'}${index}`, { duration: duration * unit, machine }]),
  );

function assignmentOf(shop: Project, request: Partial<AssignRequest> = {}) {
  const result = assignDueDates(shop, { rule: 'con', weights: 'duration', ...request });
  if (!result.ok) throw new Error(result.faults[0].message);
  return result.assignment;
}

test('decimal durations scale the date once and the cost twice', () => {
  const { cost, optionAt } = assignmentOf(shopOf(fiveJobs(0.1)), { rule: 'slk' });
  expect([cost, optionAt(0)?.allowances]).toEqual([3.63, [{ machine: '', allowance: 1.9 }]]);
});

test('a dated plan counts working hours, and the edit writes the dates', () => {
  const shop = shopOf(fiveJobs(HOUR), { timeline: dayShift() });
  const { plan, allowances, edit } = assignmentOf(shop).optionAt(0)!;
  expect([plan.cost, plan.jobs.reduce((sum, { cost }) => sum + cost, 0)]).toEqual([363, 363]);
  expect(allowances).toEqual([{ machine: '', allowance: 22, commonDue: january(6, '14:00') }]);
  expect(applyEdit(shop, edit).jobs.map(({ due }) => due)).toEqual(Array(5).fill('2027-01-06T14:00'));
});

test('paging goes through every mix of the work centres’ best orders, and then ends', () => {
  const { cost, optimalSequences, optionAt } = assignmentOf(shopOf({ ...fiveJobs(1, 'Saw'), ...fiveJobs(1, 'Lathe') }));
  const orders = new Set(Array.from({ length: 144 }, (_, index) => orderOf(optionAt(index)!.plan)));
  expect([cost, optimalSequences, orders.size, optionAt(144)]).toEqual([726, 144n, 144, undefined]);
});

test('rules that it knows nothing of are refused, unless they are knowingly ignored', () => {
  const shop = shopOf({ A: { duration: 2, release: 5 }, B: { duration: 1, after: ['A'] } });
  expect(() => assignmentOf(shop)).toThrow('releases and jobs that wait for others');
  expect(assignmentOf(shop, { ignoreRules: true }).optionAt(0)?.plan.notices).toEqual([
    expect.stringContaining('no account of the releases'),
  ]);
});
