import { isPinned, totalWork, type Problem } from '../../../problem';
import { slotCount, type EndWindows } from '../end-windows';

/** One round of tuning and bounding. Each looks closer than the last, and takes longer. */
export interface Stage {
  /** The quick searches' buckets in a mean duration, and the length of their lists. */
  readonly bucketsPerJob: number;
  readonly width: number;
  /** The most other jobs that a job lets a path remember. */
  readonly neighbours: number;
  /** Tuning ends with whichever of these two is reached first. */
  readonly searches: number;
  readonly work: number;
  readonly firstPace: number;
  readonly lastPace: number;
  /** States in each layer of the programme over subsets. */
  readonly beam: number;
  /** How many times the first stages' work the exact search may take for the sake of shorter ticks. */
  readonly fineness: number;
  /** It has shorter ticks than the last stage, in place of a longer memory. */
  readonly isSharper: boolean;
}

/** A bound soon, however rough. */
export const FIRST_STAGE: Stage = {
  bucketsPerJob: 2.5,
  width: 4,
  neighbours: 3,
  searches: 60,
  work: 2e7,
  firstPace: 3,
  lastPace: 2,
  beam: 30,
  fineness: 1,
  isSharper: false,
};

export const SECOND_STAGE: Stage = {
  ...FIRST_STAGE,
  neighbours: 5,
  searches: 150,
  work: 6e7,
  firstPace: 2.5,
  lastPace: 0.6,
  beam: 300,
};

/** What a stage left of the gap, as shares of the best plan's cost. */
export interface Shortfall {
  /** From the bound up to the quick searches' value: finer buckets and longer lists mend that. */
  readonly byBuckets: number;
  /** From there up to the plan: a longer memory and more tuning mend that. */
  readonly byCycles: number;
  /** About how much of that comes from rounding lengths down: shorter ticks mend that. */
  readonly byRounding: number;
  /** The tuning could have afforded finer buckets. */
  readonly isQuick: boolean;
}

const FAR_OFF = 0.07;
const WIDEST = 60;
const [FINEST, FINENESS_AT_WORK] = [4, 2e8];

export function nextStage(last: Stage, { byBuckets, byCycles, byRounding, isQuick }: Shortfall): Stage {
  const isFarOff = byCycles > FAR_OFF;
  const work = 1.4 * last.work;
  const width = Math.round(1.3 * last.width + 5);
  // Finer buckets are of little use to lists that are too short to hold the paths with repeats.
  const isFiner = isQuick || (2 * byBuckets > byCycles && width >= 4 * last.bucketsPerJob);
  // Shorter ticks and a longer memory each double the exact search, so a stage takes one of them.
  const isSharper = last.fineness < FINEST && byRounding > Math.max(0, byCycles / 2);
  return {
    bucketsPerJob: last.bucketsPerJob * (isFiner ? 2 : 1),
    width: Math.min(WIDEST, width),
    neighbours: last.neighbours + (isSharper ? 0 : isFarOff ? 3 : last === SECOND_STAGE ? 2 : 1),
    searches: 300,
    work,
    firstPace: isFarOff ? 2 : Math.max(0.5, 0.6 * last.firstPace),
    lastPace: isFarOff ? 0.4 : Math.max(0.1, 0.5 * last.lastPace),
    beam: 4 * last.beam,
    fineness: work < FINENESS_AT_WORK ? last.fineness * (isSharper ? 2 : 1) : FINEST,
    isSharper,
  };
}

/** Arcs that an exact search looks at: as many as it takes in its stride, and at most. */
const [EASY_ARCS, MOST_ARCS] = [6e6, 5e7];
/** With this many ticks in a mean duration, rounding costs a bound little. With fewer than the other, it costs too much. */
const [AMPLE_TICKS, FEWEST_TICKS] = [200, 8];
/** For the traces from a tick and family, and for the lists of a tick in the ring. */
const [BYTES_PER_PLACE, BYTES_PER_RING_TICK] = [100, 100_000];

/** The ticks for a stage's searches, or undefined if they would be too long to be of use. */
export function ticksFor(
  problem: Problem,
  windows: EndWindows,
  stage: Stage,
  memoryBytes: number,
): { quick: number; exact: number } | undefined {
  const { fineness } = stage;
  const { jobs, changeovers } = problem;
  const families = changeovers ? new Set(jobs.map((job) => job.family)).size : 1;
  const horizon = windows.latest.reduce((last, end) => Math.max(last, end), 1);
  const meanDuration = totalWork(problem) / jobs.length;
  const lengths = [...jobs.map((job) => job.duration), ...(changeovers?.between.flat() ?? [])];
  const longest = lengths.reduce((most, time) => (time > most && time <= horizon ? time : most), 0);
  // Only waiting lets a search pass over most slots.
  const arcs = horizon * families * (families + 8) + slotCount(windows) * (problem.noIdle ? 8 : 0.25);
  const bytes = families * horizon * BYTES_PER_PLACE + longest * BYTES_PER_RING_TICK * Math.min(1, families / 8);
  const shortestAt = (times: number): number => Math.ceil(Math.max(1, arcs / times / MOST_ARCS, bytes / memoryBytes));
  const shortest = shortestAt(fineness);
  if (shortest > Math.max(1, meanDuration / FEWEST_TICKS)) return undefined;
  const quick = Math.max(shortest, Math.floor(Math.min(arcs / EASY_ARCS, meanDuration / AMPLE_TICKS) / fineness));
  // Without waiting, the jobs between two pins must fill the time exactly, which only whole units show.
  // With changeovers that search is slow, so it waits for the late stages.
  const fillsExactly = problem.noIdle && jobs.some(isPinned) && (changeovers ? fineness > 1 : stage !== FIRST_STAGE);
  return { quick, exact: fillsExactly ? shortestAt(FINEST) : quick };
}
