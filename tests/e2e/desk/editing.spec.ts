import { expect, test } from '../support/desk';
import { DATED_JOBS, THREE_JOBS } from './tables';

test('typing replaces a cell, and Enter, Tab and the arrows accept it and move on', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.cell(0, 'duration').click();
  await desk.type('31\n32\t42');
  await desk.press('ArrowDown');
  await desk.type('43\n');
  await desk.expectColumn('duration', ['31', '32', '4']);
  await desk.expectColumn('due', ['5', '42', '43']);
  await expect(desk.cell(3, 'due')).toBeFocused();
});

test('F2 and a double click edit the text, and Esc leaves it as it was', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.cell(0, 'job').click();
  await desk.press('F2', 'ArrowLeft', 'x', 'Enter', 'z', 'Escape');
  await desk.cell(2, 'job').dblclick();
  await desk.press('End', '1');
  await desk.cell(0, 'due').click();
  await desk.expectColumn('job', ['xA', 'B', 'C1']);
});

test('the blank last row takes one job after another', async ({ desk }) => {
  await desk.button(/^Start empty/).click();
  await expect(desk.page.getByText('No jobs yet')).toBeVisible();
  await expect(desk.cell(0, 'job')).toBeFocused();
  await desk.type('WO-1\tLathe\t90 min\t3/14/2031\nWO-2\tMill\t1:15\t14 Mar 2031 2pm\n');
  await desk.expectColumn('job', ['WO-1', 'WO-2']);
  await desk.expectColumn('duration', ['1 h 30 min', '1 h 15 min']);
  await desk.expectColumn('due', ['03/14/2031', '03/14/2031 14:00']);
  await expect(desk.cell(2, 'job')).toBeFocused();
});

test('a bad cell keeps its text, says why, and blocks planning until it is mended', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.cell(1, 'duration').click();
  await desk.type('soon\n');
  await expect(desk.cell(1, 'duration')).toHaveText('soon');
  await expect(desk.cell(1, 'duration')).toHaveClass(/\bbad\b/);
  await desk.cell(1, 'duration').hover();
  await expect(desk.page.locator('.ag-cell-tooltip:not(.ag-tooltip-hiding)')).toContainText('"soon" is not');

  await desk.button('Plan').click();
  await expect(desk.status).toContainText('Fix 1 problem');
  await desk.expectAccessible();
  await desk.button('B, Duration').click();
  await expect(desk.cell(1, 'duration')).toBeFocused();
  await desk.type('2\n');
  await expect(desk.page.getByRole('region', { name: 'Problems and notices' })).toBeHidden();
  await desk.plan();
  await expect(desk.figure('Cost')).toHaveText('0');
});

test('a repeated id is marked', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.cell(2, 'job').click();
  await desk.type('A\n');
  await expect(desk.cell(2, 'job')).toHaveClass(/\bbad\b/);
  await expect(desk.button('1 problem')).toBeVisible();
});

test('a range chosen by keyboard or mouse is copied and cut as a spreadsheet reads it', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  const copied = async () => (await desk.app.readClipboard()).trimEnd().split(/\r?\n/);
  await desk.cell(0, 'job').click();
  await desk.press('Shift+ArrowRight', 'Shift+ArrowDown', 'ControlOrMeta+C');
  await expect.poll(copied).toEqual(['A\t3', 'B\t2']);

  await desk.cell(2, 'due').hover();
  await desk.page.mouse.down();
  await desk.cell(1, 'duration').hover();
  await desk.page.mouse.up();
  await desk.press('ControlOrMeta+X');
  await expect.poll(copied).toEqual(['2\t2', '4\t9']);
  await desk.expectColumn('due', ['5', '', '']);
});

test('pasting grows the table, and is one undo step', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.cell(2, 'job').click();
  await desk.paste('X\t7\t20\r\n"Y ""big"""\t8\t30\r\n007\t9\t40\r\n');
  await desk.expectColumn('job', ['A', 'B', 'X', 'Y "big"', '007']);
  await desk.expectColumn('due', ['5', '2', '20', '30', '40']);
  await desk.press('ControlOrMeta+Z');
  await desk.expectColumn('job', ['A', 'B', 'C']);
  await desk.press('ControlOrMeta+Y');
  await desk.expectColumn('duration', ['3', '2', '7', '8', '9']);
});

test('one pasted value fills the selection, and columns that do not fit are reported', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.cell(0, 'due').click();
  await desk.cell(2, 'due').click({ modifiers: ['Shift'] });
  await desk.paste('12');
  await desk.expectColumn('due', ['12', '12', '12']);
  await desk.paste('1\t2\t3');
  await expect(desk.page.getByRole('alert')).toContainText('2 columns did not fit');
});

test('Ctrl+D and the fill handle fill down', async ({ desk }) => {
  await desk.openTable(DATED_JOBS);
  await desk.cell(1, 'machine').click();
  await desk.press('ControlOrMeta+Shift+ArrowDown', 'ControlOrMeta+D');
  await desk.expectColumn('machine', ['Lathe', 'Mill', 'Mill', 'Mill']);

  await desk.cell(0, 'duration').click();
  const box = (await desk.cell(0, 'duration').boundingBox())!;
  await desk.page.mouse.move(box.x + box.width - 4, box.y + box.height - 4);
  await desk.page.mouse.down();
  await desk.cell(2, 'duration').hover();
  await desk.page.mouse.up();
  await desk.expectColumn('duration', ['2 h', '2 h', '2 h', '3 h']);
});

test('rows are inserted, duplicated and deleted, and undo takes each back', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.cell(1, 'due').click();
  await desk.press('ControlOrMeta+Shift+N');
  await desk.type('N\n');
  await desk.expectColumn('job', ['A', 'N', 'B', 'C']);

  await desk.cell(0, 'job').click({ button: 'right' });
  await desk.expectAccessible();
  await desk.page.getByRole('menuitem', { name: 'Duplicate Jobs' }).click();
  await desk.expectColumn('job', ['A', 'A-2', 'N', 'B', 'C']);

  await desk.cell(2, 'row-number').click();
  await desk.cell(3, 'row-number').click({ modifiers: ['Shift'] });
  await desk.press('Delete');
  await desk.expectColumn('job', ['A', 'A-2', 'C']);
  await desk.expectColumn('row-number', ['1', '2', '3']);
  await expect(desk.cell(2, 'job')).toBeFocused();

  for (let step = 0; step < 4; step++) await desk.button('Undo').click();
  await desk.expectColumn('job', ['A', 'B', 'C']);
  await expect(desk.button('Undo')).toBeDisabled();
  await expect.poll(() => desk.app.looksUnsaved()).toBe(false);
});

test('the clipboard still reaches the grid after a click on Plan', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.cell(1, 'due').click();
  await desk.plan();
  await desk.paste('8');
  await desk.expectColumn('due', ['5', '8', '9']);
});

test('markup in a header or a cell stays text', async ({ desk }) => {
  await desk.openTable('job,duration,due,<b>Note</b>\n<i>A</i>,1,2,<u>x</u>\n');
  await desk.expectHeaders(['Job', '<b>Note</b>', 'Duration', 'Due']);
  await desk.expectColumn('job', ['<i>A</i>']);
  await desk.cell(0, 'due').click();
  await desk.type('<b>5</b>\n');
  await desk.cell(0, 'due').hover();
  await expect(desk.page.locator('.ag-cell-tooltip:not(.ag-tooltip-hiding)')).toContainText('<b>5</b>');
});

test('results cannot be typed over', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.plan();
  await desk.cell(0, 'result:start').click();
  await desk.type('99\n');
  await desk.press('Delete');
  await desk.expectColumn('result:start', ['2', '0', '5']);
  await expect(desk.status).toContainText('Best possible plan');
});
