import type { Shop } from '../../shared/project/project';
import { centresOf, groupNames, membersOf, workCentreNamed, workCentreNames } from '../../shared/project/work-centres';
import { inReadingOrder } from '../format/reading-order';
import { familiesOfCell, type Scope, type Tables } from './changeover-draft';

/** Each group before its members. A name that only the tables know is listed too, so that its rules can be seen. */
export function scopesOf(shop: Shop, tables: Tables): Scope[] {
  const groups = groupNames(shop)
    .sort(inReadingOrder)
    .flatMap((group) => [group, ...membersOf(shop, group)]);
  const centres = workCentreNames(shop).sort(inReadingOrder);
  return [
    ...new Set([undefined, ...(centres.length > 1 ? [...groups, ...centres].filter(Boolean) : []), ...tables.keys()]),
  ];
}

/** The tables that fill a scope's empty cells, the narrowest first. */
export function widerScopes(shop: Shop, scope: Scope): Scope[] {
  if (scope === undefined) return [];
  const { group } = workCentreNamed(shop, scope);
  return group && group !== scope ? [group, undefined] : [undefined];
}

/** The families that run on a work centre or group, and those for which its table has a time. */
export function familiesOn(shop: Shop, scope: string, tables: Tables): Set<string | undefined> {
  const members = membersOf(shop, scope);
  const running = shop.jobs.filter((job) => job.family && centresOf(job, shop).some((name) => members.includes(name)));
  return new Set([
    ...running.map(({ family }) => family),
    ...[...(tables.get(scope)?.keys() ?? [])].flatMap(familiesOfCell),
  ]);
}
