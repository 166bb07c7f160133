import { describe, expect, it } from 'vitest';
import { findFault } from '../../../shared/engine/checker/find-fault';
import { makeJob, type Problem } from '../../../shared/engine/problem';
import { ALWAYS_OPEN, type Operation, type ShopFloor } from '../../../shared/engine/shop-problem';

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

describe('the checker in a shop', () => {
  const shifts = { opens: [0, 15], closes: [10, Infinity] };
  const changeovers = {
    initial: [1, Infinity],
    between: [
      [0, 2],
      [Infinity, 0],
    ],
    rate: 5,
  };
  const on = (machine: number, duration: number, rest: Partial<Operation> = {}): Operation => ({
    modes: [{ machine, duration }],
    lag: 0,
    tools: [],
    costCalendar: 0,
    ...rest,
  });
  const shop: ShopFloor = {
    calendars: [shifts, ALWAYS_OPEN],
    machines: [
      { calendar: 0, unlimited: false, changeovers },
      { calendar: 1, unlimited: true },
      { calendar: 1, unlimited: false },
    ],
    toolCounts: [1, 2],
    operations: [
      on(0, 3),
      on(0, 4, { tools: [0] }),
      on(1, 5, { lag: 2, tools: [1] }),
      on(1, 5, { tools: [1], pin: 6 }),
      on(2, 2, {
        tools: [0, 1],
        modes: [
          { machine: 2, duration: 2 },
          { machine: 1, duration: 3 },
        ],
      }),
    ],
    jointEnds: [[2, 4]],
  };
  const jobs = [
    makeJob({ duration: 3 }),
    makeJob({ duration: 4, family: 1, deadline: 18 }),
    makeJob({ duration: 5, after: [0], due: 11, lateRate: 7 }),
    makeJob({ duration: 5 }),
    makeJob({ duration: 2, release: 1 }),
  ];
  const linked: Problem = { goal: 'jit', noIdle: false, jobs, shop };
  // Job 1 pauses from 10 to 15, and ends at 17. The joint end is at 19, which is 14 in working time.
  const valid = {
    order: [0, 1, 2, 3, 4],
    machines: [0, 0, 1, 1, 2],
    starts: [1, 8, 6, 6, 17],
    cost: 3 * 7 + (1 + 2) * 5,
  };
  const startingAt = (job: number, start: number) => ({
    starts: valid.starts.map((own, at) => (at === job ? start : own)),
  });

  it('prices a joint end once, in working time, and adds the changeovers', () => {
    expect(findFault(linked, valid)).toBeUndefined();
    expect(findFault(linked, { ...valid, cost: 35 })).toBe('The plan costs 36, not 35.');
  });

  it('takes the duration of the machine that is chosen', () => {
    expect(findFault(linked, { ...valid, machines: [0, 0, 1, 1, 1], cost: valid.cost + 7 })).toBeUndefined();
  });

  it.each([
    ['a machine that is no choice', /Job 4 is on a machine that cannot/, { machines: [0, 0, 1, 1, 0] }],
    ['no machines', /Job 0 is on a machine that cannot/, { machines: undefined }],
    ['a start at closing time', /Job 1 starts in closed time/, startingAt(1, 10)],
    ['a deadline missed through a pause', /Job 1 misses its deadline/, { starts: [1, 15, 6, 6, 19] }],
    ['a release', /Job 4 starts before its release/, startingAt(4, 0)],
    ['a lag', /Job 2 does not wait for job 0/, startingAt(2, 5)],
    ['a start before a pin', /Job 3 misses its pin/, startingAt(3, 5)],
    ['a start after a pin', /Job 3 misses its pin/, startingAt(3, 7)],
    ['the first changeover', /Job 0 starts before its machine/, startingAt(0, 0)],
    ['a later changeover', /Job 1 starts before its machine/, startingAt(1, 5)],
    ['a forbidden change', /Job 1 starts before its machine/, { order: [1, 0, 2, 3, 4], starts: [1, 15, 30, 6, 40] }],
    ['a tool held through closed time', /Job 4 starts while tool 0/, startingAt(4, 12)],
    ['a tool with a count', /starts while tool 1/, startingAt(4, 5)],
  ])('finds a breach of %s', (_, fault, change) => {
    expect(findFault(linked, { ...valid, ...change })).toMatch(fault);
  });

  it('lets only an unlimited machine run two jobs at once', () => {
    const machines = shop.machines.map((machine) => ({ ...machine, unlimited: false }));
    expect(findFault({ ...linked, shop: { ...shop, machines } }, valid)).toMatch(/Job 3 starts before its machine/);
  });

  it('counts no closed time towards a changeover', () => {
    const open = { ...linked, jobs: jobs.map((job) => ({ ...job, deadline: Infinity })) };
    expect(findFault(open, { ...valid, starts: [6, 15, 11, 6, 19] })).toMatch(/Job 1 starts before its machine/);
  });
});
