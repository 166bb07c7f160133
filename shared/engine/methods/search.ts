import type { Method } from '../method';
import { searchSteps } from '../one-machine/search/search-steps';
import { runSteps } from '../steps';

/** Iterated local search, for every goal and rule. It improves its plan until it is stopped, and proves nothing. */
export const search: Method = {
  name: 'search',
  title: 'Local search',
  exact: false,
  whyNot: () => undefined,
  solve: (problem, run) => runSteps(searchSteps(problem, run), run),
};
