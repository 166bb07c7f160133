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
}

const later = (round: number): Stage => ({
  bucketsPerJob: 5 * 2 ** Math.ceil(round / 2),
  width: 8 + 2 * round,
  neighbours: 5 + round,
  searches: 300,
  work: 1e8 * 1.5 ** round,
  firstPace: 0.7,
  lastPace: 0.15,
  beam: 1500 * 3 ** round,
  fineness: round < 2 ? 1 : 4,
});

export const STAGES: readonly Stage[] = [
  {
    ...later(0),
    bucketsPerJob: 2.5,
    width: 4,
    neighbours: 3,
    searches: 60,
    work: 2e7,
    firstPace: 3,
    lastPace: 2,
    beam: 30,
  },
  { ...later(0), bucketsPerJob: 2.5, width: 4, searches: 150, work: 6e7, firstPace: 2.5, lastPace: 0.6, beam: 300 },
  ...Array.from({ length: 9 }, (_, round) => later(round)),
];

/** Arcs that an exact search looks at: as many as it takes in its stride, and at most. */
const [EASY_ARCS, MOST_ARCS] = [6e6, 5e7];
/** With this many ticks in a mean duration, rounding costs a bound little. With fewer than the other, it costs too much. */
const [AMPLE_TICKS, FEWEST_TICKS] = [200, 8];
/** For the traces from a tick and family, and for the lists of a tick in the ring. */
const [BYTES_PER_PLACE, BYTES_PER_RING_TICK] = [100, 100_000];

/** The tick for a stage's searches, or undefined if they would need one too long to be of use. */
export function tickFor(
  problem: Problem,
  windows: EndWindows,
  { fineness }: Stage,
  memoryBytes: number,
): number | undefined {
  const { jobs, changeovers } = problem;
  const families = changeovers ? new Set(jobs.map((job) => job.family)).size : 1;
  const horizon = windows.latest.reduce((last, end) => Math.max(last, end), 1);
  const meanDuration = totalWork(problem) / jobs.length;
  const lengths = [...jobs.map((job) => job.duration), ...(changeovers?.between.flat() ?? [])];
  const longest = lengths.reduce((most, time) => (time > most && time <= horizon ? time : most), 0);
  // Only waiting lets a search pass over most slots.
  const arcs = (horizon * families * (families + 8) + slotCount(windows) * (problem.noIdle ? 8 : 0.25)) / fineness;
  const bytes = families * horizon * BYTES_PER_PLACE + longest * BYTES_PER_RING_TICK * Math.min(1, families / 8);
  const shortest = Math.ceil(Math.max(1, arcs / MOST_ARCS, bytes / memoryBytes));
  if (shortest > Math.max(1, meanDuration / FEWEST_TICKS)) return undefined;
  // Without waiting, the jobs between two pins must fill the time exactly, which only whole units show.
  if (problem.noIdle && fineness > 1 && jobs.some(isPinned)) return shortest;
  return Math.max(shortest, Math.floor(Math.min(arcs / EASY_ARCS, meanDuration / AMPLE_TICKS / fineness)));
}
