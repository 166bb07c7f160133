import { describe, expect, it } from 'vitest';
import { auto } from '../../../../../shared/engine/methods/auto';
import type { Conflict } from '../../../../../shared/engine/outcome';
import { makeJob, type Job } from '../../../../../shared/engine/problem';
import { ALWAYS_OPEN, type Operation, type ShopProblem } from '../../../../../shared/engine/shop-problem';
import { randomShopProblem } from '../../support/random-shop-problem';
import { shopOptimumByEnumeration } from '../../support/shop-enumeration';
import { solveNow } from '../../support/solve-now';

function conflictOf(problem: ShopProblem): Conflict {
  const outcome = solveNow(problem, auto);
  if (outcome.status !== 'infeasible') throw new Error(`The outcome is ${outcome.status}.`);
  expect(outcome.nearest.order).toHaveLength(problem.jobs.length);
  return outcome.conflict;
}

function keepingOnly(problem: ShopProblem, conflict: Conflict): ShopProblem {
  const keeps = (job: number, rule: Conflict[number]['rules'][number]) =>
    conflict.some((entry) => entry.job === job && entry.rules.includes(rule));
  const jobs = problem.jobs.map((job, index) => ({
    ...job,
    release: keeps(index, 'release') ? job.release : 0,
    deadline: keeps(index, 'deadline') ? job.deadline : Infinity,
    after: keeps(index, 'after') ? job.after.filter((earlier) => conflict.some((entry) => entry.job === earlier)) : [],
  }));
  const operations = problem.shop.operations.map((operation, job) =>
    keeps(job, 'release') && keeps(job, 'deadline') ? operation : { ...operation, pin: undefined },
  );
  return { ...problem, jobs, shop: { ...problem.shop, operations } };
}

/** 200 orders of three jobs of 10, each job on the next of six machines, with far deadlines; and then these changes. */
function largeShop(changes: Record<number, Partial<Job & Operation>>, changeover = 0): ShopProblem {
  const numbers = [...Array(600).keys()];
  const jobs = numbers.map((job) =>
    makeJob({ duration: 10, due: 50 * job, deadline: 90_000, after: job % 3 ? [job - 1] : [], ...changes[job] }),
  );
  const operations = numbers.map((job) => ({
    modes: [{ machine: job % 6, duration: 10 }],
    lag: 0,
    tools: [],
    costCalendar: 0,
    ...changes[job],
  }));
  const changeovers = changeover ? { initial: [0], between: [[changeover]] } : undefined;
  const machines = Array.from({ length: 6 }, () => ({ calendar: 0, unlimited: false, changeovers }));
  return {
    goal: 'tardiness',
    noIdle: false,
    jobs,
    shop: { calendars: [ALWAYS_OPEN], machines, toolCounts: [1], operations, jointEnds: [] },
  };
}

const PIN = ['release', 'deadline'];

describe('a shop with no plan', () => {
  it('gets a conflict that has no plan by itself', () => {
    let explained = 0;
    for (let seed = 0; seed < 400; seed++) {
      const problem = randomShopProblem(seed, { goal: 'tardiness' });
      if (shopOptimumByEnumeration(problem) < Infinity) continue;
      const conflict = conflictOf(problem);
      expect(conflict, `seed ${seed}`).not.toEqual([]);
      expect(shopOptimumByEnumeration(keepingOnly(problem, conflict)), `seed ${seed}`).toBe(Infinity);
      explained++;
    }
    expect(explained).toBeGreaterThan(50);
  });

  it('names the route that puts a deadline out of reach', () => {
    expect(conflictOf(largeShop({ 302: { deadline: 29 } }))).toEqual([
      { job: 300, rules: [] },
      { job: 301, rules: ['after'] },
      { job: 302, rules: ['deadline', 'after'] },
    ]);
  });

  const either = [0, 3].map((machine) => ({ machine, duration: 10 }));
  it.each([
    ['on one machine', { 60: { pin: 500 }, 420: { pin: 509 } }, 0],
    ['with one tool', { 60: { pin: 500, tools: [0] }, 423: { pin: 509, tools: [0] } }, 0],
    ['with too little time for the changeover', { 60: { pin: 500 }, 420: { pin: 512 } }, 3],
    ['on a group of two', { 60: { pin: 500, modes: either }, 90: { pin: 505, modes: either }, 93: { pin: 509 } }, 0],
  ])('names the pins %s', (_, pins, changeover) => {
    expect(conflictOf(largeShop(pins, changeover))).toEqual(
      Object.keys(pins).map((job) => ({ job: Number(job), rules: PIN })),
    );
  });

  it('names just enough jobs to overload a machine', () => {
    const rushed = [6, 60, 120, 180, 240, 300, 360];
    const conflict = conflictOf(largeShop(Object.fromEntries(rushed.map((job) => [job, { deadline: 45 }]))));
    expect(conflict).toHaveLength(5);
    expect(conflict.every(({ job, rules }) => rushed.includes(job) && rules.join() === 'deadline')).toBe(true);
  });
});
