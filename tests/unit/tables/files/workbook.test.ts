import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { columnOf, complaintAbout, jobsOf, read } from '../support/importing';
import { workbook } from '../support/workbook';

const HEADER = ['job', 'duration', 'due'];
const FEBRUARY_3 = 46_421;
const day = { value: FEBRUARY_3, format: 14 };
const withRows = (...rows: Parameters<typeof workbook>[0][number]['rows']) => workbook([{ rows: [HEADER, ...rows] }]);

describe('a workbook', () => {
  it('gives the same dates and durations in both epochs', () => {
    for (const shift of [0, 1462]) {
      const rows = [
        HEADER,
        ['A', { value: 1.5 / 24, format: 'h:mm' }, { value: FEBRUARY_3 + 0.5 - shift, format: 22 }],
      ];
      expect(jobsOf(workbook([{ rows }], { epoch1904: shift > 0 }))).toEqual([
        { job: 'A', duration: 5400, due: '2027-02-03T12:00' },
      ]);
    }
  });

  it.each([
    ['[h]:mm', 26.5 / 24, 95_400],
    [46, 26.5 / 24, 95_400],
    ['mm:ss', 90 / 86_400, 90],
    ['0.0 "days of h"', 1.5, 5400],
    ['[Red]0.00\\ \\h', 1.5, 5400],
  ])('reads a duration under the format %s', (format, value, seconds) =>
    expect(columnOf('duration', withRows(['A', { value, format }, day]))).toEqual([seconds]),
  );

  it('refuses a duration that Excel has turned into a date', () =>
    expect(complaintAbout(withRows(['A', { value: 46_508, format: 'dd. mmm' }, day]))).toMatch(
      /Row 2.*not a duration/,
    ));

  it('counts a date that has lost its format from the epoch of its workbook', () => {
    const file = workbook([{ rows: [HEADER, ['A', '2 h', FEBRUARY_3 - 1462]] }], { epoch1904: true });
    expect(columnOf('due', file)).toEqual(['2027-02-03']);
  });

  it('keeps numeric ids as they are shown', () => {
    const file = withRows(
      [{ value: 123, format: '000000' }, 1, 2],
      [{ xml: '<v>123456789012345678</v>' }, 1, 2],
      [4711, 1, 2],
    );
    expect(columnOf('job', file)).toEqual(['000123', '123456789012345678', '4711']);
  });

  it('never takes a stored 1.234 for thousands', () =>
    expect(columnOf('duration', withRows(['A', 1.234, 5]))).toEqual([1.234]));

  it("uses a formula's saved result, and names one that has none or an error", () => {
    expect(columnOf('duration', withRows(['A', { xml: '<f>1+2</f><v>3</v>' }, 5]))).toEqual([3]);
    expect(complaintAbout(withRows(['A', 1, { xml: '<f>1+2</f><v></v>' }]))).toMatch(/Row 2.*formula with no result/);
    expect(complaintAbout(withRows(['A', 1, { attributes: 't="e"', xml: '<v>#REF!</v>' }]))).toContain('#REF!');
  });

  it('joins rich text, and leaves reading aids out', () => {
    const xml = '<is><r><t>部</t></r><r><t>品 &amp; &#x1F527;</t></r><rPh><t>ブヒン</t></rPh></is>';
    expect(columnOf('job', withRows([{ attributes: 't="inlineStr"', xml }, 1, 2]))).toEqual(['部品 & 🔧']);
  });

  it('repeats a cell that is merged downwards', () => {
    const rows = [
      [...HEADER, 'machine'],
      ['A', 1, 2, 'Saw'],
      ['B', 1, 2],
      ['C', 1, 2],
    ];
    expect(columnOf('machine', workbook([{ rows, merged: ['D2:D3'] }]))).toEqual(['Saw', 'Saw', undefined]);
  });

  it('joins a date with the time beside it', () => {
    const rows = [
      ['job', 'duration', 'Due date', 'Due time'],
      ['A', 1, day, { value: 0.75, format: 20 }],
      ['B', 1, day, { value: 1, format: 46 }],
    ];
    expect(columnOf('due', workbook([{ rows }]))).toEqual(['2027-02-03T18:00', '2027-02-04T00:00']);
  });
});

describe('of several sheets', () => {
  const jobs = (name: string, id: string) => ({ name, rows: [HEADER, [id, 1, 2]] });

  it('the one with the jobs is read, with a notice', () => {
    const file = workbook([
      { name: 'Notes', rows: [['Read me'], ['first']] },
      { ...jobs('Old', 'X'), hidden: true },
      jobs('Orders', 'A'),
    ]);
    expect(columnOf('job', file)).toEqual(['A']);
    expect(read(file).notices.join()).toContain('"Orders"');
  });

  it('two with jobs raise a question, which a name in any case answers', () => {
    const file = workbook([jobs('Week 5', 'A'), jobs('Week 6', 'B')]);
    expect(complaintAbout(file)).toMatch(/"Week 5" and "Week 6".*--sheet/);
    expect(columnOf('job', file, { sheet: 'week 6' })).toEqual(['B']);
    expect(complaintAbout(file, { sheet: 'Week 7' })).toContain('no sheet "Week 7"');
  });
});

describe('a workbook is refused', () => {
  const statingSize = (size: number) => {
    const file = Buffer.from(withRows(['A', 1, 2]));
    file.writeUInt32LE(size, file.indexOf('PK\x01\x02') + 24);
    return file;
  };

  it('when it would unpack to more than 250 MB', () =>
    expect(complaintAbout(statingSize(251 * 2 ** 20))).toContain('250 MB'));
  it('when it unpacks to more than it states', () => expect(complaintAbout(statingSize(10))).toContain('damaged'));
  it('when it is cut short', () => expect(complaintAbout(withRows(['A', 1, 2]).subarray(0, 300))).toContain('damaged'));
  it('when it is another archive', () =>
    expect(complaintAbout(zipSync({ 'content.xml': strToU8('<a/>') }))).toContain('not an .xlsx'));
});

it.each(['0.0 "min"', '0\\ \\m\\i\\n', '#,##0" Min./Stk"'])(
  'reads the unit that the number format %s shows',
  (format) => expect(columnOf('duration', withRows(['A', { value: 90, format }, day]))).toEqual([5400]),
);

it('keeps every cell in its row, in a sheet that is unpacked in many pieces', () => {
  const rows = Array.from({ length: 3000 }, (_, at) => [`J${at}`, 1 + at, (at * 7919) % 10_007]);
  const jobs = jobsOf(workbook([{ rows: [['job', 'duration', 'due'], ...rows] }]), { kind: 'plain' });
  expect(jobs.map(({ job, duration, due }) => [job, duration, due])).toEqual(rows);
});

it('takes no cell from a comment', () => {
  const duration = { xml: '<v>2</v><!-- <c r="D2"><v>9</v></c> -->' };
  const rows = [
    ['job', 'duration', 'due', 'release'],
    ['A', duration, 5],
  ];
  expect(jobsOf(workbook([{ rows }]))).toEqual([{ job: 'A', duration: 2, due: 5 }]);
});
