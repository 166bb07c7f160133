import { describe, expect, it } from 'vitest';
import { columnOf, complaintAbout, jobsOf, read } from '../support/importing';

const HEADER = 'job,duration,due\n';
const ROWS = 'A,2,4\nB,3,9\n';

describe('rows that are no jobs are skipped with a notice:', () => {
  it.each(
    Object.entries({
      'a title': `Open orders\n${HEADER}${ROWS}`,
      'details of the export': `Work centre,Saw\nDate,2027-02-01\n${HEADER}${ROWS}`,
      'an empty row': `${HEADER}A,2,4\n , ,\nB,3,9`,
      'a total': `${HEADER}${ROWS}Gesamtsumme:,5,`,
      'a total of every column': `${HEADER}${ROWS}Total,5,13`,
      'a total without a label': `${HEADER}${ROWS},5,`,
      subtotals: `${HEADER}A,2,4\nSaw Total,2,\nB,3,9\nLathe Total,3,\nGrand Total,5,`,
      'a total under the header': `${HEADER}Total,5,\n${ROWS}`,
      'the heading of a group': `${HEADER}Confirmed (2),5,\n${ROWS}`,
      'a total that is out of date': `${HEADER}${ROWS}Total,8,`,
      'a repeated header': `${HEADER}A,2,4\n${HEADER}B,3,9`,
      'a row of units': `${HEADER},h,h\n${ROWS}`,
      'a remark under the table': `${HEADER}${ROWS}Printed by J. Doe`,
    }),
  )('%s', (_, table) => {
    expect(jobsOf(table)).toEqual(jobsOf(HEADER + ROWS));
    expect(read(table).notices).not.toEqual([]);
  });
});

it('keeps a job that is only called like a total', () => {
  expect(columnOf('job', `${HEADER}A,2,4\nTotal,3,9`)).toEqual(['A', 'Total']);
  expect(columnOf('job', `${HEADER}A,2,4\nTotal rebuild,7,\nSum,1,9\nB,3,9`)).toEqual([
    'A',
    'Total rebuild',
    'Sum',
    'B',
  ]);
  expect(columnOf('job', 'customer,job,duration,due\nAcme,A,2,4\nTotal,B,2,')).toEqual(['A', 'B']);
});

it('does not skip a last job that has only its id', () =>
  expect(complaintAbout(`${HEADER}${ROWS}WO-9,,`)).toMatch(/Row 4.*no duration/));

it('reads a table without a header by the letters of its columns', () => {
  const columns = { job: 'Column A', duration: 'Column B', due: 'Column C' };
  expect(jobsOf(ROWS, { columns })).toEqual(jobsOf(HEADER + ROWS));
});

it('reports every problem at once, in the order of the rows, and marks the cells', () => {
  const result = read(`Title\n${HEADER}A,-1,4\nB,,x\nA,2,5`);
  expect(result.problems.map(({ row, column }) => [row, column])).toEqual([
    [3, 'duration'],
    [4, 'duration'],
    [4, 'due'],
    [5, 'job'],
  ]);
  expect(result.preview.map(({ faults }) => Object.keys(faults))).toEqual([['1'], ['1', '2'], ['0']]);
  expect(result.jobs[1].unread?.due?.text).toBe('x');
});

describe('ids', () => {
  it('stay text, character for character', () =>
    expect(columnOf('job', `${HEADER}22E1,1,1\n007,1,1\n7,1,1\n1.10,1,1\na,1,1\nA,1,1\n"=""0012""",1,1`)).toEqual([
      '22E1',
      '007',
      '7',
      '1.10',
      'a',
      'A',
      '0012',
    ]));

  it('are found by `after` in another case or between commas', () =>
    expect(columnOf('after', 'job,duration,due,after\nA,1,1,\nB,1,1,a\nC,1,1,"A, B"\nD,1,1,A;C')).toEqual([
      undefined,
      ['A'],
      ['A', 'B'],
      ['A', 'C'],
    ]));

  it('join order and operation where an order repeats', () => {
    const table = 'Order,Operation,Work center,duration,due\n1,100,Saw,1,9\n1,20,Saw,1,9\n2,10,Saw,1,9';
    expect(jobsOf(table).map(({ job, order, operation }) => [job, order, operation])).toEqual([
      ['1/100', '1', '100'],
      ['1/20', '1', '20'],
      ['2/10', '2', '10'],
    ]);
  });

  it('stay as they are beside an operation where no order repeats', () =>
    expect(columnOf('job', 'Order,Operation,duration,due\n1,10,1,9\n2,10,1,9')).toEqual(['1', '2']));
});

it('takes spellings of a work centre that differ in case or in how an accent is stored for one', () =>
  expect(columnOf('machine', 'job,duration,due,machine\nA,1,1,Säge\nB,1,1,SÄGE\nC,1,1,Sa\u0308ge')).toEqual([
    'Säge',
    'Säge',
    'Säge',
  ]));

it('skips a row of units that names no time', () =>
  expect(columnOf('job', 'job,duration,due,qty,late_cost\n,,,pcs,$\nA,2,4,1,1')).toEqual(['A']));

it('keeps a job called "Total" that is shorter than another, or that an exported plan has timed', () => {
  expect(columnOf('job', `${HEADER}${ROWS}Total,1,`)).toEqual(['A', 'B', 'Total']);
  const exported = 'job,duration,due,start,end,planned_duration,changeover,lateness,cost';
  expect(columnOf('job', `${exported}\nA,2,4,0,2,2,0,-2,0\nTotal,2,,2,4,2,0,0,0`)).toEqual(['A', 'Total']);
});

it('asks nothing of a finished job but its id', () =>
  expect(columnOf('job', 'job,duration,due,state\nA,2,4,\nB,n/a,n/a,done')).toEqual(['A', 'B']));

describe('an order in several rows', () => {
  it('is told apart by its lines, which need not run in order', () =>
    expect(jobsOf('Order,Line,p,d\n7,1,1,5\n7,2,1,5\n8,1,1,5').map(({ job, after }) => [job, after])).toEqual([
      ['7/1', undefined],
      ['7/2', undefined],
      ['8/1', undefined],
    ]));

  it('is told apart by its assemblies where operations repeat too', () =>
    expect(columnOf('job', 'Job,Asm,Opr,p,d\n7,0,10,1,5\n7,0,20,1,5\n7,1,10,1,5')).toEqual([
      '7/0/10',
      '7/0/20',
      '7/1/10',
    ]));

  it.each(['Pos', 'Seq'])('is still a repeated id when "%s" only numbers the rows', (header) =>
    expect(complaintAbout(`${header},Order,p,d\n1,7,1,5\n2,8,1,5\n3,7,1,5`)).toContain('also the id in row 2'),
  );

  it('may be named beside its first operation only', () =>
    expect(columnOf('job', 'Order,Op,p,d\n7,10,1,5\n,20,1,5\n8,10,1,5')).toEqual(['7/10', '7/20', '8/10']));
});

it('keeps the lots of a split order, whose numbers look like the size of a group', () =>
  expect(columnOf('job', 'job,duration\nBracket (1),2\nBracket (2),2')).toEqual(['Bracket (1)', 'Bracket (2)']));
