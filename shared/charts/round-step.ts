/** The smallest of 1, 2, 5, 10, 20… (or their tenths) that is at least `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return ([1, 2, 5].find((multiple) => multiple * power >= least) ?? 10) * power;
}
