import type { Outcome } from '../../shared/engine/outcome';
import type { SolveRequest } from '../../shared/engine/solver';

export const HEARTBEAT_MS = 500;

/** A solver process works on one request at a time. */
export type ToSolverProcess = { readonly kind: 'solve'; readonly request: SolveRequest } | { readonly kind: 'stop' };

export type FromSolverProcess =
  | { readonly kind: 'heartbeat'; readonly memoryBytes: number }
  | { readonly kind: 'progress'; readonly outcomes: readonly Outcome[] }
  | { readonly kind: 'solved'; readonly outcomes: readonly Outcome[]; readonly failure?: string }
  | { readonly kind: 'failed'; readonly message: string };
