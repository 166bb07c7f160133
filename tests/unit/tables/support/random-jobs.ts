import fc from 'fast-check';
import type { Job } from '../../../../shared/project/project';
import { tidyText } from '../../../../shared/tables/cells/cell';

const AWKWARD = [
  '=1+1',
  '+49 30',
  '-5',
  '@A1',
  "'=x",
  '007',
  '1e3',
  'a,b',
  'a;b',
  '5" pipe',
  '"q"',
  'a, "b"',
  'two\nlines',
  '<b>&amp;',
  '_x0041_',
  '部品',
  '="1"',
  '1.200',
  '03/04/2027',
];

/** Text as a cell holds it once it has been read. */
const text = fc
  .oneof(fc.constantFrom(...AWKWARD), fc.string({ maxLength: 8 }), fc.string({ unit: 'binary', maxLength: 4 }))
  .map((any) => tidyText(any).normalize('NFC'))
  .filter((tidy) => tidy !== '' && !tidy.startsWith('#'));

const decimal = fc.tuple(fc.nat(2_000_000), fc.constantFrom(1, 10, 1000)).map(([digits, scale]) => digits / scale);

const date = fc
  .tuple(fc.nat(800), fc.constantFrom('', 'T00:00', 'T08:30', 'T23:59:59'))
  .map(([days, time]) => new Date(Date.UTC(2027, 0, days)).toISOString().slice(0, 10) + time);

export const EXTRA_COLUMNS = [
  'Customer',
  'Qty',
  'Due time',
  'Deadline',
  'start',
  '=cmd',
  'Operation',
  'Mould',
  'Order',
];

/** Jobs with every kind of cell, and with text that is hard to keep. */
export function randomJobs(kind: 'plain' | 'dated'): fc.Arbitrary<Job[]> {
  const moment: fc.Arbitrary<string | number> = kind === 'dated' ? date : decimal;
  const span =
    kind === 'dated'
      ? fc.oneof(
          decimal,
          fc.nat(900).map((minutes) => minutes * 60),
        )
      : decimal;
  const job = fc.record(
    {
      job: text,
      duration: span,
      machine: fc.constantFrom('Saw', '=Mill', '10', 'Saw; old'),
      order: text,
      assembly: text,
      operation: text,
      step: fc.nat(90),
      lag: span,
      tool: fc.subarray(['T7', 'a;b', '-1'], { minLength: 1 }),
      quantity: decimal,
      time_per_piece: span,
      setup_time: span,
      quantity_done: decimal,
      state: fc.constantFrom('waiting', 'running', 'done'),
      due: moment,
      release: moment,
      deadline: moment,
      pinned_start: moment,
      early_cost: decimal,
      late_cost: decimal,
      late_fee: decimal,
      family: fc.constantFrom('A', '-B', '1,5'),
      extra: fc.dictionary(fc.constantFrom(...EXTRA_COLUMNS), text, { minKeys: 1, noNullPrototype: true }),
    },
    { requiredKeys: ['job', 'duration'], noNullPrototype: true },
  );
  return fc.uniqueArray(job, { minLength: 1, maxLength: 5, selector: (one) => one.job }).map((jobs) =>
    jobs.map((one, at) => ({
      ...one,
      key: `k${at}`,
      ...(at === 1 && { machine: 'Saw', otherMachines: ['Lathe; new'], otherDurations: [1.125] }),
      ...(at === 2 && { after: [jobs[0].job, jobs[1].job] }),
    })),
  );
}
