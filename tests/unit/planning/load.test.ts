import { expect, test } from 'vitest';
import { workLoad } from '../../../shared/planning/load/work-load';
import { HOUR, dayShift, planOf, shopOf } from './support/shops';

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
