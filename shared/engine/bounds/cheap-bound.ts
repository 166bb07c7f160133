import type { Run } from '../method';
import type { Problem } from '../problem';
import { ownWindowsBound } from './own-windows';

export function raiseCheapBound(problem: Problem, run: Run): void {
  run.raiseBound(ownWindowsBound(problem));
}
