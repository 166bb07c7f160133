import { expect, it } from 'vitest';
import { compareOption } from '../../../../renderer/compare/compare-option';
import { PALETTE, planOf, textsOf } from '../charts/drawn';

it('draws the cost of each method that found a plan', () => {
  const row = (name: string, cost: number, aboveBest?: number) => ({
    name,
    title: name,
    plan: planOf([], { cost }),
    aboveBest,
  });
  const option = compareOption([row('auto', 40, 0), row('edd', 95, 55), row('spt', 7)], PALETTE);
  expect(textsOf(option).sort()).toEqual(['40', '95', 'Cost', 'auto', 'edd']);
});
