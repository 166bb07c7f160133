import type { Method } from '../method';
import type { Problem } from '../problem';

/** What the tables of all a run's proofs may take together. The rest of its 1.5 GB is for threads, searches and garbage. */
export const PROOF_BYTES = 900_000_000;
const THREADS_BYTES = 450_000_000;
const [BYTES_PER_THREAD, BYTES_PER_JOB] = [35_000_000, 2000];
/** More would leave each proof too little memory. */
const MOST_PROVING_THREADS = 6;

export const provingThreads = (problems: number, threads: number): number =>
  Math.min(problems, threads, MOST_PROVING_THREADS);

/** Each of those threads holds one proof at a time. */
export const bytesPerProof = (problems: number, threads: number): number =>
  PROOF_BYTES / provingThreads(problems, threads);

/** Each thread has its own copy of the problems, and perhaps a table, with the last one not yet collected. */
export function mostThreads(problems: readonly Problem[], { tableBytes }: Method): number {
  const jobs = problems.reduce((sum, problem) => sum + problem.jobs.length, 0);
  const table = problems.reduce((most, problem) => Math.max(most, tableBytes?.(problem) ?? 0), 0);
  const byJobs = Math.max(2, THREADS_BYTES / (BYTES_PER_THREAD + jobs * BYTES_PER_JOB));
  return Math.max(1, Math.floor(Math.min(byJobs, PROOF_BYTES / (2 * table))));
}
