import { describe, expect, it } from 'vitest';
import { makeJob, type Problem } from '../../../../shared/engine/problem';
import { seededRandom } from '../../../../shared/engine/random';
import { createRun } from '../../../../shared/engine/run/create-run';
import { SharedBest, sharedBestBytes } from '../../../../shared/engine/run/shared-best';
import { SharedCell } from '../../../../shared/engine/run/shared-cell';

// Ending in the sequence 0 1 2 costs 10, 1 0 2 costs 11, and 0 2 1 costs 11. Job 0 cannot go last.
const jobs = [
  makeJob({ duration: 1, due: 0, deadline: 4 }),
  makeJob({ duration: 2, due: 0 }),
  makeJob({ duration: 3, due: 0 }),
];
const problem: Problem = { goal: 'tardiness', noIdle: false, jobs };

function twoRuns() {
  const memory = new SharedArrayBuffer(sharedBestBytes(problem, 2));
  return [0, 1].map((writer) =>
    createRun(new SharedBest(problem, memory, writer), { random: seededRandom(1), timeIsUp: () => false }),
  );
}

describe('runs that share their best plan and bound', () => {
  it('keep the first of the cheapest plans, whoever found it', () => {
    const [one, other] = twoRuns();
    other.offer([1, 0, 2]);
    one.offer([0, 2, 1]);
    expect(one.best()).toMatchObject({ order: [1, 0, 2], starts: [0, 2, 3], cost: 11 });
    one.offer([0, 1, 2]);
    expect(other.bestCost()).toBe(10);
  });

  it('do not take a sequence that breaks a rule for a plan', () => {
    const [one] = twoRuns();
    one.offer([1, 2, 0]);
    expect([one.best(), one.bestCost()]).toEqual([undefined, Infinity]);
  });

  it("stop when one's bound meets the other's plan", () => {
    const [one, other] = twoRuns();
    one.raiseBound(10);
    other.offer([1, 0, 2]);
    expect(one.shouldStop()).toBe(false);
    other.offer([0, 1, 2]);
    expect(one.shouldStop()).toBe(true);
  });

  it('throw at a bound above a plan, whichever comes first', () => {
    const [one, other] = twoRuns();
    one.raiseBound(11);
    expect(() => other.offer([0, 1, 2])).toThrow(/bound 11 is above/);
    expect(() => one.raiseBound(Infinity)).toThrow(/bound Infinity is above/);
  });
});

describe('a shared cell', () => {
  const newCell = () => new SharedCell(new SharedArrayBuffer(SharedCell.bytes(2)), 0, 2);

  it('still holds its last whole value when the writer ends halfway', () => {
    const cell = newCell();
    cell.write((values) => values.set([1, 1]));
    const endHalfway = (values: Float64Array) => {
      values[0] = 2;
      throw new Error('ended');
    };
    expect(() => cell.write(endHalfway)).toThrow('ended');
    expect(cell.read((values) => [...values])).toEqual([1, 1]);
  });

  it('reads again when writes come between', () => {
    const cell = newCell();
    cell.write((values) => values.fill(1));
    const read = cell.read((values) => {
      const first = values[0];
      if (first === 1) for (const value of [2, 3]) cell.write((next) => next.fill(value));
      return [first, values[1]];
    });
    expect(read).toEqual([3, 3]);
  });
});
