/** A timed order. `starts[position]` is the start of job `order[position]`, after its changeover. */
export interface Solution {
  readonly order: readonly number[];
  readonly starts: readonly number[];
  readonly cost: number;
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
