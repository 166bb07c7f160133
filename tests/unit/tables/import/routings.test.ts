import { describe, expect, test } from 'vitest';
import { applyEdit } from '../../../../shared/project/edits/apply-edit';
import { parseProject, serializeProject } from '../../../../shared/project/file/file-format';
import { datedTimeline, emptyProject } from '../../../../shared/project/new-project';
import { remainingSpan } from '../../../../shared/project/remaining-work';
import type { ImportResult } from '../../../../shared/tables/import/import-result';
import { contextOf, joinedEdits } from '../../../../shared/tables/import/joins/project-joins';
import { mergeUpdate } from '../../../../shared/tables/update/merge-update';
import { complaintAbout, complaints, jobsOf, read } from '../support/importing';
import { workbookOf } from '../support/workbook';

const ORDERS = 'Order,Part No,Qty,Due date\nA,Shaft,10,2027-03-05\nB,Cap,20,2027-03-08';
const ROUTING = [
  'Item,Op,Work centre,Setup (min),Time per piece (min)',
  'Shaft,10,Saw,15,2',
  'Shaft,20,Lathes,30,6',
  'Cap,10,Saw,5,1',
].join('\n');

/** Each job as its id, its work centres and the minutes that it still takes. */
function workOf(result: ImportResult) {
  expect(complaints(result)).toEqual([]);
  return result.jobs.map((job) => {
    const minutes = [remainingSpan(job), ...(job.otherDurations ?? [])].map((seconds) => Math.ceil(seconds) / 60);
    return `${job.job} ${[job.machine, ...(job.otherMachines ?? [])].join(';')} ${minutes.join(';')}`;
  });
}
const joined = (orders: string, routing: string, answers = {}) =>
  read(workbookOf({ Routing: routing, Orders: orders }), answers);
const WORK = ['A/10 Saw 35', 'A/20 Lathes 90', 'B/10 Saw 25'];

describe('orders and routings', () => {
  test('the part is no tool, in the orders or beside the tools of its routing', () => {
    const routing = 'Item,Op,Work centre,Min/pc,Tool\nShaft,10,Saw,2,Jig\nCap,10,Saw,1,';
    expect(joined(ORDERS, routing).jobs.map(({ tool }) => tool)).toEqual([['Jig'], undefined]);
    const orders = 'Order,Part,Qty,Due,Mould\nA,Cap,10,2027-03-05,M7';
    expect(joined(orders, routing).jobs.map(({ tool }) => tool)).toEqual([['M7']]);
  });

  test('each order gets the operations of its part, and the join is told', () => {
    const result = joined(ORDERS, ROUTING);
    expect(workOf(result)).toEqual(WORK);
    expect(result.jobs[1]).toMatchObject({
      order: 'A',
      operation: '20',
      due: '2027-03-05',
      extra: { 'Part No': 'Shaft' },
    });
    expect(result.notices).toContain('2 orders took 3 operations from the routings, by "Part No".');
    expect(result.notices.join()).not.toMatch(/not "Routing"/);
  });

  test('the routings may be a file of their own, and a file that adds nothing is a problem', () => {
    const text = ROUTING.replaceAll(',', ';').replace(';2', ';2,0');
    expect(workOf(read(ORDERS, {}, { moreFiles: [{ name: 'r.csv', text }] }))).toEqual(WORK);
    expect(complaintAbout(ORDERS, {}, { moreFiles: [{ name: 'r.csv', text: 'a,b\n1,2' }] })).toMatch(
      /r\.csv: It has no routings/,
    );
  });

  test('an order whose part has no routing is named and kept', () => {
    const result = joined(`${ORDERS}\nC,Lid,5,2027-03-09`, ROUTING);
    expect(complaints(result)).toEqual([expect.stringMatching(/^Row 4: Order "C" is for "Lid", which has no routing/)]);
    expect(result.jobs.at(-1)).toMatchObject({ job: 'C', quantity: 5 });
    const many = Array.from({ length: 9 }, (_, at) => `\nC${at},Lid,5,2027-03-09`).join('');
    expect(joined(ORDERS + many, ROUTING).notices.join()).toMatch(/no routing for the orders "C0".* and "C8"/);
  });

  test('a faulty routing holds up only the orders that need it', () => {
    expect(joined(ORDERS, `${ROUTING}\nLid,10,Saw,5,soon`).notices.join()).toMatch(/faulty routing of "Lid"/);
    expect(complaints(joined(ORDERS, ROUTING.replace(',6', ',soon')))).toEqual([
      expect.stringMatching(/^Sheet "Routing": Row 3, column "Time per piece \(min\)".*"soon" is not a duration/),
    ]);
  });

  test.each([
    ['the part only beside its first operation', ROUTING.replace('Shaft,20', ',20')],
    ['another spelling of the part', ROUTING.replaceAll('Shaft', 'SHAFT')],
    [
      'a row for each material',
      ROUTING.replace('(min)\n', '(min),Component\n').replace(',15,2', ',15,2,Bar\nShaft,10,Saw,15,2,Oil'),
    ],
    ['a run time', ROUTING.replace('Time per piece', 'Run time')],
    [
      'pieces per hour',
      'Item,Op,Work centre,Setup (min),Pcs/h\nShaft,10,Saw,15,30\nShaft,20,Lathes,30,10\nCap,10,Saw,5,60',
    ],
    [
      'a heading for each part',
      'Op,Machine,Setup (min),Cycle time (s)\nPart: Shaft\n10,Saw,15,120\n20,Lathes,30,360\nPart: Cap\n10,Saw,5,60',
    ],
    [
      'a status and a lot size of its own',
      ROUTING.replace('(min)\n', '(min),Status,Lot size\n').replace(',15,2', ',15,2,Closed,500'),
    ],
  ])('a routing may have %s', (_, routing) => expect(workOf(joined(ORDERS, routing))).toEqual(WORK));

  test('a "Duration" could be for a piece or an order, so it is asked about', () => {
    const book = workbookOf({
      Orders: ORDERS,
      Routing: 'Part,Op,Machine,Duration (min)\nShaft,10,Saw,2\nCap,10,Saw,3',
    });
    expect(read(book).questions[0].choices.map(({ answer }) => workOf(read(book, answer)))).toEqual([
      ['A Saw 20', 'B Saw 60'],
      ['A Saw 2', 'B Saw 3'],
    ]);
  });

  test('named operations run by their sequence', () => {
    const routing = 'Product,Operation,Seq,Machine,Min/pc\nShaft,Turn,2,Lathe,3\nShaft,Cut,1,Saw,1\nCap,Cut,1,Saw,1';
    const result = joined(ORDERS, routing);
    expect(workOf(result)).toEqual(['A/Turn Lathe 30', 'A/Cut Saw 10', 'B/Cut Saw 20']);
    expect(result.jobs.map(({ step }) => step)).toEqual([2, 1, 1]);
  });

  test('alternative rows keep their own times, and a part-filled cycle takes a whole one', () => {
    const routing =
      'Part,Op,Machine,Setup (min),Cycle time (min),Cavities\nShaft,10,P1,10,1,4\nShaft,10,P2,20,2,1\nCap,10,P1,0,1,8';
    expect(workOf(joined(ORDERS, routing))).toEqual(['A P1;P2 13;40', 'B P1 3']);
    const placed = 'Order,Part,Qty,Machine,Due\nA,Shaft,10,P2,2027-03-05';
    expect(workOf(joined(placed, routing))).toEqual(['A P2 40']);
  });

  test('rows without operations are asked about, unless the sheet is called a routing', () => {
    const rates = 'Part,Machine,Min/pc\nShaft,M1,1\nShaft,M2,2\nCap,M1,1';
    const book = workbookOf({ Orders: ORDERS, Rates: rates });
    const [inTurn, choice] = read(book).questions[0].choices.map(({ answer }) => workOf(read(book, answer)));
    expect(inTurn).toEqual(['A/M1 M1 10', 'A/M2 M2 20', 'B/M1 M1 20']);
    expect(choice).toEqual(['A M1;M2 10;20', 'B M1 20']);
    expect(workOf(joined(ORDERS, rates))).toEqual(inTurn);
  });

  test('what an order waits for holds for its first operation, and for the whole of the other order', () => {
    const orders = 'Order,Part,Qty,Due,After\nA,Shaft,1,2027-03-05,\nB,Shaft,1,2027-03-05,A';
    expect(joined(orders, ROUTING).jobs.map(({ after }) => after)).toEqual([
      undefined,
      undefined,
      ['A/10', 'A/20'],
      undefined,
    ]);
  });

  test('an order for several parts is an order for each', () => {
    expect(joined(ORDERS.replace('B,', 'A,'), ROUTING).jobs.map(({ job }) => job)).toEqual([
      'A/Shaft/10',
      'A/Shaft/20',
      'A/Cap/10',
    ]);
  });

  test('a sheet may list the operations of the orders themselves, with their state', () => {
    const operations = 'Job,Opr,Resource,Hours,Status\nA,10,Saw,1,Complete\nA,20,Mill,2,Open\nB,10,Saw,3,Open';
    const result = read(workbookOf({ Operations: operations, Jobs: 'Job,Due\nA,2027-03-05\nB,2027-03-08' }));
    expect(workOf(result)).toEqual(['A/10 Saw 60', 'A/20 Mill 120', 'B/10 Saw 180']);
    expect(result.jobs[0]).toMatchObject({ state: 'done', due: '2027-03-05' });
    expect(result.joins?.shop.routings).toBeUndefined();
  });

  test('a list of operations takes each time from its own step', () => {
    const orders = 'Order,Op,Part,Qty,Due\nA,20,Shaft,10,2027-03-05\nB,10,Shaft,5,2027-03-05\nB,20,Shaft,5,2027-03-05';
    expect(workOf(joined(orders, ROUTING))).toEqual(['A/20 Lathes 90', 'B/10 Saw 25', 'B/20 Lathes 60']);
  });

  test('an order that is still open leaves its finished operations finished', () => {
    const result = joined('Order,Part,Qty,Due,Status\nA,Shaft,10,2027-03-05,Released', ROUTING);
    const jobs = result.jobs.map((job) => ({ ...job, state: 'done' as const }));
    const update = mergeUpdate({ jobs, extraColumns: result.extraColumns }, result, 'done');
    expect(update.jobs.map(({ state }) => state)).toEqual(['done', 'waiting']);
  });

  test('a saved project needs only the next list of orders', () => {
    const empty = emptyProject(datedTimeline(0, 'UTC'));
    const { joins } = joined(ORDERS, `${ROUTING}\nCap,10,Press,0,3`);
    const opened = parseProject(
      serializeProject(applyEdit(empty, { kind: 'batch', edits: joinedEdits(empty, joins?.shop) })),
    );
    const context = opened.ok ? contextOf(opened.project, 'UTC') : {};
    expect(workOf(read('Order,Article,Qty,Due\nC,cap,5,2027-04-01', {}, context))).toEqual(['C Saw;Press 10;15']);
  });
});

describe('work centres and changeovers beside the jobs', () => {
  const MATRIX = (time: number) => `Changeovers (min)\n,Shaft,Cap\nShaft,0,${time}\nCap,${time},0`;

  test('groups and a sheet for each machine are found, and the part is the family', () => {
    const { joins, jobs, problems } = read(
      workbookOf({
        Orders: ORDERS,
        Routing: ROUTING,
        Machines: 'Machine,Type,Capacity\nSaw,Saws,480\nL1,Lathes,480\nL2,Lathes,960',
        Saw: MATRIX(10),
        'Setup Lathes': MATRIX(20),
      }),
    );
    expect(problems).toEqual([]);
    expect(joins?.shop.workCentres).toEqual([
      { name: 'Saw', group: 'Saws' },
      { name: 'L1', group: 'Lathes' },
      { name: 'L2', group: 'Lathes' },
    ]);
    expect(joins?.shop.changeovers?.rules).toContainEqual({ machine: 'Saw', from: 'Shaft', to: 'Cap', time: 600 });
    expect(joins?.shop.changeovers?.rules).toContainEqual({ machine: 'Lathes', from: 'Cap', to: 'Shaft', time: 1200 });
    expect(jobs.map(({ family }) => family)).toEqual(['Shaft', 'Shaft', 'Cap']);
    expect(joins?.shop.routings?.[1].steps[0].family).toBe('Cap');
  });

  test.each([
    [
      'Group,Machines\nLathes,L1;L2',
      [
        { name: 'L1', group: 'Lathes' },
        { name: 'L2', group: 'Lathes' },
      ],
    ],
    [
      'Work centre,Machine\nLathes,L1\nLathes,L2',
      [
        { name: 'L1', group: 'Lathes' },
        { name: 'L2', group: 'Lathes' },
      ],
    ],
    ['Work centre,No of machines,Pcs/h\nLathes,2,50', [{ name: 'Lathes', count: 2 }]],
    ['Work centre,Machines\nLathes,2', [{ name: 'Lathes', count: 2 }]],
  ])('reads the work centres %j', (centres, expected) =>
    expect(read(workbookOf({ Orders: ORDERS, Routing: ROUTING, Plant: centres })).joins?.shop.workCentres).toEqual(
      expected,
    ),
  );

  test('groups that share a machine become lists', () => {
    const plant = 'Machine,Group\nM1,Saw\nM1,Lathes\nM2,Lathes';
    const result = read(workbookOf({ Orders: ORDERS, Routing: ROUTING, Plant: plant }));
    expect(workOf(result)).toEqual(['A/10 M1 35', 'A/20 M1;M2 90', 'B/10 M1 25']);
    expect(result.joins?.shop.routings?.[0].steps[1]).toMatchObject({ machine: 'M1', otherMachines: ['M2'] });
  });

  test('bare changeovers are hours, with a notice', () => {
    const { joins, notices } = read(
      workbookOf({ Orders: ORDERS, Routing: ROUTING, Matrix: ',Shaft,Cap\nShaft,0,5\nCap,5,0' }),
    );
    expect(joins?.shop.changeovers?.between[0][1]).toBe(5 * 3600);
    expect(notices.join()).toMatch(/"Matrix": .*hours/);
  });

  test('faulty changeovers beside a complete list are left out, with a notice', () => {
    const Jobs = 'Job,Family,Hours,Due\nA,Shaft,2,2027-03-05\nB,Cap,1,2027-03-05';
    const { problems, notices, joins } = read(workbookOf({ Jobs, Matrix: MATRIX(5).replace('0,5', '0,ask Tom') }));
    expect([problems, joins?.shop.changeovers]).toEqual([[], undefined]);
    expect(notices.join()).toMatch(/"Matrix" may hold changeovers, but none are planned.*ask Tom/);
  });

  test('a sheet of parts may give the families', () => {
    const sheets = { Orders: ORDERS, Routing: ROUTING, Parts: 'Part,Family\nShaft,Steel\nCap,Brass' };
    const book = workbookOf({ ...sheets, Setups: 'from,to,minutes\nSteel,Brass,5\nBrass,Steel,9' });
    expect(jobsOf(book).map(({ family }) => family)).toEqual(['Steel', 'Steel', 'Brass']);
  });

  test('other sheets leave a complete list as it is', () => {
    const jobs = 'Job,Part,Machine,Hours,Due\nA,Shaft,Saw,2,2027-03-05';
    const others = {
      Shifts: 'From,To,Hours\n06:00,14:00,8',
      Output: 'Machine,Quantity\nSaw,500',
      Booked: 'Job,Machine,Hours\nA,Saw,9',
    };
    const result = read(workbookOf({ Jobs: jobs, ...others }));
    expect(workOf(result)).toEqual(['A Saw 120']);
    expect(result.joins?.shop).toEqual({});
    expect(result.notices.join()).toMatch(/not "Shifts", "Output" and "Booked"/);
  });

  test('a table can be named or turned off', () => {
    const book = workbookOf({ Orders: ORDERS, Old: ROUTING.replace(',15,', ',45,'), New: ROUTING });
    expect(complaintAbout(book)).toMatch(/"Old" and "New" could each hold the routings.*--routings-sheet/);
    expect(workOf(read(book, { joins: { routings: 'new' } }))).toEqual(WORK);
    expect(complaintAbout(book, { joins: { routings: null } })).toMatch(/No column gives the duration/);
  });
});

test('a frePPLe model becomes orders, routings and work centres', () => {
  const result = read(
    workbookOf({
      'sales order': 'Name,Item,Due,Quantity\nS1,stool,2027-03-05,10',
      operation: [
        'Name,Type,Item,Location,Owner,Priority,Duration,Duration Per Unit',
        'Build,routing,stool,Works,,1',
        'Dry,fixed_time,,Works,Build,2,3600',
        'Glue,time_per,,Works,Build,1,600,60',
        'Turn leg,time_per,leg,Works,,1,,120',
      ].join('\n'),
      'operation material': 'Operation,Item,Quantity\nGlue,leg,-3',
      'operation resource': 'Operation,Resource\nGlue,Bench\nTurn leg,Lathes',
      resource: 'Name,Owner,Maximum,Efficiency %\nBench,,2\nLathes,,1\nOld,Lathes,1,50',
    }),
  );
  expect(workOf(result)).toEqual(['S1/10 Lathes 60', 'S1/20 Bench 20', 'S1/30 No resource 60']);
  expect(result.joins?.shop.workCentres).toEqual([
    { name: 'Bench', count: 2 },
    { name: 'Old', count: 1, group: 'Lathes', speed: 0.5 },
    { name: 'No resource', count: 'unlimited' },
  ]);
});

describe('routings in other layouts', () => {
  const STEPS = 'Op,Work centre,Setup (min),Min/pc';

  test('a sheet for each part, which its name or a title gives', () => {
    const sheets = {
      Orders: ORDERS,
      Sheet2: `Part no:,Shaft\n${STEPS}\n10,Saw,15,2\n20,Lathes,30,6\nTotal,,45,8`,
      'Routing Cap': `${STEPS}\n10,Saw,5,1`,
      Obsolete: `${STEPS}\n10,Saw,5,soon`,
    };
    expect(workOf(read(workbookOf(sheets)))).toEqual(WORK);
    expect(complaintAbout(workbookOf({ ...sheets, 'Routing Cap': `${STEPS}\n10,Saw,5,-1` }))).toMatch(
      /^Sheet "Routing Cap": Row 2/,
    );
  });

  test('a matrix of parts and work centres', () =>
    expect(workOf(joined(ORDERS, 'Part,Name,Saw (s),Lathe (min),Price\nShaft,x,120,6,4\nCap,y,60,-,5'))).toEqual([
      'A/Saw Saw 20',
      'A/Lathe Lathe 60',
      'B/Saw Saw 20',
    ]));

  test('a matrix that may be a choice is asked about', () => {
    const book = workbookOf({ Orders: ORDERS, Rates: 'Pieces per hour\n,M1,M2\nShaft,30,10\nCap,60,' });
    const [, { answer }] = read(book).questions[0].choices;
    expect(workOf(read(book, answer))).toEqual(['A M1;M2 20;60', 'B M1 20']);
  });

  test('a list of parts with their sizes is no matrix', () =>
    expect(
      complaintAbout(workbookOf({ Orders: ORDERS, Parts: 'Part,Diameter,Pack\nShaft,120,6\nCap,40,2' })),
    ).toContain('No column gives the duration'));
});

describe('beside a complete list of jobs', () => {
  const JOBS = 'Job,Machine,Customer,Hours,Due\nA,Saw,Leeds,1,2027-03-05\nB,Saw,York,1,2027-03-05';
  const COUNTS = 'Machine,Count\nSaw,2';
  const MATRIX = ',Leeds,York\nLeeds,0,25\nYork,25,0';
  const joinedOf = (sheets: Record<string, string>, answers = {}) => {
    const result = read(workbookOf({ Jobs: JOBS, ...sheets }), answers);
    expect(complaints(result)).toEqual([]);
    return Object.values(result.joins?.read ?? {}).flat();
  };

  test('a sheet is joined if its name says what it holds', () =>
    expect(joinedOf({ Máquinas: COUNTS, Setups: MATRIX })).toEqual(['Máquinas', 'Setups']));

  test('one that only has the shape is left out, with the flag that takes it', () => {
    expect(joinedOf({ Pivot: COUNTS, Distances: MATRIX })).toEqual([]);
    expect(read(workbookOf({ Jobs: JOBS, Pivot: COUNTS })).notices.join()).toContain('--machines-sheet "Pivot"');
    expect(joinedOf({ Pivot: COUNTS }, { joins: { workCentres: 'Pivot' } })).toEqual(['Pivot']);
  });

  test('a script that names its sheet gets that alone', () =>
    expect(joinedOf({ Machines: COUNTS, Setups: MATRIX }, { sheet: 'Jobs' })).toEqual([]));

  test('changeovers that lack a family do not hold up the plan', () =>
    expect(
      joinedOf({ Jobs: `${JOBS.replace('Customer', 'Family')}\nC,Saw,Hull,1,2027-03-05`, Setups: MATRIX }),
    ).toEqual([]));
});

test('a matrix is read as one when its sheet or its times are named', () => {
  const book = workbookOf({ Orders: ORDERS, Routing: 'Part,Saw (min),Lathe (min)\nShaft,2,6\nCap,1,' });
  expect(workOf(read(book, { joins: { routings: 'Routing' } }))[1]).toBe('A/Lathe Lathe 60');
  expect(workOf(read(book, { routings: { columns: { duration: 'Run time' } } }))[1]).toBe('A/Lathe Lathe 6');
});

test('a matrix in a text file is split at its commas, not at its spaces', () => {
  const moreFiles = [{ name: 'routing.csv', text: 'Part,Saw (min),Lathe (min)\nShaft,2 min,6\nCap,1 min,' }];
  expect(workOf(read(ORDERS, {}, { moreFiles }))).toEqual(['A/Saw Saw 20', 'A/Lathe Lathe 60', 'B/Saw Saw 20']);
});

test('a matrix may have its parts last, and a mistyped time never drops its operation', () => {
  expect(workOf(joined(ORDERS, 'Saw （min）,Lathe (min),Part\n2e0,６,Shaft\n1,,Cap'))).toEqual([
    'A/Saw Saw 20',
    'A/Lathe Lathe 60',
    'B/Saw Saw 20',
  ]);
  expect(complaints(joined(ORDERS, 'Part,Saw,Mill,Lathe\nShaft,2,1,tbd\nCap,1,1,')).join()).toContain('"tbd"');
});

describe('the preview of routings', () => {
  const Orders = 'Order,Part,Qty,Due\nA,Shaft,10,2027-03-05\nB,Cap,20,2027-03-08';

  test('has the rows of every sheet, each with its part', () => {
    const [Shaft, Cap] = ['10,Saw,2\n20,Lathe,6', '10,Saw,1'].map((rows) => `Op,Work centre,Min/pc\n${rows}`);
    const shown = read(workbookOf({ Orders, Shaft, Cap })).joins?.routingTable;
    expect(shown?.part).toBe('Part');
    expect(shown?.preview.map(({ cells }) => cells.at(-1))).toEqual(['Shaft', 'Shaft', 'Cap']);
  });

  test("has a matrix's unit, and says that its operations run from left to right", () => {
    const Routing = 'Part,Saw (min),Lathe (min)\nShaft,2,6\nCap,1,4';
    const { joins, notices } = read(workbookOf({ Orders, Routing }));
    expect(joins?.routingTable?.guesses.units.time_per_piece).toBe('min');
    expect(notices.join()).toContain('one after another, from left to right');
  });
});
