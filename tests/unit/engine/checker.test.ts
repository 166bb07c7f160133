import { describe, expect, it } from 'vitest';
import { findFault } from '../../../shared/engine/checker/find-fault';
import { makeJob, type Problem } from '../../../shared/engine/problem';

const problem: Problem = {
  goal: 'jit',
  noIdle: false,
  jobs: [
    makeJob({ duration: 3, earlyBefore: 8, due: 10, earlyRate: 2, release: 2 }),
    makeJob({ duration: 4, due: 9, lateRate: 3, lateFee: 10, deadline: 12, family: 1, after: [0] }),
  ],
  changeovers: {
    initial: [1, 1],
    between: [
      [0, 2],
      [2, 0],
    ],
  },
};
const plan = { order: [0, 1], starts: [2, 7], cost: 2 * 3 + 3 * 2 + 10 };

describe('the checker', () => {
  it.each([
    ['jit', plan.cost],
    ['tardiness', 3 * 2 + 10],
    ['late-jobs', 1],
    ['max-lateness', 2],
  ] as const)('accepts only the true cost under %s', (goal, cost) => {
    expect(findFault({ ...problem, goal }, { ...plan, cost })).toBeUndefined();
    expect(findFault({ ...problem, goal }, { ...plan, cost: cost - 1 })).toBe(
      `The plan costs ${cost}, not ${cost - 1}.`,
    );
  });

  it.each([
    [/does not hold 2 jobs/, { order: [0] }, {}],
    [/planned twice/, { order: [0, 0] }, {}],
    [/unknown/, { order: [0, 2] }, {}],
    [/runs before job 0/, { order: [1, 0] }, {}],
    [/whole time/, { starts: [2, 7.5] }, {}],
    [/before its release/, { starts: [1, 7] }, {}],
    [/before the machine is ready/, { starts: [2, 6] }, {}],
    [/misses its deadline/, { starts: [2, 9] }, {}],
    [/waits/, {}, { noIdle: true }],
    [/could start sooner/, { starts: [2, 8] }, { goal: 'tardiness' as const }],
  ])('finds the fault %s', (fault, planChange, problemChange) => {
    expect(findFault({ ...problem, ...problemChange }, { ...plan, ...planChange })).toMatch(fault);
  });
});
