/** What each machine and each tool does in turn: their jobs run as they come in `order`, which holds every job once. */
export interface Sequences {
  readonly order: readonly number[];
  /** In a shop: `machines[position]` runs job `order[position]`. */
  readonly machines?: readonly number[];
}

/** Timed sequences. `starts[position]` is the start of job `order[position]`, after its changeover. */
export interface Solution extends Sequences {
  readonly starts: readonly number[];
  readonly cost: number;
}

/** `excess` says how far it breaks the rules: 0 if not at all. */
export interface RankedSolution extends Solution {
  readonly excess: number;
}

/** A small set of jobs whose rules cannot all hold, with the rules that take part. */
export type Conflict = readonly {
  readonly job: number;
  readonly rules: readonly ('release' | 'deadline' | 'after')[];
}[];

export type Outcome = { readonly method: string; readonly seconds: number } & (
  | { readonly status: 'optimal' | 'feasible'; readonly solution: Solution; readonly lowerBound: number }
  // `nearest` breaks the rules as little as the engine could manage.
  | { readonly status: 'infeasible'; readonly conflict: Conflict; readonly nearest: Solution }
  | { readonly status: 'unknown'; readonly nearest: Solution }
);
