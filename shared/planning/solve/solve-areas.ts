import type { Outcome } from '../../engine/outcome';
import type { Solver, StopSignal } from '../../engine/solver';
import type { Settings } from '../../project/project';
import type { AreaResult } from '../assemble/assemble-plan';
import type { Area } from '../compile/area';
import { scaleDown } from '../compile/scale-down';
import { toSchedule } from '../schedule/schedule';

export interface SolveOptions {
  readonly seed?: number;
  /** Threads to use; by default, one per core. */
  readonly workers?: number;
  /** Stopping is no error: the result is the best so far. */
  readonly stop?: StopSignal;
}

export type MethodSettings = Pick<Settings, 'method' | 'timeLimitSeconds'>;

export interface SolvedAreas {
  readonly results: readonly AreaResult[];
  readonly seconds: number;
}

const DEFAULT_SEED = 1;

function toAreaResult(area: Area, outcome: Outcome): AreaResult {
  const { timeUnit, costUnit } = scaleDown(area);
  if ('solution' in outcome) {
    const lowerBound = Number.isFinite(outcome.lowerBound) ? outcome.lowerBound * costUnit : undefined;
    return { schedule: toSchedule(area, outcome.solution, timeUnit), lowerBound };
  }
  return {
    schedule: toSchedule(area, outcome.nearest, timeUnit),
    conflict: outcome.status === 'infeasible' ? outcome.conflict : undefined,
  };
}

/** Solves the areas side by side. Progress is reported once each has a plan that obeys every rule. */
export async function solveAreas(
  areas: readonly Area[],
  { method, timeLimitSeconds }: MethodSettings,
  solver: Solver,
  { seed = DEFAULT_SEED, workers, stop }: SolveOptions,
  onProgress?: (solved: SolvedAreas) => void,
): Promise<SolvedAreas> {
  const toSolved = (outcomes: readonly Outcome[]): SolvedAreas => ({
    results: outcomes.map((outcome, index) => toAreaResult(areas[index], outcome)),
    seconds: outcomes.reduce((longest, { seconds }) => Math.max(longest, seconds), 0),
  });
  const report = (outcomes: readonly Outcome[]): void => {
    if (outcomes.every((outcome) => 'solution' in outcome)) onProgress?.(toSolved(outcomes));
  };
  const request = { problems: areas.map((area) => scaleDown(area).problem), method, timeLimitSeconds, seed, workers };
  return toSolved(await solver(request, { stop, onProgress: onProgress && report }));
}
