import { describe, expect, it } from 'vitest';
import type { Column } from '../../../../shared/project/project';
import { readClipboard, writeClipboard } from '../../../../shared/tables/cells/clipboard';
import { ISO_NOTATION, notationFor, type Notation } from '../../../../shared/tables/cells/notation';
import { readCell, withCell } from '../../../../shared/tables/cells/read-cell';

const read = (column: Column, text: string, more: Partial<Notation> = {}) =>
  readCell(column, text, { ...ISO_NOTATION, zone: 'Europe/Berlin', ...more });

describe('a duration', () => {
  it.each(
    '1.5|1,5|1,5 h|1.5h|90 min|90m|90 Min.|1:30|01:30:00|1:30 h|1h30|1h 30m|1 hr 30 mins|1 Std. 30 Min.|1 hour and 30 minutes|5400 s|PT1H30M|１．５|15E-1|1,5 STD|90\u00a0min'.split(
      '|',
    ),
  )('written %s is an hour and a half', (text) => expect(read('duration', text)).toEqual({ value: 5400 }));

  it('written 120:30 is minutes and seconds where the unit is minutes', () => {
    expect(read('duration', '120:30', { unit: 'min' })).toEqual({ value: 7230 });
    expect(read('duration', '120:30 min')).toEqual({ value: 7230 });
  });

  it('has no error from binary fractions', () => expect(read('duration', '1.1 h')).toEqual({ value: 3960 }));

  it.each([
    '-2',
    '-1:30',
    'two',
    '1:75',
    '2-3 h',
    '5 kg',
    'ca. 2',
    '30 min 1 h',
    '1 2',
    'NaN',
    'Infinity',
    '1e999',
    '1e308 h',
    '1e16',
    '2 d',
    '#N/A',
    '10²',
    '0x10',
  ])('written %s is refused, with the text in the reason', (text) =>
    expect(read('duration', text)).toEqual({ reason: expect.stringContaining(`"${text}"`) }),
  );

  it('may have no unit in a plain plan', () =>
    expect(read('duration', '2 h', { kind: 'plain' })).toHaveProperty('reason'));
});

describe('a number', () => {
  it.each(['1,234.5', '1.234,5', '1 234,5', '1\u202f234.5', "1'234.5", '1234,5', '1.2345e3', '1234.5 pcs'])(
    'written %s is 1234.5 under either decimal mark',
    (text) => {
      for (const decimalMark of ['.', ','] as const)
        expect(read('quantity', text, { decimalMark })).toEqual({ value: 1234.5 });
    },
  );

  it('written 1,234 follows the decimal mark', () => {
    expect(read('quantity', '1,234', { decimalMark: '.' })).toEqual({ value: 1234 });
    expect(read('quantity', '1,234', { decimalMark: ',' })).toEqual({ value: 1.234 });
  });

  it('may be grouped in lakhs', () => expect(read('quantity', '12,34,567')).toEqual({ value: 1_234_567 }));
  it('may have a currency as a cost', () => expect(read('late_fee', '€ 1.200,50')).toEqual({ value: 1200.5 }));
  it.each(['1.2.3', '12,34,5', '1,234,5', '-'])('written %s is no cost', (text) =>
    expect(read('late_cost', text)).toHaveProperty('reason'),
  );
});

describe('a date', () => {
  it.each(
    '2027-02-03|2027/2/3|3.2.2027|03.02.27|3. 2. 2027|03/02/2027|3-2-27|3 Feb 2027|03-FEB-27|3. Februar 2027|Feb 3, 2027|February 3rd 2027|Wed, 3 Feb 2027|Mittwoch, 3. Februar 2027|20270203|2027年2月3日|46421|03Feb2027'.split(
      '|',
    ),
  )('written %s is the whole of 3 February', (text) => expect(read('due', text)).toEqual({ value: '2027-02-03' }));

  it.each([
    ['2027-02-03T14:30:00.000', '2027-02-03T14:30'],
    ['3.2.27 14.30 Uhr', '2027-02-03T14:30'],
    ['Feb 3, 2027, 2:30 PM', '2027-02-03T14:30'],
    ['3 Feb 2027 at 2 p.m.', '2027-02-03T14:00'],
    ['2027-02-03 12:05 am', '2027-02-03T00:05'],
    ['2027-02-03 12:05 pm', '2027-02-03T12:05'],
    ['28.02.2027 24:00:00', '2027-03-01T00:00'],
    ['2027-02-03T13:30:15Z', '2027-02-03T14:30:15'],
    ['2027-07-03T08:30-04:00', '2027-07-03T14:30'],
    ['46421.75', '2027-02-03T18:00'],
    ['3 Mar 2027', '2027-03-03'],
    ['1 Mai 2027', '2027-05-01'],
  ])('written %s is %s', (text, value) => expect(read('due', text)).toEqual({ value }));

  it('with dots is day first even where slashes are month first', () => {
    expect(read('due', '03.02.2027', { dateOrder: 'mdy' })).toEqual({ value: '2027-02-03' });
    expect(read('due', '03/02/2027', { dateOrder: 'mdy' })).toEqual({ value: '2027-03-02' });
  });

  it.each([
    '31.02.2027',
    '29.02.2027',
    '2027-13-01',
    '3.2.2027 25:00',
    '3.2.2027 24:01',
    '3.2.2027 9:00 EST',
    '12',
    'ASAP',
    'Feb 2027',
    '3.2.',
    '3.2.207',
    'KW 5',
    '14:30',
  ])('written %s is refused', (text) => expect(read('due', text)).toHaveProperty('reason'));

  it("takes the plan's year when it is typed without one", () =>
    expect(read('due', '3.2. 14:00', { year: 2027 })).toEqual({ value: '2027-02-03T14:00' }));
});

it.each([
  ['en-US', 'mdy', '/', '.'],
  ['en-GB', 'dmy', '/', '.'],
  ['de-DE', 'dmy', '.', ','],
  ['sv-SE', 'mdy', '-', ','],
])('follows the locale %s', (locale, dateOrder, dateSeparator, decimalMark) =>
  expect(notationFor({ kind: 'plain' }, locale)).toMatchObject({ dateOrder, dateSeparator, decimalMark }),
);

it('keeps what was typed in a bad cell until it is corrected', () => {
  const bad = withCell({ key: 'a', job: 'A', duration: 60 }, 'duration', 'soon', ISO_NOTATION);
  expect(bad).toEqual({ key: 'a', job: 'A', unread: { duration: { text: 'soon', reason: expect.any(String) } } });
  expect(withCell(bad, 'duration', '2 min', ISO_NOTATION)).toEqual({ key: 'a', job: 'A', duration: 120 });
});

it('copies tabs, line breaks and quotes through the clipboard', () => {
  const rows = [
    ['a\tb', 'two\nlines', '"quoted"'],
    ['5" pipe', '', 'x'],
  ];
  expect(readClipboard(`${writeClipboard(rows)}\r\n`)).toEqual(rows);
});
