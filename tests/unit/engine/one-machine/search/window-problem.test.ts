import { expect, it } from 'vitest';
import { cutWindow } from '../../../../../shared/engine/one-machine/search/window-problem';
import { timeSequence } from '../../../../../shared/engine/one-machine/timing/time-sequence';
import { allOrders } from '../../support/enumeration';
import { randomProblem } from '../../support/random-problem';
import { shuffled } from './shuffled';

it('passes every saving in a window on to the whole plan, and breaks no rule outside it', () => {
  let checked = 0;
  for (let seed = 1; seed <= 1500; seed++) {
    const problem = randomProblem(seed, { jobs: 8 });
    const plan = timeSequence(problem, shuffled(8, seed));
    if (!plan || problem.goal === 'max-lateness') continue;
    const from = seed % 5;
    const window = cutWindow(problem, plan, from, from + 4, false);
    const rest = [...window.problem.jobs.keys()].slice(4);
    expect(timeSequence(window.problem, [0, 1, 2, 3, ...rest])?.cost, `seed ${seed}`).toBe(window.cost);
    for (const inner of allOrders(4)) {
      const cost = timeSequence(window.problem, [...inner, ...rest])?.cost;
      if (cost === undefined || cost >= window.cost) continue;
      const sequence = [...plan.order];
      sequence.splice(from, 4, ...inner.map((job) => plan.order[from + job]));
      expect(timeSequence(problem, sequence)?.cost, `seed ${seed}`).toBeLessThanOrEqual(plan.cost - window.cost + cost);
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(500);
});
