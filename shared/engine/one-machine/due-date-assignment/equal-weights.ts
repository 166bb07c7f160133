import { arrange, type Recipe } from './choices';

/**
 * Every optimal sequence for a common due date when all jobs weigh the same.
 *
 * The durations in the places of a sequence count 0, 1, 2, …, 2, 1 times. So the longest job goes first, and each next
 * two take the next place from the front and the next from the back, either way round.
 */
export function equalWeightRecipe(durations: readonly number[], longestFirst: readonly number[]): Recipe {
  const sameLength = new Map<number, number[]>(longestFirst.map((job) => [durations[job], []]));
  for (const job of longestFirst) sameLength.get(durations[job])?.push(job);

  return (choose) => {
    const ranked = [...sameLength.values()].flatMap((jobs) => arrange(jobs, choose));
    const front = [ranked[0]];
    const back: number[] = [];
    for (let rank = 1; rank < ranked.length; rank += 2) {
      const pair = ranked.slice(rank, rank + 2);
      // Two jobs of one length have already been arranged both ways.
      if (pair.length === 2 && durations[pair[0]] !== durations[pair[1]] && choose(2) === 1) pair.reverse();
      back.push(pair[0]);
      front.push(...pair.slice(1));
    }
    return [...front, ...back.reverse()];
  };
}
