import { durationsOf, machinesOf, withCellValue, withField } from '../../../project/cell-value';
import { groupBy } from '../../../project/group-by';
import type { RoutingStep, WorkCentre } from '../../../project/project';

/** The members of the groups that share one with another group, by the group's name. */
export type Pools = ReadonlyMap<string, readonly string[]>;

/** A work centre has one group at most. Where a table gives it several, those become lists of their members. */
export function withoutSharedMembers<Centre extends WorkCentre>(
  rows: readonly Centre[],
): { centres: Centre[]; pools: Pools } {
  const namesakes = groupBy(rows, ({ name }) => name);
  const isShared = (same: readonly Centre[]): boolean =>
    same.length > 1 && new Set(same.flatMap(({ group }) => group ?? [])).size === same.length;
  const shared = new Set(namesakes.filter(isShared).flatMap((same) => same.flatMap(({ group }) => group ?? [])));
  const membersOf = (wanted: string): string[] => rows.filter(({ group }) => group === wanted).map(({ name }) => name);
  return {
    centres: namesakes
      .flatMap((same) => (isShared(same) ? same.slice(0, 1) : same))
      .map((centre) => (shared.has(centre.group ?? '') ? withField(centre, 'group', undefined) : centre)),
    pools: new Map([...shared].map((group) => [group, membersOf(group)])),
  };
}

/** Names the members in the place of their pool, each with the pool's times. */
export function withPoolsListed<Step extends RoutingStep>(step: Step, pools: Pools): Step {
  const names = machinesOf(step);
  if (!names.some((name) => pools.has(name))) return step;
  const all = names.flatMap((name, at) => (pools.get(name) ?? [name]).map((machine) => ({ machine, at })));
  const options = groupBy(all, ({ machine }) => machine).map(([first]) => first);
  const { duration, setup_time, time_per_piece, piecesPerCycle, otherDurations, otherTimes } = step;
  const listed = withCellValue(
    step,
    'machine',
    options.map(({ machine }) => machine),
  );
  if (otherDurations)
    return withCellValue(
      listed,
      'duration',
      options.map(({ at }) => durationsOf(step)[at]),
    );
  const own = { duration, setup_time, time_per_piece, piecesPerCycle };
  return otherTimes ? { ...listed, otherTimes: options.slice(1).map(({ at }) => otherTimes[at - 1] ?? own) } : listed;
}
