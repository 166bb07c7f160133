import { expect, test } from 'vitest';
import { summariseOrders } from '../../../../shared/planning/orders/order-summaries';
import type { Plan, PlannedJob } from '../../../../shared/project/plan';
import { dayShift, HOUR, january, shopOf } from '../support/shops';

const planWith = (rows: Record<string, Partial<PlannedJob>>, more: Partial<Plan> = {}) =>
  ({
    start: 0,
    jobs: Object.entries(rows).map(([key, row]) => ({ key, job: key, start: 0, end: 0, lateness: 0, ...row })),
    ...more,
  }) as Plan;

const operation = (order: string, number: number, more = {}) => ({ order, operation: String(number), ...more });

test('orders come worst first, a lone job counts as one, and finished orders are left out', () => {
  const shop = shopOf({
    a1: operation('A', 1),
    a2: operation('A', 2),
    A: {},
    stock: {},
    b1: operation('B', 1),
    c1: operation('C', 1, { state: 'done' }),
  });
  const plan = planWith({
    a2: { start: 5, end: 9, due: 10, lateness: -1 },
    a1: { end: 4 },
    A: { end: 7, due: 5, lateness: 2 },
    stock: { end: 1 },
    b1: { end: 20, due: 15, lateness: 5 },
  });
  const rows = summariseOrders(shop, plan).map(({ name, next, decisive, end }) => [name, next.key, decisive.key, end]);
  expect(rows).toEqual([
    ['B', 'b1', 'b1', 20],
    ['A', 'A', 'A', 7],
    ['A', 'a1', 'a2', 9],
    ['stock', 'stock', 'stock', 1],
  ]);
});

test('an order whose operations have their own dates is as late as the latest of them', () => {
  const plan = planWith({ a1: { end: 6, due: 3, lateness: 3 }, a2: { start: 6, end: 9, due: 9 } });
  const [order] = summariseOrders(shopOf({ a1: operation('A', 1), a2: operation('A', 2) }), plan);
  expect([order.decisive.key, order.end]).toEqual(['a1', 9]);
});

test('progress counts finished operations, and the pieces of one that is partly made', () => {
  const shop = shopOf({
    a1: operation('A', 1, { state: 'done' }),
    a2: operation('A', 2, { quantity: 10, quantity_done: 5 }),
    a3: operation('A', 3),
  });
  expect(summariseOrders(shop, planWith({ a2: {}, a3: {} }))).toMatchObject([{ finishedJobs: 1, progress: 0.5 }]);
});

test('waiting starts with the order, and counts once where two operations wait side by side', () => {
  const shop = shopOf({ a1: operation('A', 1), left: operation('A', 2), right: operation('A', 2), lone: {} });
  const plan = planWith({
    a1: { start: 8, end: 10 },
    left: { ready: 10, start: 13, end: 20 },
    right: { ready: 12, start: 15, end: 20 },
    lone: { start: 30, end: 31 },
  });
  expect(summariseOrders(shop, plan).map(({ waiting }) => waiting)).toEqual([5, undefined]);
});

test('an order under way waits from the plan start, less its lag, and not at night', () => {
  const jobs = { a1: operation('A', 1, { state: 'done' }), a2: operation('A', 2, { lag: HOUR }) };
  const plan = planWith({ a2: { start: january(5, '10:00') } }, { start: january(4, '08:00'), zone: 'Europe/Berlin' });
  // Seven hours on Monday and two on Tuesday.
  expect(summariseOrders(shopOf(jobs, { timeline: dayShift() }), plan)).toMatchObject([{ waiting: 9 }]);
});
