import type { Goal } from '../../shared/engine/problem';
import { GOAL_NAMES } from '../../shared/tables/print/key-figures';

export const goalLabel = (goal: Goal): string => GOAL_NAMES[goal].replace(/^./, (first) => first.toUpperCase());

export const GOAL_HINTS: Readonly<Record<Goal, string>> = {
  jit: 'Neither late nor needlessly early. A work centre may wait.',
  tardiness: 'The least late cost and fees. Being early is free.',
  'late-jobs': 'As few late jobs as possible, however late those are.',
  'max-lateness': 'The latest job is as little late as possible.',
};
