import type { BrokenRule, PlannedJob } from '../project/plan';
import type { Column } from '../project/project';

/** What a job that breaks a rule does, to follow its name, and the column that sets the rule. */
export const RULE_WORDS: Readonly<Record<BrokenRule, { readonly column?: Column; readonly text: string }>> = {
  release: { column: 'release', text: 'starts before its release' },
  deadline: { column: 'deadline', text: 'misses its deadline' },
  after: { column: 'after', text: 'runs before a job that it must follow' },
  pinned_start: { column: 'pinned_start', text: 'does not start where it is pinned' },
  changeover: { column: 'family', text: 'follows a family that it may not follow' },
  'no-idle': { text: 'makes the work centre wait' },
};

export const HELD_WORDS: Readonly<Record<NonNullable<PlannedJob['held']>, string>> = {
  pinned: 'Pinned',
  running: 'Running',
  frozen: 'Frozen',
};
