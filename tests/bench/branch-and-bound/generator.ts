import { makeJob, type Problem } from '../../../shared/engine/problem';
import { seededRandom } from '../../../shared/engine/random';

const MEAN_DURATION = 100;

/** The paper's ρ > 0, s and r. It does not say how it mixed them, so the seeds go through every combination in turn. */
const SETTINGS = [false, true].flatMap((isCorrelated) =>
  [0.05, 0.25].flatMap((variation) => [0.2, 0.95].map((dueRange) => ({ isCorrelated, variation, dueRange }))),
);

/** A weighted tardiness problem from the generator of Rinnooy Kan, Lageweg and Lenstra. `tardiness` is its t. */
export function generateProblem(count: number, tardiness: number, seed: number): Problem {
  const { isCorrelated, variation, dueRange } = SETTINGS[seed % SETTINGS.length];
  const random = seededRandom(seed);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random.fraction())) * Math.cos(2 * Math.PI * random.fraction());
  const jobs = Array.from({ length: count }, () => {
    const duration = Math.max(1, Math.round(MEAN_DURATION * (1 + variation * normal())));
    const scale = count * (isCorrelated ? duration : MEAN_DURATION);
    const due = Math.round(scale * (1 - tardiness + dueRange * (random.fraction() - 0.5)));
    return makeJob({ duration, due, lateRate: 5 + random.below(11) });
  });
  return { goal: 'tardiness', noIdle: false, jobs };
}
