import type { Outcome } from '../../shared/engine/outcome';
import type { SolveRequest } from '../../shared/engine/solver';
import type { ShopWithPlan } from '../../shared/project/project';
import type { RequestName } from './planner-requests';

// The window numbers its requests. A worker cannot reach the solver, so it numbers calls that the window makes for it.

export type ToWorker =
  | {
      readonly kind: 'ask';
      readonly id: number;
      readonly name: RequestName;
      /** Left out if it is the last request's, which spares the copy and keeps what the worker has compiled of it. */
      readonly shop?: ShopWithPlan;
      readonly given: readonly unknown[];
      readonly wantsProgress: boolean;
    }
  | { readonly kind: 'stop'; readonly id: number }
  | { readonly kind: 'improved' | 'solved'; readonly call: number; readonly outcomes: readonly Outcome[] }
  | { readonly kind: 'solver-failed'; readonly call: number; readonly message: string };

export type FromWorker =
  | { readonly kind: 'progress' | 'answer'; readonly id: number; readonly value: unknown }
  | { readonly kind: 'failed'; readonly id: number; readonly message: string }
  | { readonly kind: 'solve'; readonly call: number; readonly request: SolveRequest; readonly wantsProgress: boolean }
  // `improvement-used` follows the progress, if any, that came of an `improved`.
  | { readonly kind: 'stop-solving' | 'improvement-used'; readonly call: number };
