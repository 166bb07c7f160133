import { expect, test } from 'vitest';
import { advanceLateOrders } from '../../../shared/planning/adjust/advance-late-orders';
import { assemblePlan } from '../../../shared/planning/assemble/assemble-plan';
import { compileShop } from '../../../shared/planning/compile/compile-shop';
import { explainJob } from '../../../shared/planning/explain/explain-job';
import { type Move, previewMove } from '../../../shared/planning/move/preview-move';
import { promiseJob } from '../../../shared/planning/promise/promise-job';
import { type Schedule, plannedSchedule } from '../../../shared/planning/schedule/schedule';
import { solveAreas } from '../../../shared/planning/solve/solve-areas';
import { applyEdit } from '../../../shared/project/edits/apply-edit';
import { isStale } from '../../../shared/project/fingerprint';
import type { Plan } from '../../../shared/project/plan';
import { centresOf } from '../../../shared/project/work-centres';
import { inThreadSolver } from '../engine/support/in-thread-solver';
import { randomRoutedShop } from './support/random-routed-shop';
import { routedOracle } from './support/routed-oracle';
import { HOUR, jobIn, planOf } from './support/shops';

const SHOPS = 120;
const SLACK = 1e-9;

const shopsOf = (count: number, mostJobs: number) =>
  Promise.all(
    Array.from({ length: count }, async (_, index) => {
      const shop = randomRoutedShop(index + 1, mostJobs);
      return { ...shop, plan: await planOf(shop), seed: `seed ${index + 1}, up to ${mostJobs} jobs` };
    }),
  );
const hasPlan = ({ plan }: { plan: Plan }) => 'lowerBound' in plan.verdict;
const small = await shopsOf(SHOPS, 3);
const larger = (await shopsOf(SHOPS / 2, 7)).filter(hasPlan);

test('linked work centres get the optimum that enumeration finds, or a proof that there is no plan', () => {
  for (const shop of small) {
    const [{ plan }, oracle] = [shop, routedOracle(shop)];
    expect(['optimal', 'infeasible'], shop.seed).toContain(plan.verdict.status);
    if (hasPlan(shop)) expect(oracle.costOf(plan.jobs), shop.seed).toBeCloseTo(plan.cost, 9);
    expect(oracle.planCheaperThan(hasPlan(shop) ? plan.cost - SLACK : Infinity), shop.seed).toBeUndefined();
  }
  expect(small.filter(hasPlan).length).toBeGreaterThan(small.length / 2);
  expect(small.filter(hasPlan).length).toBeLessThan(small.length);
});

test.each(['auto', 'edd', 'spt', 'wspt', 'mdd'])(
  '%s obeys every rule, and its jobs add up to its cost',
  async (method) => {
    let found = 0;
    for (const shop of larger) {
      const plan =
        method === 'auto'
          ? shop.plan
          : await planOf({ ...shop, plan: undefined, settings: { ...shop.settings, method } });
      if (!hasPlan({ plan })) continue;
      found++;
      expect(routedOracle(shop).costOf(plan.jobs), shop.seed).toBeCloseTo(plan.cost, 9);
      if (plan.goal !== 'max-lateness')
        expect(
          plan.jobs.reduce((sum, { cost }) => sum + cost, 0),
          shop.seed,
        ).toBeCloseTo(plan.cost, 9);
    }
    expect(found).toBeGreaterThan(0.8 * larger.length);
  },
);

test('late orders move up into idle time, obeying every rule and lowering the cost, while there is time', async () => {
  let gains = 0;
  for (let seed = 1; seed <= 120; seed++) {
    const random = randomRoutedShop(seed, 9);
    const shop = { ...random, settings: { ...random.settings, method: 'spt' } };
    const [plan, compiled] = [await planOf(shop), compileShop(shop)];
    if (!compiled.ok || !hasPlan({ plan })) continue;
    const results = compiled.areas.map((area) => ({ schedule: advanceLateOrders(area, plannedSchedule(area, plan)) }));
    const advanced = assemblePlan(compiled, results, { method: 'spt', seconds: 0 });
    expect(routedOracle(shop).costOf(advanced.jobs), `seed ${seed}`).toBeLessThanOrEqual(plan.cost + SLACK);
    if (advanced.cost < plan.cost) gains++;
    for (const area of compiled.areas) {
      const schedule = plannedSchedule(area, plan);
      expect(advanceLateOrders(area, schedule, () => true)).toBe(schedule);
    }
  }
  expect(gains).toBeGreaterThan(2);
});

test.each(['edd', 'spt', 'wspt', 'mdd'])('the plan of %s has the sequences that the rule gave', async (method) => {
  for (let seed = 1; seed <= 60; seed++) {
    const random = randomRoutedShop(seed, 9);
    const shop = { ...random, settings: { ...random.settings, method } };
    const [plan, compiled] = [await planOf(shop), compileShop(shop)];
    if (!compiled.ok || !hasPlan({ plan })) continue;
    const { results } = await solveAreas(compiled.areas, shop.settings, inThreadSolver, {});
    compiled.areas.forEach((area, index) => {
      const sequences = ({ order, machine }: Schedule) =>
        area.machines.map(({ unlimited }, at) => order.filter((job) => !unlimited && machine[job] === at));
      expect(sequences(plannedSchedule(area, plan)), `seed ${seed}`).toEqual(sequences(results[index].schedule));
    });
  }
});

test('planning again keeps every machine and sequence, and the frozen jobs keep their times', async () => {
  const places = ({ jobs }: Plan) =>
    jobs.filter(({ duration }) => duration > 0).map(({ job, machine, unit, start }) => [job, machine, unit, start]);
  for (const shop of larger.filter(({ plan }) => plan.verdict.status === 'optimal')) {
    for (const freezeHours of [0, 4]) {
      const again = await planOf({ ...shop, settings: { ...shop.settings, freezeHours } });
      expect(places(again), `${shop.seed}, ${freezeHours} frozen`).toEqual(places(shop.plan));
    }
  }
});

test('a promised order ends as early as enumeration allows, hurts no other, and is kept by the next plan', async () => {
  for (const shop of [
    ...small.filter((one) => hasPlan(one) && one.jobs.length < 3).slice(0, SHOPS / 6),
    ...larger.slice(0, SHOPS / 6),
  ]) {
    const duration = shop.timeline.kind === 'dated' ? HOUR : 1;
    const steps = [
      { machine: 'Saw', duration, tool: ['Jig'] },
      { machine: 'Cutters', duration },
    ];
    const result = await promiseJob(shop, { steps }, inThreadSolver);
    if (!result.ok) throw new Error(`${shop.seed} has no promise`);
    const { promised, proven, plan, edit } = result.promise;
    const added = applyEdit(shop, edit);
    const oracle = routedOracle(added);
    expect([isStale(added, plan), jobIn(plan, 'New-1/20').end], shop.seed).toEqual([false, promised]);
    expect(oracle.costOf(plan.jobs), shop.seed).toBeCloseTo(plan.cost, 9);
    const limits = new Map(
      shop.plan.jobs.flatMap(({ order, due, end }) => (due === undefined ? [] : [[order, Math.max(due, end)]])),
    );
    for (const { order, end } of plan.jobs) expect(end, shop.seed).toBeLessThanOrEqual(limits.get(order) ?? Infinity);
    expect(jobIn(await planOf(added), 'New-1/20').end, shop.seed).toBeLessThanOrEqual(promised);
    if (shop.jobs.length >= 3) continue;
    limits.set('New-1', promised - (duration === 1 ? 1 : 1000));
    const sooner = oracle.planCheaperThan(
      Infinity,
      ({ job, end }) => end <= oracle.hourOf(limits.get(job.order) ?? Infinity),
    );
    expect([proven, sooner], shop.seed).toEqual([true, undefined]);
  }
});

test('a move by hand, also to another machine, has its true cost or says which rule it breaks', () => {
  for (const shop of larger) {
    const [first, last] = [shop.plan.jobs[0], shop.plan.jobs.at(-1)!];
    const elsewhere = shop.jobs.flatMap((job) =>
      centresOf(job, shop)
        .filter((machine) => machine !== jobIn(shop.plan, job.job).machine)
        .map((machine) => ({ key: job.key, to: { machine } })),
    );
    const moves: Move[] = [
      { kind: 'reorder', key: last.key, position: 0 },
      { kind: 'reorder', key: first.key, position: 9 },
      { kind: 'pin', key: first.key, start: last.end },
      ...elsewhere.flatMap((move): Move[] => [
        { kind: 'reorder', position: 1, ...move },
        { kind: 'pin', start: first.start, ...move },
      ]),
    ];
    for (const move of moves) {
      const { plan, broken, edit } = previewMove(shop, move)!;
      const [moved, name] = [applyEdit(shop, edit), `${shop.seed}, ${JSON.stringify(move)}`];
      expect(isStale(moved, plan), name).toBe(false);
      if ('to' in move) expect(jobIn(plan, move.key).machine, name).toBe(move.to!.machine);
      expect(broken.length > 0, name).toBe(!hasPlan({ plan }));
      if (broken.length === 0) expect(routedOracle(moved).costOf(plan.jobs), name).toBeCloseTo(plan.cost, 9);
    }
  }
});

test('an order that is said to be late anyway ends no sooner in any plan', () => {
  let checked = 0;
  for (const shop of small.filter(hasPlan)) {
    const oracle = routedOracle(shop);
    for (const job of shop.jobs) {
      const why = explainJob(shop, job.key)!;
      if (why.kind !== 'late-anyway') continue;
      const last = oracle.lastOf(job);
      const sooner = oracle.planCheaperThan(
        Infinity,
        (placed) => !last.includes(placed.job) || placed.end < oracle.hourOf(why.earliestEnd),
      );
      expect(sooner, shop.seed).toBeUndefined();
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(10);
});
