import { describe, expect, it } from 'vitest';
import { remainingSpan } from '../../../../shared/project/remaining-work';
import { columnOf, complaints, read } from '../support/importing';
import { workbookOf } from '../support/workbook';

/** The rows under a header, each with a due date. */
const dated = (header: string, ...rows: string[]) =>
  [`${header},Due Date`, ...rows.map((row) => `${row},2027-03-22`)].join('\n');

function minutesOf(header: string, ...rows: string[]) {
  const result = read(dated(header, ...rows));
  expect(complaints(result)).toEqual([]);
  return result.jobs.map((job) => Math.round(remainingSpan(job) / 60));
}

const noticesOf = (header: string, ...rows: string[]) => read(dated(header, ...rows)).notices.join('\n');

describe('time that is short of the expected time', () => {
  it.each(['Duration,Planned Duration', 'Total Time (h),Expected Time (h)'])('was booked, in %s', (header) =>
    expect(minutesOf(header, '0.5,2', '1,3')).toEqual([120, 180]),
  );

  it('was booked if it is a run time of 0, with no setup to explain that', () =>
    expect(minutesOf('Run Hours,Estimated Hours', '0,2', '1,3')).toEqual([120, 180]));

  it.each(['Quoted Hours', 'Budget Hours', 'Std Hours'])('is planned beside %s, which may just be generous', (other) =>
    expect(minutesOf(`Duration (h),${other}`, '1,2')).toEqual([60]),
  );

  it('may be in another unit', () => expect(minutesOf('Duration (h),Planned Time (min)', '2,100')).toEqual([120]));

  it("is planned under Dueline's own header", () =>
    expect(minutesOf('duration,Planned Duration', '1,2')).toEqual([60]));
});

describe('whole cycles', () => {
  it.each([
    ['Qty,Parts per Rack,Cycle Time (min)', '1100,500,45'],
    ['Qty,Batch Size (kg),Mixing Time per Batch (min)', '1100,500,45'],
    ['Qty,Cavities,Shots per hour', '1080,4,120'],
    ['Qty,# Cav.,CT (sec)', '1080,4,30'],
    ['Batches,Cycle Time (min)', '3,45'],
    ['Batches,Batch Size,Cycle Time (min)', '3,500,45'],
  ])('follow from %s', (header, row) => expect(minutesOf(header, row)).toEqual([135]));

  it('are not taken from a lot size, but a notice says how', () => {
    expect(minutesOf('Qty,Lot Size,Cycle Time (min)', '10,5,2')).toEqual([20]);
    expect(noticesOf('Qty,Lot Size,Cycle Time (min)', '10,5,2')).toMatch(/"Lot Size".*"Batch Size"/);
  });
});

it.each([
  ['Qty,Strokes per minute', '2400,20'],
  ['Qty,Hourly Output', '200,100'],
  ['Qty Released,Run Hours per Piece', '20,0.1'],
  ['Qty Open,Mins each', '20,6'],
  ['Quantità,T. pezzo (min)', '20,6'],
  ['Processing Time (min),Sanitization Time (min)', '100,20'],
  ['Hours,Completion Status', '5,60%'],
  ['Czas [h],Stopień realizacji', '5,60%'],
])('%s gives the work that is left', (header, row) => expect(minutesOf(header, row)).toEqual([120]));

describe('days outside', () => {
  const lagsUnder = (header: string, amount = 14) =>
    columnOf('lag', dated(`Job,Op,${header},Hours`, 'A,1,0,4', `A,2,${amount},0`));

  it.each([
    'Plazo (días)',
    'Prazo (dias)',
    'Délai (jours)',
    'Lieferzeit (Tage)',
    'Delivery Days',
    'Days at Vendor',
    'Giorni terzista',
    'Días proveedor',
    'Kooperacja [dni]',
    '外协天数',
    '外注日数',
  ])('are a lag under %s', (header) => expect(lagsUnder(header)).toEqual([0, 14 * 86_400]));

  it('may be weeks', () => expect(lagsUnder('Lead Time (weeks)', 2)).toEqual([0, 14 * 86_400]));

  it('get a notice under any other header', () =>
    expect(noticesOf('Job,Op,Plating Days,Hours', 'A,1,0,4', 'A,2,7,0')).toContain('--column "lag=Plating Days"'));

  it('are not days late', () =>
    expect(noticesOf('Job,Op,Days Late,Hours', 'A,1,0,4', 'A,2,7,1')).not.toContain('Days Late'));
});

describe('work centres', () => {
  it.each([
    'Dept / Work Ctr',
    'Costing resource',
    'Inside Machine or Outside Vendor',
    'Inyectora',
    'Presse',
    'Pressa',
    'Injetora',
    'Wtryskarka',
    '注塑机',
    '成形機',
  ])('stand under %s', (header) =>
    expect(columnOf('machine', dated(`Hours,${header}`, '1,P1', '1,P2'))).toEqual(['P1', 'P2']),
  );

  it('are no time where a press heads a column of a matrix', () => {
    const book = workbookOf({
      Pedidos: dated('Pedido,Referencia,Cantidad', 'A,Eje,10'),
      Rutas: 'Referencia,Sierra (min),Prensa (min)\nEje,2,6',
    });
    expect(columnOf('machine', book)).toEqual(['Sierra', 'Prensa']);
  });

  it('are a choice under a header in the plural, even where no other row names them', () =>
    expect(columnOf('otherMachines', dated('Hours,Machines', '1,"M1, M2"', '1,"M2, M3"'))).toEqual([['M2'], ['M3']]));
});

describe('predecessors', () => {
  it.each(['Upstream Job', 'Must Finish First', '紧前任务'])('stand under %s', (header) =>
    expect(columnOf('after', dated(`Job,Hours,${header}`, 'A,1,', 'B,1,A'))).toEqual([undefined, ['A']]),
  );

  it.each(['无', 'Ninguna'])('may be %s', (none) =>
    expect(columnOf('after', dated('Job,Hours,Predecessors', `A,1,${none}`, 'B,1,A'))).toEqual([undefined, ['A']]),
  );

  it('get a notice under any header, if its cells name other jobs', () =>
    expect(noticesOf('Job,Hours,Linked', 'W1,1,', 'W2,1,W1')).toContain('--column "after=Linked"'));
});

describe('routes', () => {
  it.each([
    'OF,Opération,N° ordre',
    'OF,Operación,Orden',
    'Commessa,Fase,Ordine',
    'Work Order,Operation,Routing Order',
  ])('run by the last of %s', (header) => {
    const table = dated(`${header},Hours`, 'W,Polish,2,1', 'W,Cut,1,1');
    expect([columnOf('order', table), columnOf('step', table)]).toEqual([
      ['W', 'W'],
      [2, 1],
    ]);
  });

  it("belong to Dynamics' Production", () =>
    expect(columnOf('job', dated('Production,Oper. No.,Hours', 'P1,10,1', 'P1,20,1'))).toEqual(['P1/10', 'P1/20']));

  it.each([
    ['Cut,500', 'Mill,300'],
    ['10,Day', '20,Day'],
  ])('belong to no Production that holds %s', (...rows) =>
    expect(columnOf('job', dated('Operation,Production,Hours', ...rows.map((row) => `${row},1`)))).toEqual(['1', '2']),
  );

  it('get a notice if no column is known for their orders', () =>
    expect(noticesOf('Production,Oper. No.,Hours', '7,10,1', '7,20,1')).toContain('--column order=HEADER'));

  it('have one job for all the tickets on which it was booked', () =>
    expect(minutesOf('Job,Op,Est Hours,Ticket No,Employee', 'A,10,2,T501,Ann', 'A,10,2,T502,Bob')).toEqual([120]));
});

describe("Odoo's work orders", () => {
  it.each(['工单,制造订单,工作中心,预计时长', '作業オーダ,製造オーダ,作業区,予定所要時間'])(
    'are in minutes under %s',
    (header) => expect(minutesOf(header, 'Cut,WH/MO/1,Saw,60', 'Glue,WH/MO/1,Bench,90')).toEqual([60, 90]),
  );

  it.each([
    ['Werkorder,Productieorder,Werkplek,Verwachte duur', 'Gereed', 'Voltooid'],
    ['Zlecenie pracy,Zlecenie produkcyjne,Gniazdo produkcyjne,Oczekiwany czas trwania', 'Gotowe', 'Zakończone'],
  ])('that are ready are not done, under %s', (header, ready, done) =>
    expect(columnOf('state', dated(`${header},Status`, `Cut,M1,Saw,60,${done}`, `Glue,M1,Bench,90,${ready}`))).toEqual([
      'done',
      'waiting',
    ]),
  );
});

it.each([
  ['/Date(1803945600000)/', '2027-03-02'],
  ['/Date(1803963600000)/', '2027-03-02T06:00'],
  ['Tue Mar 02 2027 05:00:00 GMT+0000 (Coordinated Universal Time)', '2027-03-02T06:00'],
])('%s from a web service is a date', (text, due) => expect(columnOf('due', `hours,due\n1,${text}`)).toEqual([due]));

it.each([
  ['Hours,Progress (0-100)', '5,60'],
  ['Hours,Physical % Complete', '5,60'],
  ["Heures,Taux d'avancement", '5,60%'],
  ['Horas,Grado de avance', '5,60%'],
  ['Processing Time (min),Changeover Cleaning (min)', '100,20'],
  ["Temps d'exécution (min),Lavage (min)", '100,20'],
  ['Tiempo de proceso (min),Lavado (min)', '100,20'],
  ['Qty,Capacity per Batch,Cycle Time (min)', '11,5,40'],
  ['Qty,Pieces per Mould,Cycle Time (min)', '11,5,40'],
])('a column beside the time counts in %s', (header, row) => expect(minutesOf(header, row)).toEqual([120]));

it.each([
  ['Processing Time (min),Shutdown Time (min)', '60,20', 'Shutdown Time (min)', 'Cleanup Time (min)'],
  ['Qty,Batch Size,Process Time (min)', '11,5,40', 'Process Time (min)', 'Cycle Time (min)'],
])('a notice on %s gives a header that works', (header, row, from, to) => {
  expect(noticesOf(header, row)).toContain(`head it "${to}"`);
  expect(minutesOf(header.replace(from, to), row)[0]).toBeGreaterThan(minutesOf(header, row)[0]);
});

describe('ids', () => {
  it('take "Oper./Act." from SAP, which is no actual value', () =>
    expect(columnOf('job', dated('Order,Oper./Act.,Hours', 'A,0010,1', 'A,0020,1'))).toEqual(['A/0010', 'A/0020']));

  it('take an "Assembly Sequence"', () =>
    expect(columnOf('job', dated('Job,Assembly Sequence,Op,Hours', 'A,0,10,1', 'A,1,10,2'))).toEqual([
      'A/0/10',
      'A/1/10',
    ]));

  it.each(['Job Ticket', 'Ficha de trabajo', 'Cartellino', '流转卡号'])('of split cards stand under %s', (header) =>
    expect(columnOf('job', dated(`${header},Work Order,Operation,Hours`, 'T1,W,Mix,1', 'T2,W,Mix,1'))).toEqual([
      'T1',
      'T2',
    ]),
  );
});

it('JobBOSS has a scheduled end', () =>
  expect(columnOf('due', 'Hours,Sched_End\n1,2027-03-22')).toEqual(['2027-03-22']));

it("a year of Japan's era may have just its letter", () =>
  expect(columnOf('due', 'hours,due\n1,R9.3.5')).toEqual(['2027-03-05']));
