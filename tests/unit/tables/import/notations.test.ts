import { describe, expect, it } from 'vitest';
import { columnOf, complaintAbout, read } from '../support/importing';

const dues = (...cells: string[]) => `job;duration (h);due\n${cells.map((cell, at) => `J${at};1;${cell}`).join('\n')}`;

describe('slashed dates', () => {
  it('take their order from the whole column', () => {
    expect(columnOf('due', dues('03/04/2027', '13/04/2027'))).toEqual(['2027-04-03', '2027-04-13']);
    expect(columnOf('due', dues('3/4/27', '4/13/27'))).toEqual(['2027-03-04', '2027-04-13']);
  });

  it('raise a question when it leaves the order open', () => {
    expect(complaintAbout(dues('03/03/2027', '03/04/2027'))).toBe(
      'Row 3, column "due": 03/04/2027 could be 3 April or March 4. Choose one with --date-order dmy or mdy.',
    );
    expect(complaintAbout(dues('03/04/2027'), {}, { audience: 'window' })).not.toContain('--');
  });

  it('raise none when both orders agree', () => expect(columnOf('due', dues('03/03/2027'))).toEqual(['2027-03-03']));

  it('are refused when they seem to start with a two-digit year', () => {
    expect(complaintAbout(dues('27/02/03', '27/02/24'))).toContain('start with the year');
    expect(columnOf('due', dues('27/02/27', '28/02/27'))).toEqual(['2027-02-27', '2027-02-28']);
  });

  it('are refused when they need both orders', () =>
    expect(complaintAbout(dues('13/04/2027', '14/04/2027', '04/15/2027'))).toMatch(
      /13\/04\/2027 in row 2.*\nRow 4.*04\/15\/2027/,
    ));
});

describe('a column of midnights', () => {
  it('holds whole days', () =>
    expect(columnOf('due', dues('2027-02-03 00:00:00', '2/14/2027 12:00 AM'))).toEqual(['2027-02-03', '2027-02-14']));

  it('holds times once it has any other time', () =>
    expect(columnOf('due', dues('2027-02-03 00:00', '2027-02-04 08:00', '2027-02-05'))).toEqual([
      '2027-02-03T00:00',
      '2027-02-04T08:00',
      '2027-02-05',
    ]));
});

describe('a number such as 1.200', () => {
  it('follows the other numbers of the table', () => {
    expect(columnOf('duration', 'job;duration;due\nA;1.200;5\nB;2,5;6')).toEqual([1200, 2.5]);
    expect(columnOf('duration', 'job;duration;due\nA;1.200;5.5')).toEqual([1.2]);
  });

  it('is thousands of pieces where the separator suggests so, with a notice', () => {
    for (const table of ['job;qty;time_per_piece;due\nA;1.200;2;5', 'job,qty,time_per_piece,due\nA,"1,200",2,5']) {
      expect(columnOf('quantity', table)).toEqual([1200]);
      expect(read(table).notices.join()).toContain('as 1200');
    }
  });

  it('is a fraction in an ordinary CSV file', () =>
    expect(columnOf('duration', 'job,duration,due\nA,1.125,5')).toEqual([1.125]));

  it('raises a question where nothing settles it', () => {
    const table = 'job\tduration\tdue\nA\t1.200\t5';
    expect(complaintAbout(table)).toMatch(/Row 2.*is 1\.2 if.*and 1200 if.*--decimal-mark/);
    expect(columnOf('duration', table, { decimalMark: ',' })).toEqual([1200]);
  });
});

describe('a bare duration in a dated table', () => {
  const table = (header: string) => `job,${header},due\nA,2,2027-02-03`;

  it("is in the header's unit, else the chosen one, else hours with a notice", () => {
    expect(columnOf('duration', table('duration (s)'), { durationUnit: 'min' })).toEqual([2]);
    expect(columnOf('duration', table('duration'), { durationUnit: 'min' })).toEqual([120]);
    expect(columnOf('duration', table('duration'))).toEqual([7200]);
    expect(read(table('duration')).notices.join()).toContain('hours');
  });

  it("is in the column's own chosen unit, whatever the header says", () =>
    expect(columnOf('duration', table('duration (s)'), { units: { duration: 'min' } })).toEqual([120]));

  it('in days raises a question about their length', () => {
    expect(complaintAbout(table('Duration (days)'))).toContain('--hours-per-day');
    expect(columnOf('duration', table('Duration (days)'), { hoursPerDay: 8 })).toEqual([16 * 3600]);
  });

  it('in shifts is refused', () => expect(complaintAbout(table('Duration (shifts)'))).toContain('"shifts"'));
});

it('turns a cost per minute into a cost per hour', () =>
  expect(columnOf('late_cost', 'job,duration,due,Late cost (€/min)\nA,1 h,2027-02-03,2')).toEqual([120]));

describe('numbers that could be dates', () => {
  it('are dates when a plan start or a unit says so', () => {
    expect(columnOf('due', 'job,duration,due\nA,2,46421', {}, { likelyKind: 'dated' })).toEqual(['2027-02-03']);
    expect(columnOf('due', dues('20270203'))).toEqual(['2027-02-03']);
  });

  it('raise a question when nothing does', () => {
    expect(complaintAbout('job,duration,due\nA,2,46421')).toContain('--times');
    expect(columnOf('due', 'job,duration,due\nA,2,46421', { kind: 'plain' })).toEqual([46_421]);
  });

  it('are numbers among others that could not', () =>
    expect(columnOf('due', 'job,duration,due\nA,2,46421\nB,2,900')).toEqual([46_421, 900]));
});

it('refuses a bare number among dates', () =>
  expect(complaintAbout(dues('2027-02-03', '5'))).toMatch(/Row 3.*"5" is not a date/));

it('refuses a plain table in mixed units', () =>
  expect(complaintAbout('job,duration (min),due (h)\nA,30,2')).toContain('different units'));

it('takes due dates that look like serial dates for bare numbers when the work is as large', () =>
  expect(columnOf('due', 'job,duration,due\nA,20000,46421\nB,15000,46421')).toEqual([46_421, 46_421]));
