import type { TimePrices } from './time-prices';

const OWN_SHARE = 0.3;

/**
 * Sets `direction` to where an excess demand should take the prices, and returns the product of the two. Jobs move by
 * the differences between prices, so a crowded tick lifts its neighbours for about `reach` units of time. Ticks that
 * are free and not wanted take no part.
 */
export function priceDirection(
  { prices, offsets, resources, tick }: TimePrices,
  excess: Float64Array,
  reach: number,
  direction: Float64Array,
): number {
  const keep = Math.exp(-tick / reach);
  const share = 1 - keep;
  let gain = 0;
  for (let resource = 0; resource < resources.length; resource++) {
    const first = offsets[resource];
    const end = offsets[resource + 1];
    const scale = 1 / resources[resource].units;
    for (let at = first, carried = 0; at < end; at++)
      direction[at] = carried = keep * carried + (prices[at] > 0 || excess[at] > 0 ? share * excess[at] : 0);
    for (let at = end - 1, carried = 0; at >= first; at--) {
      carried = keep * carried + share * direction[at];
      direction[at] = prices[at] > 0 || excess[at] > 0 ? scale * (carried + OWN_SHARE * share * excess[at]) : 0;
      gain += direction[at] * excess[at];
    }
  }
  return gain;
}
