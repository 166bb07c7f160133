import type { WorkingTime } from '../../working-time';
import { unlikeInTime, type IndexedMode, type IndexedShop } from '../bounds/indexed-shop';

/** Something whose working time has a price: interchangeable machines, or a tool as the jobs of one calendar use it. */
export interface Resource {
  readonly clock: WorkingTime;
  readonly units: number;
}

/** A job's modes on one pool of machines. */
export interface PooledMode {
  readonly modes: readonly IndexedMode[];
  /** See `unlikeInTime`. */
  readonly timings: readonly IndexedMode[];
  readonly clock: WorkingTime;
  readonly duration: number;
  /** The resources that it takes. */
  readonly uses: readonly number[];
}

export interface PricedShop {
  readonly resources: readonly Resource[];
  readonly modesOf: readonly (readonly PooledMode[])[];
}

/** Machines share their prices if they run the same jobs equally fast, pinned jobs aside. Any pooling leaves the bound true. */
export function pricedShop({ problem: { shop }, modesOn, modesOf, usersOf }: IndexedShop): PricedShop {
  const resources: { clock: WorkingTime; units: number }[] = [];
  const byKey = new Map<string, number>();
  function resourceFor(key: string, clock: WorkingTime, units: number): number {
    if (!byKey.has(key)) byKey.set(key, resources.push({ clock, units }) - 1);
    return byKey.get(key) ?? 0;
  }
  const poolOf = modesOn.map((modes, machine) => {
    if (modes.length === 0) return -1 - machine;
    const work = modes
      .filter(({ job }) => shop.operations[job].pin === undefined)
      .map(({ job, duration }) => `${job}:${duration}`);
    const pool = resourceFor(`machine ${shop.machines[machine].calendar} ${work.join() || machine}`, modes[0].clock, 0);
    resources[pool].units++;
    return pool;
  });
  const pooled = modesOf.map((all, job) =>
    [...new Set(all.map(({ machine }) => poolOf[machine]))].map((pool): PooledMode => {
      const modes = all.filter(({ machine }) => poolOf[machine] === pool);
      const [[{ clock, machine }], timings] = [modes, unlikeInTime(modes)];
      const tools = shop.operations[job].tools
        .filter((tool) => usersOf[tool].length > shop.toolCounts[tool])
        .map((tool) => resourceFor(`tool ${shop.machines[machine].calendar} ${tool}`, clock, shop.toolCounts[tool]));
      return {
        modes,
        timings,
        clock,
        duration: Math.min(...timings.map((mode) => mode.duration)),
        uses: pool < 0 ? tools : [pool, ...tools],
      };
    }),
  );
  return { resources, modesOf: pooled };
}
