import type { Changeovers } from '../../problem';

/** Beyond this many families on a machine, the shortest paths between them take too long to find. */
const MOST_FAMILIES = 40;

/**
 * The least working time from the end of one job on a machine to the start of any later one, which may be less than
 * their own changeover when others run between them. `shortest` holds each family's shortest job there.
 */
export function leastChangeovers(
  { initial, between }: Changeovers,
  shortest: ReadonlyMap<number, number>,
): Changeovers {
  const families = [...shortest.keys()];
  const rows = between.map((row, family) => (shortest.has(family) ? [...row] : row));
  const copies = [[...initial], ...families.map((family) => rows[family] as number[])];
  if (families.length > MOST_FAMILIES) {
    const detour = Math.min(...shortest.values());
    for (const row of copies) for (const to of families) row[to] = Math.min(row[to], detour);
  } else {
    for (const [via, duration] of shortest)
      for (const row of copies)
        for (const to of families) row[to] = Math.min(row[to], row[via] + duration + rows[via][to]);
  }
  return { initial: copies[0], between: rows };
}
