import type { JobArrays } from '../job-arrays';

/**
 * Dominance rules may drop optimal plans, so all of them must spare the same one. That plan is the optimal one with the
 * highest rank in the last position, then in the one before, and so on; among its timings, the earliest.
 * Ranks follow the due dates, which leaves jobs that are on time either way in a single sequence.
 */
export function tieRanks({ count, due, duration, lateRate }: JobArrays): Int32Array {
  const byRank = Array.from({ length: count }, (_, job) => job).sort(
    (a, b) => due[a] - due[b] || duration[a] - duration[b] || lateRate[b] - lateRate[a] || a - b,
  );
  const ranks = new Int32Array(count);
  byRank.forEach((job, rank) => (ranks[job] = rank));
  return ranks;
}
