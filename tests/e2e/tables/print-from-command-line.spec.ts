import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '../support/fixtures';
import { pdfPages } from '../support/pdf';
import { build, electronRuntime } from '../support/runtime';

const GEARS_IN_SHIFT_JIS = Buffer.from('834d8341959495698145955c', 'hex');

test('the desktop program reads a Shift_JIS file, and prints its 300 jobs with no row split between pages', async ({
  folder,
}) => {
  const ids = Array.from({ length: 300 }, (_, at) => `WO-${1000 + at}`);
  const rows = ids.flatMap((id, at) => [
    Buffer.from(`${id};${at % 2 ? 'Saw' : 'Mill'};1,5;${1 + (at % 28)}.01.2027;`),
    GEARS_IN_SHIFT_JIS,
    Buffer.from(
      ` with a description that is long enough to take more than one line of its cell and ends with end-${at}\r\n`,
    ),
  ]);
  const header = Buffer.from('Order;Work center;Duration (h);Due date;Part\r\n');
  await writeFile(path.join(folder, 'orders.csv'), Buffer.concat([header, ...rows]));

  const { executable, switches } = electronRuntime();
  const program = [...switches, `--user-data-dir=${folder}`, path.join(build, 'electron/main.cjs')];
  const command = 'solve orders.csv --method edd --start 2027-01-04T08:00 --zone Asia/Tokyo --barcodes --out list.pdf';
  const { stderr } = await promisify(execFile)(executable, [...program, ...command.split(' ')], { cwd: folder });
  expect(stderr).toContain('ギア部品');

  const pages = await pdfPages(path.join(folder, 'list.pdf'));
  expect(
    pages
      .join('\n')
      .match(/WO-\d+/g)!
      .sort(),
  ).toEqual(ids);
  pages.forEach((page, index) => {
    expect(page).toMatch(/(Saw|Mill)[^]*Job Barcode Part Start End Due Done/);
    expect(page).toContain(`Page ${index + 1} of ${pages.length}`);
    const numbers = (pattern: RegExp) => [...page.matchAll(pattern)].map(([, digits]) => Number(digits));
    expect(numbers(/end-\s*(\d+)/g)).toEqual(numbers(/WO-1(\d+)/g));
  });
});
