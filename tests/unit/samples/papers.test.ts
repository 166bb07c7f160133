import { expect, test } from 'vitest';
import { PAPER_SAMPLES } from '../../../shared/samples/papers';
import { planned } from '../planning/support/shops';

test.each([
  ['cheng', 884],
  ['karacapilidis-pappis', 363],
  ['hoogeveen-van-de-velde', 68],
  ['lai-kuo', 45],
])('the sample %s costs %i, as its description says', async (id, cost) => {
  const sample = PAPER_SAMPLES.find((each) => each.id === id)!;
  expect((await planned(sample.create(0, 'UTC'))).plan?.cost).toBe(cost);
  expect(sample.description).toContain(String(cost));
});
