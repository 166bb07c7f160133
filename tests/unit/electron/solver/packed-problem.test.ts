import { describe, expect, it } from 'vitest';
import { packProblem, unpackProblem } from '../../../../electron/solver/packed-problem';
import { randomShopProblem } from '../../engine/support/random-shop-problem';

describe('a packed problem', () => {
  it('arrives at a thread as it was', () => {
    for (let seed = 0; seed < 100; seed++) {
      const problem = randomShopProblem(seed, { jobs: 12 });
      expect(unpackProblem(structuredClone(packProblem(problem))), `seed ${seed}`).toEqual(problem);
    }
  });
});
