import type { Changeovers } from '../../engine/problem';
import { changeoverLookUp, rulesFor, setUpOf } from '../../project/changeover-times';
import type { Job, Place, Shop, Span } from '../../project/project';
import type { Axis, Ticks } from './axis';

interface AreaChangeovers {
  /** By job. */
  readonly families: readonly number[];
  /** Nothing if they would be all 0. */
  on(place: Place): Changeovers | undefined;
}

/** The table with only the families that these jobs have. `rate` is the cost of a tick. */
export function areaChangeovers(shop: Shop, jobs: readonly Job[], axis: Axis, rate: number): AreaChangeovers {
  const table = shop.changeovers;
  if (!table) return { families: jobs.map(() => 0), on: () => undefined };
  // A running job is of a family apart, as it needs no changeover at the start.
  const kinds: { family?: string; isRunning: boolean }[] = [];
  const indexOf = new Map<string, number>();
  const families = jobs.map(({ family, state }) => {
    const kind = { family, isRunning: state === 'running' };
    const name = JSON.stringify(kind);
    if (!indexOf.has(name)) indexOf.set(name, kinds.push(kind) - 1);
    return indexOf.get(name) ?? 0;
  });

  const ticks = (span: Span): Ticks => (span === Infinity ? span : axis.ticksIn(span));
  // Machines that have the same rules share one table, which may be large.
  const tables = new Map<string, { between: Ticks[][]; timeOf: ReturnType<typeof changeoverLookUp> }>();
  const on = (place: Place): Changeovers | undefined => {
    const { scope, rules } = rulesFor(shop, place.machine);
    let shared = tables.get(scope);
    if (!shared) {
      const timeOf = changeoverLookUp(table, rules);
      const between = kinds.map(({ family: from }) =>
        kinds.map(({ family: to }) => (from === undefined || to === undefined ? 0 : ticks(timeOf(from, to)))),
      );
      tables.set(scope, (shared = { between, timeOf }));
    }
    const { between, timeOf } = shared;
    const setUp = setUpOf(table, place);
    const isKnown = setUp && (table.otherwise > 0 || table.families.includes(setUp.family));
    const firstTime = (family: string): Span => {
      if (setUp?.family === '') return 0;
      if (setUp?.family === family && setUp.timeLeft !== undefined) return setUp.timeLeft;
      return timeOf(isKnown ? setUp.family : undefined, family);
    };
    const initial = kinds.map(({ family, isRunning }) =>
      isRunning || family === undefined ? 0 : ticks(firstTime(family)),
    );
    return [initial, ...between].some((row) => row.some((time) => time > 0))
      ? { initial, between, ...(rate > 0 && { rate }) }
      : undefined;
  };
  return { families, on };
}
