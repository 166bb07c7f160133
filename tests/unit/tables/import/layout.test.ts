import { describe, expect, it } from 'vitest';
import { columnOf, complaintAbout, jobsOf, read } from '../support/importing';
import { workbook } from '../support/workbook';

const HOUR = 3600;
const noticesOf = (...args: Parameters<typeof read>) => read(...args).notices.join('\n');

describe('a header of two rows', () => {
  it('is joined where each name is broken in two', () => {
    const table = 'Work,Work,Setup,Run,Due\nOrder,Center,Hours,Hours,Date\nA,Saw,1,2,2027-02-03';
    expect(jobsOf(table)).toMatchObject([{ job: 'A', machine: 'Saw', duration: 3 * HOUR, setup_time: HOUR }]);
    expect(noticesOf(table)).toContain('rows 1 and 2 as one header');
  });

  const grouped = [
    ['Job', 'Time (min)', '', 'Due'],
    ['', 'Setup', 'Processing', ''],
    ['A', 30, 60, '2027-02-03'],
  ];
  it.each([
    ['merged', workbook([{ rows: grouped, merged: ['A1:A2', 'B1:C1', 'D1:D2'] }])],
    ['not merged', grouped.join('\n')],
  ])('gives the unit of a group to its columns, %s', (_, table) =>
    expect(jobsOf(table)).toMatchObject([{ job: 'A', setup_time: 1800, duration: 5400 }]),
  );

  it('tells planned hours from actual ones', () =>
    expect(columnOf('duration', ',,Actual,,Planned,\nJob,Due,Hours,Qty,Hours,Qty\nA,2027-02-03,9,1,2,5')).toEqual([
      2 * HOUR,
    ]));

  it('takes units below names that are merged downwards', () => {
    const rows = [
      ['Job', 'Duration', 'Due'],
      ['', 'min', ''],
      ['A', 30, '2027-02-03'],
    ];
    expect(jobsOf(workbook([{ rows, merged: ['A1:A2', 'C1:C2'] }]))).toMatchObject([{ job: 'A', duration: 1800 }]);
  });

  it('is skipped on later pages, with its units and title', () => {
    const page = (number: number, job: string) =>
      `Open jobs,,Page ${number}\nJob,Duration,Due\n,min,\n${job},30,2027-02-03\n`;
    expect(columnOf('job', page(1, 'A') + page(2, 'B'))).toEqual(['A', 'B']);
  });

  it('is not made of a title, or of a mistyped job', () => {
    expect(read('Tasks,Tasks,Tasks\nfoo,bar,baz\nA,1,2').guesses.headerRow).toBe(2);
    expect(read('Plant,North\njob,duration,due\nA,1,2').guesses.headerRow).toBe(2);
    expect(complaintAbout('job,duration,due\nA,long,soon\nB,1,2')).toContain('"long"');
  });
});

describe('section headings', () => {
  const HEADER = 'job,duration,due\n';
  it.each([
    ['in one cell', `${HEADER}Work centre: Saw\nA,1,5\nB,2,6\nSubtotal,3\nWork centre: Lathe\nC,3,7\nTotal Lathe,3`],
    ['in two cells', `${HEADER}Machine:,Saw\nA,1,5\nB,2,6\nMachine:,Lathe\nC,3,7\nPrinted on 4 January`],
    ['above repeated headers', `Work centre: Saw\n${HEADER}A,1,5\nB,2,6\nWork centre: Lathe\n${HEADER}C,3,7`],
    ['as bare names', `${HEADER}Saw\nWO-1,1,5\nWO-2,2,6\nLathe\nWO-3,3,7`],
    ['as bare names above repeated headers', `Saw\n${HEADER}A,1,5\nB,2,6\n\nLathe\n${HEADER}C,3,7`],
    ['in a column of their own', 'machine,job,duration,due\nSaw\n,A,1,5\n,B,2,6\nLathe\n,C,3,7'],
    ['that continue', `${HEADER}Machine: Saw\nA,1,5\nMachine: Saw (continued)\nB,2,6\nMachine: Lathe\nC,3,7`],
  ])('name the work centre %s', (_, table) => expect(columnOf('machine', table)).toEqual(['Saw', 'Saw', 'Lathe']));

  it('give operations their order', () =>
    expect(columnOf('job', 'op,duration\nJob: 7\n10,1\n20,1\nJob: 8\n10,2')).toEqual(['7/10', '7/20', '8/10']));

  it('make no machines of other names, unless asked to', () => {
    const table = `${HEADER}Week 5\nWO-1,1,5\nWeek 6\nWO-2,2,6`;
    expect(columnOf('machine', table)).toEqual([undefined, undefined]);
    expect(noticesOf(table)).toContain('--column "machine=Section heading"');
    expect(columnOf('machine', table, { columns: { machine: 'Section heading' } })).toEqual(['Week 5', 'Week 6']);
  });

  it('are skipped with a notice where their reach is unclear', () =>
    expect(noticesOf(`${HEADER}WO-1,1,5\n\nRush orders\nWO-2,2,6`)).toContain('Skipped the heading in row 4'));

  it.each(['WO-1\nWO-2,1,5\nWO-3\nWO-4,1,5', 'A,1,5\nB\nC,2,6', 'Saw\nWO-1,1,5\nWO-2\nWO-3,1,5'])(
    'are not made of jobs that lack their figures: %j',
    (rows) => expect(complaintAbout(HEADER + rows)).toMatch(/duration/),
  );
});
