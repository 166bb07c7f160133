import { describe, expect, it } from 'vitest';
import { assignHeader } from '../../../../shared/tables/import/answers';
import { headerMeaning } from '../../../../shared/tables/import/columns/header-meaning';
import { columnOf, complaintAbout, jobsOf, read } from '../support/importing';

describe('a header', () => {
  const headers = {
    job: 'Job No.|Job #|JobHead_JobNum|Order Number|Work Order|WO#|Prod. Order No.|Auftragsnummer|Auftrags-Nr.|FA-Nr.|Fertigungsauftrag|AUFNR|Reference|ID|poNo',
    operation: 'Operation No.|Opr|OprSeq|Vorgang|Oper./Activity',
    machine:
      'Work Center|Work centre|Work Center No.|Workstation|Resource Group|Arbeitsplatz|Maschinen-Nr.|ARBPL|Work Center Description|Work Center/Name|Arbeitsplatzgruppennr.',
    duration:
      'Dauer (Std.)|Duration [min]|Duration in hours|duration_min|Expected Duration|Est. Prod Hours|Hours|Processing time|Bearbeitungszeit|Operation Time|Time in Mins|Dauer/h|p|p_j|Geplante Dauer',
    quantity:
      'Qty|Order quantity (GMEIN)|Qty To Manufacture|Prod. Qty|Menge|Stückzahl|Stueckzahl|itemQuantity|Quantity (pcs)|Planned Qty',
    time_per_piece:
      'Cycle time (s)|Run time (min/pc)|Minutes per piece|Stückzeit|Zeit pro Stück (min)|Run Time per Unit|sec/pc|s/Stk',
    setup_time: 'Set-up time|Setup (min)|Est. Setup Hours|Rüstzeit [min]',
    quantity_done: 'Completed Qty|Finished Quantity|Gutmenge|Produced Qty|Total Completed Qty',
    due: 'Due Date|DUE_DATE|Due Date-Time|Req. By|ReqDueDate|Need-by date|Expected Delivery Date|Liefertermin|Fälligkeitsdatum|Fällig am|Eckendtermin|Basic fin. date|Planned End Date|poETA|d|Date due',
    release: 'Release date|Earliest start|Frühester Start|r',
    late_cost: 'Late cost|Late cost (€/h)|Tardiness weight|w',
  };
  it.each(Object.entries(headers).flatMap(([role, list]) => list.split('|').map((header) => [header, role])))(
    '%s gives %s',
    (header, role) => expect(headerMeaning(header)?.role).toBe(role),
  );

  it.each(
    'Customer|Priority|Start|Start Date|Order Date|Real Duration|Actual finish date|Weight (kg)|Prod Std|Days overdue|Unit|Part No.|Payment due date'.split(
      '|',
    ),
  )('%s only travels with the job', (header) => expect(headerMeaning(header)).toBeUndefined());
});

describe('the due date', () => {
  const table = (...headers: string[]) => `job,duration (h),${headers}\nA,1,2027-02-01,2027-02-09`;

  it.each([
    ['Due Date', 'Req. By'],
    ['Eckendtermin', 'Kundenwunschtermin'],
    ['Planned End Date', 'Expected Delivery Date'],
    ['Ending Date', 'Due Date'],
    ['Scheduled End', 'Deadline'],
    ['Scheduled Date', 'Required Ship Date'],
    ['MRP Due Date', 'Deadline'],
  ])("is not the ERP's %s but the %s", (scheduled, needed) =>
    expect(jobsOf(table(scheduled, needed))).toEqual([
      { job: 'A', duration: 3600, due: '2027-02-09', extra: { [scheduled]: '2027-02-01' } },
    ]),
  );

  it('is a lone "Deadline", which is hard only beside another due column', () => {
    expect(jobsOf('job,duration,deadline\nA,1,9')).toEqual([{ job: 'A', duration: 1, due: 9 }]);
    expect(jobsOf('job,duration,Due,Deadline\nA,1,5,9')).toEqual([{ job: 'A', duration: 1, due: 5, deadline: 9 }]);
    expect(jobsOf('job,duration,Deadline\nA,1,9', { columns: { deadline: 'deadline' } })).toEqual([
      { job: 'A', duration: 1, deadline: 9 },
    ]);
  });

  it.each([
    ['due', 'due'],
    ['Due', 'Due date'],
  ])('is asked for between %s and %s', (...headers) =>
    expect(complaintAbout(table(...headers))).toContain('--column "due='),
  );

  it.each([
    ['Eckendtermin', 'Eckendzeit', '24:00:00', '2027-02-04T00:00'],
    ['Lieferdatum', 'Uhrzeit', '14:30', '2027-02-03T14:30'],
    ['Due Date', 'Time', '2:30 PM', '2027-02-03T14:30'],
    ['GLTRP', 'GLUZP', '083000', '2027-02-03T08:30'],
    ['Due Date', 'Due Time', '00:00:00', '2027-02-03'],
    ['Due Date', 'Due Time', '', '2027-02-03'],
  ])('in %s takes its time from %s: %s', (date, time, clock, due) =>
    expect(jobsOf(`job;Dauer (h);${date};${time}\nA;1;03.02.2027;${clock}`)).toEqual([
      { job: 'A', duration: 3600, due },
    ]),
  );
});

describe('the duration', () => {
  it('takes its unit from a column of units', () =>
    expect(columnOf('duration', 'Order,Duration,Unit,Due\nA,90,MIN,2027-02-03\nB,2,H,2027-02-03')).toEqual([
      5400, 7200,
    ]));

  it('does not take the unit of a quantity', () =>
    expect(columnOf('duration', 'Order,Qty,Unit,Duration,Due\nA,5,M,2,2027-02-03')).toEqual([7200]));

  it('adds a setup time to a processing time, but not to a duration', () => {
    const table = (header: string) => `Job,Rüstzeit (min),${header} (h),Due\nA,30,2,2027-02-03`;
    expect(columnOf('duration', table('Bearbeitungszeit'))).toEqual([9000]);
    expect(columnOf('duration', table('Dauer'))).toEqual([7200]);
  });

  it("is per piece in Business Central's Run Time, and is asked for in another's", () => {
    const table = (id: string) => `${id},Quantity,Setup Time,Run Time,Due Date\nA,100,1,2,2027-02-03`;
    expect(columnOf('time_per_piece', table('Prod. Order No.'))).toEqual([7200]);
    const [, perPiece] = read(table('Job')).questions[0].choices;
    expect(jobsOf(table('Job'), perPiece.answer)).toEqual(jobsOf(table('Prod. Order No.')));
  });

  it('is asked for with the headers that there are', () =>
    expect(complaintAbout('job,qty,due\nA,1,2')).toMatch(/"job", "qty" and "due".*--default "time_per_piece/));

  it('comes from a default, which fills only empty cells', () => {
    const table = 'job,qty,time_per_piece,due\nA,10,,2027-02-03\nB,10,3 s,2027-02-03';
    expect(columnOf('time_per_piece', table, { defaults: { time_per_piece: '1.8 s' } })).toEqual([1.8, 3]);
  });
});

it("reads the papers' p, d and w, and numbers the jobs", () =>
  expect(jobsOf('p,d,w\n3,5,2\n4,6,1')).toEqual([
    { job: '1', duration: 3, due: 5, late_cost: 2 },
    { job: '2', duration: 4, due: 6, late_cost: 1 },
  ]));

it('does not take the weight of a part for a cost, nor a US state for progress', () =>
  expect(columnOf('extra', 'job,duration,due,Weight,State\nA,1 h,2027-02-03,12,Ohio')).toEqual([
    { Weight: '12', State: 'Ohio' },
  ]));

it("reads an ERP's status, and plans those it does not know", () => {
  const table =
    'job,duration,due,Status\nA,1,2,REL  PRT\nB,1,2,REL CNF TECO\nC,1,2,In Progress\nD,1,2,On hold\nE,,,Cancelled';
  expect(columnOf('state', table)).toEqual(['waiting', 'done', 'running', undefined, 'done']);
  expect(read(table).notices.join()).toContain('"On hold"');
  expect(columnOf('state', `${table}\nF,1,2,In Progress`)).not.toContain('running');
});

it('names a chosen column that is not there', () =>
  expect(complaintAbout('job,duration,due\nA,1,2', { columns: { due: 'ETA2' } })).toContain('no column "ETA2"'));

it('lets a guessed column go back to travelling along', () => {
  const table = 'Order,duration,Due,Finish date\nA,1,2,3';
  const answers = assignHeader({}, read(table).guesses, 'Due', undefined);
  expect(jobsOf(table, answers)).toEqual([{ job: 'A', duration: 1, extra: { Due: '2', 'Finish date': '3' } }]);
});

it('keeps a column whose header is a word of JavaScript', () =>
  expect(Object.keys(read('job,duration,due,__proto__,constructor\nA,1,2,x,y').jobs[0].extra ?? {})).toEqual([
    '__proto__',
    'constructor',
  ]));

it('signs tables alike whose headers differ only in case, spacing and order', () => {
  expect(read('Job,Due Date,duration\nA,1,2').signature).toBe(read('DURATION;job;due_date\n1;B;3').signature);
  expect(read('Job,Due Date,duration\nA,1,2').signature).not.toBe(read('Job,Due,duration\nA,1,2').signature);
});

it("does not take Epicor's release number, or a required quantity, for a date", () =>
  expect(columnOf('extra', 'Job,Hours,Due Date,Release,Required\nA,1,2027-02-03,1,500')).toEqual([
    { Release: '1', Required: '500' },
  ]));

it("reads Odoo's work orders as the steps of a manufacturing order", () => {
  const table = 'Work Order,Manufacturing Order,duration,due\nCut,MO/1,1,9\nWeld,MO/1,1,9\nCut,MO/2,1,9';
  expect(columnOf('job', table)).toEqual(['MO/1/Cut', 'MO/1/Weld', 'MO/2/Cut']);
});

it('takes a unique ID over an order that repeats', () =>
  expect(columnOf('job', 'Order,ID,duration,due\n7,A,1,9\n7,B,1,9')).toEqual(['A', 'B']));

it('does not take what is done off a remaining quantity', () =>
  expect(jobsOf('job,Open Qty,Qty Done,time_per_piece,due\nA,5,3,1,9')).toEqual([
    { job: 'A', quantity: 5, time_per_piece: 1, due: 9, extra: { 'Qty Done': '3' } },
  ]));

it('gives a default duration only to jobs that have no other', () =>
  expect(columnOf('duration', 'job,qty,time_per_piece,due\nA,5,1,9\nB,,,9', { defaults: { duration: '2' } })).toEqual([
    undefined,
    2,
  ]));

it("refuses a mistyped state among Dueline's own words, but not among an ERP's", () => {
  const table = (state: string) => `job,duration,due,State\nA,1,2,${state}\nB,1,2,runing`;
  expect(complaintAbout(table('waiting'))).toContain('"runing" is not a state');
  expect(columnOf('state', table('Confirmed'))).toEqual(['waiting', undefined]);
});

it.each(['Stückzeit (min/100 Stk)', 'Minutes per 100 pcs', 'Run time (min/100)'])(
  'divides "%s" by its pieces',
  (header) => expect(columnOf('time_per_piece', `job,quantity,${header},due\nA,200,30,2027-02-03`)).toEqual([18]),
);

it('takes the "No." after a "Type" for the work centre', () =>
  expect(columnOf('machine', 'Prod. Order No.,Type,No.,p,d\n7,Work Center,100,1,5')).toEqual(['100']));

it('reads "Done" as ticks or as pieces, and leaves it alone where it could be either', () => {
  const last = (...cells: string[]) =>
    jobsOf(`job,quantity,p,d,Done\n${cells.map((cell, at) => `J${at},9,1,5,${cell}`).join('\n')}`).at(-1);
  expect(last('No', 'Yes')).toMatchObject({ state: 'done' });
  expect(last('0', '4')).toMatchObject({ quantity_done: 4 });
  expect(last('0', '1')).toMatchObject({ extra: { Done: '1' } });
});

it.each([
  ['Lieferdatum;Lieferzeit', '14', '2027-02-03'],
  ['Lieferdatum;Lieferzeit', '14:00', '2027-02-03T14:00'],
  ['Fällig am;Fällig um', '14:00', '2027-02-03T14:00'],
])('tells a time of day from a lead time in %s with %s', (headers, cell, due) =>
  expect(columnOf('due', `Auftrag;Dauer;${headers}\nA;1;03.02.2027;${cell}`)).toEqual([due]),
);
