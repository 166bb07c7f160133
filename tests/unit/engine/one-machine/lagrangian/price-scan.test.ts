import { afterEach, expect, it, vi } from 'vitest';
import { compileKernel } from '../../../../../build/kernel.mjs';
import { toJobArrays } from '../../../../../shared/engine/one-machine/job-arrays';
import { jobCost } from '../../../../../shared/engine/problem';
import kernelBytes from '../../../../../shared/engine/one-machine/lagrangian/price-scan/kernel.json';
import { seededRandom } from '../../../../../shared/engine/random';
import { randomProblem } from '../../support/random-problem';

it('ships the kernel that its source compiles to; `npm run kernel` renews it', async () => {
  expect(kernelBytes).toEqual(await compileKernel());
});

afterEach(() => vi.restoreAllMocks());

it.each(['has', 'cannot get'])(
  'picks the end with the least cost and price of time when WebAssembly %s its memory',
  async (state) => {
    vi.resetModules();
    const { PriceScan } = await import('../../../../../shared/engine/one-machine/lagrangian/price-scan');
    if (state === 'cannot get') {
      vi.spyOn(WebAssembly, 'Instance').mockImplementation(function () {
        throw new RangeError('Out of memory');
      });
    }
    for (let seed = 0; seed < 500; seed++) {
      const random = seededRandom(seed);
      const problem = randomProblem(seed, { jobs: 1, goal: 'jit', features: ['fee', 'window', 'zeroDuration'] });
      const [job] = problem.jobs;
      const period = 1 + random.below(4);
      const prices = Float64Array.from({ length: seed === 0 ? 20_000 : 40 }, () => random.below(9));
      let sum = 0;
      const priceBefore = prices.map((price) => (sum += price * period) - price * period);
      const valueAt = (end: number) => {
        let value = jobCost('jit', job, end);
        for (let time = end - job.duration; time < end; time++) value += prices[Math.floor(time / period)];
        return value;
      };
      const first = job.duration + random.below(5);
      const ends = Array.from({ length: 1 + random.below(9) }, (_, step) => first + step * period);

      const scan = new PriceScan(toJobArrays(problem), period, priceBefore, prices);
      const chosen = scan.cheapestEnd(0, job.duration, first, Math.max(...ends));
      expect(ends, `seed ${seed}`).toContain(chosen);
      expect(valueAt(chosen), `seed ${seed}`).toBe(Math.min(...ends.map(valueAt)));
    }
  },
);
