import { describe, expect, test } from 'vitest';
import { isStale } from '../../../shared/project/fingerprint';
import { applyEdit } from '../../../shared/project/edits/apply-edit';
import type { CellChange, Edit } from '../../../shared/project/edits/edit';
import { datedTimeline } from '../../../shared/project/new-project';
import { HOUR, dayShift, planned, shopOf } from '../planning/support/shops';

const project = await planned(
  shopOf({ A: { duration: 2, due: 8 }, B: { duration: 1.5, due: 10, release: 8, after: ['A'] } }),
);
const withCells = (...cells: CellChange[]) => applyEdit(project, { kind: 'set-cells', cells });
const after = (...edits: Edit[]) => applyEdit(project, { kind: 'batch', edits });

describe('cells', () => {
  test('a typed cell is recorded as typed, and the other jobs are shared', () => {
    const { jobs } = withCells({ key: 'A', column: 'due', value: 9 }, { key: 'A', column: 'duration' });
    expect(jobs[0]).toStrictEqual({ key: 'A', job: 'A', row: 2, due: 9, typed: ['due', 'duration'] });
    expect(jobs[1]).toBe(project.jobs[1]);
  });

  test('a bad cell keeps what was typed, until it is corrected', () => {
    const unread = { text: 'soon', reason: 'Not a number.' };
    const bad = withCells({ key: 'A', column: 'due', unread });
    expect([bad.jobs[0].due, bad.jobs[0].unread]).toEqual([undefined, { due: unread }]);
    expect(
      applyEdit(bad, { kind: 'set-cells', cells: [{ key: 'A', column: 'due', value: 3 }] }).jobs[0],
    ).not.toHaveProperty('unread');
  });

  test('a column of the planner’s own is added when it is first filled', () => {
    const { jobs, extraColumns } = withCells({ key: 'B', column: 'extra:Customer', value: 'Elvara' });
    expect([jobs[1].extra, extraColumns]).toEqual([{ Customer: 'Elvara' }, ['Customer']]);
  });

  test('`after` follows a renamed job, even when two swap ids', () => {
    expect(withCells({ key: 'A', column: 'job', value: 'Z' }).jobs[1].after).toEqual(['Z']);
    expect(
      withCells({ key: 'A', column: 'job', value: 'B' }, { key: 'B', column: 'job', value: 'A' }).jobs[1].after,
    ).toEqual(['B']);
  });

  test('renaming a job that repeated an id leaves the links to the original', () => {
    const { jobs } = after(
      { kind: 'insert-jobs', jobs: [{ key: 'C', job: 'A' }] },
      { kind: 'set-cells', cells: [{ key: 'C', column: 'job', value: 'C' }] },
    );
    expect(jobs[1].after).toEqual(['A']);
  });
});

describe('rows', () => {
  test('new jobs get keys and ids that are not taken', () => {
    const { jobs } = after({ kind: 'insert-jobs', at: 1, jobs: [{ duration: 1 }, { key: 'A', job: '3' }] });
    expect([jobs.map(({ job }) => job), new Set(jobs.map(({ key }) => key)).size, jobs[1].typed]).toEqual([
      ['A', '4', '3', 'B'],
      4,
      ['duration'],
    ]);
  });

  test('copies are new work, and wait for each other', () => {
    const { jobs } = after(
      { kind: 'set-cells', cells: [{ key: 'A', column: 'state', value: 'running' }] },
      { kind: 'duplicate-jobs', keys: ['A', 'B'] },
    );
    expect(jobs.slice(2).map(({ job, state, row, after: links }) => [job, state, row, links])).toEqual([
      ['A-2', undefined, undefined, undefined],
      ['B-2', undefined, undefined, ['A-2']],
    ]);
  });

  test('nothing waits for a removed job', () => {
    expect(after({ kind: 'remove-jobs', keys: ['A'] }).jobs).toStrictEqual([
      { key: 'B', job: 'B', row: 3, duration: 1.5, due: 10, release: 8 },
    ]);
  });
});

describe('the timeline', () => {
  test('a plain plan becomes working hours, and comes back the same', () => {
    const dated = after({ kind: 'set-timeline', timeline: dayShift() });
    expect([dated.plan, dated.jobs[0].due, dated.jobs[1]]).toMatchObject([
      undefined,
      '2027-01-04T16:00',
      { duration: 1.5 * HOUR, release: '2027-01-05T08:00' },
    ]);
    expect(applyEdit(dated, { kind: 'set-timeline', timeline: { kind: 'plain' } }).jobs).toEqual(project.jobs);
  });

  test('a new plan starts on the whole minute', () => {
    expect(datedTimeline(Date.parse('2027-01-04T07:12:45.678Z'), 'Europe/Berlin').start).toBe('2027-01-04T08:12');
  });
});

describe('scenarios', () => {
  const [one, two] = ['One', 'Two'].map((name): Edit => ({ kind: 'save-scenario', name }));

  test('adopting one brings back its jobs, settings and plan', () => {
    const changeovers = { families: ['X'], initial: [1], between: [[0]], otherwise: 0 };
    const changes: Edit[] = [
      { kind: 'remove-jobs', keys: ['A'] },
      { kind: 'set-settings', settings: { goal: 'late-jobs' } },
      { kind: 'set-changeovers', changeovers },
    ];
    expect({ ...after(one, ...changes, { kind: 'adopt-scenario', name: 'One' }), scenarios: [] }).toEqual(project);
  });

  test('no two share a name', () => {
    const names = (...edits: Edit[]) => after(one, two, ...edits).scenarios.map(({ name }) => name);
    expect(names(one, { kind: 'rename-scenario', name: 'Two', to: 'One' })).toEqual(['One', 'Two']);
    expect(
      names({ kind: 'remove-scenario', name: 'One' }, { kind: 'rename-scenario', name: 'Two', to: 'One' }),
    ).toEqual(['One']);
  });
});

test.each<Edit>([
  {
    kind: 'set-cells',
    cells: [
      { key: 'A', column: 'due', value: 8 },
      { key: 'A', column: 'family' },
    ],
  },
  { kind: 'remove-jobs', keys: ['Z'] },
  { kind: 'duplicate-jobs', keys: [] },
  { kind: 'set-settings', settings: { goal: 'jit' } },
  { kind: 'set-timeline', timeline: { kind: 'plain' } },
  { kind: 'set-changeovers' },
  { kind: 'set-grid-columns', columns: [] },
])('a $kind that changes nothing gives the same project', (edit) => expect(applyEdit(project, edit)).toBe(project));

test.each<[Edit, boolean]>([
  [{ kind: 'set-cells', cells: [{ key: 'A', column: 'late_fee', value: 1 }] }, true],
  [{ kind: 'remove-jobs', keys: ['B'] }, true],
  [{ kind: 'set-settings', settings: { noIdle: true } }, true],
  [{ kind: 'set-cells', cells: [{ key: 'A', column: 'extra:Notes', value: 'Rush' }] }, false],
  [{ kind: 'set-settings', settings: { timeLimitSeconds: 1, method: 'edd' } }, false],
  [{ kind: 'replace-jobs', jobs: [...project.jobs].reverse() }, false],
])('only an edit that can change the best plan makes the plan stale (%#)', (edit, stale) => {
  expect(isStale(applyEdit(project, edit), project.plan!)).toBe(stale);
});

const routedShop = shopOf({
  'A/10': { order: 'A', operation: '10', due: 5 },
  'A/20': { order: 'A', operation: '20', due: 5 },
  'B/10': { order: 'B', operation: '10', due: 5 },
});

test("a date that an order's rows repeat changes in all of them, and clearing it in one does not", () => {
  const dues = (value?: number) =>
    applyEdit(routedShop, { kind: 'set-cells', cells: [{ key: 'A/10', column: 'due', value }] }).jobs.map(
      ({ due }) => due,
    );
  expect([dues(7), dues()]).toEqual([
    [7, 7, 5],
    [undefined, 5, 5],
  ]);
});

test('a copy of a whole order is a new order, and a copy of one operation is not', () => {
  const copies = (...keys: string[]) =>
    applyEdit(routedShop, { kind: 'duplicate-jobs', keys })
      .jobs.filter(({ row }) => row === undefined)
      .map(({ job, order }) => [job, order]);
  expect(copies('A/10', 'A/20')).toEqual([
    ['A-2/10', 'A-2'],
    ['A-2/20', 'A-2'],
  ]);
  expect(copies('A/20')).toEqual([['A/20-2', 'A']]);
});
