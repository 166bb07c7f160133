import { utils, write } from '@e965/xlsx';
import { test } from '../support/desk';

test('the window reads an old workbook, and a web page under the same name', async ({ desk }) => {
  const sheet = utils.aoa_to_sheet([
    ['job', 'duration', 'due'],
    ['Gehäuse', 2, 5],
  ]);
  await desk.import(write(utils.book_new(sheet, 'Jobs'), { type: 'buffer', bookType: 'biff8' }), 'jobs.xls');
  await desk.button('Import 1 job').click();
  await desk.expectColumn('job', ['Gehäuse']);

  await desk.import('<table><tr><th>job<th>duration<th>due<tr><td>S&auml;ge<td>3<td>6</table>', 'page.xls');
  await desk.button('Import 1 job').click();
  await desk.expectColumn('job', ['Säge']);
});
