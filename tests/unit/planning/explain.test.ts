import { describe, expect, test } from 'vitest';
import { explainJob } from '../../../shared/planning/explain/explain-job';
import { makeOnTime } from '../../../shared/planning/explain/make-on-time';
import { applyEdit } from '../../../shared/project/edits/apply-edit';
import { inThreadSolver } from '../engine/support/in-thread-solver';
import { jobIn, planned, shopOf } from './support/shops';

const explainA = async (...shop: Parameters<typeof shopOf>) => explainJob(await planned(shopOf(...shop)), 'A');
const B = { key: 'B', job: 'B' };

describe('a job that is late even if it runs first', () => {
  test.each([
    [{ A: { duration: 2, due: -1 } }, 3, { kind: 'overdue' }],
    [{ A: { duration: 6, due: 5 } }, 1, { kind: 'too-long', duration: 6, available: 5 }],
    [{ A: { duration: 2, due: 5, release: 4 } }, 1, { kind: 'released-late', release: 4 }],
    [{ A: { duration: 2, due: 5, pinned_start: 7 } }, 4, { kind: 'held', held: 'pinned' }],
    [{ A: { duration: 2, due: 5, after: ['B'] }, B: { duration: 1, release: 4 } }, 2, { kind: 'waits-for', jobs: [B] }],
    [
      { A: { duration: 2, due: 5 }, B: { duration: 4, state: 'running' as const } },
      1,
      { kind: 'waits-for', jobs: [B] },
    ],
  ])('has cause %#', async (rows, leastLateness, cause) => {
    expect(await explainA(rows)).toEqual({
      kind: 'late-anyway',
      earliestEnd: rows.A.due + leastLateness,
      leastLateness,
      cause,
    });
  });
});

test('a job that is late in the queue names the unbroken run before it', async () => {
  const rows = {
    C: { duration: 1, due: 1 },
    B: { duration: 4, due: 14, release: 10, late_cost: 9 },
    A: { duration: 2, due: 14, release: 10 },
  };
  expect(await explainA(rows)).toMatchObject({
    kind: 'late-in-queue',
    earliestEnd: 12,
    ahead: [{ job: 'B', duration: 4 }],
  });
});

test.each([
  [
    { A: { duration: 2, due: 10, late_cost: 5 }, B: { duration: 2, due: 10, early_cost: 2, late_cost: 5 } },
    {},
    { kind: 'pushed', by: [B] },
  ],
  [{ A: { duration: 2, due: 10, deadline: 6 } }, {}, { kind: 'deadline' }],
  [{ A: { duration: 2, due: 10, early_cost: 0 } }, {}, { kind: 'free' }],
  [{ A: { duration: 2, due: 10 } }, { noIdle: true }, { kind: 'no-idle' }],
  [{ A: { duration: 2, due: 10 } }, { goal: 'tardiness' as const }, { kind: 'goal' }],
])('an early job has cause %#', async (rows, settings, cause) => {
  expect(await explainA(rows, settings)).toEqual({ kind: 'early', cause });
});

test('a plan older than the last edit explains nothing', async () => {
  const shop = await planned(shopOf({ A: { duration: 2, due: 10 } }));
  const edited = applyEdit(shop, { kind: 'set-cells', cells: [{ key: 'A', column: 'due', value: 1 }] });
  expect([explainJob(shop, 'A'), explainJob(edited, 'A')]).toEqual([{ kind: 'on-time' }, undefined]);
});

describe('make it on time', () => {
  test('gives the price and who becomes late instead, and accepting sets the deadline', async () => {
    const shop = await planned(
      shopOf({ A: { duration: 2, due: 4 }, B: { duration: 4, due: 4, late_cost: 9 } }, { goal: 'tardiness' }),
    );
    const offer = await makeOnTime(shop, 'A', inThreadSolver);
    if (!offer.ok) throw new Error('There is no offer.');
    expect(offer).toMatchObject({ costChange: 18 - 2, becomeLate: [B], becomeOnTime: [{ job: 'A' }] });
    const accepted = applyEdit(shop, offer.edit);
    expect([accepted.jobs[0].deadline, jobIn(accepted.plan!, 'A').end, explainJob(accepted, 'B')?.kind]).toEqual([
      4,
      2,
      'late-in-queue',
    ]);
  });

  test('says why when it cannot be done', async () => {
    const offer = await makeOnTime(await planned(shopOf({ A: { duration: 6, due: 5 } })), 'A', inThreadSolver);
    expect(offer).toMatchObject({
      plan: { verdict: { status: 'infeasible', conflict: [expect.stringContaining('A takes 6')] } },
    });
  });
});

test('a job is not late anyway if running behind another avoids a long first changeover', async () => {
  const changeovers = {
    families: ['X', 'Y'],
    initial: [10, 0],
    between: [
      [0, 0],
      [0, 0],
    ],
    otherwise: 0,
  };
  const rows = {
    A: { duration: 1, due: 3, family: 'X' },
    B: { duration: 1, due: 1, family: 'Y' },
    C: { duration: 4, due: 5, family: 'Y', late_cost: 9 },
  };
  expect(await explainA(rows, { changeovers, goal: 'tardiness' })).toMatchObject({
    kind: 'late-in-queue',
    earliestEnd: 2,
  });
});

describe('a late order', () => {
  const order = {
    Cut: { order: 'O', operation: '10', machine: 'Saw', duration: 1, due: 6 },
    A: { order: 'O', operation: '20', machine: 'Mill', duration: 2, lag: 1, tool: ['Jig'] },
  };
  const rival = { duration: 8, due: 8, late_cost: 9 };

  test.each([
    [{ machine: 'Mill' }, { kind: 'work-centre', name: 'Mill', wait: 6 }],
    [
      { machine: 'Lathe', tool: ['Jig'] },
      { kind: 'tool', name: 'Jig', wait: 6 },
    ],
  ])('names its bottleneck, though its first operation is pulled up to it (%#)', async (cells, bottleneck) => {
    expect(await explainA({ ...order, B: { ...rival, ...cells } })).toMatchObject({
      kind: 'late-in-queue',
      earliestEnd: 4,
      chain: {
        links: [
          { job: 'Cut', wait: 0 },
          { job: 'A', lag: 1, wait: 6, behind: [B] },
        ],
        bottleneck,
        chosenWait: 0,
      },
    });
  });

  test('can be made on time from any of its operations', async () => {
    const shop = await planned(shopOf({ ...order, B: { ...rival, machine: 'Mill' } }));
    expect(explainJob(shop, 'Cut')).toEqual({ kind: 'feeds', end: { key: 'A', job: 'A' } });
    expect(await makeOnTime(shop, 'Cut', inThreadSolver)).toMatchObject({
      becomeOnTime: [{ job: 'A' }],
      becomeLate: [B],
    });
  });

  test('says so when the plan chose to wait', async () => {
    const rows = { Cut: { ...order.Cut, due: 10, early_cost: 9 }, A: { ...order.A, due: 6 } };
    expect(await explainA(rows)).toMatchObject({ chain: { chosenWait: 9, bottleneck: undefined } });
  });
});
