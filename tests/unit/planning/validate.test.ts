import { expect, test } from 'vitest';
import { describeFault } from '../../../shared/planning/validate/fault';
import { methodChoices } from '../../../shared/planning/solve/method-choices';
import { findFaults } from '../../../shared/planning/validate/find-faults';
import type { Job } from '../../../shared/project/project';
import { HOUR, calendarOf, dayShift, refusalOf, shopOf } from './support/shops';

const job = { duration: 1, due: 5 };
const datedJob = { duration: HOUR, due: '2027-01-05' };
const says = (...parts: string[]) => parts.map((part) => expect.stringContaining(part));

test('reports every fault at once, in the order of the rows', async () => {
  const shop = shopOf({
    A: { due: 5 },
    B: { ...job, late_cost: -1, after: ['Z'] },
    C: { ...job, job: 'A' },
    D: { due: 1, unread: { duration: { text: 'soon', reason: '"soon" is not a number.' } } },
    E: { time_per_piece: 2, due: '2027-01-04' },
    F: { ...job, quantity_done: 3 },
  });
  expect(await refusalOf(shop)).toEqual(
    says(
      'Row 2 (A), column "duration": The duration is empty.',
      'Row 3 (B), column "after": There is no job "Z".',
      'Row 3 (B), column "late_cost": -1 is negative.',
      'Row 4 (A), column "job": The id "A" is already used in row 2.',
      'Row 5 (D), column "duration": "soon" is not a number.',
      'Row 6 (E), column "due": "2027-01-04" is not a number',
      'Row 6 (E), column "quantity": The quantity is empty',
      'Row 7 (F), column "quantity": 3 are done',
    ),
  );
});

test('a fault names the column as the file does, and a job without a row by its id', () => {
  const [fault] = findFaults(shopOf({ A: { row: undefined } }));
  expect(describeFault(fault, { duration: 'Dauer' })).toMatch(/^Job A, column "Dauer": /);
});

test('each circle of `after` is named once, without the jobs that only lead to it', async () => {
  const links = { A: ['B'], B: ['C'], C: ['D'], D: ['B'], E: ['E'] };
  const shop = shopOf(Object.fromEntries(Object.entries(links).map(([id, after]) => [id, { ...job, after }])));
  expect(await refusalOf(shop)).toEqual(says('B, C and D wait for each other in a circle', 'E waits for itself'));
});

test('a chain of 20,000 jobs is no circle', () => {
  const rows = Array.from({ length: 20_000 }, (_, index): [string, Partial<Job>] => [
    `J${index}`,
    { ...job, after: [`J${index + 1}`] },
  ]);
  expect(findFaults(shopOf({ ...Object.fromEntries(rows), J20000: job }))).toEqual([]);
});

test.each([
  [
    'an unknown family',
    shopOf(
      { A: { ...job, family: 'Z' } },
      { changeovers: { families: ['X'], initial: [0], between: [[0]], otherwise: 0 } },
    ),
    'The family "Z" is not in the changeovers',
  ],
  [
    'a negative changeover',
    shopOf({ A: job }, { changeovers: { families: ['X'], initial: [-1], between: [[0]], otherwise: 0 } }),
    'from (start) to X',
  ],
  [
    'an unknown zone',
    shopOf({ A: datedJob }, { timeline: dayShift({ zone: 'Mars/Olympus' }) }),
    '"Mars/Olympus" is unknown',
  ],
  [
    'a start that is no date',
    shopOf({ A: datedJob }, { timeline: dayShift({ start: 'Monday' }) }),
    '"Monday" is not a date',
  ],
  [
    'a calendar with no working time',
    shopOf(
      { A: datedJob },
      { timeline: dayShift({ machineCalendars: { Saw: calendarOf('8-16', { week: Array(7).fill([]) }) } }) },
    ),
    'The calendar of Saw has no working time',
  ],
  [
    'downtime that ends before it begins',
    shopOf(
      { A: datedJob },
      {
        timeline: dayShift({ calendar: calendarOf('8-16', { downtime: [{ from: '2027-01-06', to: '2027-01-05' }] }) }),
      },
    ),
    'downtime from "2027-01-06"',
  ],
  [
    'a date beyond the horizon',
    shopOf({ A: { ...datedJob, due: '9999-12-31' } }, { timeline: dayShift() }),
    'more than 100 years',
  ],
  [
    'work beyond the horizon',
    shopOf({ A: { ...datedJob, duration: 1e6 * HOUR } }, { timeline: dayShift() }),
    'the longest job is A',
  ],
  ['a number beyond exact arithmetic', shopOf({ A: { ...job, duration: 1e300 } }), 'too large for exact arithmetic'],
  ['a cost beyond exact arithmetic', shopOf({ A: { duration: 1e9 + 1, due: 1, late_cost: 1e9 + 7 } }), 'too large'],
  ['a list without due dates', shopOf({ A: { duration: 1 } }), 'No job has a due date'],
  ['a list that is all finished', shopOf({ A: { state: 'done' } }), 'Every job is finished'],
  ['an unknown method', shopOf({ A: job }, { method: 'magic' }), 'There is no method "magic"'],
  [
    'a method that does not apply',
    shopOf({ A: job, B: { ...job, due: 9 } }, { method: 'common-due-dp' }),
    'common-due-dp does not apply',
  ],
])('refuses %s', async (_, shop, cause) => expect(await refusalOf(shop)).toEqual(says(cause)));

test('the method list says on which work centre a method fails', () => {
  const choices = methodChoices(
    shopOf({ A: { ...job, machine: 'Saw' }, B: { ...job, machine: 'Lathe' }, C: { ...job, machine: 'Lathe', due: 9 } }),
  );
  const whyNot = (method: string) => choices.find(({ name }) => name === method)!.whyNot;
  expect([whyNot('auto'), whyNot('common-due-dp')]).toEqual([undefined, expect.stringMatching(/^On Lathe: /)]);
});
