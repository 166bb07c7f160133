import type { ChangeoverRule, ChangeoverTable, Place, Shop, Span } from './project';
import { placeNames, workCentreNamed } from './work-centres';

/** The rules that hold on a work centre, the narrowest last. Work centres with the same `scope` have the same rules. */
export function rulesFor(
  shop: Pick<Shop, 'changeovers' | 'workCentres'>,
  centre: string,
): { scope: string; rules: ChangeoverRule[] } {
  const { group } = workCentreNamed(shop, centre);
  const layers = [undefined, ...(group ? [group] : []), centre].map(
    (name) => shop.changeovers?.rules?.filter(({ machine }) => machine === name) ?? [],
  );
  return { scope: JSON.stringify(layers.flatMap((rules) => rules[0]?.machine ?? [])), rules: layers.flat() };
}

/** The time from one family, or from `(start)` if that is undefined, to another. Infinity if the change is forbidden. */
export function changeoverLookUp(
  table: ChangeoverTable,
  rules: readonly ChangeoverRule[],
): (from: string | undefined, to: string) => Span {
  const indexOf = new Map(table.families.map((family, index) => [family, index]));
  const pair = (from: string | undefined, to: string): string => JSON.stringify([from, to]);
  const ruled = new Map(rules.map(({ from, to, time }) => [pair(from, to), time === 'forbidden' ? Infinity : time]));
  return (from, to) => {
    const row = from === undefined ? table.initial : table.between[indexOf.get(from) ?? -1];
    const rule = ruled.size > 0 ? ruled.get(pair(from, to)) : undefined;
    return rule ?? row?.[indexOf.get(to) ?? -1] ?? (from === to ? 0 : table.otherwise);
  };
}

/** What a machine is set up for at the plan start, if that is known, and what is left of a changeover to it. */
export function setUpOf(table: ChangeoverTable, place: Place): { family: string; timeLeft?: Span } | undefined {
  const { setUpFor = {}, timeLeft = {} } = table;
  const name = placeNames(place).find((known) => Object.hasOwn(setUpFor, known));
  if (name === undefined) return undefined;
  return { family: setUpFor[name], ...(Object.hasOwn(timeLeft, name) && { timeLeft: timeLeft[name] }) };
}
