import { firstComplication } from '../methods/complications';
import type { Problem } from '../../problem';

/** How to search one kind of problem. The numbers were tuned on the benchmark sets and on generated shop plans. */
export interface SearchParameters {
  /** The machine may wait, and could have a reason to. */
  readonly waits: boolean;
  /** No waiting, changeovers or `after`: a move leaves all jobs outside it as they are. */
  readonly plain: boolean;
  /** The most jobs that one move carries. */
  readonly longestBlock: number;
  /** The share of its own length by which a moved block is assumed able to push its new neighbours aside. */
  readonly play: number;
  /** A kick makes up to `mostMoves` random moves, of blocks up to `longestBlock`, among up to `widest` neighbours. */
  readonly kick: { readonly mostMoves: number; readonly longestBlock: number; readonly widest: number };
  /** Fruitless rounds per job after which the search starts afresh, and the number of results that it breeds from. */
  readonly patience: number;
  readonly poolSize: number;
  /** More jobs than this are searched in windows. */
  readonly mostJobs: number;
}

const PLAIN: SearchParameters = {
  waits: false,
  plain: true,
  longestBlock: 1,
  play: 0,
  kick: { mostMoves: 6, longestBlock: 1, widest: Infinity },
  patience: 2,
  poolSize: 4,
  mostJobs: 2000,
};

const LINKED: SearchParameters = {
  waits: false,
  plain: false,
  longestBlock: 12,
  play: 0,
  kick: { mostMoves: 3, longestBlock: 12, widest: 100 },
  patience: 2,
  poolSize: 4,
  mostJobs: 500,
};

const WAITING: SearchParameters = {
  waits: true,
  plain: false,
  longestBlock: 1,
  play: 1,
  kick: { mostMoves: 5, longestBlock: 4, widest: 100 },
  patience: 0.7,
  poolSize: 4,
  mostJobs: 500,
};

const LINKED_AND_WAITING: SearchParameters = {
  ...WAITING,
  longestBlock: 8,
  play: 0.5,
  kick: { mostMoves: 3, longestBlock: 4, widest: 32 },
  patience: 2,
};

export function chooseParameters(problem: Problem): SearchParameters {
  const { length } = problem.jobs;
  const linked = firstComplication(problem, ['changeovers', 'after']) !== undefined;
  const waits = !problem.noIdle && firstComplication(problem, ['releases', 'earlyCosts']) !== undefined;
  // With few jobs, many short searches that breed beat a few long ones.
  if (linked && !waits) return length <= 100 ? { ...LINKED, patience: 0.1, poolSize: 16 } : LINKED;
  if (!waits) return PLAIN;
  const parameters = linked ? LINKED_AND_WAITING : WAITING;
  return length <= 70 ? { ...parameters, patience: 0.1, poolSize: 8 } : parameters;
}
