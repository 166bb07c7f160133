import { timeWindows } from '../feasibility/time-windows';
import { costAt, toJobArrays } from '../job-arrays';
import type { Problem } from '../problem';
import { tightenWindows } from '../windows';
import { crowdedOutWeight, type Wish } from './crowding';

/** Distances at which crowding is sampled: fewer for very many jobs. */
const samplesFor = (jobs: number): number => Math.max(4, Math.min(16, Math.floor(100_000 / jobs)));

/** Covers the rounding in sums of fractions. */
const ROUNDING = 1 - 1e-9;

/** A wish whose edges give way by these multiples of the distance that is being sampled. */
interface Stretch {
  readonly earlier: 0 | 1;
  readonly later: 0 | 1;
}

/**
 * A bound for the three summed goals, O(n log n). Each job first pays what it would with the machine to itself. The
 * rest is Σ rate × distance from its best place = ∫ (the rates of the jobs that are further than x from it) dx, and
 * crowding bounds that integrand.
 */
export function summedBound(whole: Problem): number {
  const problem = tightenWindows(whole);
  const jobs = toJobArrays(problem);
  const { release, length } = timeWindows(problem);
  const [late, early, either, fees]: Wish[][] = [[], [], [], []];
  let alone = 0;
  for (let job = 0; job < jobs.count; job++) {
    const [first, last] = [release[job] + length[job], jobs.deadline[job]];
    const earlyBefore = Math.max(first, Math.min(jobs.earlyBefore[job], last));
    const due = Math.max(first, Math.min(jobs.due[job], last));
    const wish = (from: number, until: number, weight: number): Wish => ({ from, until, weight, length: length[job] });
    alone += costAt(jobs, job, earlyBefore);
    late.push(wish(release[job], due, jobs.lateRate[job]));
    early.push(wish(earlyBefore - length[job], last, jobs.earlyRate[job]));
    either.push(wish(earlyBefore - length[job], due, Math.min(jobs.earlyRate[job], jobs.lateRate[job])));
    if (jobs.due[job] >= first) fees.push(wish(release[job], due, jobs.lateFee[job]));
  }
  const oneSided = distanceCost(late, { earlier: 0, later: 1 }) + distanceCost(early, { earlier: 1, later: 0 });
  const crowding = Math.max(oneSided, distanceCost(either, { earlier: 1, later: 1 })) + crowdedOutWeight(inOrder(fees));
  return alone + Math.ceil(crowding * ROUNDING);
}

function inOrder(wishes: readonly Wish[]): Wish[] {
  return wishes
    .filter(({ weight, length }) => weight > 0 && length > 0)
    .sort((a, b) => a.until - b.until || a.from - b.from);
}

function distanceCost(unordered: readonly Wish[], { earlier, later }: Stretch): number {
  const wishes = inOrder(unordered);
  const furthest = furthestDistance(wishes) / (earlier + later);
  const samples = samplesFor(wishes.length);
  let [cost, covered] = [0, 0];
  for (let sample = 1; sample <= samples; sample++) {
    const reach = Math.ceil(furthest * (sample / (samples + 1)) ** 1.5);
    if (reach <= covered) continue;
    // Distances are whole: a job further than `reach - 1` pays for every unit from `covered` up to `reach`.
    const give = reach - 1;
    const widened = wishes.map(({ from, until, length, weight }) => ({
      from: Math.max(0, from - earlier * give),
      until: until + later * give,
      length,
      weight,
    }));
    cost += (reach - covered) * crowdedOutWeight(widened);
    covered = reach;
  }
  return cost;
}

/** About how far the windows must give for all the work to fit. It only guides the sampling. */
function furthestDistance(wishes: readonly Wish[]): number {
  let [start, furthest] = [Infinity, 0];
  let opens = Infinity;
  for (let index = wishes.length - 1; index >= 0; index--) {
    const { from, until, length } = wishes[index];
    start = Math.min(start, until) - length;
    opens = Math.min(opens, from);
    furthest = Math.max(furthest, opens - start);
  }
  return furthest;
}
