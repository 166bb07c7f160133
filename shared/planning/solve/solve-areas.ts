import type { Outcome } from '../../engine/outcome';
import type { Solver, StopSignal } from '../../engine/solver';
import type { Settings } from '../../project/project';
import type { Queue } from '../compile/queue';
import { type Scaled, scaleDown, scaleUp } from '../compile/scale-down';
import type { QueueResult } from '../assemble/assemble-plan';
import { conflictSentence } from '../assemble/conflict-sentence';

export interface SolveOptions {
  readonly seed?: number;
  /** Threads to use; by default, one per core. */
  readonly workers?: number;
  /** Stopping is no error: the result is the best so far. */
  readonly stop?: StopSignal;
}

export type MethodSettings = Pick<Settings, 'method' | 'timeLimitSeconds'>;

export interface Solved {
  readonly results: readonly QueueResult[];
  readonly seconds: number;
}

const DEFAULT_SEED = 1;

function toQueueResult(queue: Queue, scaled: Scaled, outcome: Outcome): QueueResult {
  if ('solution' in outcome) {
    return { timing: scaleUp(outcome.solution, scaled), lowerBound: outcome.lowerBound * scaled.costUnit };
  }
  const conflict = outcome.status === 'infeasible' ? conflictSentence(queue, outcome.conflict) : undefined;
  return { timing: scaleUp(outcome.nearest, scaled), conflict };
}

/** Solves the queues side by side. Progress is reported once each has a plan that obeys every rule. */
export async function solveQueues(
  queues: readonly Queue[],
  { method, timeLimitSeconds }: MethodSettings,
  solver: Solver,
  { seed = DEFAULT_SEED, workers, stop }: SolveOptions,
  onProgress?: (solved: Solved) => void,
): Promise<Solved> {
  const scaled = queues.map(scaleDown);
  const toSolved = (outcomes: readonly Outcome[]): Solved => ({
    results: outcomes.map((outcome, index) => toQueueResult(queues[index], scaled[index], outcome)),
    seconds: outcomes.reduce((longest, { seconds }) => Math.max(longest, seconds), 0),
  });
  const report = (outcomes: readonly Outcome[]): void => {
    if (outcomes.every((outcome) => 'solution' in outcome)) onProgress?.(toSolved(outcomes));
  };
  const request = { problems: scaled.map(({ problem }) => problem), method, timeLimitSeconds, seed, workers };
  return toSolved(await solver(request, { stop, onProgress: onProgress && report }));
}
