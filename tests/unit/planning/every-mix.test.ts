import { expect, test } from 'vitest';
import { explainJob } from '../../../shared/planning/explain/explain-job';
import { previewMove } from '../../../shared/planning/move/preview-move';
import { promiseJob } from '../../../shared/planning/promise/promise-job';
import { isStale } from '../../../shared/project/fingerprint';
import { applyEdit } from '../../../shared/project/edits/apply-edit';
import type { Plan } from '../../../shared/project/plan';
import { inThreadSolver } from '../engine/support/in-thread-solver';
import { randomShop } from './support/random-shop';
import { costOfStarts, leastCost, optimum, queuesOf, rulesOf, stepsOf } from './support/shop-oracle';
import { HOUR, jobIn, planOf } from './support/shops';

const SEEDS = Array.from({ length: 250 }, (_, index) => index + 1);

const shops = await Promise.all(
  SEEDS.map(async (seed) => {
    const shop = randomShop(seed);
    return { ...shop, plan: await planOf(shop), seed: `seed ${seed}` };
  }),
);
const plannedShops = shops.filter(({ plan }) => plan.verdict.status === 'optimal');

test('every mix of rules gives the optimum that enumeration finds, or a proof that there is no plan', () => {
  for (const shop of shops) {
    const [plan, best] = [shop.plan, optimum(shop)];
    expect(plan.verdict.status, shop.seed).toBe(best === Infinity ? 'infeasible' : 'optimal');
    expect(
      plan.jobs.some(({ broken }) => broken),
      shop.seed,
    ).toBe(best === Infinity);
    if (best === Infinity) continue;
    expect(plan.cost, shop.seed).toBe(Number(best.toFixed(6)));
    expect(costOfStarts(shop, plan.jobs), shop.seed).toBeCloseTo(best, 9);
  }
  expect(plannedShops.length).toBeGreaterThan(shops.length / 2);
  expect(plannedShops.length).toBeLessThan(shops.length);
});

test('no job starts or ends in closed hours, and each gets its working time', () => {
  for (const shop of plannedShops) {
    for (const { key, machine, start, end } of shop.plan.jobs) {
      const { isOpen, at } = stepsOf(shop, machine);
      expect([isOpen(start), isOpen(end - HOUR * 1000)], shop.seed).toEqual([true, true]);
      expect(at(end) - at(start), shop.seed).toBe(
        rulesOf(
          shop,
          shop.jobs.find((job) => job.key === key)!,
        ).duration,
      );
    }
  }
});

test('planning again changes nothing, whether or not the first hours are frozen', async () => {
  for (const shop of plannedShops.slice(0, SEEDS.length / 3)) {
    for (const freezeHours of [0, 4]) {
      const again = await planOf({ ...shop, settings: { ...shop.settings, freezeHours } });
      const times = ({ jobs }: Plan) => jobs.map(({ job, start }) => [job, start]);
      expect(times(again), shop.seed).toEqual(times(shop.plan));
    }
  }
});

test('a promise is the earliest end that enumeration finds, and its plan hurts no job', async () => {
  for (const shop of plannedShops.slice(0, SEEDS.length / 3)) {
    const { machine } = shop.jobs[0];
    const request = { duration: shop.timeline.kind === 'dated' ? 2 * HOUR : 1, machine, family: 'B' };
    const { at } = stepsOf(shop, machine);
    const guarded = queuesOf(shop)[0].map((rules) => {
      const allowed = Math.max(rules.due, at(jobIn(shop.plan, rules.job.job).end));
      return { ...rules, deadline: Math.min(rules.deadline, allowed), cost: () => 0 };
    });
    const earliest = leastCost(shop, [
      ...guarded,
      { ...rulesOf(shop, { key: '', job: '', ...request }), cost: (end) => end },
    ]);

    const result = await promiseJob(shop, request, inThreadSolver);
    if (!result.ok) throw new Error(`${shop.seed} has no promise`);
    const { promised, proven, plan, edit } = result.promise;
    expect([at(promised), proven, jobIn(plan, 'New-1').end], shop.seed).toEqual([earliest, true, promised]);
    for (const { job, lateness } of shop.plan.jobs) {
      expect(jobIn(plan, job).lateness, shop.seed).toBeLessThanOrEqual(Math.max(0, lateness));
    }
    const added = applyEdit(shop, edit);
    expect(isStale(added, plan)).toBe(false);
    expect(costOfStarts(added, plan.jobs), shop.seed).toBeCloseTo(plan.cost, 9);
    expect('lowerBound' in plan.verdict && plan.verdict.lowerBound, shop.seed).toBeLessThanOrEqual(
      optimum(added) + 1e-9,
    );
  }
});

test('a move by hand has its true cost and a true bound, or says which rule it breaks', () => {
  for (const shop of plannedShops.slice(0, SEEDS.length / 3)) {
    const [first, last] = [
      shop.plan.jobs[0],
      shop.plan.jobs.findLast(({ machine }) => machine === shop.plan.machines[0])!,
    ];
    const moves = [
      { kind: 'reorder', key: last.key, position: 0 },
      { kind: 'pin', key: first.key, start: last.start },
      { kind: 'unpin', key: last.key },
    ] as const;
    for (const move of moves) {
      const { plan, broken, edit } = previewMove(shop, move)!;
      const moved = applyEdit(shop, edit);
      expect(isStale(moved, plan)).toBe(false);
      if (broken.length) expect(costOfStarts(moved, plan.jobs), shop.seed).toBe(Infinity);
      else expect(costOfStarts(moved, plan.jobs), shop.seed).toBeCloseTo(plan.cost, 9);
      if ('lowerBound' in plan.verdict)
        expect(plan.verdict.lowerBound, shop.seed).toBeLessThanOrEqual(optimum(moved) + 1e-9);
    }
  }
});

test('without changeovers, a job that is said to be late anyway is late in every plan', () => {
  let checked = 0;
  for (const shop of plannedShops) {
    for (const queue of shop.changeovers ? [] : queuesOf(shop)) {
      for (const { job } of queue.filter(({ job }) => explainJob(shop, job.key)?.kind === 'late-anyway')) {
        const onTime = queue.map((rules) => (rules.job === job ? { ...rules, deadline: rules.due } : rules));
        expect(leastCost(shop, onTime), shop.seed).toBe(Infinity);
        checked++;
      }
    }
  }
  expect(checked).toBeGreaterThan(10);
});
