import type { Steps } from '../../../method';
import { Matching } from '../matching';
import { routeOf, type CommonDue, type RatedJob, type Route } from './common-due';

const MOST_JOBS_TO_MATCH = 1000;

/**
 * Equal durations, any rates. Either the first job starts at 0 or some job ends on the due date, and both cases fix
 * the possible ends. What remains is to match jobs to ends.
 */
export function equalDurations(problem: CommonDue): Route | undefined {
  const { jobs } = problem;
  const [first] = jobs;
  if (first.duration === 0 || jobs.some((job) => job.duration !== first.duration)) return undefined;
  const grids = possibleLateness(problem);

  const heaviestFirst = [...jobs].sort((a, b) => b.earlyRate + b.lateRate - (a.earlyRate + a.lateRate));
  const [heaviest] = heaviestFirst;
  if (jobs.every((job) => job.earlyRate * heaviest.lateRate === job.lateRate * heaviest.earlyRate)) {
    return routeOf(...grids.map((grid) => matchBySorting(heaviestFirst, grid)));
  }
  if (jobs.length > MOST_JOBS_TO_MATCH) return undefined;
  return {
    work: 3 * jobs.length ** 3,
    *steps(offer): Steps {
      offer(heaviestFirst);
      for (const grid of grids) offer(yield* matchByAugmenting(jobs, grid));
    },
  };
}

const costOf = (job: RatedJob, lateness: number): number => lateness * (lateness > 0 ? job.lateRate : -job.earlyRate);

/** For each of the two cases, `end − due` of every place that a job could take, in rising order. */
function possibleLateness({ jobs, due, mayStartLater }: CommonDue): number[][] {
  const [{ duration }] = jobs;
  const fromZero = jobs.map((_, place) => (place + 1) * duration - due);
  if (!mayStartLater) return [fromZero];
  const earlyPlaces = Math.min(jobs.length, Math.floor(due / duration)) - 1;
  return [fromZero, Array.from({ length: earlyPlaces + jobs.length }, (_, place) => (place - earlyPlaces) * duration)];
}

/** The paper's case, Emmons' matching: all jobs rank the places alike, so the heaviest takes the cheapest. */
function matchBySorting(heaviestFirst: readonly RatedJob[], grid: readonly number[]): RatedJob[] {
  const [heaviest] = heaviestFirst;
  const cheapestFirst = [...grid].sort((a, b) => costOf(heaviest, a) - costOf(heaviest, b));
  return [...heaviestFirst.keys()]
    .sort((a, b) => cheapestFirst[a] - cheapestFirst[b])
    .map((rank) => heaviestFirst[rank]);
}

function* matchByAugmenting(jobs: readonly RatedJob[], grid: readonly number[]): Generator<void, RatedJob[], void> {
  const costs = new Float64Array(jobs.length * grid.length);
  const matching = new Matching(jobs.length, grid.length);
  for (const [row, job] of jobs.entries()) {
    grid.forEach((lateness, column) => (costs[row * grid.length + column] = costOf(job, lateness)));
    matching.match(costs, row, grid.length);
    yield;
  }
  return [...matching.rowOf].filter((row) => row >= 0).map((row) => jobs[row]);
}
