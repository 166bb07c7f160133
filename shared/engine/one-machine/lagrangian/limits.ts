import type { Run } from '../../method';

/** What one work centre's sublimation may hold in memory. */
export interface ProofLimits {
  /** Slots: jobs × the ticks at which each may end. 10 bytes each. */
  readonly slots: number;
  /** Places: ticks × families. 100 bytes each. */
  readonly places: number;
  /** In one graph; up to three exist at a time. 60 bytes a node, 4 an arc. */
  readonly nodes: number;
  readonly arcs: number;
}

export const PROOF_LIMITS: ProofLimits = { slots: 8_000_000, places: 1_000_000, nodes: 2_500_000, arcs: 25_000_000 };
/** What those take if all are reached at once. */
const FULL_BYTES = 900_000_000;

export function limitsFor({ memoryBytes }: Run): ProofLimits {
  const within = (limit: number): number => Math.floor(limit * Math.min(1, memoryBytes / FULL_BYTES));
  const { slots, places, nodes, arcs } = PROOF_LIMITS;
  return { slots: within(slots), places: within(places), nodes: within(nodes), arcs: within(arcs) };
}
