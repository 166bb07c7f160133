import { describe, expect, test } from 'vitest';
import {
  assignDueDates,
  mirrorSequence,
  type DueDateRule,
  type Weighting,
} from '../../../../../shared/engine/one-machine/due-date-assignment/assign-due-dates';
import { seededRandom } from '../../../../../shared/engine/random';
import { allOrders } from '../../support/enumeration';

const EXAMPLE = [5, 12, 10, 8, 6];

function deviation(durations: number[], weighting: Weighting, sequence: readonly number[], dues: readonly number[]) {
  let end = 0;
  return sequence.reduce((sum, job) => {
    end += durations[job];
    return sum + (weighting === 'equal' ? 1 : durations[job]) * Math.abs(end - dues[job]);
  }, 0);
}

function enumerate(durations: number[], rule: DueDateRule, weighting: Weighting) {
  const work = durations.reduce((sum, duration) => sum + duration, 0);
  const choices = Array.from({ length: work + 1 }, (_, allowance) =>
    durations.map((duration) => allowance + (rule === 'slk' ? duration : 0)),
  );
  const priced = Array.from(allOrders(durations.length), (sequence) => ({
    key: sequence.join(),
    cost: Math.min(...choices.map((dues) => deviation(durations, weighting, sequence, dues))),
  }));
  const cost = Math.min(...priced.map((sequence) => sequence.cost));
  return { cost, keys: priced.filter((sequence) => sequence.cost === cost).map((sequence) => sequence.key) };
}

const factorial = (n: number): bigint => (n === 0 ? 1n : BigInt(n) * factorial(n - 1));

describe.each([
  ['con', 'duration'],
  ['slk', 'duration'],
  ['con', 'equal'],
  ['slk', 'equal'],
] as const)('%s with %s weights', (rule, weighting) => {
  test('lists exactly the optimal sequences, each once, with dates that reach the least cost', () => {
    for (let seed = 0; seed < 150; seed++) {
      const random = seededRandom(seed);
      const [shortest, spread] = [seed % 4 === 0 ? 0 : 1, 1 + random.below(7)];
      const durations = Array.from({ length: 1 + random.below(6) }, () => shortest + random.below(spread));
      const expected = enumerate(durations, rule, weighting);
      const assignment = assignDueDates(durations, rule, weighting);
      const sequences = [...assignment.sequences()];

      expect(assignment.cost, `${durations}`).toBe(BigInt(expected.cost));
      expect(assignment.count, `${durations}`).toBe(BigInt(expected.keys.length));
      expect(sequences.map(({ order }) => order.join()).sort()).toEqual(expected.keys.sort());
      const costs = sequences.map(({ order, dues }) => deviation(durations, weighting, order, dues));
      expect(new Set(costs)).toEqual(new Set([expected.cost]));
    }
  });

  test('reaches any rank among more sequences than could ever be listed', () => {
    const random = seededRandom(1);
    const durations = Array.from({ length: 400 }, () => 1 + random.below(20));
    const { cost, count, at } = assignDueDates(durations, rule, weighting);
    const sequences = [0n, 1n, count / 3n, count / 3n + 1n, count - 1n].map(at);

    expect(new Set(sequences.map(({ order }) => order.join())).size).toBe(5);
    for (const { order, dues } of sequences) {
      expect(new Set(order).size).toBe(400);
      expect(BigInt(deviation(durations, weighting, order, dues))).toBe(cost);
    }
    expect(() => at(count)).toThrow(RangeError);
    expect(() => at(-1n)).toThrow(RangeError);
  });
});

test("the paper's example costs 363, with date 22 or slack 19, in 12 sequences that start from its own", () => {
  const [con, slk] = [assignDueDates(EXAMPLE, 'con', 'duration'), assignDueDates(EXAMPLE, 'slk', 'duration')];
  expect([con.cost, con.count, slk.cost, slk.count]).toEqual([363n, 12n, 363n, 12n]);
  expect(con.at(0n)).toEqual({ order: [1, 2, 3, 4, 0], allowance: 22, dues: [22, 22, 22, 22, 22] });
  expect(slk.at(0n)).toEqual({ order: [0, 4, 3, 2, 1], allowance: 19, dues: [24, 31, 29, 27, 25] });
});

test("repeated durations and an even split give more sequences than the paper's formula", () => {
  expect(assignDueDates([6, 4, 2, 1, 4], 'con', 'duration').count).toBe(24n);
  expect(assignDueDates([13, 8, 5], 'slk', 'duration').count).toBe(4n);
});

test('every order of identical jobs is optimal', () => {
  expect(assignDueDates(Array(300).fill(7), 'con', 'duration').count).toBe(factorial(300));
  expect(assignDueDates(Array(301).fill(7), 'slk', 'equal').count).toBe(factorial(301));
});

test('the cost stays exact beyond the range of a double', () => {
  const length = 10 ** 9 + 1;
  expect(assignDueDates([length, length, length], 'con', 'duration').cost).toBe(2n * BigInt(length) ** 2n);
});

test.each(['duration', 'equal'] as const)(
  'mirroring maps optimal CON orders onto SLK, with %s weights',
  (weighting) => {
    const mirrored = enumerate(EXAMPLE, 'con', weighting).keys.map((key) =>
      mirrorSequence(key.split(',').map(Number)).join(),
    );
    expect(mirrored.sort()).toEqual(enumerate(EXAMPLE, 'slk', weighting).keys.sort());
  },
);
