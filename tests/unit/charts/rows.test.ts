import { expect, it } from 'vitest';
import { machineSubjects, orderSubjects, rowsOf, type Row } from '../../../shared/charts/gantt/layout/rows';
import { linksOf } from '../../../shared/charts/plan-links';
import { plannedJob, planOf } from '../renderer/charts/drawn';

const listed = (rows: Row[]) =>
  rows.map(({ subject, jobs }) => `${subject.name}: ${jobs.map(({ job }) => job).join()}`);

it('has a row for each machine, idle ones too, with groups together and lanes for a supplier last', () => {
  const plan = planOf([
    plannedJob('A', 0, 9, { machine: 'Plater' }),
    plannedJob('B', 2, 5, { machine: 'Plater' }),
    plannedJob('C', 5, 7, { machine: 'Plater' }),
    plannedJob('D', 0, 1, { machine: 'Lathe 1' }),
    plannedJob('E', 0, 1, { machine: 'Oven', unit: 2 }),
  ]);
  const workCentres = [
    { name: 'Plater', count: 'unlimited' as const },
    { name: 'Oven', count: 2 },
    ...['Lathe 1', 'Lathe 2'].map((name) => ({ name, group: 'Lathes' })),
  ];
  const rows = rowsOf(machineSubjects(plan, { workCentres, jobs: [{ key: 'D', job: 'D', machine: 'Lathes' }] }));
  expect(listed(rows)).toEqual(['Lathe 1: D', 'Lathe 2: ', 'Oven #1: ', 'Oven #2: E', 'Plater: A', 'Plater: B,C']);
});

const ROUTED = planOf([
  plannedJob('B/20', 6, 9, { order: 'B', operation: '20', due: 7 }),
  plannedJob('Lone', 3, 4),
  plannedJob('B/10', 1, 5, { order: 'B', operation: '10' }),
  plannedJob('B/10-2', 2, 6, { order: 'B', operation: '10' }),
]);

it('has a row for each order as they start, and a second for operations that run side by side', () => {
  expect(listed(rowsOf(orderSubjects(ROUTED)))).toEqual(['B: B/10,B/20', 'B: B/10-2', 'Lone: Lone']);
});

it('takes an operation without a date for as late as its order', () => {
  expect(ROUTED.jobs.map((job) => linksOf(ROUTED).dated(job).lateness)).toEqual([2, 0, 2, 2]);
});
