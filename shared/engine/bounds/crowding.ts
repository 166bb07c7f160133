import { JobHeap } from '../job-heap';

/** Work that wants to lie within a window, and the weight that is lost if it does not. */
export interface Wish {
  readonly from: number;
  readonly until: number;
  readonly length: number;
  readonly weight: number;
}

/**
 * At least this much weight cannot get its wish. `wishes` are in order of `until`. Moore's rule on each busy stretch,
 * giving up the least weight per unit of time first. Parts of a job may be given up, unless all weights are equal.
 */
export function crowdedOutWeight(wishes: readonly Wish[]): number {
  const isWhole = wishes.every(({ weight }) => weight === wishes[0].weight);
  const density = wishes.map(({ weight, length }) => weight / length);
  const kept = wishes.map(({ length }) => length);
  const opens = wishes.map(({ from }) => from);
  for (let index = opens.length - 2; index >= 0; index--) opens[index] = Math.min(opens[index], opens[index + 1]);

  const cheapestFirst = (a: number, b: number): boolean => density[a] < density[b];
  let stretch = new JobHeap(cheapestFirst);
  let [end, lost] = [-Infinity, 0];
  for (let index = 0; index < wishes.length; index++) {
    if (opens[index] >= end) [end, stretch] = [opens[index], new JobHeap(cheapestFirst)];
    stretch.push(index);
    end += kept[index];
    for (let top = stretch.peek(); top !== undefined && end > wishes[index].until; top = stretch.peek()) {
      const part = isWhole ? kept[top] : Math.min(kept[top], end - wishes[index].until);
      lost += isWhole ? wishes[top].weight : part * density[top];
      end -= part;
      kept[top] -= part;
      if (kept[top] === 0) stretch.pop();
    }
  }
  return lost;
}
