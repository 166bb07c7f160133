import type { Goal } from '../../shared/engine/problem';
import { GOAL_NAMES } from '../../shared/words/goals';
import { capitalised } from '../../shared/words/names';

export const goalLabel = (goal: Goal): string => capitalised(GOAL_NAMES[goal]);

export const GOAL_HINTS: Readonly<Record<Goal, string>> = {
  jit: 'Neither late nor needlessly early. A work centre may wait.',
  tardiness: 'The least late cost and fees. Being early is free.',
  'late-jobs': 'As few late jobs as possible, however late those are.',
  'max-lateness': 'The latest job is as little late as possible.',
};
