import { familyOf } from './choices';
import { durationWeightRecipes } from './duration-weights';
import { equalWeightRecipe } from './equal-weights';

/** `con`: one common due date. `slk`: each job is due its own duration plus one common slack. */
export type DueDateRule = 'con' | 'slk';

/** What a job pays per unit of time early or late: its duration, or 1. */
export type Weighting = 'duration' | 'equal';

export interface AssignedSequence {
  /** Job indices. They run back to back from 0. */
  readonly order: readonly number[];
  /** The common date or the slack: the least that is optimal for this sequence. */
  readonly allowance: number;
  /** By job index. */
  readonly dues: readonly number[];
}

export interface OptimalSequences {
  /** The sum of weight × |end − due|. */
  readonly cost: bigint;
  /** The number of optimal sequences. */
  readonly count: bigint;
  /** One of them, for a rank from 0 to `count` − 1. */
  at(rank: bigint): AssignedSequence;
  /** All of them, by rank, each built when it is asked for. */
  sequences(): Generator<AssignedSequence>;
}

/** Chooses the sequence and the due dates together, for least weighted deviation. Karacapilidis and Pappis. O(n log n). */
export function assignDueDates(
  durations: readonly number[],
  rule: DueDateRule,
  weighting: Weighting,
): OptimalSequences {
  const weights = weighting === 'duration' ? durations : durations.map(() => 1);
  const longestFirst = [...durations.keys()].sort((a, b) => durations[b] - durations[a]);
  const recipes =
    weighting === 'duration'
      ? durationWeightRecipes(durations, longestFirst)
      : [equalWeightRecipe(durations, longestFirst)];
  const families = recipes.map(familyOf);
  const count = families.reduce((sum, family) => sum + family.count, 0n);

  function at(rank: bigint): AssignedSequence {
    let rest = rank;
    for (const family of families) {
      if (rest >= 0n && rest < family.count) {
        const sequence = family.at(rest);
        return withDueDates(rule === 'con' ? sequence : mirrorSequence(sequence), durations, weights, rule);
      }
      rest -= family.count;
    }
    throw new RangeError('There is no optimal sequence of that rank.');
  }

  function* sequences(): Generator<AssignedSequence> {
    for (let rank = 0n; rank < count; rank++) yield at(rank);
  }

  return { cost: costOf(at(0n), durations, weights), count, at, sequences };
}

/**
 * Turns an optimal CON sequence into an optimal SLK sequence, and back. The early and the late jobs change sides: run
 * backwards, ends measured against a date become starts measured against a slack.
 */
export const mirrorSequence = (sequence: readonly number[]): number[] => [...sequence].reverse();

/** The best allowance is the weighted median of the ends (CON) or of the starts (SLK). */
function withDueDates(
  sequence: readonly number[],
  durations: readonly number[],
  weights: readonly number[],
  rule: DueDateRule,
): AssignedSequence {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  let [weightSoFar, end, allowance] = [0, 0, 0];
  for (const job of sequence) {
    weightSoFar += weights[job];
    end += durations[job];
    allowance = rule === 'con' ? end : end - durations[job];
    if (2 * weightSoFar >= total) break;
  }
  return {
    order: sequence,
    allowance,
    dues: durations.map((duration) => (rule === 'con' ? allowance : allowance + duration)),
  };
}

function costOf({ order, dues }: AssignedSequence, durations: readonly number[], weights: readonly number[]): bigint {
  let [cost, end] = [0n, 0];
  for (const job of order) {
    end += durations[job];
    cost += BigInt(weights[job]) * BigInt(Math.abs(end - dues[job]));
  }
  return cost;
}
