import { describe, expect, it } from 'vitest';
import { offerRules } from '../../../../../shared/engine/shop/dispatch/offer-rules';
import { pricedStarts } from '../../../../../shared/engine/shop/lagrangian/priced-starts';
import { ShopArrays } from '../../../../../shared/engine/shop/search/shop-arrays';
import { Simulation } from '../../../../../shared/engine/shop/search/simulation';
import { finish } from '../../support/finish';
import { testRun } from '../../support/solve-now';
import { plainShop } from '../plain-shop';

describe('a simulated shop', () => {
  it('keeps only one machine of a group idle for an urgent job that is about to arrive', () => {
    const other = { duration: 10, on: [0, 1, 2] };
    const shop = new ShopArrays(plainShop('tardiness', [{ ...other, release: 2 }, other, other]));
    const priorities = { merit: Float64Array.of(100, 0, 0), startBy: new Float64Array(3) };
    const simulation = new Simulation(shop, { ...priorities, slackLoss: 0, waitLoss: 1, changeoverLoss: 0 });
    finish(simulation.run());
    expect([...simulation.end]).toEqual([12, 10, 10]);
  });

  it('starts a pinned job on time however many others are more urgent', () => {
    const rows = Array.from({ length: 200 }, () => ({ duration: 10, on: [0] }));
    const shop = new ShopArrays(plainShop('tardiness', [{ duration: 10, on: [0], pin: 30 }, ...rows]));
    const priorities = { merit: new Float64Array(201), startBy: new Float64Array(201).fill(5000, 0, 1) };
    const simulation = new Simulation(shop, { ...priorities, slackLoss: 0, waitLoss: 1, changeoverLoss: 0 });
    finish(simulation.run());
    expect(simulation.end[0]).toBe(40);
  });

  it('keeps a tool free for a pinned job on another machine, and uses the time before it where a job fits', () => {
    const withTool = (duration: number, machine: number) => ({ duration, on: [machine], tools: [0] });
    const rows = [withTool(10, 0), withTool(4, 0), { ...withTool(10, 1), pin: 5 }];
    const shop = new ShopArrays(plainShop('tardiness', rows, { toolCounts: [1] }));
    const priorities = { merit: Float64Array.of(1, 0, 0), startBy: new Float64Array(3) };
    const simulation = new Simulation(shop, { ...priorities, slackLoss: 0, waitLoss: 1, changeoverLoss: 0 });
    finish(simulation.run());
    expect([...simulation.end]).toEqual([25, 4, 15]);
  });
});

describe('the priced starts of many orders', () => {
  const allowance = { stretch: 1.1, changeovers: 1 };
  const orders = Array.from({ length: 80 }, (_, order) => ({
    duration: 10,
    on: [0, 1],
    due: 200,
    lateRate: order % 2 === 0 ? 10 : 1,
  }));

  function startsOf(rows) {
    const problem = plainShop('tardiness', rows);
    const run = testRun(problem);
    offerRules(problem, run);
    return [...finish(pricedStarts(problem, run, 1, allowance))!];
  }

  it('put the dear orders before the cheap ones where only half can be on time', () => {
    const starts = startsOf(orders);
    const [dear, cheap] = [0, 1].map((kind) => starts.filter((_, order) => order % 2 === kind));
    expect(Math.max(...dear)).toBeLessThan(Math.min(...cheap));
  });

  it('do without the allowance where a deadline leaves no room for it', () => {
    const tight = [
      { duration: 50, on: [2] },
      { duration: 50, on: [2], after: [80], deadline: 100 },
    ];
    expect(startsOf([...orders, ...tight]).slice(80)).toEqual([0, 50]);
  });
});
