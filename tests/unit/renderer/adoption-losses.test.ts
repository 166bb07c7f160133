import { expect, test } from 'vitest';
import { adoptionLosses } from '../../../renderer/scenarios/adoption-losses';
import { shopOf } from '../planning/support/shops';

const monday = shopOf({ A: { duration: 1 }, B: { duration: 2 } });

test('a scenario that differs only in its cells and calendar loses nothing', () =>
  expect(adoptionLosses(shopOf({ A: { duration: 5 }, B: { duration: 2 } }), monday)).toEqual([]));

test('new orders, their promises and progress are named', () => {
  const tuesday = shopOf({
    A: { state: 'done' },
    B: {},
    'N/10': { order: 'N' },
    'N/20': { order: 'N', promised: true },
    C: {},
    D: { state: 'done' },
  });
  expect(adoptionLosses(tuesday, monday)).toEqual([
    'N and C would leave the list.',
    'The date promised for N would be forgotten.',
    '1 finished job would be planned again.',
  ]);
});
