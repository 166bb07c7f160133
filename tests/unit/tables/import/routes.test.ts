import { describe, expect, it } from 'vitest';
import { routesOf } from '../../../../shared/project/routes';
import { assignHeader } from '../../../../shared/tables/import/answers';
import { columnOf, complaintAbout, jobsOf, read } from '../support/importing';

const stagesOf = (...args: Parameters<typeof read>) =>
  routesOf(read(...args).jobs).map(({ assemblies }) =>
    assemblies.map((stages) => stages.map((stage) => stage.map(({ job }) => job).join('+')).join(' ')),
  );

describe('a route', () => {
  it('needs an operation column', () => {
    expect(jobsOf('job,order,p,d\nA,S1,1,5')).toEqual([{ job: 'A', duration: 1, due: 5, extra: { order: 'S1' } }]);
    expect(columnOf('job', 'order,p,d\n7,1,5')).toEqual(['7']);
  });

  it('follows a sequence column beside named operations, and may come back to one', () =>
    expect(stagesOf('Work Order,Operation,Sequence ID,p,d\nW,Check,3,1,9\nW,Check,1,1,9\nW,Cut,2,1,9')).toEqual([
      ['W/Check/1 W/Cut W/Check/3'],
    ]));

  it("keeps the jobs' own ids beside their order", () =>
    expect(stagesOf('Job,Order,Op,p,d\nB,7,20,1,9\nA,7,10,1,9')).toEqual([['A B']]));

  it('is not made of a sales order', () =>
    expect(stagesOf('Job,Sales Order,Op,p,d\nB,7,20,1,9\nA,7,10,1,9')).toEqual([['B'], ['A']]));

  it('has split cards side by side, under ids of their own', () =>
    expect(stagesOf('ID,Work Order,Operation,p,d\nC1,W,Mix,1,9\nC2,W,Mix,1,9\nC3,W,Fill,1,9')).toEqual([['C1+C2 C3']]));

  it('has an assembly for each "Seq" that starts its operations again', () =>
    expect(stagesOf('Job,Seq,Opr,p,d\nJ,0,10,1,9\nJ,1,10,1,9\nJ,1,20,1,9')).toEqual([['J/0/10', 'J/1/10 J/1/20']]));

  it('belongs to one line of an order', () =>
    expect(stagesOf('Order,Line,Op,p,d\n7,1,10,1,9\n7,1,20,1,9\n7,2,10,1,9')).toEqual([['7/1/10 7/1/20'], ['7/2/10']]));

  it('is read from the columns that are named', () =>
    expect(
      stagesOf('Kit,machine,p,d\nK,Saw,1,9\nK,Mill,1,9', { columns: { order: 'Kit', operation: 'machine' } }),
    ).toEqual([['K/Saw K/Mill']]));

  it('stays the same when another column is changed in the window', () => {
    const table = 'Order,Op,p,d,Note\n7,10,1,9,a\n7,20,1,9,b';
    expect(stagesOf(table, assignHeader({}, read(table).guesses, 'Note', 'family'))).toEqual([['7/10 7/20']]);
  });

  it('can be waited for by its order, and an operation by its number', () =>
    expect(columnOf('after', 'Order,Op,p,d,after\nA,10,1,9,\nA,20,1,9,10\nB,10,1,9,A')).toEqual([
      undefined,
      ['A/10'],
      ['A/10', 'A/20'],
    ]));
});

describe('rows that repeat an operation', () => {
  const HEADER = 'Order,Op,machine,duration,due,Material\n';

  it('are one job, which keeps what differs', () => {
    const table = `${HEADER}7,10,Saw,2,9,Bar\n7,10,Saw,2,9,Pin\n7,10,,,,Bush`;
    expect(jobsOf(table)).toMatchObject([{ job: '7/10', duration: 2, extra: { Material: 'Bar; Pin; Bush' } }]);
    expect(read(table).notices.join()).toContain('differ only in "Material"');
  });

  it('are a choice where they name different machines', () =>
    expect(jobsOf(`${HEADER}7,10,Saw,2,9,Bar\n7,10,Laser,5,9,Bar\n7,10,Saw,2,9,Pin`)).toMatchObject([
      { machine: 'Saw', otherMachines: ['Laser'], duration: 2, otherDurations: [5] },
    ]));

  it('give each machine its own setup and time per piece', () =>
    expect(jobsOf('Order,Op,machine,qty,setup,time per piece,d\n7,10,A,10,1,2,9\n7,10,B,10,5,1,9')).toMatchObject([
      { duration: 21, otherDurations: [15] },
    ]));

  it.each([
    ['7,10,Saw,3,9,Pin', 'duration'],
    ['7,10,Laser,2,8,Pin', 'due'],
  ])('are refused where they disagree: %s', (row, column) =>
    expect(complaintAbout(`${HEADER}7,10,Saw,2,9,Bar\n${row}`)).toMatch(
      new RegExp(`^Row 3, column "${column}".*also in row 2[^\n]*$`),
    ),
  );

  it('are a route or a choice on request, where there is no operation column', () => {
    const table = 'job,machine,duration,due\nA,Saw,1,9\nA,Mill,2,9';
    expect(complaintAbout(table)).toMatch(/--column "operation=machine".*--default operation=1/);
    expect(columnOf('otherMachines', table, { defaults: { operation: '1' } })).toEqual([['Mill']]);
  });
});

describe('a choice of machines', () => {
  const choiceIn = (machines: string, durations: string) =>
    jobsOf(`job,machine,duration,due\nA,M1,1,9\nB,M2,1,9\nC,"${machines}","${durations}",9`)[2];

  it.each([
    ['M1;m2', '3;6'],
    ['M1, M2', '3, 6'],
    ['[M1, M2]', '[3, 6]'],
    ["['M1', 'M2']", '[3,6]'],
  ])('may be written %s', (machines, durations) =>
    expect(choiceIn(machines, durations)).toMatchObject({
      machine: 'M1',
      otherMachines: ['M2'],
      duration: 3,
      otherDurations: [6],
    }),
  );

  it('is not seen in a name with a comma', () => expect(choiceIn('M1, large', '3').machine).toBe('M1, large'));

  it('grows by an alternate machine', () =>
    expect(columnOf('otherMachines', 'job,machine,Alt. Machine,p,d\nA,M1,M2,1,9\nB,M1,-,1,9')).toEqual([
      ['M2'],
      undefined,
    ]));
});

describe('a lag', () => {
  const lagsUnder = (header: string, ...cells: string[]) =>
    columnOf(
      'lag',
      `Order,Op,Hours,Due,${header}\n${cells.map((cell, at) => `7,${at},1,2027-02-03,${cell}`).join('\n')}`,
    );

  it('has days of 24 hours, without a question', () => expect(lagsUnder('lag', '2 d', '3')).toEqual([172_800, 10_800]));
  it("is a supplier's lead time", () => expect(lagsUnder('Lead_Days', '0', '7')).toEqual([0, 604_800]));
  it("is not the order's lead time", () => expect(lagsUnder('Lead_Days', '7', '7')).toEqual([undefined, undefined]));
  it('follows the operation that a move time stands beside', () =>
    expect(lagsUnder('Move time (min)', '30', '10', '5')).toEqual([undefined, 1800, 600]));
});

describe('tools', () => {
  it('come from each column of them, apart from their namesakes, and stay among the former extras', () => {
    const { jobs, extraColumns } = read('job,Press,Mould,Fixture,p,d\nA,4,4,F1,1,9\nB,5,none,,1,9');
    expect(jobs.map(({ tool }) => tool)).toEqual([['Mould 4', 'F1'], undefined]);
    expect([jobs[0].formerExtras, extraColumns]).toEqual([{ Mould: '4', Fixture: 'F1' }, []]);
  });

  it('are people only on request', () => {
    const table = 'job,machine,Operator,p,d\nA,M1,Op A,1,9\nB,M2,Op A,1,9';
    expect(read(table).notices.join()).toContain('--column "tool=Operator"');
    expect(columnOf('tool', table)).toEqual([undefined, undefined]);
    expect(columnOf('tool', table, { columns: { tool: 'Operator' } })).toEqual([['Op A'], ['Op A']]);
  });
});

it("lets as many of an ERP's jobs in progress run as there are machines", () => {
  const table = 'job,machine,p,d,Status\nA,Oven,1,9,Started\nB,Oven,1,9,Started\nC,Saw;Laser,1,9,Started';
  const withOvens = (count: number) => columnOf('state', table, {}, { workCentres: [{ name: 'Oven', count }] });
  expect(withOvens(2)).toEqual(['running', 'running', 'waiting']);
  expect(withOvens(1)).toEqual(['waiting', 'waiting', 'waiting']);
});
