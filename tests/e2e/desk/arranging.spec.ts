import path from 'node:path';
import { expect, test } from '../support/desk';
import { DATED_JOBS, hardJobs, THREE_JOBS } from './tables';

test('a header sorts up, down and back, by mouse or keyboard', async ({ desk }) => {
  await desk.openTable(DATED_JOBS);
  await desk.header('job').click();
  await desk.expectColumn('job', ['WO-9', 'WO-10', 'WO-11', 'WO-12']);
  await expect(desk.header('job')).toHaveAttribute('aria-sort', 'ascending');

  await desk.cell(0, 'due').click();
  await desk.press('ArrowUp', 'Enter', 'Enter');
  await desk.expectColumn('job', ['WO-11', 'WO-10', 'WO-9', 'WO-12']);
  await desk.press('Enter');
  await desk.expectColumn('job', ['WO-10', 'WO-9', 'WO-11', 'WO-12']);
  await desk.press('ArrowDown');
  await expect(desk.cell(0, 'due')).toHaveClass(/\bcursor\b/);
});

test('editing a sorted column does not move the row away', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.header('due').click();
  await desk.cell(0, 'due').click();
  await desk.type('99\n');
  await desk.cell(3, 'due').click();
  await desk.type('1\n');
  await desk.expectColumn('due', ['99', '5', '9', '1']);
});

test('a filter hides rows, and edits reach only those on show', async ({ desk }) => {
  await desk.openTable(DATED_JOBS);
  await desk.cell(0, 'machine').click();
  await desk.press('Alt+ArrowDown');
  await desk.openDialog.getByLabel('Lathe').uncheck();
  await desk.expectAccessible();
  await desk.button('Filter').click();
  await desk.expectColumn('job', ['WO-9', 'WO-12']);
  await expect(desk.page.getByRole('heading', { name: '2 of 4 jobs' })).toBeVisible();

  await desk.cell(0, 'duration').click();
  await desk.paste('7\n8\n');
  await desk.button('Show all').click();
  await desk.expectColumn('duration', ['2 h', '7 h', '4 h', '8 h']);
});

test('lateness is filtered by its kind', async ({ desk }) => {
  await desk.openTable('job,duration,due\nA,3,1\nB,2,50\nC,4,2\n');
  await desk.plan();
  await desk.cell(0, 'result:lateness').click({ button: 'right' });
  await desk.page.getByRole('menuitem', { name: 'Show only this value' }).click();
  await desk.expectColumn('job', ['A', 'C']);
});

test('Find goes from match to match, far down the table too', async ({ desk }) => {
  await desk.openTable(hardJobs(500));
  await desk.press('ControlOrMeta+F');
  await desk.type('j49');
  await expect(desk.cursor).toHaveText('J49');
  await desk.press('Enter');
  await expect(desk.cursor).toHaveText('J490');
  await desk.press('Enter', 'Enter', 'Shift+Enter');
  await expect(desk.cursor).toHaveText('J491');
  await desk.type('x');
  await expect(desk.page.getByText('No match')).toBeVisible();
  await desk.press('Escape');
  await expect(desk.cell(491, 'job')).toBeFocused();
  await desk.press('ControlOrMeta+Home');
  await expect(desk.cell(0, 'job')).toBeFocused();
  await desk.press('ControlOrMeta+End');
  await expect(desk.cell(499, 'late_cost')).toBeFocused();
});

test('columns are shown, hidden, moved and added, and kept with the project', async ({ desk }) => {
  await desk.openTable(DATED_JOBS);
  await desk.expectHeaders(['Job', 'Customer', 'Work centre', 'Duration', 'Due']);
  await desk.button('Columns').click();
  await desk.expectAccessible();
  await desk.openDialog.getByRole('checkbox', { name: 'Customer' }).uncheck();
  await desk.openDialog.getByRole('checkbox', { name: 'Release' }).check();
  await desk.button('Move Due up').click();
  await desk.openDialog.getByLabel('A column of your own').fill('Notes');
  await desk.button('Add').click();
  await desk.button('Close').click();
  const arranged = ['Job', 'Notes', 'Work centre', 'Due', 'Duration', 'Release'];
  await desk.expectHeaders(arranged);

  const file = path.join(desk.folder, 'columns.dueline');
  await desk.app.answer({ save: file }, { open: file });
  await desk.press('ControlOrMeta+S');
  await expect(desk.page.getByText('Saved columns.dueline')).toBeVisible();
  await desk.app.menu('close');
  await desk.button(/^Open a project/).click();
  await desk.expectHeaders(arranged);
});

test('a header is dragged to another place, and typing follows it there', async ({ desk }) => {
  await desk.openTable(DATED_JOBS);
  const target = (await desk.header('machine').boundingBox())!;
  await desk.header('due').hover();
  await desk.page.mouse.down();
  await desk.page.mouse.move(target.x + 10, target.y + 10, { steps: 20 });
  await desk.expectHeaders(['Job', 'Customer', 'Due', 'Work centre', 'Duration']);
  await desk.page.mouse.up();
  await expect(desk.button('Undo')).toHaveAttribute('title', /moving a column/);
  await desk.cell(0, 'machine').click();
  await desk.type('Saw\t5\n');
  await expect(desk.cell(0, 'machine')).toHaveText('Saw');
  await expect(desk.cell(0, 'duration')).toHaveText('5 h');
  await desk.press('ControlOrMeta+Z', 'ControlOrMeta+Z', 'ControlOrMeta+Z');
  await desk.expectHeaders(['Job', 'Customer', 'Work centre', 'Duration', 'Due']);
});

test('a header is moved and resized from the keyboard', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.cell(0, 'due').click();
  await desk.press('ArrowUp', 'Shift+ArrowLeft');
  await desk.expectHeaders(['Job', 'Due', 'Duration']);
  await expect(desk.button('Undo')).toHaveAttribute('title', /moving a column/);
  await desk.press('Alt+ArrowRight');
  await expect(desk.button('Undo')).toHaveAttribute('title', /resizing a column/);
});

test('a rarely used column appears once it holds something', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.plan();
  await expect(desk.header('pinned_start')).toBeHidden();
  await desk.cell(0, 'job').click();
  await desk.button('Pin here').click();
  await desk.expectColumn('pinned_start', ['2', '', '']);
});
