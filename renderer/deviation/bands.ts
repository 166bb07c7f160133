import type { PlannedJob } from '../../shared/project/plan';
import { roundStep } from '../../shared/charts/round-step';

/** The jobs that end more than `nearest`, and at most `furthest`, from their due dates. */
export interface Band {
  /** −1 for early, 1 for late, and 0 for the band of jobs that are on time. */
  readonly side: number;
  readonly nearest: number;
  readonly furthest: number;
  readonly keys: string[];
}

const MOST_BANDS = 20;

/** Bands of one round width, from the earliest to the latest. Early and late never share one. */
export function bandsOf(jobs: readonly PlannedJob[]): Band[] {
  const earliest = jobs.reduce((least, job) => Math.min(least, job.lateness), 0);
  const latest = jobs.reduce((most, job) => Math.max(most, job.lateness), 0);
  const width = roundStep((latest - earliest) / MOST_BANDS || 1);
  const place = (lateness: number): number => Math.sign(lateness) * Math.ceil(Math.abs(lateness) / width);

  const bands: Band[] = [];
  for (let at = place(earliest); at <= place(latest); at++) {
    const steps = Math.abs(at);
    bands.push({ side: Math.sign(at), nearest: Math.max(steps - 1, 0) * width, furthest: steps * width, keys: [] });
  }
  for (const job of jobs) bands[place(job.lateness) - place(earliest)].keys.push(job.key);
  return bands;
}
