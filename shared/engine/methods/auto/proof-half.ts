import type { Run, Steps } from '../../method';
import type { Problem } from '../../problem';
import { exactRoute } from '../exact-route';

export function* proofHalf(problem: Problem, run: Run): Steps {
  exactRoute(problem)?.solve(problem, run);
  yield;
}
