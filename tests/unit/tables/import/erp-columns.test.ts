import { describe, expect, it } from 'vitest';
import { remainingSpan } from '../../../../shared/project/remaining-work';
import { findPriorityColumn } from '../../../../shared/tables/import/columns/priority-column';
import { columnOf, complaintAbout, complaints, jobsOf, read } from '../support/importing';
import { workbook } from '../support/workbook';

/** The seconds that are planned for each row, under a header that gains an id and a due date. */
function secondsOf(header: string, ...rows: string[]) {
  const result = read([`job,due,${header}`, ...rows.map((row, at) => `J${at},2027-02-03,${row}`)].join('\n'));
  expect(complaints(result)).toEqual([]);
  return result.jobs.map((job) => Math.ceil(remainingSpan(job) - 1e-10));
}

describe('a column is judged by its cells:', () => {
  it('booked time is not the duration', () =>
    expect(secondsOf('Duration (h),Expected Hours', '0,2', '1,3')).toEqual([7200, 10_800]));

  it.each([
    ['Run Hours,Est Run Hours', '0,2', '1,3'],
    ['Duration (h),Std Hours', '0,2', '1,3'],
    ['Total Time (h),Qty,Cycle Time (h)', '0,2,1', '1,3,1'],
  ])('nor in %s', (header, ...rows) => expect(secondsOf(header, ...rows)).toEqual([7200, 10_800]));

  it('a status may have a number, or lack its spaces', () =>
    expect(columnOf('state', 'job,p,d,Status\nA,1,5,InProgress\nB,1,5,4 - Completed\nC,1,5,Ended')).toEqual([
      'running',
      'done',
      'done',
    ]));

  it.each(['#2027-02-03#', '“2027-02-03”', "'2027-02-03"])('%s is a date', (date) =>
    expect(columnOf('due', `job,hours,due\nA,1,${date}`)).toEqual(['2027-02-03']),
  );

  it('days at a supplier are a lag', () =>
    expect(columnOf('lag', 'Job,Op,Ext. Processing Days,Hours,Due\nA,1,,1,2027-02-03\nA,2,2,0,2027-02-03')).toEqual([
      undefined,
      172_800,
    ]));

  it('scripts still find the expected time among the extras', () =>
    expect(read('job,Duration (h),Est Hours,due\nA,0,2,2027-02-03').jobs[0].formerExtras).toEqual({
      'Est Hours': '2',
    }));

  it('a column of zeros is no duration', () => {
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

describe('headers that no list has', () => {
  it.each([
    ['Logged Duration (min),Allowed Time (min)', '15,120'],
    ['Elapsed Duration,Target Hours', '3,2'],
    ['Gebuchte Dauer (h),Planstunden', '1,2'],
    ['Time Spent (h),Original Estimate (h)', '1,2'],
    ['Remaining Mfg Hours', '2'],
    ['Qty,Batch Size,Batch Duration (min)', '7,4,60'],
    ['Qty,Oven Capacity,Cycle Time (min)', '7,4,60'],
    ['SETUPHOURS,RUNHOURS', '0.5,1.5'],
    ['Rüststunden,Fertigungsstunden', '0.5,1.5'],
    ['Work center,Machine (h)', 'Saw,2'],
    ['Qty,Run Rate (Min/Unit)', '20,6'],
    ['Qty,Bottles/hour', '100,50'],
    ['Duration,Un.', '120,MIN'],
    ['Duration,Time Unit', '120,Minute(s)'],
    ['Qty,# Cavities,Cycle (min)', '7,4,60'],
    ['Menge,Anzahl Kavitäten,Zykluszeit (min)', '7,4,60'],
    ['Qty,Load Size,Minutes per Load', '7,4,60'],
    ['Make Qty,Batch Size,Cycle Time (min)', '7,4,60'],
    ['Hours,Completion', '5,60%'],
    ['Hours,Pct Comp', '5,60'],
    ['Hours,% Remaining', '5,40'],
    ['Run Minutes,CIP Minutes,Teardown (min),Wash', '90,20,10,1'],
    ['Duration,Start Time,End Time', '120,08:00,10:00'],
    ['Setup,Run Time,Start,End', '30,90,2027-02-01 08:00,2027-02-01 10:00'],
    ['Qty,Cycle Time,Start,End', '240,30,2027-02-01 08:00,2027-02-01 10:00'],
    ['Reference,Expected Duration', 'WH/MO/00007,120'],
  ])('%s gives two hours', (header, row) => expect(secondsOf(header, row)).toEqual([7200]));

  it.each(['Machine / Cell', 'Resource or Supplier', 'WC/Vendor', 'AssignedCell', 'Mfg Line', 'Máquina asignada'])(
    '%s is the work centre',
    (header) => expect(columnOf('machine', `job,${header},p,d\nA,Saw,1,5`)).toEqual(['Saw']),
  );

  it.each(['Machine Notes', 'Machine Rate', 'Line Description'])('%s is not', (header) =>
    expect(columnOf('machine', `job,${header},p,d\nA,Saw,1,5`)).toEqual([undefined]),
  );

  it.each([
    ['PrecedingOrders', 'A B'],
    ['Depends On Order', 'A|B'],
    ['Vorgängerauftrag', 'A + B'],
  ])('%s names the jobs to wait for', (header, list) =>
    expect(columnOf('after', `job,p,d,${header}\nA,1,5,\nB,1,5,\nC,1,5,${list}`)[2]).toEqual(['A', 'B']),
  );

  it('a successor waits for the job that names it', () =>
    expect(columnOf('after', 'job,p,d,Successor\nA,1,5,C\nB,1,5,C\nC,1,5,')).toEqual([
      undefined,
      undefined,
      ['A', 'B'],
    ]));
});

describe("an export's rows get their ids", () => {
  it.each([
    ['from a name, not a shared batch', 'Name,Batch,p,d\nA,L1,1,5\nB,L1,1,5', ['A', 'B']],
    ['from their rows, not a shared production id', 'Production ID,p,d\nX,1,5\nX,2,5', ['1', '2']],
    ['from their cards', 'Card No,Order,Op,p,d\nC1,W,10,1,5\nC2,W,10,1,5', ['C1', 'C2']],
    ['from a lone order and its sequence', 'Job,Seq,p,d\nW,1,1,5\nW,2,1,5\nW,3,1,5', ['W/1', 'W/2', 'W/3']],
    ['with their level', 'Job,Level,Op,WC,p,d\nW,0,10,Saw,1,5\nW,1,10,Mill,2,5', ['W/0/10', 'W/1/10']],
    ['with their part', 'Job,Part,Op,WC,p,d\nW,Cap,10,Saw,1,5\nW,Pin,10,Mill,2,5', ['W/Cap', 'W/Pin']],
    ['not from their materials', 'Job,Op,Material,No.,p,d\nW,10,Bar,M1,1,5\nW,10,Pin,M2,1,5', ['W/10']],
    ['without their bookings', 'Job,Op,Est Hours,Employee,Duration,d\nW,10,2,Ann,1,5\nW,10,2,Bob,3,5', ['W/10']],
    ['with their sub-assembly', 'Job,Sub ID,Op,WC,p,d\nW,0,10,Saw,1,5\nW,1,10,Mill,2,5', ['W/0/10', 'W/1/10']],
    ['without the lines of materials', 'Job,Op,Line,Material,p,d\nW,10,1,Bar,1,5\nW,10,2,Pin,1,5', ['W/10']],
    ['with lines that take their own time', 'Job,Op,Line,Material,p,d\nW,10,1,Bar,1,5\nW,10,2,Pin,2,5', ['W/1', 'W/2']],
    [
      "without their components' dates and quantities",
      'Job,Op,Hours,Basic finish,Part Required,Qty Required,Requirement date\nW,10,1,2027-02-05,Bar,1,2027-02-01\nW,10,1,2027-02-05,Pin,4,2027-02-02',
      ['W/10'],
    ],
    [
      "from Odoo's field names",
      'name,production_id,duration_expected,date_deadline\nCut,MO1,60,2027-02-05\nFit,MO1,30,2027-02-05',
      ['MO1/Cut', 'MO1/Fit'],
    ],
    [
      "from Odoo's orders with their work orders",
      'Reference,Deadline,Work Orders/Work Order,Work Orders/Expected Duration\nMO1,2027-02-05,Cut,60\n,,Fit,30',
      ['MO1/Cut', 'MO1/Fit'],
    ],
  ])('%s', (_, table, ids) => expect(columnOf('job', table)).toEqual(ids));

  it('and their steps from a sort order', () =>
    expect(columnOf('step', 'Job,Operation,Sort Order,p,d\nW,Polish,2,1,5\nW,Cut,1,1,5')).toEqual([2, 1]));

  it.each(['M1、M2', 'M1 oder M2', '[M1|M2]', '[M1 M2]'])('and a choice from %s', (list) =>
    expect(columnOf('otherMachines', `job,machine,p,d\nA,M1,1,5\nB,M2,1,5\nC,${list},1,5`)[2]).toEqual(['M2']),
  );
});

it.each(['Standard" Min."', 'G/標準"分"'])('the number format %s counts minutes', (format) => {
  const rows = [
    ['job', 'Duration', 'due'],
    ['A', { value: 90, format }, '2027-02-03'],
  ];
  expect(columnOf('duration', workbook([{ rows }]))).toEqual([5400]);
});
