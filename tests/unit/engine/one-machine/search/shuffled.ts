import { seededRandom } from '../../../../../shared/engine/random';

export function shuffled(count: number, seed: number): number[] {
  const random = seededRandom(seed);
  const sequence: number[] = [];
  for (let job = 0; job < count; job++) sequence.splice(random.below(job + 1), 0, job);
  return sequence;
}
