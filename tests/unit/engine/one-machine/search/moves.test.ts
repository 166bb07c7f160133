import { describe, expect, it } from 'vitest';
import type { Problem } from '../../../../../shared/engine/problem';
import { BlockDescent } from '../../../../../shared/engine/one-machine/search/block-descent';
import { Costs } from '../../../../../shared/engine/one-machine/search/costs';
import { Dynasearch } from '../../../../../shared/engine/one-machine/search/dynasearch';
import { PackedTiming } from '../../../../../shared/engine/one-machine/search/packed-timing';
import { Sequence } from '../../../../../shared/engine/one-machine/search/sequence';
import { WaitingTiming } from '../../../../../shared/engine/one-machine/search/waiting-timing';
import { timeSequence } from '../../../../../shared/engine/one-machine/timing/time-sequence';
import { FEATURES, randomProblem, type Feature } from '../../support/random-problem';
import { shuffled } from './shuffled';

const JOBS = 8;
const PENALTY = 1e6;
const SUMMED_GOALS = ['jit', 'jit', 'tardiness', 'late-jobs'] as const;

function draw(seed: number, noIdle: boolean, without: Feature[], jobs = JOBS) {
  const chosen = shuffled(FEATURES.length, seed).slice(0, seed % 7);
  const features = chosen.map((index) => FEATURES[index]).filter((feature) => !without.includes(feature));
  const problem = randomProblem(seed, { jobs, goal: SUMMED_GOALS[seed % 4], noIdle, features });
  const sequence = new Sequence(problem);
  sequence.setJobs(shuffled(jobs, seed));
  return { problem, sequence, costs: new Costs(problem, PENALTY) };
}

/** A sequence that breaks a rule has no true cost: any price from the penalty up is right. */
const trueCost = (problem: Problem, jobs: ArrayLike<number>) => timeSequence(problem, jobs)?.cost ?? PENALTY;

/** Writes every exchange of neighbouring blocks and every swap in turn. */
function* allMoves(sequence: Sequence, longestBlock = Infinity) {
  for (let from = 1; from < sequence.count; from++) {
    for (let to = from + 2; to <= sequence.count + 1; to++) {
      const trial = sequence.jobs.slice();
      sequence.writeSwap(trial, from, to - 1);
      yield { trial, from, to };
      for (let middle = from + 1; middle < to; middle++) {
        sequence.writeExchange(trial, from, middle, to);
        if (Math.min(middle - from, to - middle) <= longestBlock) yield { trial, from, to };
      }
    }
  }
}

function cheapestNeighbour(problem: Problem, sequence: Sequence) {
  let least = Infinity;
  for (const { trial } of allMoves(sequence, 1)) least = Math.min(least, trueCost(problem, trial.slice(1, -1)));
  return least;
}

describe.each([
  ['without waiting', PackedTiming, true],
  ['with waiting', WaitingTiming, false],
] as const)('timing %s', (_, TimingClass, noIdle) => {
  it('prices every block exchange and swap exactly, also after moves were made', () => {
    for (let seed = 1; seed <= 200; seed++) {
      const { problem, sequence, costs } = draw(seed, noIdle, ['after']);
      const timing = new TimingClass(costs, sequence);
      timing.retime(1, JOBS + 1);
      const [priced, expected] = [[timing.cost], [trueCost(problem, sequence.copyOfJobs())]];
      for (const { trial, from, to } of allMoves(sequence)) {
        const moved = sequence.jobs.slice();
        moved.set(trial.subarray(from, to), from);
        priced.push(timing.price(trial, from, to, Infinity));
        expected.push(trueCost(problem, moved.slice(1, -1)));
        if (priced.length % 7 !== 0) continue;
        sequence.copy(trial, from, to);
        timing.retime(from, to);
        priced.push(timing.cost);
        expected.push(trueCost(problem, sequence.copyOfJobs()));
      }
      expect(
        priced.map((cost) => Math.min(cost, PENALTY)),
        `seed ${seed}`,
      ).toEqual(expected);
    }
  });
});

describe('dynasearch', () => {
  it('saves in each pass what it priced, at least as much as any one move, and ends where none helps', () => {
    for (let seed = 1; seed <= 100; seed++) {
      const { problem, sequence, costs } = draw(seed, true, ['after', 'changeovers', 'release', 'pin', 'deadline']);
      const descent = new Dynasearch(costs, sequence);
      descent.restart();
      for (let improving = true; improving;) {
        const [before, neighbour] = [descent.cost, cheapestNeighbour(problem, sequence)];
        for (let position = 1; position <= JOBS; position++) descent.step();
        const { saving } = descent;
        improving = descent.step();
        expect(trueCost(problem, sequence.copyOfJobs()), `seed ${seed}`).toBe(before - saving);
        expect(descent.cost).toBeLessThanOrEqual(neighbour);
      }
    }
  });
});

describe('block descent', () => {
  it('misses no gainful insertion or swap, where nothing waits and no job has a fee', () => {
    for (let seed = 1; seed <= 100; seed++) {
      const { problem, sequence, costs } = draw(seed, true, ['after', 'fee', 'release', 'pin']);
      if (problem.goal === 'late-jobs') continue;
      const descent = new BlockDescent(costs, sequence, new PackedTiming(costs, sequence), {
        longestBlock: 4,
        play: 0,
      });
      for (let before = Infinity; descent.cost !== before || before === Infinity;) {
        descent.restart();
        before = descent.cost;
        while (descent.step());
      }
      expect(cheapestNeighbour(problem, sequence), `seed ${seed}`).toBeGreaterThanOrEqual(
        Math.min(descent.cost, PENALTY),
      );
    }
  });
});
