import { describe, expect, it } from 'vitest';
import { columnOf, complaintAbout, jobsOf, read } from '../support/importing';

const CLEAN = 'job,duration,due,note\nA,2,4,"one, two"\nB,3,9,x\n';
const JOBS = [
  { job: 'A', duration: 2, due: 4, extra: { note: 'one, two' } },
  { job: 'B', duration: 3, due: 9, extra: { note: 'x' } },
];

describe('a text file gives the same jobs', () => {
  it.each(
    Object.entries({
      'as it is': CLEAN,
      'with a byte-order mark': `\ufeff${CLEAN}`,
      'with old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'with mixed line ends': CLEAN.replace('\n', '\r\n'),
      'with semicolons': 'job;duration;due;note\nA;2;4;one, two\nB;3;9;x',
      'with backticks': 'job`duration`due`note\n---`---`---`---\nA`2`4`one, two\nB`3`9`x',
      'with tabs': 'job\tduration\tdue\tnote\nA\t2\t4\tone, two\nB\t3\t9\tx',
      "with Excel's sep= line": 'sep=~\r\njob~duration~due~note\nA~2~4~one, two\nB~3~9~x',
      'with spaces around the separators': ' JOB , Duration, DUE, note\nA, 2, 4, "one, two" \n B\u00a0, 3, 9, x',
      'aligned with spaces': 'job  duration due note\n A   2   4  "one, two"\n B   3   9  x\n',
      'as a fenced Markdown table':
        '```\n| job | duration | due | note |\n|---|--:|--:|---|\n| A | 2 | 4 | one, two |\n| B | 3 | 9 | x |\n```',
      'with separators at the ends of rows': `${CLEAN.replaceAll('\n', ',\n')},,,,\n`,
      'in UTF-16 with a mark': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
      'in UTF-16 without a mark': Buffer.from(CLEAN, 'utf16le'),
      'in big-endian UTF-16 without a mark': Buffer.from(CLEAN, 'utf16le').swap16(),
    }),
  )('%s', (_, content) => expect(jobsOf(content)).toEqual(JOBS));
});

const withId = (hex: string) =>
  Buffer.concat([Buffer.from('job,duration,due\n'), Buffer.from(hex, 'hex'), Buffer.from(',1,2\n')]);

describe('a code page', () => {
  it.each([
    ['Größe-1', '4772f6df652d31'],
    ['Gehäuse', '476568e4757365'],
    ['Öl', 'd66c'],
    ['Ø12', 'd83132'],
    ['pièce à 5 €', '7069e8636520e020352080'],
    ['Łożysko', 'a36fbf79736b6f'],
    ['部品-1', '959495692d31'],
    ['ギア', '834d8341'],
    ['表A', '955c41'],
    ['Корпус', 'caeef0eff3f1'],
  ])('is recognised from the one word %s', (id, hex) => expect(columnOf('job', withId(hex))).toEqual([id]));

  it('is asked for when Chinese and Korean read equally well, and the answer is followed', () => {
    const file = withId('b3ddc2d6');
    expect(complaintAbout(file)).toContain('--encoding');
    expect(columnOf('job', file, { encoding: 'cp936' })).toEqual(['齿轮']);
  });

  it('is named in a notice', () => expect(read(withId('476568e4757365')).notices.join()).toContain('windows-1252'));
  it('that does not exist is refused', () =>
    expect(complaintAbout(CLEAN, { encoding: 'klingon' })).toContain('"klingon"'));

  it('does not take over a UTF-8 file for one stray byte', () => {
    const file = Buffer.concat([
      Buffer.from('job,duration,due\nGröße-Säge,1,2\nB'),
      Buffer.of(0xe4),
      Buffer.from('r,1,2'),
    ]);
    expect(complaintAbout(file)).toMatch(/^Row 3.*--encoding/);
  });
});

describe('a file is refused with its cause', () => {
  it.each([
    ['an open quote', 'job,duration,due\n"A,2,4\nB,3,9\n', /Row 2.*quotation mark/],
    ['an unquoted decimal comma', 'job,duration,due\nA,1,5,4\nB,3,9\n', /Row 2 has 4 cells/],
    ['one before an empty last column', 'job,duration,due,note\nA,1,5,4,\nB,3,9,\n', /Row 2 has 5 cells/],
    ['nothing', '', /empty/],
    ['no jobs', 'job,duration,due\n', /no jobs/],
    ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls/],
    ['a PDF', '%PDF-1.7', /PDF/],
    ['a web page', '<html><table>', /web page/],
    ['a picture', Buffer.from('89504e470d0a1a0a0102030405060708', 'hex'), /neither text nor/],
    ['over 50 MB', new Uint8Array(51 * 2 ** 20), /50 MB/],
    ['over 50,000 jobs', `job,duration,due\n${'A,1,1\n'.repeat(50_001)}`, /50,000 jobs/],
    ['over 1,000 columns', 'a,'.repeat(1002), /1,000 columns/],
  ])('when it has %s', (_, content, cause) => expect(complaintAbout(content)).toMatch(cause));
});

it('counts a cell with a line break as one row, as a spreadsheet does', () =>
  expect(complaintAbout('job,duration,due,note\nA,1,2,"x\ny"\nB,?,3,z')).toMatch(/^Row 3/));

it('lets a column without a header travel along', () =>
  expect(columnOf('extra', 'job,duration,due,\nA,1,2,rush\nB,1,2,')).toEqual([{ 'Column D': 'rush' }, undefined]));
