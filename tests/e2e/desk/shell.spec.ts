import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { Desk, expect, test } from '../support/desk';
import { hardJobs, THREE_JOBS } from './tables';

test('the welcome screen opens the machine shop, and both are accessible', async ({ desk }) => {
  await desk.expectAccessible();
  await desk.button(/^Machine shop/).click();
  await expect(desk.status).toContainText('Not planned yet');
  await expect(desk.button('Print')).toBeDisabled();
  await desk.page.getByLabel('Time limit').selectOption('3 s');
  await desk.plan();
  await expect(desk.figure('On time')).toHaveText(/^\d+ of 60$/);
  for (const column of ['job', 'result:start', 'result:end', 'result:cost'])
    await expect(desk.cell(0, column)).toBeInViewport({ ratio: 0.99 });
  await desk.cell(0, 'job').click();
  await desk.expectAccessible();
});

test('an edit marks the plan as old, and planning again shows each figure’s change', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.plan();
  await desk.cell(1, 'due').click();
  await desk.type('0\n');
  await expect(desk.status).toContainText('older than your last edit');
  await desk.press('F5');
  await expect(desk.status).toContainText('Best possible plan');
  await expect(desk.page.getByRole('region', { name: 'Key figures' })).toContainText(/Cost\s*\+2 worse/);
  await expect(desk.cell(1, 'result:lateness')).toHaveText('2 late');

  await desk.press('ControlOrMeta+Z');
  await expect(desk.figure('Cost')).toHaveText('0');
  await desk.press('ControlOrMeta+Z');
  await expect(desk.status).toContainText('Best possible plan');
});

test('better plans appear while the grid stays usable, and Stop keeps the best', async ({ desk }) => {
  await desk.openTable(hardJobs(1000));
  await desk.page.getByLabel('Time limit').selectOption('5 min');
  await desk.button('Plan').click();
  await expect(desk.status).toContainText(/Planning… At most/, { timeout: 60_000 });
  await desk.cell(3, 'job').click();
  await expect(desk.cell(3, 'result:end')).toHaveText(/\d/);
  await desk.button('Stop').click();
  await expect(desk.status).toHaveText(/^At most .* above the best possible · /);
  await expect(desk.button('Undo')).toHaveAttribute('title', /planning/);
});

test('settings change the plan, can be undone, and refuse a method that does not apply', async ({ desk }) => {
  await desk.openTable('job,duration,due\nA,2,10\nB,3,20\n');
  await desk.button('Plan Settings…').click();
  await desk.page.getByLabel('Method').selectOption('common-due-dp');
  await expect(desk.openDialog.getByRole('alert')).toContainText('Choose another method');
  await expect(desk.button('Apply')).toBeDisabled();
  await desk.expectAccessible();
  await desk.page.getByLabel('Method').selectOption('auto');
  await desk.page.getByLabel('No waiting').check();
  await desk.button('Apply').click();
  await expect(desk.page.getByRole('banner')).toContainText('No waiting');
  await desk.plan();
  // Without waiting, B then A end 17 and 5 early; A then B would end 8 and 15 early.
  await expect(desk.figure('Cost')).toHaveText('22');

  await desk.page.getByLabel('Goal').selectOption('Least lateness');
  await expect(desk.status).toContainText('older than your last edit');
  await desk.button('Undo').click();
  await expect(desk.page.getByLabel('Goal')).toHaveValue('jit');
});

test('rules in conflict are named, and the nearest plan leads to the cell', async ({ desk }) => {
  await desk.openTable('job,duration,due,deadline\nA,3,3,3\nB,3,3,4\n');
  await desk.plan();
  await expect(desk.status).toContainText('No plan obeys every rule');
  const problems = desk.page.getByRole('list', { name: 'Problems' });
  await expect(problems).toContainText(/A.*B/);
  await problems.getByRole('button', { name: /Deadline/ }).click();
  await expect(desk.cursor).toBeFocused();
  await expect(desk.cursor).toHaveClass(/\bbad\b/);
  await desk.type('9\n');
  await desk.plan();
  await expect(desk.status).toContainText('Best possible plan');
});

test('jobs without due dates lead to Set due dates', async ({ desk }) => {
  await desk.openTable('job,duration\nA,3\nB,4\n');
  await desk.button('Plan').click();
  await desk.button('Set due dates…').click();
  await expect(desk.openDialog).toHaveAccessibleName(/due dates/i);
});

test('the grid follows a job chosen elsewhere, and the inspector follows the grid', async ({ desk }) => {
  await desk.openTable('job,duration,due\nA,1,50\nB,5,2\n');
  await desk.plan();
  const inspector = desk.page.getByRole('complementary', { name: 'Inspector' });
  await inspector.getByRole('button', { name: /^B/ }).click();
  await expect(desk.cursor).toHaveText('B');
  await desk.cell(0, 'due').click();
  await expect(inspector.getByRole('heading', { name: 'A', exact: true })).toBeVisible();
});

test('the keyboard alone reaches every pane, the menus and the list of shortcuts', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.press('F6');
  await expect(desk.page.getByLabel('Goal')).toBeFocused();
  await desk.press('F6');
  await expect(desk.cell(0, 'job')).toBeFocused();
  await desk.press('F6');
  await expect(desk.page.getByRole('tab', { name: 'Gantt' })).toBeFocused();

  await desk.button('Tools').focus();
  await desk.press('ArrowDown', 'End', 'Enter');
  await expect(desk.openDialog).toContainText(/Fill Down\s*(Ctrl|⌘)\+D/);
  await desk.expectAccessible();
  await desk.press('Escape');
  await expect(desk.button('Tools')).toBeFocused();
});

test('each export writes its kind of file, and an old plan asks first', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.plan();
  const exported = async (item: string, name: string) => {
    await desk.app.answer({ save: path.join(desk.folder, name) });
    await desk.choose('Export', item);
    await expect(desk.page.getByText(`Exported ${name}`)).toBeVisible();
    return readFile(path.join(desk.folder, name), 'utf8');
  };
  expect(JSON.parse(await exported('JSON', 'plan.json'))).toMatchObject({ status: 'optimal', cost: 0 });
  expect(await exported('Web Page', 'plan.html')).toMatch(/<table[^]*>B<[^]*>A<[^]*>C</);
  expect(await exported('Excel', 'plan.xlsx')).toContain('xl/workbook.xml');

  await desk.cell(0, 'due').click();
  await desk.type('6\n');
  await desk.choose('Export', 'CSV');
  await expect(desk.openDialog).toContainText('older than your last edit');
});

test('saving takes in a cell that is still being typed, and the file joins the recent ones', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.app.answer({ save: path.join(desk.folder, 'typed.dueline') });
  await desk.cell(0, 'due').click();
  await desk.type('77');
  await desk.press('ControlOrMeta+S');
  await expect(desk.page.getByText('Saved typed.dueline')).toBeVisible();
  await desk.press('ControlOrMeta+W');
  await desk.button(/^typed/).click();
  await desk.expectColumn('due', ['77', '2', '9']);
});

test('splitters move by mouse and keyboard, and are remembered', async ({ launch, folder }) => {
  const first = new Desk(await launch(), folder);
  await first.openTable(THREE_JOBS);
  const splitter = (desk: Desk, name: string) => desk.page.getByRole('separator', { name });
  await splitter(first, 'Height of the charts').hover();
  await first.page.mouse.down();
  await first.page.mouse.move(300, 0);
  await first.page.mouse.up();
  await splitter(first, 'Width of the inspector').press('ArrowLeft');
  await first.app.quit();

  const second = new Desk(await launch(), folder);
  await second.openTable(THREE_JOBS);
  await expect(splitter(second, 'Height of the charts')).toHaveAttribute('aria-valuenow', '80');
  await expect(splitter(second, 'Width of the inspector')).toHaveAttribute('aria-valuenow', '23');
});
