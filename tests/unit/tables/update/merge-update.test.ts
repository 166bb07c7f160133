import { expect, it } from 'vitest';
import type { Job } from '../../../../shared/project/project';
import { mergeUpdate } from '../../../../shared/tables/update/merge-update';
import { contentOf, read } from '../support/importing';

const TODAY = read('job,duration,due,note\nA,1,5,x\nB,2,6,y\nC,3,7,z');
const TOMORROW = read('job,duration,due,note,part\nD,4,8,,p\nB,9,9,y,\nA,1,5,x,');
const edited = (id: string, change: Partial<Job>) => ({
  ...TODAY,
  jobs: TODAY.jobs.map((job) => (job.job === id ? { ...job, ...change } : job)),
});

it('tells what is new, changed and gone', () => {
  const update = mergeUpdate(TODAY, TOMORROW, 'remove');
  expect(update.added.map(({ job }) => job)).toEqual(['D']);
  expect(update.gone.map(({ job }) => job)).toEqual(['C']);
  expect(update.changed.map(({ job, cells }) => [job.job, cells.map(({ column }) => column)])).toEqual([
    ['B', ['duration', 'due']],
  ]);
  expect(update.unchanged).toBe(1);
  expect(update.extraColumns).toEqual(['note', 'part']);
  expect(update.jobs.map(({ job, duration }) => [job, duration])).toEqual([
    ['A', 1],
    ['B', 9],
    ['D', 4],
  ]);
  expect(new Set(update.jobs.map(({ key }) => key)).size).toBe(3);
});

it('keeps pins, typed cells and the columns that the file lacks', () => {
  const update = mergeUpdate(edited('B', { due: 20, typed: ['due'], pinned_start: 3, late_cost: 7 }), TOMORROW, 'keep');
  expect(contentOf(update.jobs[1])).toEqual({
    job: 'B',
    duration: 9,
    due: 20,
    pinned_start: 3,
    late_cost: 7,
    extra: { note: 'y' },
  });
  expect(update.changed[0].cells.map(({ kept }) => kept)).toEqual([false, true]);
});

it('marks a job that is gone as done, but not one that was made in Dueline', () => {
  expect(mergeUpdate(TODAY, TOMORROW, 'done').jobs[2].state).toBe('done');
  expect(mergeUpdate(edited('C', { row: undefined }), TOMORROW, 'remove').gone).toEqual([]);
});

it('opens a job again that was gone and is back', () => {
  const { jobs } = mergeUpdate(mergeUpdate(TODAY, TOMORROW, 'done'), TODAY, 'keep');
  expect(jobs[2].state).toBeUndefined();
});

it('leaves no job waiting for one that was removed', () =>
  expect(mergeUpdate(edited('A', { after: ['B', 'C'] }), TOMORROW, 'remove').jobs[0].after).toEqual(['B']));

it("recognises an order's last operation once the others have left the file", () => {
  const header = 'Order,Operation,duration,due\n';
  const update = mergeUpdate(read(`${header}7,10,1,5\n7,20,2,5`), read(`${header}7,20,2,5`), 'remove');
  expect(update.added).toEqual([]);
  expect(update.gone.map(({ job }) => job)).toEqual(['7/10']);
});

it('matches a project from format version 1, and keeps its operation an extra', () => {
  const jobs = ['10', '20'].map((Operation, at) => ({
    key: Operation,
    job: `7/${Operation}`,
    row: at + 2,
    extra: { Operation },
  }));
  const update = mergeUpdate(
    { jobs, extraColumns: ['Operation'] },
    read('Order,Operation,p,d\n7,20,2,5\n8,10,1,5'),
    'remove',
  );
  expect(update.jobs.map(({ key, order, extra }) => [key === '20', order, extra])).toEqual([
    [true, '7', { Operation: '20' }],
    [false, '8', { Operation: '10' }],
  ]);
});

it('knows an operation by its place once its split card has left the file', () => {
  const header = 'ID,Work Order,Operation,p,d\nC1,W,Mix,1,9';
  const update = mergeUpdate(read(`${header}\nC2,W,Mix,1,9`), read(header), 'remove');
  expect([update.added, update.gone.map(({ job }) => job)]).toEqual([[], ['C2']]);
});

it('sees a change in the second machine of a choice', () => {
  const withChoice = (machines: string) => read(`job,machine,duration,due\nA,${machines},1,5`);
  expect(mergeUpdate(withChoice('M1;M2'), withChoice('M1;M3'), 'keep').jobs[0].otherMachines).toEqual(['M3']);
});
