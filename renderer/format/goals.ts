import type { Goal } from '../../shared/engine/problem';

export const GOAL_LABELS: Readonly<Record<Goal, string>> = {
  jit: 'Just in time',
  tardiness: 'Least lateness',
  'late-jobs': 'Fewest late jobs',
  'max-lateness': 'Smallest worst delay',
};

export const GOAL_HINTS: Readonly<Record<Goal, string>> = {
  jit: 'Neither late nor needlessly early. A work centre may wait.',
  tardiness: 'The least late cost and fees. Being early is free.',
  'late-jobs': 'As few late jobs as possible, however late those are.',
  'max-lateness': 'The latest job is as little late as possible.',
};
