import type { IndexedShop } from './indexed-shop';

/** What a machine's changeover to a family costs at least: at all, as its first, and behind another family. */
interface Entry {
  readonly least: number;
  readonly first: number;
  readonly later: number;
}

const FREE: Entry = { least: 0, first: 0, later: 0 };

function entriesOn({ problem, modesOn }: IndexedShop, machine: number): Map<number, Entry> {
  const { changeovers } = problem.shop.machines[machine];
  const rate = changeovers?.rate ?? 0;
  if (!changeovers || rate === 0) return new Map();
  const families = [...new Set(modesOn[machine].map(({ job }) => problem.jobs[job].family))];
  return new Map(
    families.map((to) => {
      const first = rate * changeovers.initial[to];
      const later = families.reduce(
        (least, from) => (from === to ? least : Math.min(least, rate * changeovers.between[from][to])),
        Infinity,
      );
      return [to, { first, later, least: Math.min(first, later, rate * changeovers.between[to][to]) }];
    }),
  );
}

/**
 * The least that the changeovers of any plan cost. Each family must be taken up on one of its job's machines, and each
 * machine can begin with only one. It adds to any bound that leaves their cost out.
 */
export function leastChangeoverCost(shop: IndexedShop): number {
  const { jobs, shop: floor } = shop.problem;
  if (!floor.machines.some(({ changeovers }) => changeovers?.rate)) return 0;
  const entries = floor.machines.map((_, machine) => entriesOn(shop, machine));
  const counted = new Set<number>();
  // By machine: the most that it saves by beginning with a family.
  const savings = floor.machines.map(() => 0);
  let total = 0;
  for (const job of [...jobs.keys()].sort((a, b) => shop.modesOf[a].length - shop.modesOf[b].length)) {
    const { family } = jobs[job];
    const options = shop.modesOf[job].map(({ machine }) => ({
      ...(entries[machine].get(family) ?? FREE),
      machine,
      key: family * entries.length + machine,
    }));
    total += Math.min(...options.map(({ least }) => least));
    if (options.some(({ key }) => counted.has(key))) continue;
    const extra = Math.min(...options.map(({ first, later, least }) => (later < Infinity ? later : first) - least));
    if (!(extra > 0)) continue;
    total += extra;
    for (const { machine, key, first, least } of options) {
      counted.add(key);
      savings[machine] = Math.max(savings[machine], extra - (first - least));
    }
  }
  total -= savings.reduce((sum, saving) => sum + saving, 0);
  // Forbidden changes may leave no plan, which is for a proof to explain.
  return Number.isFinite(total) ? Math.max(0, total) : 0;
}
