import type { Goal } from '../../shared/engine/problem';

export const GOAL_LABELS: Readonly<Record<Goal, string>> = {
  jit: 'Just in time',
  tardiness: 'Least lateness',
  'late-jobs': 'Fewest late jobs',
  'max-lateness': 'Smallest worst delay',
};
