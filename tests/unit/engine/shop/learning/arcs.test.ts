import { describe, expect, it } from 'vitest';
import { makeJob } from '../../../../../shared/engine/problem';
import { ALWAYS_OPEN } from '../../../../../shared/engine/shop-problem';
import { indexShop } from '../../../../../shared/engine/shop/bounds/indexed-shop';
import { Arcs } from '../../../../../shared/engine/shop/learning/arcs';
import { disjunctiveModel, truthOf } from '../../../../../shared/engine/shop/learning/disjunctive-model';
import { Literals, Trail } from '../../../../../shared/engine/shop/learning/trail';

describe('the arcs of a disjunctive model', () => {
  it('blames the choices that make jobs wait in a circle, long before their starts reach the horizon', () => {
    const jobs = [0, 0, 0, 1_000_000].map((release) => makeJob({ duration: 1, release }));
    const operations = jobs.map(() => ({ modes: [{ machine: 0, duration: 1 }], lag: 0, tools: [], costCalendar: 0 }));
    const machines = [{ calendar: 0, unlimited: false }];
    const shop = { calendars: [ALWAYS_OPEN], machines, toolCounts: [], operations, jointEnds: [] };
    const model = disjunctiveModel(indexShop({ goal: 'tardiness', noIdle: false, jobs, shop }));
    const before = (a: number, b: number) => model.firstChoice + 2 * model.pairs.map(String).indexOf(`${a},${b}`);
    const circle = [before(0, 1), before(1, 2), before(0, 2) ^ 1];
    const trail = new Trail(model.least);
    const arcs = new Arcs(model, trail);
    for (const view of circle) trail.decide(view, truthOf(view));

    let event = 0;
    while (event < trail.size && arcs.propagate(trail.view[event])) event++;
    const blamed = new Literals();
    arcs.explainCircle(blamed);

    expect(trail.size).toBeLessThan(1000);
    expect(new Set(blamed.items.slice(0, blamed.size).filter((_, item) => item % 2 === 0))).toEqual(new Set(circle));
  });
});
