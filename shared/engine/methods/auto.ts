import type { Method } from '../method';
import { runSteps } from '../steps';
import { shareOfWork } from '../run/share-of-work';

/** Takes an exact shortcut if the problem has one. Otherwise a search and a proof share the best plan and the bound. */
export const auto: Method = {
  name: 'auto',
  title: 'Automatic',
  exact: false,
  improves: true,
  shareOfWork,
  whyNot: () => undefined,
  solve: (problem, run) => runSteps(shareOfWork([{ problem, run }], 0, 1), run),
};
