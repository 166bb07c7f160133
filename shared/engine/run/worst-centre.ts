import type { SharedBest } from './shared-best';

/**
 * Under `max-lateness` the worst work centre decides. A centre that is already no later than another one must be cannot
 * lower the cost, so its threads go to those that can.
 */
export function closeHarmlessCentres(centres: readonly SharedBest[]): void {
  const dated = centres.filter(
    ({ problem }) => problem.goal === 'max-lateness' && problem.jobs.some((job) => job.due < Infinity),
  );
  const floor = dated.reduce((worst, { bound }) => (bound < Infinity ? Math.max(worst, bound) : worst), -Infinity);
  for (const centre of dated) if (centre.cost <= floor) centre.close();
}
