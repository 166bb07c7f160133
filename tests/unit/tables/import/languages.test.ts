import { describe, expect, test } from 'vitest';
import { splitDate } from '../../../../shared/tables/cells/date-text';
import { DURATION_UNITS } from '../../../../shared/tables/cells/notation';
import { unitNamed } from '../../../../shared/tables/cells/read-span';
import { stateNamed } from '../../../../shared/tables/cells/read-state';
import { importChangeovers } from '../../../../shared/tables/import/changeovers/import-changeovers';
import { FURTHER_VOCABULARY } from '../../../../shared/tables/import/columns/further-vocabulary';
import { headerMeaning } from '../../../../shared/tables/import/columns/header-meaning';
import { VOCABULARY } from '../../../../shared/tables/import/columns/vocabulary';
import { entriesOf, LANGUAGES, splitWords } from '../../../../shared/tables/languages/languages';
import { translateHeader } from '../../../../shared/tables/languages/translate-header';
import { columnOf, jobsOf, read } from '../support/importing';
import { workbookOf } from '../support/workbook';

test.each([
  [
    'Nº Orden;Operación;Centro de trabajo;Cant.;Preparación (horas);Tiempo por pieza (seg);Fecha de entrega;Estado',
    '5 de marzo de 2027',
    'Terminada',
  ],
  [
    'OP;Operação;Máquina;Qtde;Tempo de setup (h);Tempo de ciclo (s);Prazo;Situação',
    'sex, 5 de março de 2027',
    'Encerrada',
  ],
  [
    "N° OF;Phase;Poste de charge;Qté;Temps de réglage (heures);Temps unitaire (s);Date d'échéance;Statut",
    'ven. 5 mars 2027',
    'Soldé',
  ],
  ['Commessa;Fase;Centro di lavoro;Q.tà;Ore attrezzaggio;Secondi per pezzo;Data consegna;Stato', '05-mar-27', 'Chiusa'],
  [
    'Productieordernr;Bewerking;Werkplek;Aantal;Insteltijd (uur);Stuktijd (sec);Leverdatum;Status',
    '5 mrt. 2027',
    'Gereed',
  ],
  [
    'Nr zlecenia;Operacja;Stanowisko;Ilość;Tpz [godz.];Tj [s];Termin realizacji;Status',
    '5 marca 2027 r.',
    'Zakończone',
  ],
  ['工单号;工序;设备名称;计划数量;准备时间（小时）;单件工时(秒);交货日期;状态', '2027年3月5日', '已完工'],
  ['製番;工順;設備;指示数;段取時間(時間);加工時間(秒/個);納期;状況', '2027/3/5(金)', '完了'],
])('reads a routed export under %s', (header, due, done) => {
  const jobs = jobsOf(`${header}\n7;10;M1;40;1;30;${due};${done}\n7;20;M2;40;2;45;${due};`);
  const each = { order: '7', quantity: 40, due: '2027-03-05' };
  expect(jobs).toEqual([
    { ...each, job: '7/10', operation: '10', machine: 'M1', setup_time: 3600, time_per_piece: 30, state: 'done' },
    { ...each, job: '7/20', operation: '20', machine: 'M2', setup_time: 7200, time_per_piece: 45 },
  ]);
});

test.each([
  'Tiempo real',
  'Temps passé',
  'Ore effettive',
  'Werkelijke uren',
  '实际工时',
  '実績時間',
  'Data zlecenia',
  '订单类型',
  'Unit',
  'Dia',
  't',
  'Date of order',
])('%s changes no plan', (header) => expect(headerMeaning(header)).toBeUndefined());

test('a false friend counts only in a table of its language', () => {
  expect(columnOf('duration', 'OF;Machine;Charge;Délai\nA;Scie;2;05.03.2027')).toEqual([7200]);
  expect(jobsOf('Charge;Dauer;Termin\nA;2;5')).toEqual([{ job: 'A', duration: 2, due: 5 }]);
  expect(columnOf('job', 'Pedido;OP;Duración;Entrega\n7;10;1;5\n7;20;1;5\n8;10;1;5')).toEqual(['7/10', '7/20', '8/10']);
  expect(columnOf('job', 'Pedido;OP;Duração;Entrega\n7;5001;1;5\n7;5002;1;5')).toEqual(['5001', '5002']);
  expect(columnOf('machine', 'job,duration,due,CT\nA,1,2,x')).toEqual([undefined]);
});

test('a German plant and an English overtime are no Dutch work and no Spanish order', () => {
  expect(read('Auftrag;Artikel;Werk;Menge;Termin\nA;X;1000;5;9').jobs[0].duration).toBeUndefined();
  expect(columnOf('job', 'Hours,Due,OT\n1,2027-03-05,0\n2,2027-03-05,4')).toEqual(['1', '2']);
});

test('one foreign header is enough where the table needs it', () =>
  expect(columnOf('duration', 'Order,Machine,Status,Duur,Deadline\nA,Zaag,Open,2,9')).toEqual([2]));

test('an English table keeps its ids beside a foreign header', () =>
  expect(columnOf('job', 'ID,Orden,Duration,Due\nA,9,1,2')).toEqual(['A']));

test('cells have their own units, times of day and ticks', () => {
  const rows = [
    '1 godz. 30 min;2027年3月5日 下午2点30分;oui',
    '1時間30分;5 mars 2027 à 14h30;nie',
    '1,5 uur;mar. 5/3/2027 14u30;否',
  ];
  expect(jobsOf(`duration;due;Done\n${rows.join('\n')}`, { dateOrder: 'dmy' })).toMatchObject(
    ['done', 'waiting', 'waiting'].map((state) => ({ duration: 5400, due: '2027-03-05T14:30', state })),
  );
  expect(['fermé', 'ferme', 'EN CURSO', 'NO TERMINADA'].map(stateNamed)).toEqual([
    'done',
    'waiting',
    'running',
    undefined,
  ]);
  expect(splitDate('Mar 3, 2027')).toMatchObject({ month: 3, day: 3 });
});

test('a workbook is joined in any language', () => {
  const { jobs, joins, problems } = read(
    workbookOf({
      Pedidos: 'Pedido,Artículo,Cantidad,Fecha de entrega\nA,Eje,10,2027-03-05',
      Rutas: 'Código de artículo,Fase,Centro de trabajo,Minutos por pieza\nEje,10,Sierra,2\nEje,20,Tornos,3',
      Máquinas: 'Máquina,Grupo,Número de máquinas\nT1,Tornos,2',
    }),
  );
  expect(problems).toEqual([]);
  expect(jobs.map(({ job, time_per_piece: each }) => [job, each])).toEqual([
    ['A/10', 120],
    ['A/20', 180],
  ]);
  expect(joins?.shop.workCentres).toEqual([{ name: 'T1', group: 'Tornos', count: 2 }]);
});

test.each([
  'Familia de origen,Familia de destino,Tiempo\nA,B,5',
  '前产品,后产品,切换时间\nA,B,5',
  'de,A,B\n(inicio),0,0\nA,0,5\nB,0,0',
])('reads the changeovers %j', (text) => {
  const { table } = importChangeovers({ name: '', text }, { kind: 'plain', audience: 'window' });
  expect(table?.between[0][1]).toBe(5);
});

describe.each(LANGUAGES.map((language, at) => [at, language] as const))('language %i', (_, language) => {
  test('has no unit, month or state that means another in any language', () => {
    for (const unit of DURATION_UNITS)
      for (const word of splitWords(language.units[unit])) expect([word, unitNamed(word)]).toEqual([word, unit]);
    for (const [state, words] of entriesOf(language.states))
      for (const word of splitWords(words)) expect([word, stateNamed(word)]).toEqual([word, state]);
    language.months.forEach((words, at) => {
      for (const word of splitWords(words)) expect([word, splitDate(`5 ${word} 2027`)?.month]).toEqual([word, at + 1]);
    });
  });

  test('has no header whose English or German meaning is another, but for its false friends', () => {
    const clashes = Object.values(language.headers)
      .flatMap((words) => splitWords(words ?? ''))
      .filter((word) => {
        const [written, translation] = [headerMeaning(word), translateHeader(word)];
        const meant = translation?.languages.includes(language) ? headerMeaning(` ${translation.english}`) : undefined;
        return written && meant && written.role !== meant.role && !Object.hasOwn(language.falseFriends ?? {}, word);
      });
    expect(clashes).toEqual([]);
  });
});

test('no English or German header is translated', () => {
  const tiers = [VOCABULARY, FURTHER_VOCABULARY].flatMap((vocabulary) => Object.values(vocabulary).flat());
  const headers = tiers.flatMap((tier) => splitWords(typeof tier === 'string' ? tier : tier[0]));
  expect(headers.filter((header) => headerMeaning(header)?.isTranslated)).toEqual([]);
});
