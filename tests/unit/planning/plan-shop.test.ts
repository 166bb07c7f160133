import { describe, expect, test, vi } from 'vitest';
import type { Solver } from '../../../shared/engine/solver';
import { planShop } from '../../../shared/planning/solve/plan-shop';
import type { Plan } from '../../../shared/project/plan';
import type { Job } from '../../../shared/project/project';
import { inThreadSolver } from '../engine/support/in-thread-solver';
import { HOUR, calendarOf, dayShift, january, jobIn, orderOf, planOf, shopOf } from './support/shops';

const timeline = dayShift();
const changeovers = {
  families: ['X', 'Y'],
  initial: [5, 5],
  between: [
    [null, 2],
    [null, null],
  ],
  otherwise: 3,
};

describe('durations', () => {
  const secondsOf = async (cells: Partial<Job>) => {
    const { start, end } = jobIn(await planOf(shopOf({ A: { due: '2027-01-04', ...cells } }, { timeline })), 'A');
    return (end - start) / 1000;
  };

  test.each([
    ['is rounded up once, after multiplying', { quantity: 3, time_per_piece: 0.4 }, 2],
    ['is not rounded up for the dust of binary fractions', { quantity: 100, time_per_piece: 1.1 }, 110],
    ['includes the set-up', { quantity: 10, time_per_piece: 60, setup_time: 300 }, 900],
    [
      'loses the set-up once a piece is made',
      { quantity: 10, quantity_done: 1, time_per_piece: 60, setup_time: 300 },
      540,
    ],
    ['shrinks to the share still to make', { duration: 1000, quantity: 3, quantity_done: 1 }, 667],
    ['loses the set-up that it includes', { duration: 1000, setup_time: 200, quantity: 4, quantity_done: 1 }, 600],
    ['outranks the time per piece', { duration: 50, quantity: 10, time_per_piece: 60 }, 50],
    ['may be 0', { duration: 0 }, 0],
  ])('a duration %s', async (_, cells, seconds) => expect(await secondsOf(cells)).toBe(seconds));

  test('decimals and thirds are exact in a plain plan', async () => {
    const rows = {
      A: { duration: 0.1, due: 0.1 },
      B: { duration: 0.2, due: 0.3, late_fee: 9 },
      C: { duration: 1, quantity: 3, quantity_done: 2, due: 0.3, late_cost: 0.3 },
    };
    const plan = await planOf(shopOf(rows));
    expect([plan.cost, jobIn(plan, 'B').end, jobIn(plan, 'C').duration]).toEqual([0.1, 0.3, 1 / 3]);
  });

  test('times with endless digits are rounded, with a notice', async () => {
    const plan = await planOf(shopOf({ A: { duration: Math.PI, due: Math.E }, B: { duration: Math.SQRT2, due: 9 } }));
    expect([plan.cost, plan.notices]).toEqual([0.4233, [expect.stringContaining('rounded to 4 decimals')]]);
  });

  test('a job of no length is not made late by the night', async () => {
    const rows = { A: { duration: 8 * HOUR, due: '2027-01-04' }, B: { duration: 0, due: '2027-01-04', after: ['A'] } };
    expect(jobIn(await planOf(shopOf(rows, { timeline })), 'B')).toMatchObject({
      end: january(4, '16:00'),
      calendarLateness: 0,
    });
  });
});

describe('dates', () => {
  test('lateness counts working hours, and is also given by the calendar', async () => {
    const plan = await planOf(shopOf({ A: { duration: 42 * HOUR, due: '2027-01-08', late_cost: 10 } }, { timeline }));
    expect(jobIn(plan, 'A')).toMatchObject({ due: january(9, '00:00'), lateness: 2, calendarLateness: 58, cost: 20 });
  });

  test('a whole day is a release from its start, and a deadline and due date to its end', async () => {
    const plan = await planOf(
      shopOf({ A: { duration: 8 * HOUR, release: '2027-01-06', deadline: '2027-01-06' } }, { timeline }),
    );
    expect(jobIn(plan, 'A')).toMatchObject({ start: january(6, '08:00'), dueDayStart: january(6, '00:00'), cost: 0 });
  });

  test('a pinned job with a choice does not slip by going to a closed machine', async () => {
    const job = { machine: 'Day', otherMachines: ['Weekend'], duration: HOUR, due: '2027-01-09T09:00' };
    const shop = shopOf(
      { A: { ...job, pinned_start: '2027-01-05T10:00' } },
      { timeline: { ...timeline, machineCalendars: { Weekend: calendarOf('Sat 08:00-12:00') } } },
    );
    expect((await planOf(shop)).jobs).toMatchObject([{ machine: 'Day', start: january(5, '10:00') }]);
  });

  test('a pin in closed hours moves to the next opening, and one before the plan start is ignored', async () => {
    const job = { duration: HOUR, due: '2027-01-07T12:00' };
    const rows = { A: { ...job, pinned_start: '2027-01-04T16:00' }, B: { ...job, pinned_start: '2027-01-04T07:00' } };
    const plan = await planOf(shopOf(rows, { timeline }));
    expect(plan.jobs.map(({ start, held }) => [start, held])).toEqual([
      [january(5, '08:00'), 'pinned'],
      [january(7, '11:00'), undefined],
    ]);
    expect(plan.notices).toEqual([
      'A is pinned in closed hours, so its pin moves to the next opening, 08:00 on 5 Jan 2027.',
      'B is pinned before the plan start, so the pin is ignored.',
    ]);
  });
});

test('jobs without a due date fill the first gaps that hold them', async () => {
  const due = { A: { duration: 2, due: 6 }, B: { duration: 2, due: 20 } };
  const plan = await planOf(
    shopOf({ ...due, Long: { duration: 9 }, Short: { duration: 4 }, Last: { duration: 1, after: ['B'] } }),
  );
  expect([plan.cost, orderOf(plan)]).toEqual([0, 'Short A Long B Last']);
});

describe('progress', () => {
  test('a running job goes on at once with no changeover, and the next changes over from its family', async () => {
    const rows = {
      A: { duration: 1, due: 0, family: 'Y' },
      B: { duration: 4, due: 50, family: 'X', state: 'running', release: 9 },
    } as const;
    const plan = await planOf(shopOf(rows, { changeovers }));
    expect(plan.jobs.map(({ job, changeoverStart, start }) => [job, changeoverStart, start])).toEqual([
      ['B', 0, 0],
      ['A', 4, 6],
    ]);
    expect(plan.notices).toEqual([expect.stringContaining('B is already running')]);
  });

  test('finished jobs leave the plan, and nothing waits for them', async () => {
    const plan = await planOf(
      shopOf({
        A: { state: 'done' },
        B: { duration: 5, quantity: 2, quantity_done: 2 },
        C: { duration: 1, due: 1, after: ['A', 'B'] },
      }),
    );
    expect([orderOf(plan), plan.notices]).toEqual(['C', ['B has its whole quantity done, so it counts as finished.']]);
  });
});

describe('work centres', () => {
  test('the worst lateness ignores a work centre with no due date', async () => {
    const rows = {
      A: { machine: 'Saw', duration: 2, due: 9 },
      B: { machine: 'Lathe', duration: 3, due: 8 },
      C: { machine: 'Oven', duration: 1 },
    };
    const plan = await planOf(shopOf(rows, { goal: 'max-lateness' }));
    expect([plan.cost, plan.verdict]).toEqual([-5, { status: 'optimal', lowerBound: -5 }]);
    expect(plan.notices).toEqual(['C has no due date, so it costs nothing and fills a gap.']);
  });

  test('each reaches the engine in its own coarsest units, and its bound comes back in the planner’s', async () => {
    const rows = {
      A: { machine: 'Saw', duration: 1.5 * HOUR, due: '2027-01-04T08:30', late_cost: 30, early_cost: 10 },
      B: { machine: 'Lathe', duration: 7 * 60, due: '2027-01-04T08:01', late_cost: 60, early_cost: 60 },
    };
    const halfProven = vi.fn<Solver>(async (request) =>
      (await inThreadSolver(request)).map(
        (outcome) => ({ ...outcome, status: 'feasible', lowerBound: 3 }) as typeof outcome,
      ),
    );
    const result = await planShop(shopOf(rows, { timeline }), halfProven);
    const [saw, lathe] = halfProven.mock.calls[0][0].problems.map(({ jobs }) => jobs[0]);
    expect([saw, lathe]).toMatchObject([
      { duration: 3, due: 1, lateRate: 3, earlyRate: 1 },
      { duration: 7, due: 1, lateRate: 1 },
    ]);
    expect(result).toMatchObject({ plan: { cost: 36, verdict: { status: 'feasible', lowerBound: 18 } } });
  });

  test('progress arrives as dated plans', async () => {
    const seen: Plan[] = [];
    await planShop(shopOf({ A: { duration: HOUR, due: '2027-01-04T12:00' } }, { timeline }), inThreadSolver, {
      onProgress: (plan) => seen.push(plan),
    });
    expect(seen.at(-1)?.jobs[0].end).toBe(january(4, '12:00'));
  });
});

describe('no plan', () => {
  const job = { duration: 2 * HOUR, due: '2027-01-05' };
  const pinned = (time: string) => ({ ...job, pinned_start: `2027-01-04T${time}` });

  test.each([
    [
      { A: pinned('09:00'), B: pinned('09:00'), C: job },
      'A and B are both pinned at 09:00 on 4 Jan 2027. To get a plan, move or remove a pin.',
    ],
    [
      { A: pinned('10:00'), B: pinned('09:00') },
      'B is pinned at 09:00 on 4 Jan 2027 and ends at 11:00 on 4 Jan 2027, but A is pinned at 10:00',
    ],
    [{ A: { ...job, state: 'running' }, B: { ...job, state: 'running' } }, 'A and B are both running.'],
    [
      { A: { ...job, deadline: '2026-12-30T12:00' } },
      'A takes 2 h and has a deadline at 12:00 on 30 Dec 2026, before the plan start',
    ],
    [
      { A: { ...pinned('09:00'), release: '2027-01-05' } },
      'is pinned at 09:00 on 4 Jan 2027 and may not start before 08:00 on 5 Jan 2027',
    ],
    [{ A: job, B: { ...pinned('09:00'), after: ['A'] } }, 'must wait for A'],
  ] as [Record<string, Partial<Job>>, string][])(
    'conflict %# is named in the planner’s words',
    async (rows, sentence) => {
      const { verdict } = await planOf(shopOf(rows, { timeline }));
      expect(verdict).toEqual({ status: 'infeasible', conflict: [expect.stringContaining(sentence)] });
    },
  );

  test('the nearest plan holds every job, and marks the broken rule', async () => {
    const plan = await planOf(
      shopOf({ A: pinned('09:00'), B: pinned('10:00'), C: { ...job, machine: 'Saw' } }, { timeline }),
    );
    expect(plan.jobs.map(({ job: id, broken }) => [id, broken])).toEqual([
      ['A', undefined],
      ['B', ['pinned_start']],
      ['C', undefined],
    ]);
  });
});
