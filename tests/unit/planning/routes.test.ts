import { describe, expect, test } from 'vitest';
import type { Solver } from '../../../shared/engine/solver';
import { assignDueDates } from '../../../shared/planning/assign/assign-due-dates';
import { planShop } from '../../../shared/planning/solve/plan-shop';
import { applyEdit } from '../../../shared/project/edits/apply-edit';
import { isStale } from '../../../shared/project/fingerprint';
import type { Plan } from '../../../shared/project/plan';
import type { Job } from '../../../shared/project/project';
import { inThreadSolver } from '../engine/support/in-thread-solver';
import { HOUR, calendarOf, dayShift, january, jobIn, planOf, planned, refusalOf, shopOf } from './support/shops';

/** An operation of order A, of one unit on a machine of its own unless it says otherwise. */
const ofA = (rows: Record<string, Partial<Job>>) =>
  Object.fromEntries(
    Object.entries(rows).map(([id, cells]) => [id, { order: 'A', operation: id, machine: id, duration: 1, ...cells }]),
  );
const starts = ({ jobs }: Plan) => Object.fromEntries(jobs.map(({ job, start }) => [job, start]));
const TARDINESS = { goal: 'tardiness' } as const;

describe('operations run', () => {
  test.each([
    ['by their number', { 100: { due: 0 }, 'Op 20': {}, '0030': {} }, { 'Op 20': 0, '0030': 1, 100: 2 }],
    ['by their step', { Pack: { step: 2, due: 0 }, Cut: { step: 1 } }, { Cut: 0, Pack: 1 }],
    ['in the order of the rows', { Pack: { due: 0 }, '3D print': {} }, { Pack: 0, '3D print': 1 }],
    [
      'side by side with equal numbers',
      { '10-1': { due: 0 }, '10-2': { duration: 3 }, 20: {} },
      { '10-1': 0, '10-2': 0, 20: 3 },
    ],
    [
      'on the lowest assembly when the others have ended',
      { Fit: { assembly: '2', due: 0 }, Cut: { assembly: '10' }, Turn: { assembly: '10' }, Cast: { assembly: '11' } },
      { Cut: 0, Turn: 1, Cast: 0, Fit: 2 },
    ],
    [
      'behind an unfinished one that a finished one has overtaken',
      { 10: { due: 0 }, 20: { state: 'done' }, 30: {} },
      { 10: 0, 30: 1 },
    ],
    [
      'a lag after the plan start if nothing is left before them',
      { 10: { state: 'done', due: 0 }, 20: { lag: 5 } },
      { 20: 5 },
    ],
    [
      'from their release, which replaces that lag',
      { 10: { state: 'done', due: 0 }, 20: { lag: 5, release: 2 } },
      { 20: 2 },
    ],
  ] as const)('%s', async (_, rows, expected) => {
    expect(starts(await planOf(shopOf(ofA(rows), TARDINESS)))).toEqual(expected);
  });
});

describe('an order pays', () => {
  test.each([
    [
      'once, at the latest of its last operations',
      { '10a': { operation: '10', due: 1, late_fee: 5 }, '10b': { operation: '10', duration: 4 } },
      3 + 5,
    ],
    [
      'the costs that only a finished first row has',
      { 10: { state: 'done', due: 0, late_cost: 7 }, 20: {}, 30: {} },
      14,
    ],
    ['for each operation that has a date of its own', { 10: { due: 0 }, 20: { due: 1 }, 30: {} }, 2],
    [
      'by its new date, though a finished row still has the old one',
      { 10: { state: 'done', due: 9 }, 20: { due: 0 }, 30: { due: 0 } },
      2,
    ],
  ] as const)('%s', async (_, rows, cost) => {
    expect(await planOf(shopOf(ofA(rows), TARDINESS))).toMatchObject({ cost, figures: { jobs: 1, onTime: 0 } });
  });

  test('by the settings where its rows do not say, and by its priority', async () => {
    const rows = ofA({ 10: { due: 0, extra: { Priority: 'High' } }, 20: {} });
    const priorities = { header: 'Priority', weights: { High: 3 } };
    expect((await planOf(shopOf(rows, { lateCost: 10, priorities }))).cost).toBe(2 * 10 * 3);
  });
});

test('a safety margin moves the aim and leaves slack, while lateness counts from the true date', async () => {
  const plan = await planOf(shopOf(ofA({ 10: { due: 20 }, 20: {} }), { dueMargin: 4, operationSlack: 2 }));
  expect([starts(plan), plan.cost, jobIn(plan, '20').lateness]).toEqual([{ 10: 12, 20: 15 }, 0, -4]);
});

test('an operation is pulled past the work of an order that is needed sooner', async () => {
  const order = (name: string, due: number) => ({
    [`${name}1`]: { order: name, operation: '1', machine: 'Saw', duration: 2, due },
    [`${name}2`]: { order: name, operation: '2', machine: name, duration: 1, due },
  });
  const before = await planned(shopOf({ ...order('A', 10), ...order('B', 20) }));
  const later = applyEdit(before, { kind: 'set-cells', cells: [{ key: 'A1', column: 'due', value: 30 }] });
  expect(starts(await planOf(later))).toEqual({ B1: 17, B2: 19, A1: 27, A2: 29 });
});

test('a running job keeps its tool while its machine is closed', async () => {
  const timeline = dayShift({ machineCalendars: { Oven: calendarOf('Mon-Fri 22:00-06:00') } });
  const rows = {
    A: { machine: 'Oven', duration: HOUR, tool: ['Rack'], state: 'running' as const },
    B: { machine: 'Saw', duration: HOUR, tool: ['Rack'], due: '2027-01-04' },
  };
  expect(jobIn(await planOf(shopOf(rows, { timeline })), 'B').start).toBe(january(5, '08:00'));
});

test('work centres that nothing links stay problems of their own, as the first release sent them', async () => {
  const seen: unknown[] = [];
  const watching: Solver = (request, watch) => {
    seen.push(...request.problems.map(({ jobs, shop, noIdle }) => [jobs.length, shop !== undefined, noIdle]));
    return inThreadSolver(request, watch);
  };
  const rows = {
    ...ofA({ 10: { due: 2 }, 20: {} }),
    B: { machine: 'Lathe', duration: 1, due: 1, tool: ['Chuck'] },
    C: { machine: 'Lathe', duration: 1, tool: ['Chuck'] },
  };
  const result = await planShop(shopOf(rows, { noIdle: true }), watching);
  expect(seen).toEqual([
    [2, true, false],
    [2, false, true],
  ]);
  expect(result).toMatchObject({
    plan: { notices: expect.arrayContaining([expect.stringContaining('10 and 20 may wait')]) },
  });
});

test.each([
  [
    'a plan in which two jobs overlap',
    { solution: { order: [0, 1], starts: [0, 0], cost: 0 }, lowerBound: 0 },
    'Job B starts before the machine is ready',
  ],
  ['a bound above the cost', { solution: { order: [0, 1], starts: [0, 1], cost: 1 }, lowerBound: 2 }, 'above the plan'],
])('%s is never shown', async (_, found, message) => {
  const faulty: Solver = async () => [{ status: 'optimal', method: 'edd', seconds: 0, ...found }];
  const shop = shopOf({ A: { duration: 1, due: 1 }, B: { duration: 1, due: 1 } }, { ...TARDINESS, method: 'edd' });
  await expect(planShop(shop, faulty)).rejects.toThrow(message);
});

test.each([
  [{ 10: { after: ['20'] }, 20: {} }, [], 'Row 2 (10), column "after": 10 and 20 wait for each other in a circle'],
  [
    { 10: { otherDurations: [2] } },
    [],
    'Row 2 (10), column "duration": There are 2 durations for 1 work centre. Give one',
  ],
  [
    { 10: { otherMachines: ['Mill'], state: 'running' } },
    [],
    'column "machine": The job is running, so it is on one machine. Enter which of 10 and Mill',
  ],
  [{ 10: {} }, [{ name: '10', count: 0 }], '"10" has a count of 0. Enter a whole number'],
  [{ 10: {} }, [{ name: '10', speed: 0 }], 'has a speed of 0 %'],
  [{ 10: {} }, [{ name: 'Mill', group: '10' }, { name: '10' }], '"10" is both a work centre and a group'],
] as [Record<string, Partial<Job>>, { name: string }[], string][])(
  'bad input is named with its remedy (%#)',
  async (rows, workCentres, message) => {
    expect(await refusalOf({ ...shopOf(ofA(rows)), workCentres })).toEqual([expect.stringContaining(message)]);
  },
);

test('a conflict names the route, the lag and the work centres', async () => {
  const { verdict } = await planOf(
    shopOf(ofA({ 10: { machine: 'Saw', deadline: 4 }, 20: { machine: 'Mill', lag: 3 } })),
  );
  expect(verdict).toEqual({
    status: 'infeasible',
    conflict: [
      expect.stringMatching(
        /10 takes 1 on Saw.*20 takes 1 on Mill, has a deadline at 4 and must wait for 10 plus a lag of 3/,
      ),
    ],
  });
});

test('a plan is older than an edit that changes a route, a work centre or a cost setting', async () => {
  const shop = await planned(shopOf(ofA({ Cut: { due: 5 }, Pack: {} })));
  const edited = [
    { ...shop, jobs: [...shop.jobs].reverse() },
    applyEdit(shop, { kind: 'set-work-centres', workCentres: [{ name: 'Cut', speed: 2 }] }),
    applyEdit(shop, { kind: 'set-settings', settings: { lateCost: 2 } }),
    applyEdit(shop, { kind: 'set-settings', settings: { lateCost: 1 } }),
  ];
  expect(edited.map((project) => isStale(project, shop.plan!))).toEqual([true, true, true, false]);
});

test('due dates are set for linked work centres only on request', () => {
  const [shop, request] = [
    shopOf(ofA({ 10: { otherMachines: ['20'] }, 20: {} })),
    { rule: 'con', weights: 'equal' },
  ] as const;
  expect(assignDueDates(shop, request)).toMatchObject({
    faults: [{ message: expect.stringContaining('choices of machine') }],
  });
  expect(assignDueDates(shop, { ...request, ignoreRules: true })).toMatchObject({ assignment: { cost: 0 } });
});

test('an order that misses its date by closed hours alone gets a notice', async () => {
  const rows = {
    'A/10': { order: 'A', operation: '10', machine: 'Saw', duration: HOUR, due: '2027-01-04' },
    'A/20': { order: 'A', operation: '20', machine: 'Check', duration: 0, lag: 20 * HOUR },
  };
  const plan = await planOf(shopOf(rows, { timeline: dayShift() }));
  expect(jobIn(plan, 'A/20')).toMatchObject({ end: january(5, '08:00'), lateness: 0 });
  expect(plan.notices).toEqual([expect.stringMatching(/^A ends after its due date.*counts as on time/)]);
});
