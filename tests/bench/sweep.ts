// npm run bench -- sweep [--centres 1,4,20] [--workers 1,2,8] [--time-limits 1,3,10] [--jobs 250]
// Plans the same work centres with `auto` and with `search`, and prints how much more `auto` costs.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { threadPoolSolver } from '../../electron/solver/thread-pool';
import { makeJob, type Problem } from '../../shared/engine/problem';
import { seededRandom } from '../../shared/engine/random';

const text = (value: string) => ({ type: 'string', default: value }) as const;
const { values } = parseArgs({
  options: { centres: text('1,4,20'), workers: text('1,2,8'), 'time-limits': text('1,3,10'), jobs: text('250') },
});
const numbers = (list: string) => list.split(',').map(Number);
const solver = threadPoolSolver(path.join(__dirname, '../node/solver-worker.cjs'));

/** Jobs of up to an hour, in seconds, with due times spread so that they load the machine by three quarters. */
function workCentre(seed: number, count: number): Problem {
  const random = seededRandom(seed);
  const jobs = Array.from({ length: count }, () =>
    makeJob({
      duration: 60 + random.below(3500),
      due: 60 * random.below(40 * count),
      earlyRate: 1,
      lateRate: 1 + random.below(9),
    }),
  );
  return { goal: 'jit', noIdle: false, jobs };
}

async function costOf(method: string, problems: Problem[], workers: number, timeLimitSeconds: number) {
  const outcomes = await solver({ problems, method, workers, timeLimitSeconds, seed: 1 });
  return outcomes.reduce((sum, outcome) => sum + ('solution' in outcome ? outcome.solution.cost : Infinity), 0);
}

async function main() {
  const limits = numbers(values['time-limits']);
  const header = ['Work centres', 'Threads', ...limits.map((limit) => `${limit} s, %`)];
  console.log(`| ${header.join(' | ')} |\n|${' --- |'.repeat(header.length)}`);
  for (const centres of numbers(values.centres)) {
    const problems = Array.from({ length: centres }, (_, seed) => workCentre(seed, Number(values.jobs)));
    for (const workers of numbers(values.workers)) {
      const cells = [];
      for (const limit of limits) {
        const ratio =
          (await costOf('auto', problems, workers, limit)) / (await costOf('search', problems, workers, limit));
        cells.push((100 * (ratio - 1)).toFixed(2));
      }
      console.log(`| ${[centres, workers, ...cells].join(' | ')} |`);
    }
  }
  console.log(`\nPeak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
}

void main();
