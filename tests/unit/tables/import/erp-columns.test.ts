import { describe, expect, it } from 'vitest';
import { remainingSpan } from '../../../../shared/project/remaining-work';
import { findPriorityColumn } from '../../../../shared/tables/import/columns/priority-column';
import { columnOf, complaintAbout, complaints, jobsOf, read } from '../support/importing';

/** The seconds that are planned for each row, under a header that gains an id and a due date. */
function secondsOf(header: string, ...rows: string[]) {
  const result = read([`job,due,${header}`, ...rows.map((row, at) => `J${at},2027-02-03,${row}`)].join('\n'));
  expect(complaints(result)).toEqual([]);
  return result.jobs.map((job) => Math.ceil(remainingSpan(job) - 1e-10));
}

describe('a column is judged by its cells:', () => {
  it('booked time is not the duration', () =>
    expect(secondsOf('Duration (h),Expected Hours', '0,2', '1,3')).toEqual([7200, 10_800]));

  it('nor is a column of zeros', () => {
    expect(secondsOf('Total time (h),Hours', '0,2', '0.00,3')).toEqual([7200, 10_800]);
    expect(complaintAbout('job,Total time,due\nA,0,5')).toContain('No column gives the duration');
  });

  it('a batch that is mostly empty is not the id', () =>
    expect(columnOf('job', 'Name,Batch,p,d\nA,,1,5\nB,,1,5\nC,x,1,5')).toEqual(['A', 'B', 'C']));

  it('dependencies name jobs', () => {
    expect(columnOf('after', 'job,p,d,Dependencies\nA,1,5,None\nB,1,5,A')).toEqual([undefined, ['A']]);
    expect(columnOf('after', 'job,p,d,Dependencies\nA,1,5,Drawing')).toEqual([undefined]);
  });

  it('a line is a work centre if it has a name', () => {
    expect(columnOf('machine', 'job,Line,p,d\nA,Line 1,1,5')).toEqual(['Line 1']);
    expect(columnOf('machine', 'job,Line,p,d\nA,1,1,5')).toEqual([undefined]);
  });
});

describe('the working time', () => {
  it('has whole cycles, also for what is left', () =>
    expect(secondsOf('Qty,Qty Done,Cavities,Cycle Time (s)', '300,,3,20', '301,,3,20', '301,7,3,20', '5,,,20')).toEqual(
      [2000, 2020, 1960, 100],
    ));

  it('follows from pieces per hour', () =>
    expect(secondsOf('Qty,Pieces per hour', '700,7', '30,60')).toEqual([360_000, 1800]));

  it('is what the progress leaves', () => {
    expect(secondsOf('Hours,Progress', '10,60%', '10,', '10,0%')).toEqual([14_400, 36_000, 36_000]);
    expect(secondsOf('Hours,Qty,% Complete', '10,8,25', '10,8,1')).toEqual([27_000, 35_640]);
    expect(secondsOf('Hours,Progress', '10,0.5')).toEqual([18_000]);
  });

  it('includes the cleaning once', () => {
    expect(secondsOf('Processing (min),Setup (min),Cleanup Time (min)', '60,10,20')).toEqual([5400]);
    expect(secondsOf('Duration (min),Setup (min),Cleanup Time (min)', '90,10,20')).toEqual([5400]);
  });

  it('is in the unit that start and end show', () =>
    expect(
      secondsOf('Duration,Start,End', '90,2027-02-01 08:00,2027-02-01 09:30', '60,2027-02-01 15:30,2027-02-02 08:30'),
    ).toEqual([5400, 3600]));

  it("is in minutes in Odoo's work orders", () =>
    expect(secondsOf('Expected Duration,Real Duration', '60.00,0.00')).toEqual([3600]));
});

it('names the flag for a column that looks as if it would change the plan', () => {
  const table = 'job,p,d,Department\nA,1,5,Paint\nB,1,5,Weld';
  expect(read(table).notices.join()).toContain('--column "machine=Department"');
  expect(read(table, { columns: { machine: null } }).notices.join()).not.toContain('Department');
});

it('tells a hundred problems of one kind once, with a count and the first rows', () => {
  const rows = Array.from({ length: 100 }, (_, at) => `J${at},soon ${at},5`);
  const { problems } = read(['job,duration,due', ...rows, 'K,-1,5'].join('\n'));
  expect(problems.map(({ row, rows }) => [row, rows?.length])).toEqual([
    [2, 100],
    [102, undefined],
  ]);
  expect(problems[0].message).toMatch(/"soon 0".*100 rows have this problem: 2, 3, 4/);
});

it('finds a priority column and its values', () =>
  expect(findPriorityColumn(read('job,p,d,Prior step,Prio\nA,1,5,a,10\nB,1,5,b,2\nC,1,5,c,2'))).toEqual({
    header: 'Prio',
    values: [
      { value: '2', jobs: 2 },
      { value: '10', jobs: 1 },
    ],
  }));

it('reads a column of nothing but O, S and C as states', () =>
  expect(columnOf('state', 'job,p,d,Status\nA,1,5,C\nB,1,5,S\nC,1,5,O')).toEqual(['done', 'running', 'waiting']));

it('takes the fuller of two due dates that have an equal claim', () =>
  expect(columnOf('due', 'job,Hours,Need By,Req. By\nA,1,,2027-02-03\nB,1,2027-02-09,2027-02-04')).toEqual([
    '2027-02-03',
    '2027-02-04',
  ]));

it('does not take the quantity of a component for that of its operation', () => {
  const rows = 'Order,Op,Hours,Due,Component,Required Qty\n1,10,2,9,Bar,5\n1,10,2,9,Oil,1';
  expect(jobsOf(rows)).toMatchObject([{ job: '1/10', extra: { 'Required Qty': '5; 1' } }]);
});

it('lets a job wait for another by its name', () =>
  expect(jobsOf('ID,Task Name,Hours Required,Depends On\n1,Cut,2,\n2,Weld,3,Cut')[1]).toMatchObject({
    after: ['1'],
    duration: 10_800,
  }));

it.each([
  ['Eligible machines', '"M1, M2",1\nB,"M2, M3",1\nC,M1'],
  ['Machine', '[1 2]'],
  ['Machine', 'M1|M2,1\nB,M1,1\nC,M2'],
])('reads a choice under %s in %j', (header, cell) =>
  expect(jobsOf(`job,${header},duration\nA,${cell},1`)[0].otherMachines).toHaveLength(1),
);

it.each([
  ['Eligible machines', '"Saw, large"', ['Saw, large']],
  ['Machine,Alternate machine', 'Mill,"Saw, large"', ['Mill', 'Saw, large']],
])('keeps the comma under %s if the parts are named nowhere else', (headers, cells, names) => {
  const [{ machine, otherMachines = [] }] = jobsOf(`job,${headers},duration\nA,${cells},1`);
  expect([machine, ...otherMachines]).toEqual(names);
});

it('skips the sum of a column that is not planned', () =>
  expect(columnOf('job', 'Order,Hours,Due,Weight (kg)\nA,1,5,10\nB,2,5,20\n,,,30')).toEqual(['A', 'B']));
