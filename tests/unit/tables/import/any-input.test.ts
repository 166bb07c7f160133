import fc from 'fast-check';
import { expect, it } from 'vitest';
import { COLUMNS } from '../../../../shared/project/project';
import { importChangeovers } from '../../../../shared/tables/import/changeovers/import-changeovers';
import { complaints, read } from '../support/importing';
import { workbook } from '../support/workbook';

const SEEDED = { seed: 5, numRuns: 150 };

function givesJobsOrAMessage(content: string | Uint8Array) {
  const result = read(content);
  expect(result.jobs.length + complaints(result).length).toBeGreaterThan(0);
  // JSON turns NaN and Infinity into null, and a project is stored as JSON.
  expect(JSON.stringify(result.jobs)).not.toContain(':null');
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  const { table, problems } = importChangeovers({ name: '', bytes }, { kind: 'dated', audience: 'window' });
  expect(table ?? problems[0]).toBeDefined();
}

const PIECES = [
  ...'0123456789.,:/-+ "e;T',
  '2027',
  '2027-02-03',
  '03/04/',
  '46421',
  'h',
  'min',
  'd',
  'Feb',
  'pm',
  '24:00',
  'Total',
  '\n',
  '1e308',
];
const text = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 6 }),
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 5 }),
);
const header = fc.array(
  fc.constantFrom(...COLUMNS, 'from', 'Due time', 'Unit', 'Operation', 'Duration (d)', 'Late cost/min', ''),
  { maxLength: 7 },
);

it('gives jobs or a message for any bytes', () =>
  fc.assert(fc.property(fc.uint8Array({ maxLength: 80 }), givesJobsOrAMessage), { ...SEEDED, numRuns: 100 }));

it('gives jobs or a message for any cells in a text', () =>
  fc.assert(
    fc.property(
      header,
      fc.array(fc.array(text, { maxLength: 7 })),
      fc.constantFrom(...',;\t'),
      (first, rows, separator) => givesJobsOrAMessage([first, ...rows].map((row) => row.join(separator)).join('\n')),
    ),
    SEEDED,
  ));

it('gives jobs or a message for any cells in a workbook', () => {
  const cell = fc.oneof(text, fc.record({ value: fc.double(), format: fc.constantFrom(0, 9, 14, 22, 46) }));
  fc.assert(
    fc.property(header, fc.array(fc.array(cell, { maxLength: 7 })), (first, rows) =>
      givesJobsOrAMessage(workbook([{ rows: [first, ...rows] }])),
    ),
    SEEDED,
  );
});

it('gives jobs or a message for a workbook with any byte changed', () => {
  const file = workbook([
    {
      rows: [
        ['job', 'duration', 'due'],
        ['A', 1, { value: 46_421, format: 14 }],
      ],
    },
  ]);
  fc.assert(
    fc.property(fc.nat(file.length - 1), fc.nat(255), (at, byte) =>
      givesJobsOrAMessage(file.map((old, index) => (index === at ? byte : old))),
    ),
    SEEDED,
  );
});

it('gives jobs with ids and keys of their own, or a message, for any sheets that may be joined', () => {
  const names = [
    'Order',
    'Part',
    'Qty',
    'Due',
    'Op',
    'Machine',
    'Group',
    'Setup',
    'Cycle time',
    'Cavities',
    'Hours',
    'Family',
    'from',
    'to',
    'A',
    '',
  ];
  const cell = fc.constantFrom<string | number>('A', 'B', 'A;B', '', 'x', 0, 1, 2, 10);
  const sheet = (first: string[]) =>
    fc
      .tuple(
        fc.shuffledSubarray(names, { maxLength: 4 }),
        fc.array(fc.array(cell, { minLength: 4, maxLength: 8 }), { maxLength: 4 }),
      )
      .map(([more, rows]) => [[...first, ...more], ...rows]);
  const sheets = fc.tuple(sheet(['Order', 'Part', 'Qty', 'Due']), sheet(['Part', 'Machine', 'Cycle time']), sheet([]));
  fc.assert(
    fc.property(sheets, (all) => {
      const result = read(workbook(all.map((rows, at) => ({ name: `S${at}`, rows }))));
      expect(JSON.stringify([result.jobs, result.joins?.shop.routings ?? []])).not.toContain(':null');
      expect(new Set(result.jobs.map(({ key }) => key)).size).toBe(result.jobs.length);
      if (complaints(result).length === 0)
        expect(new Set(result.jobs.map(({ job }) => job)).size).toBe(result.jobs.length || NaN);
    }),
    SEEDED,
  );
});
