/** What the tables of all a run's proofs may take together. The rest of its 1.5 GB is for threads, searches and garbage. */
export const PROOF_BYTES = 900_000_000;
/** More would leave each proof too little memory. */
const MOST_PROVING_THREADS = 6;

export const provingThreads = (problems: number, threads: number): number =>
  Math.min(problems, threads, MOST_PROVING_THREADS);

/** Each of those threads holds one proof at a time. */
export const bytesPerProof = (problems: number, threads: number): number =>
  PROOF_BYTES / provingThreads(problems, threads);
