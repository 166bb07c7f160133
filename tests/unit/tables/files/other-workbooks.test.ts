import { utils, write, type BookType } from '@e965/xlsx';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { columnOf, complaintAbout, jobsOf, read } from '../support/importing';
import { workbook } from '../support/workbook';

/** 46421 is 3 February 2027. */
const expected = jobsOf('job,machine,duration,due\n007,Säge,90 min,2027-02-03 11:00\nB,Säge,30:00,2027-02-04 11:00');

function written(bookType: BookType) {
  const due = (v: number) => ({ t: 'n', v: v + 11 / 24, z: 'm/d/yy h:mm' });
  const sheet = utils.aoa_to_sheet([
    ['job', 'machine', 'duration', 'due'],
    [{ t: 'n', v: 7, z: '000' }, 'Säge', { t: 'n', v: 90, z: '0 "min"' }, due(46421)],
    ['B', null, { t: 'n', v: 1.25, z: '[h]:mm' }, due(46422)],
  ]);
  sheet['!merges'] = [utils.decode_range('B2:B3')];
  return new Uint8Array(write(utils.book_new(sheet, 'Jobs'), { type: 'buffer', bookType }));
}

describe('an .xls workbook', () => {
  it('is read with its formats and merged cells', () => expect(jobsOf(written('biff8'))).toEqual(expected));
  it.each(['biff5', 'biff2'] as const)('is read in the older form %s', (bookType) => {
    const sheet = utils.aoa_to_sheet([
      ['job', 'duration', 'due'],
      ['A', 2, 5],
    ]);
    const bytes = write(utils.book_new(sheet, 'Jobs'), { type: 'buffer', bookType });
    expect(jobsOf(new Uint8Array(bytes))).toEqual([{ job: 'A', duration: 2, due: 5 }]);
  });
  it('is refused when it is cut short', () =>
    expect(complaintAbout(written('biff8').slice(0, -1200))).toContain('damaged'));
});

describe('an .ods workbook', () => {
  const text = (value: string, more = '') => `<table:table-cell ${more}><text:p>${value}</text:p></table:table-cell>`;
  const typed = (type: string, value: string, style = '') =>
    `<table:table-cell table:style-name="${style}" office:value-type="${type}" office:${type === 'float' ? '' : `${type}-`}value="${value}"/>`;
  const row = (cells: string, repeats = 1) =>
    `<table:table-row table:number-rows-repeated="${repeats}">${cells}</table:table-row>`;
  const style = (name: string, parts: string) =>
    `<number:number-style style:name="N${name}">${parts}</number:number-style><style:style style:name="${name}" style:data-style-name="N${name}"/>`;
  const styles =
    style('id', '<number:number number:min-integer-digits="3"/>') +
    style('min', '<number:number/><number:text> min</number:text>');
  const header = row(['job', 'machine', 'duration', 'due'].map((name) => text(name)).join(''));
  const ods = (rows: string) =>
    zipSync({
      mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet'),
      'content.xml': strToU8(
        `<office:document-content>${styles}<office:spreadsheet><table:table table:name="Jobs">${header}${rows}</table:table></office:spreadsheet></office:document-content>`,
      ),
    });

  it('is read with its formats and merged cells, without its comments and padding', () => {
    const saw =
      '<table:table-cell table:number-rows-spanned="2"><office:annotation><text:p>Blunt</text:p></office:annotation><text:p>Säge</text:p></table:table-cell>';
    const rows = [
      row(typed('float', '7', 'id') + saw + typed('float', '90', 'min') + typed('date', '2027-02-03T11:00:00')),
      row(
        `${text('B')}<table:covered-table-cell/>${typed('time', 'PT30H00M00S')}${typed('date', '2027-02-04T11:00:00')}`,
      ),
      row('<table:table-cell table:number-columns-repeated="16384"/>', 1_048_000),
    ];
    expect(jobsOf(ods(rows.join('')))).toEqual(expected);
  });
  it('is refused when its repeats go beyond the limits', () => {
    expect(complaintAbout(ods(row(text('A'), 1e9)))).toContain('50,000 jobs');
    expect(complaintAbout(ods(row(text('A', 'table:number-columns-repeated="999999999"'))))).toContain('1,000 columns');
  });
});

describe('what an ERP saves under the name .xls', () => {
  const page = `<html><head><meta charset="windows-1252"><style>td{}</style></head><body><h1>Open jobs</h1>
    <table><tr><td><table><tr><th>job<th>machine<th>duration<th>due
    <tr><td><b>007</b><td rowspan=2>Säge<td>90&nbsp;min<td>2027-02-03<br>11:00
    <tr><td>B<td>30:00<td>2027-02-04 11:00</table></td></tr></table></body></html>`;
  const archive = `MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="next"\r\n\r\n--next\r\nContent-Transfer-Encoding: quoted-printable\r\nContent-Type: text/html\r\n\r\n${page.replaceAll('=', '=3D').replace('ä', '=E4=\r\n')}\r\n--next--`;
  it.each([
    ['HTML', Buffer.from(page, 'latin1')],
    ['HTML in UTF-16', Buffer.from(`\ufeff${page}`, 'utf16le')],
    ['MHTML', archive],
    ['XML', written('xlml')],
  ])('is read as %s', (_, content) => expect(jobsOf(content)).toEqual(expected));

  it('counts a long duration in XML as Excel does', () => {
    const cell = (type: string, text: string) => `<Cell><Data ss:Type="${type}">${text}</Data></Cell>`;
    const rows = [
      cell('String', 'duration'),
      cell('DateTime', '1899-12-31T01:30:00.000'),
      cell('DateTime', '1900-01-01T06:00:00.000'),
    ];
    const xml = `<Workbook><Worksheet ss:Name="Jobs"><Table><Row>${rows.join('</Row><Row>')}</Row></Table></Worksheet></Workbook>`;
    expect(columnOf('duration', xml)).toEqual([5400, 108_000]);
    expect(complaintAbout(xml.slice(0, xml.lastIndexOf('<Row>')))).toContain('damaged');
  });
  it('is refused when the page is cut short', () => expect(complaintAbout(page.slice(0, -50))).toContain('damaged'));
});

describe('an .xlsx workbook', () => {
  const withDuration = (duration: Parameters<typeof workbook>[0][0]['rows'][0][0]) =>
    workbook([
      {
        rows: [
          ['job', 'duration', 'due'],
          ['A', duration, { attributes: 't="d"', xml: '<v>2027-02-03T10:59:59.9999998</v>' }],
        ],
      },
    ]);

  it.each([
    'General "min"',
    'General\\ "min"',
    '#,##0 "min"_)',
    '#,##0_ "min";[Red]-0',
    '[Blue]0.0\\ [$min]',
    '"min" 0',
    '_(* 0 "min"_)',
  ])('shows its unit in the format %s', (format) =>
    expect(columnOf('duration', withDuration({ value: 90, format }))).toEqual([5400]),
  );
  it('has strict times that round to the second', () =>
    expect(columnOf('due', withDuration(1))).toEqual([expected[0].due]));

  it('may name its parts otherwise, and reach them through ../', () => {
    const { 'xl/workbook.xml': main, 'xl/worksheets/s0.xml': sheet } = unzipSync(withDuration(1));
    const link = (id: string, type: string, target: string) =>
      strToU8(`<Relationships><Relationship Id="${id}" Type="x/${type}" Target="${target}"/></Relationships>`);
    const moved = zipSync({
      '_rels/.rels': link('r', 'officeDocument', '/book/main.xml'),
      'book/main.xml': main,
      'book/_rels/main.xml.rels': link('s0', 'worksheet', '../data/open%20jobs.xml'),
      'data/open jobs.xml': sheet,
    });
    expect(columnOf('job', moved)).toEqual(['A']);
  });

  it('is refused, or read as before, whichever byte changes', () => {
    const whole = zipSync(unzipSync(withDuration(1)), { level: 0 });
    const { jobs } = read(whole);
    for (let at = 4; at < whole.length; at += 3) {
      const result = read(whole.map((byte, index) => (index === at ? byte ^ 1 : byte)));
      if (result.problems.length === 0) expect(result.jobs).toEqual(jobs);
      else expect(result.problems[0].message).toMatch(/damaged|password|limit/);
    }
  });
});

describe('a DOS code page', () => {
  const table = (name: string) => Buffer.from(`job,duration,due\n${name},1,2`, 'latin1');
  it.each([
    ['M\x81ller Geh\x84use', 'Müller Gehäuse'],
    ['Gr\x94\xe1e', 'Größe'],
    ['S\x84ge', 'Säge'],
    ['Pi\x8ace d\x82coup\x82e', 'Pièce découpée'],
    ['Pi\xa4\xa2n', 'Piñón'],
    ['Ci\xa9cie wa\x88ka \xbeeliwo', 'Cięcie wałka żeliwo'],
  ])('is guessed for %j', (bytes, name) => expect(columnOf('job', table(bytes))).toEqual([name]));
  it.each([
    ['cp850', 'ø'],
    ['850', 'ø'],
    ['IBM437', '¢'],
    ['cp852', 'Ť'],
  ])('can be named as %s', (encoding, letter) =>
    expect(columnOf('job', table('\x9b'), { encoding })).toEqual([letter]),
  );
});
