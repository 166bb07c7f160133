import { expect, test } from 'vitest';
import { findBottleneck } from '../../../shared/planning/load/bottleneck';
import { tryCapacity } from '../../../shared/planning/load/more-capacity';
import { workLoad } from '../../../shared/planning/load/work-load';
import type { Job } from '../../../shared/project/project';
import { inThreadSolver } from '../engine/support/in-thread-solver';
import { HOUR, dayShift, planOf, planned, shopOf } from './support/shops';

test('work and changeovers are split over the days on which they run, against what is left of each day', async () => {
  const changeovers = { families: ['X'], initial: [HOUR], between: [[0]], otherwise: 0 };
  const rows = { A: { duration: 10 * HOUR, due: '2027-01-08', family: 'X' } };
  const shop = shopOf(rows, { timeline: dayShift({ start: '2027-01-08T10:00' }), changeovers });
  const [{ days }] = workLoad(shop, await planOf(shop));
  expect(days.map(({ capacity, changeover, work, due }) => [capacity, changeover, work, due])).toEqual([
    [6, 1, 5, 10],
    [0, 0, 0, 0],
    [0, 0, 0, 0],
    [8, 0, 5, 0],
  ]);
});

test('a plain plan has round buckets that hold all of its work', async () => {
  const shop = shopOf({ A: { duration: 33, due: 50 }, B: { duration: 40, due: 120 } });
  const [{ days }] = workLoad(shop, await planOf(shop));
  expect([days.length, days[1], days.reduce((sum, { work }) => sum + work, 0)]).toEqual([
    24,
    { from: 5, to: 10, capacity: 5, work: 0, changeover: 0, due: 0 },
    73,
  ]);
});

const step = (order: string, operation: number, machine: string, hours: number, more: Partial<Job> = {}) => ({
  [`${order}/${operation}`]: {
    order,
    operation: String(operation),
    machine,
    duration: hours * HOUR,
    due: '2027-01-04',
    ...more,
  },
});

const ROUTED = {
  ...shopOf(
    {
      ...step('A', 10, 'Mills', 6, { tool: ['Jig'] }),
      ...step('A', 20, 'Plater', 2),
      ...step('B', 10, 'Mills', 6, { tool: ['Jig'] }),
      ...step('B', 20, 'Plater', 2),
      ...step('C', 10, 'Oven', 5),
      ...step('D', 10, 'Oven', 5),
    },
    { timeline: dayShift(), goal: 'tardiness' },
  ),
  workCentres: [
    { name: 'Mill 1', group: 'Mills' },
    { name: 'Mill 2', group: 'Mills' },
    { name: 'Oven', count: 2 },
    { name: 'Plater', count: 'unlimited' as const },
  ],
};

test('groups and counts add up their machines, a supplier has no capacity, and a tool can be the bottleneck', async () => {
  const loads = workLoad(ROUTED, await planOf(ROUTED));
  const monday = (name: string) =>
    loads.flatMap((load) => (load.name === name ? [load.days[0].capacity, load.days[0].work, load.days[0].due] : []));
  expect(['Mills', 'Oven', 'Plater', 'Jig', ''].map(monday)).toEqual([
    [16, 8, 12],
    [16, 10, 10],
    [0, 2, 4],
    [8, 8, 12],
    [32, 18, 22],
  ]);
  expect(findBottleneck(ROUTED, loads)?.name).toBe('Jig');
});

test('a second tool saves the order that waits for it, and a third mill does not', async () => {
  const shop = await planned(ROUTED);
  const saved = async (name: string) => {
    const trial = await tryCapacity(shop, { kind: 'one-more', name }, inThreadSolver);
    return trial.ok && trial.becomeOnTime.length;
  };
  expect([await saved('Jig'), await saved('Mill 1')]).toEqual([1, 0]);
});

test('capacity gets no credit for an order that searching on saves as well', async () => {
  const shop = shopOf({ Short: { duration: 1, due: 9 }, Long: { duration: 5, due: 5 } }, { goal: 'tardiness' });
  const plan = await planOf({ ...shop, settings: { ...shop.settings, method: 'spt' } });
  const trial = await tryCapacity({ ...shop, plan }, { kind: 'one-more', name: '' }, inThreadSolver);
  expect(trial).toMatchObject({ becomeOnTime: [], savedAnyway: 1 });
});
