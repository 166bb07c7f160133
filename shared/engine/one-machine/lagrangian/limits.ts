/** What one work centre's proof may hold in memory. */
export interface ProofLimits {
  /** Slots: jobs × the ticks at which each may end. 10 bytes each. */
  readonly slots: number;
  /** Places: ticks × families. 100 bytes each. */
  readonly places: number;
  /** In one graph; up to three exist at a time. 60 bytes a node, 4 an arc. */
  readonly nodes: number;
  readonly arcs: number;
}

/** About 800 MB if all were reached at once. */
export const PROOF_LIMITS: ProofLimits = { slots: 8_000_000, places: 1_000_000, nodes: 2_500_000, arcs: 25_000_000 };
