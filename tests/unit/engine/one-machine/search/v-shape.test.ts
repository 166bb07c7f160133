import { expect, it } from 'vitest';
import { seededRandom } from '../../../../../shared/engine/random';
import { ACROSS, EARLY, isVShaped, LATE, VShape } from '../../../../../shared/engine/one-machine/search/v-shape';
import { timeSequence } from '../../../../../shared/engine/one-machine/timing/time-sequence';
import { optimumByEnumeration } from '../../support/enumeration';
import { randomProblem } from '../../support/random-problem';

const JOBS = 6;
const problems = Array.from({ length: 60 }, (_, seed) =>
  randomProblem(seed, {
    jobs: JOBS,
    goal: 'jit',
    noIdle: false,
    features: seed % 2 ? ['commonDue'] : ['commonDue', 'zeroDuration', 'zeroRate'],
  }),
).filter(isVShaped);

it('prices a change of sides at the cost that making it gives, which some timing reaches', () => {
  const random = seededRandom(1);
  for (const problem of problems) {
    const shape = new VShape(problem);
    for (let move = 0; move < 40; move++) {
      const [one, other] = [random.below(JOBS), random.below(JOBS)];
      if (one === other || one === shape.across) continue;
      const oneSide = random.below(other === shape.across ? 3 : 2);
      const otherSide = other === shape.across && oneSide !== ACROSS ? ACROSS : random.below(2);
      const price = shape.price(one, oneSide, other, otherSide);
      if (price === Infinity) continue;
      shape.move(one, oneSide);
      shape.move(other, otherSide);
      expect(shape.cost).toBe(price);
      expect(timeSequence(problem, shape.sequence(shape.sideOf))?.cost).toBeLessThanOrEqual(price);
    }
  }
});

it('holds the optimum among its shapes, also when a job must run across the due date', () => {
  for (const problem of problems.slice(0, 25)) {
    const shape = new VShape(problem);
    let least = Infinity;
    for (let across = 0; across < JOBS; across++) {
      for (let earlySet = 0; earlySet < 2 ** JOBS; earlySet++) {
        for (let job = 0; job < JOBS; job++)
          shape.move(job, job === across ? ACROSS : (earlySet >> job) & 1 ? EARLY : LATE);
        least = Math.min(least, shape.cost);
      }
    }
    expect(least).toBe(optimumByEnumeration(problem));
  }
});
