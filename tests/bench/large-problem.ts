import { makeJob, type Problem } from '../../shared/engine/problem';
import { seededRandom } from '../../shared/engine/random';

/** `every-rule` adds fees, releases, deadlines, `after` and eight families of changeovers to `jit`. */
export const KINDS = ['tardiness', 'jit', 'every-rule'] as const;
export type Kind = (typeof KINDS)[number];

const FAMILIES = 8;

/** Durations of 1 to 100, rates of 1 to 10, and due dates between 0.2 and 0.9 times the total work. */
export function largeProblem(kind: Kind, count: number, seed = 1): Problem {
  const random = seededRandom(seed);
  const between = (low: number, high: number) => Math.round(low) + random.below(Math.round(high - low) + 1);
  const work = 50.5 * count;
  const jobs = Array.from({ length: count }, (_, job) => {
    const plain = {
      duration: between(1, 100),
      due: between(0.2 * work, 0.9 * work),
      earlyRate: between(1, 10),
      lateRate: between(1, 10),
    };
    if (kind !== 'every-rule') return makeJob(plain);
    return makeJob({
      ...plain,
      lateFee: random.below(3) === 0 ? between(1, 500) : 0,
      release: random.below(2) === 0 ? between(0, plain.due / 2) : 0,
      deadline: random.below(10) === 0 ? plain.due + between(0.5 * work, work) : Infinity,
      family: random.below(FAMILIES),
      after: job > 0 && random.below(10) === 0 ? [random.below(job)] : [],
    });
  });
  if (kind !== 'every-rule') return { goal: kind, noIdle: false, jobs };
  const row = (from: number) => Array.from({ length: FAMILIES }, (_, to) => (to === from ? 0 : between(10, 40)));
  const changeovers = { initial: row(-1), between: Array.from({ length: FAMILIES }, (_, from) => row(from)) };
  return { goal: 'jit', noIdle: false, jobs, changeovers };
}
