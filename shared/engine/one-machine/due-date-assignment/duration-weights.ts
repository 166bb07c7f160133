import { arrange, draw, scatter, type Recipe } from './choices';

/**
 * Every optimal sequence for a common due date when each job weighs its duration.
 *
 * The cost depends only on which jobs end by the date, and is least when they are the longest that make up half the
 * work. Beyond the paper: any jobs of the length at that boundary may be the early ones; and where the work splits
 * exactly in half, any one more job may join them at no cost.
 */
export function durationWeightRecipes(durations: readonly number[], longestFirst: readonly number[]): Recipe[] {
  const weightless = longestFirst.filter((job) => durations[job] === 0);
  const jobs = longestFirst.filter((job) => durations[job] > 0);
  const recipes: Recipe[] = jobs.length > 0 ? splitRecipes(durations, jobs) : [(): number[] => []];
  return recipes.map((recipe) => (choose) => scatter(weightless, recipe(choose), choose));
}

function splitRecipes(durations: readonly number[], longestFirst: readonly number[]): Recipe[] {
  const work = longestFirst.reduce((sum, job) => sum + durations[job], 0);
  let [earlyCount, earlyWork] = [0, 0];
  while (2 * earlyWork < work) earlyWork += durations[longestFirst[earlyCount++]];

  const boundary = durations[longestFirst[earlyCount - 1]];
  const longer = longestFirst.filter((job) => durations[job] > boundary);
  const tied = longestFirst.filter((job) => durations[job] === boundary);
  const shorter = longestFirst.filter((job) => durations[job] < boundary);

  const split = (tiedCount: number, shorterCount: 0 | 1): Recipe => {
    return (choose) => {
      const [earlyTied, lateTied] = draw(tied, tiedCount, choose);
      const [earlyShorter, lateShorter] = draw(shorter, shorterCount, choose);
      // Places count from the end here, so that the first sequence is the paper's: longest first.
      const rest = scatter(earlyShorter, earlyTied, (places) => places - 1 - choose(places));
      return [...scatter(longer, rest, choose), ...arrange([...lateTied, ...lateShorter], choose)];
    };
  };

  const tiedEarly = earlyCount - longer.length;
  if (2 * earlyWork > work) return [split(tiedEarly, 0)];
  return [
    ...(tiedEarly < tied.length ? [split(tiedEarly + 1, 0)] : []),
    ...(shorter.length > 0 ? [split(tiedEarly, 1)] : []),
  ];
}
