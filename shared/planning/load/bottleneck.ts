import { withoutDust } from '../../project/exact-numbers';
import type { Instant } from '../../project/plan';
import type { Shop } from '../../project/project';
import { centresOf } from '../../project/work-centres';
import { type Load, shareUsed } from './work-load';

/** The most by which the work due from the plan start up to some day exceeds the capacity up to that day. */
export interface Shortfall {
  readonly length: number;
  /** The start of that day. */
  readonly day: Instant;
}

export function shortfallOf({ days, count }: Load): Shortfall | undefined {
  let [behind, worst] = [0, { length: 0, day: 0 }];
  for (const { from, due, capacity } of count < Infinity ? days : []) {
    behind = withoutDust(behind + due - capacity);
    if (behind > worst.length) worst = { length: behind, day: from };
  }
  return worst.length > 0 ? worst : undefined;
}

/** What falls furthest behind its due work for each of its machines or, if all keep up, the fullest. One alone is none. */
export function findBottleneck(shop: Shop, loads: readonly Load[]): Load | undefined {
  const members = new Set(loads.flatMap(({ kind, centres }) => (kind === 'group' ? centres : [])));
  const bound = new Set(
    members.size > 0 ? shop.jobs.flatMap((job) => (centresOf(job, shop).length === 1 ? job.key : [])) : [],
  );
  // How full a member is was the plan's choice, unless most of its jobs can run nowhere else.
  const speaksForItself = ({ kind, name, jobs }: Load): boolean =>
    kind !== 'work-centre' || !members.has(name) || 2 * jobs.filter(({ key }) => bound.has(key)).length > jobs.length;
  const ranked = loads
    .filter((load) => load.kind !== 'plant' && load.count < Infinity && speaksForItself(load))
    .map((load) => ({ load, behind: (shortfallOf(load)?.length ?? 0) / load.count, used: shareUsed(load.days) }))
    .sort((a, b) => b.behind - a.behind || b.used - a.used);
  return loads.length > 1 ? ranked.at(0)?.load : undefined;
}
