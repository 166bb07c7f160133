import { algorithmsFor } from '../algorithms';
import type { Method } from '../method';
import { runSteps } from '../steps';

/** Local search, for every goal and rule. It improves its plan until it is stopped, and proves nothing. */
export const search: Method = {
  name: 'search',
  title: 'Local search',
  exact: false,
  improves: true,
  whyNot: () => undefined,
  solve: (problem, run) => runSteps(algorithmsFor(problem).searchSteps(run), run),
};
