import type { Run, Steps } from '../../method';
import { topologicalOrder } from '../../precedence';
import { isPinned, jobCost, totalWork, type Problem } from '../../problem';
import type { Random } from '../../random';
import { firstSteps, stepsFor } from '../../steps';
import { timeSequence } from '../timing/time-sequence';
import { tightenWindows } from '../windows';
import { improvementSteps } from './improve';
import { standInIncumbent } from './surrogate-goals';

const MOST_CELLS = 30_000_000;
const CELLS_PER_STEP = 500_000;
const [PACKINGS, POLISHING_STEPS] = [40, 4];

interface Stretch {
  readonly from: number;
  readonly to: number;
}

/**
 * A machine that may not wait must fill the time between its pins exactly, which moves of a few jobs seldom do when
 * durations are odd. This fills each stretch by a knapsack programme, the shortest first, at costs shaken anew each time.
 */
export function* packingSteps(problem: Problem, run: Run): Steps {
  const stretches = problem.noIdle && !problem.changeovers ? stretchesBetweenPins(problem) : [];
  const widest = stretches.at(-2);
  if (!widest || problem.jobs.length * (widest.to - widest.from) > MOST_CELLS) return;
  const tight = tightenWindows(problem);
  for (let packing = 0, failures = 0; packing < PACKINGS || run.bestCost() === Infinity; packing++) {
    const sequence = yield* pack(tight, stretches, run.random, failures);
    failures = sequence ? 0 : failures + 1;
    yield;
    if (!sequence || !timeSequence(problem, sequence)) continue;
    run.offer(sequence);
    if (problem.goal === 'max-lateness') continue;
    yield* firstSteps(improvementSteps(problem, standInIncumbent(problem, sequence, run)), POLISHING_STEPS);
  }
}

function stretchesBetweenPins(problem: Problem): Stretch[] {
  const pins = problem.jobs.filter(isPinned).sort((a, b) => a.release - b.release || a.duration - b.duration);
  const ends = [...pins.map((pin) => pin.release), totalWork(problem)];
  const stretches = ends.map((to, index) => ({ from: index > 0 ? pins[index - 1].deadline : 0, to }));
  return stretches.filter(({ from, to }) => to > from).sort((a, b) => a.to - a.from - (b.to - b.from));
}

/** The longest stretch takes the jobs that are left. Within a stretch they run by release. */
function* pack(
  problem: Problem,
  stretches: readonly Stretch[],
  random: Random,
  failures: number,
): Generator<void, number[] | undefined, void> {
  const { jobs } = problem;
  const goal = problem.goal === 'max-lateness' ? 'tardiness' : problem.goal;
  const longest = stretches[stretches.length - 1];
  const place = jobs.map((job) => (isPinned(job) ? job.release : NaN));
  const placeIn = ({ from, to }: Stretch, job: number): number =>
    Math.min(to - 0.5, Math.max(from + 0.5, jobs[job].release));
  for (const stretch of stretches.slice(0, -1)) {
    const { from, to } = stretch;
    const fitting = [...jobs.keys()].filter(
      (job) =>
        Number.isNaN(place[job]) &&
        Math.max(from, jobs[job].release) + jobs[job].duration <= Math.min(to, jobs[job].deadline),
    );
    const costIn = (within: Stretch, job: number): number =>
      jobCost(goal, jobs[job], (within.from + within.to + jobs[job].duration) / 2);
    const added = fitting.map((job) => costIn(stretch, job) - costIn(longest, job));
    const noise = 1 + (random.fraction() * added.reduce((sum, cost) => sum + Math.abs(cost), 0)) / fitting.length;
    // After a failure every job costs more, which saves the short ones for the stretches to come.
    const costs = added.map((cost) => cost + noise * ((1 + failures) * random.fraction() - 0.5));
    const chosen = cheapestExactFill(
      fitting.map((job) => jobs[job].duration),
      costs,
      to - from,
    );
    yield* stepsFor(fitting.length * (to - from), CELLS_PER_STEP);
    if (!chosen) return undefined;
    for (const item of chosen) place[fitting[item]] = placeIn(stretch, fitting[item]);
  }
  return topologicalOrder(problem, (job) => (Number.isNaN(place[job]) ? placeIn(longest, job) : place[job]));
}

// least[size] = the cheapest choice among the items so far that adds up to exactly that size.
function cheapestExactFill(sizes: readonly number[], costs: readonly number[], room: number): number[] | undefined {
  const least = new Float64Array(room + 1).fill(Infinity);
  const isTaken = new Uint8Array(sizes.length * (room + 1));
  least[0] = 0;
  sizes.forEach((size, item) => {
    for (let filled = room; filled >= size; filled--) {
      const cost = least[filled - size] + costs[item];
      if (cost >= least[filled]) continue;
      least[filled] = cost;
      isTaken[item * (room + 1) + filled] = 1;
    }
  });
  if (least[room] === Infinity) return undefined;
  let left = room;
  return [...sizes.keys()].reverse().filter((item) => isTaken[item * (room + 1) + left] && (left -= sizes[item]) >= 0);
}
