/** The smallest of 1, 2, 5, 10, 20… (or their tenths) that is at least `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return ([1, 2, 5].find((multiple) => multiple * power >= least) ?? 10) * power;
}

/** The multiples of a round step between two values: about `most` of them at most. */
export function roundValues(from: number, to: number, most: number): number[] {
  const step = roundStep((to - from) / most);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, count) => (first + count) * step);
}
