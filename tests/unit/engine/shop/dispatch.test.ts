import { describe, expect, it } from 'vitest';
import { findFault } from '../../../../shared/engine/checker/find-fault';
import type { ShopProblem } from '../../../../shared/engine/shop-problem';
import { dispatchShop, type DispatchRule } from '../../../../shared/engine/shop/dispatch/dispatch';
import { timeShopSequences } from '../../../../shared/engine/shop/timing/time-sequences';
import { randomShopProblem } from '../support/random-shop-problem';
import { plainShop } from './plain-shop';

const RULES = ['edd', 'spt', 'wspt', 'mdd'] as const;

function planBy(rule: DispatchRule, problem: ShopProblem) {
  const { order, machines = [] } = dispatchShop(problem, rule);
  return timeShopSequences(problem, order, machines);
}

function startsBy(rule: DispatchRule, problem: ShopProblem) {
  const { order, starts, excess } = planBy(rule, problem);
  expect(excess).toBe(0);
  return problem.jobs.map((_, job) => starts[order.indexOf(job)]);
}

describe('the dispatch rules in a shop', () => {
  it.each(RULES)('%s plans every job once, behind those it waits for', (rule) => {
    for (let seed = 0; seed < 300; seed++) {
      const problem = randomShopProblem(seed, { jobs: 2 + (seed % 20) });
      const plan = planBy(rule, problem);
      expect(new Set(plan.order).size).toBe(problem.jobs.length);
      if (plan.excess === 0) expect(findFault(problem, plan), `seed ${seed}`).toBeUndefined();
    }
  });

  it('edd passes an order’s date back, and appends without looking for a gap', () => {
    const problem = plainShop('tardiness', [
      { on: [1], duration: 1, due: 30 },
      { on: [0], duration: 5 },
      { on: [1], duration: 2, due: 9, after: [1] },
      { on: [0, 1], duration: 1, due: 40 },
    ]);
    expect(startsBy('edd', problem)).toEqual([7, 0, 5, 5]);
  });

  it('the rules differ in their choice of job', () => {
    const problem = plainShop('tardiness', [
      { on: [0], duration: 9, due: 1 },
      { on: [0], duration: 3, due: 4 },
      { on: [0], duration: 2, due: 50 },
      { on: [0], duration: 4, due: 60, lateRate: 9 },
    ]);
    expect(RULES.map((rule) => dispatchShop(problem, rule).order.join(''))).toEqual(['0123', '2130', '3210', '1023']);
  });

  it('keeps a running job and a pin, on the machine and on the tool', () => {
    const rows = [
      { on: [0], duration: 4, due: 1 },
      { on: [1], duration: 6, due: 2, tools: [0] },
      { on: [0], duration: 2, due: 90, pin: 0 },
      { on: [0], duration: 2, due: 80, pin: 5, tools: [0] },
    ];
    expect(startsBy('edd', plainShop('tardiness', rows, { toolCounts: [1] }))).toEqual([7, 7, 0, 5]);
  });

  it('gives way to a deadline', () => {
    const problem = plainShop('tardiness', [
      { on: [0], duration: 2, due: 2 },
      { on: [0], duration: 5 },
      { on: [1], duration: 3, due: 8, deadline: 8, after: [1] },
    ]);
    expect(startsBy('spt', problem)).toEqual([5, 0, 5]);
  });

  it('runs light before dark where the way back is forbidden', () => {
    const between = [
      [0, 0],
      [Infinity, 0],
    ];
    const machines = [{ calendar: 0, unlimited: false, changeovers: { initial: [0, 0], between } }];
    const rows = [1, 0, 1, 0].map((family, due) => ({ on: [0], duration: 1, family, due }));
    expect(startsBy('edd', plainShop('tardiness', rows, { machines }))).toEqual([2, 0, 3, 1]);
  });
});
