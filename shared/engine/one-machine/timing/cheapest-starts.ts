import { JobHeap } from '../../job-heap';
import type { Order, Problem } from '../../problem';
import { timeToChange } from '../changeovers';

/*
 * The cheapest timing of a given sequence under the goal `jit`, and the earliest of those that are equally cheap.
 *
 * Let a job's `idle` be all the waiting before it, which never falls along the sequence. Going backwards,
 *   tail[k](idle) = least cost of positions k… when position k has waited at least `idle`.
 * That function never falls, and is a convex function plus an upward step for each fee, so it is kept as a heap of
 * points at which its slope rises. Without fees this is the method of Garey, Tarjan and Wilfong, O(n log n). A fee adds
 * O(1) for each job that passes while it is still worth running early to escape it.
 */

/** By position, in terms of idle time. Dates lie within the limits that releases and deadlines set. */
interface IdleCosts {
  readonly least: Float64Array;
  readonly earlyUnder: Float64Array;
  readonly lateOver: Float64Array;
  readonly earlyRate: Float64Array;
  readonly lateRate: Float64Array;
  readonly fee: Float64Array;
}

/** Where each position's tail is locally cheapest. */
interface Valleys {
  /** The last valley: from here on, more waiting never pays. */
  readonly last: Float64Array;
  /** The fee at a position makes a valley, at its `lateOver`, for the positions from this one up to itself. */
  readonly feeMattersFrom: Int32Array;
}

/** A deadline that even the earliest start misses is missed by no more than that. */
export function cheapestStarts(problem: Problem, sequence: Order, earliest: readonly number[]): number[] {
  const costs = idleCosts(problem, sequence, earliest);
  const { last, feeMattersFrom } = findValleys(costs);
  const fees = [...costs.fee.keys()].filter((position) => costs.fee[position] > 0);
  fees.sort((a, b) => feeMattersFrom[b] - feeMattersFrom[a]);
  const valleys = new JobHeap((a, b) => costs.lateOver[a] < costs.lateOver[b]);

  let idle = 0;
  return earliest.map((start, position) => {
    idle = Math.max(idle, costs.least[position]);
    while (fees.length > 0 && feeMattersFrom[fees[fees.length - 1]] <= position) valleys.push(Number(fees.pop()));
    let next = valleys.peek();
    for (; next !== undefined && (next < position || costs.lateOver[next] < idle); next = valleys.peek()) valleys.pop();
    idle = Math.max(idle, Math.min(last[position], next === undefined ? Infinity : costs.lateOver[next]));
    return start - costs.least[position] + idle;
  });
}

function idleCosts(problem: Problem, sequence: Order, earliest: readonly number[]): IdleCosts {
  const count = sequence.length;
  const [least, earlyUnder, lateOver, earlyRate, lateRate, fee] = Array.from(
    { length: 6 },
    () => new Float64Array(count),
  );
  for (let position = 0, busy = 0, previous = -1; position < count; previous = sequence[position++]) {
    busy += timeToChange(problem, previous, sequence[position]);
    least[position] = earliest[position] - busy;
    busy += problem.jobs[sequence[position]].duration;
  }
  for (let position = count - 1, most = Infinity; position >= 0; position--) {
    const job = problem.jobs[sequence[position]];
    const busy = earliest[position] - least[position] + job.duration;
    most = Math.min(most, Math.max(least[position], job.deadline - busy));
    earlyUnder[position] = Math.min(most, job.earlyBefore - busy);
    lateOver[position] = Math.max(least[position], job.due - busy);
    if (earlyUnder[position] > least[position]) earlyRate[position] = job.earlyRate;
    if (lateOver[position] >= most) continue;
    lateRate[position] = job.lateRate;
    if (job.due - busy >= least[position]) fee[position] = job.lateFee;
  }
  return { least, earlyUnder, lateOver, earlyRate, lateRate, fee };
}

function findValleys({ earlyUnder, lateOver, earlyRate, lateRate, fee }: IdleCosts): Valleys {
  const count = fee.length;
  const last = new Float64Array(count).fill(-Infinity);
  const feeMattersFrom = new Int32Array(count);
  // Points 0…count-1 are where each position turns late; the next `count` are where each stops being early.
  const [at, rise, step] = Array.from({ length: 3 }, () => new Float64Array(2 * count));
  at.set(lateOver);
  at.set(earlyUnder, count);
  rise.set(lateRate);
  rise.set(earlyRate, count);
  step.set(fee);

  const heap = new JobHeap((a, b) => at[a] < at[b]);
  // Points that were passed and are still needed. They come back sorted, leftmost on top, and so skip the heap.
  const kept: number[] = [];
  const takeLeftmost = (): number => {
    const top = heap.peek();
    return top === undefined || (kept.length > 0 && at[kept[kept.length - 1]] <= at[top])
      ? Number(kept.pop())
      : heap.pop();
  };

  const passed = new Int32Array(2 * count);
  for (let position = count - 1; position >= 0; position--) {
    if (rise[position] > 0 || step[position] > 0) heap.push(position);
    if (earlyRate[position] === 0) continue;
    heap.push(count + position);

    let length = 0;
    let slope = -earlyRate[position];
    while (slope < 0) {
      passed[length] = takeLeftmost();
      slope += rise[passed[length++]];
    }
    last[position] = at[passed[length - 1]];

    // Going back left, `saving` is what waiting on to the next valley saves. It wears down the fees on the way.
    for (let index = length - 1, saving = 0, right = last[position]; index >= 0; index--) {
      const point = passed[index];
      if (slope < 0) saving -= slope * (right - at[point]);
      right = at[point];
      const riseLeft = Math.max(0, slope);
      slope -= rise[point];
      rise[point] = riseLeft;
      const isValley = point < count && fee[point] > 0 && feeMattersFrom[point] === 0 && step[point] >= saving;
      if (point < count && !isValley) feeMattersFrom[point] ||= position + 1;
      const worn = Math.min(step[point], saving);
      step[point] -= worn;
      saving -= worn;
      if (isValley || riseLeft > 0) kept.push(point);
    }
  }
  return { last, feeMattersFrom };
}
