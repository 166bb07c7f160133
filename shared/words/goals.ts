import type { Goal } from '../engine/problem';

export const GOAL_NAMES: Readonly<Record<Goal, string>> = {
  jit: 'just in time',
  tardiness: 'least lateness',
  'late-jobs': 'fewest late jobs',
  'max-lateness': 'smallest worst delay',
};
