import { expect, january, test } from './planning-desk';
import { ROUTED_SHOP, WEEKEND_SHOP } from './shops';

test('a second saw, a speed and a second tool change the plan', async ({ desk }) => {
  await desk.openProject(ROUTED_SHOP);
  const dialog = await desk.dialog('work-centres');
  await dialog.getByLabel('How many of Saw').fill('0');
  await expect(dialog).toContainText('Say how many of Saw there are');
  await expect(desk.button('Save work centres')).toBeDisabled();
  await dialog.getByLabel('How many of Saw').fill('2');
  await dialog.getByLabel('Speed of Mill 2').fill('50');
  await dialog.getByLabel('Unlimited: Vice').check();
  await desk.expectAccessible();
  await desk.button('Save work centres').click();
  await desk.plan();
  // B is sawn at once, by 11:00, and then takes four hours on the slowed mill.
  await expect(desk.cell(2, 'result:machine')).toHaveText(/^Saw #[12]$/);
  await expect(desk.cell(3, 'result:end')).toHaveText(january(8, '03:00 PM'));
  await desk.dialog('work-centres');
  await expect(dialog.getByLabel('Unlimited: Vice')).toBeChecked();
});

test('a new member makes a work centre a group, and the calendar lists only the real ones', async ({ desk }) => {
  await desk.openProject(ROUTED_SHOP);
  const dialog = await desk.dialog('work-centres');
  await dialog.getByLabel('Name of Saw').fill('Old saw');
  await dialog.getByLabel('Group of Saw').fill('Saw');
  await desk.button('Add work centre').click();
  await desk.type('New saw');
  await dialog.getByLabel('Group of New saw').fill('saw');
  await dialog.getByTitle('open the shifts of New saw').click();

  await expect(dialog).toHaveAccessibleName('Calendar');
  const listed = dialog.getByRole('group', { name: 'Calendar of' }).getByRole('button');
  await expect(listed).toHaveText(['Whole plant', 'Mill 1', 'Mill 2', 'New saw', 'Old saw']);
  await expect(dialog.getByLabel('New saw has its own calendar')).toBeVisible();
  await desk.press('Escape');
  await desk.plan();
  await expect(desk.cell(0, 'machine')).toHaveText('Saw');
  await expect(desk.figure('On time')).toContainText('2 of 2');
});

test('renaming keeps the plan, and removing asks where the jobs go', async ({ desk }) => {
  await desk.openAndPlan(WEEKEND_SHOP);
  const dialog = await desk.dialog('work-centres');
  await dialog.getByLabel('Name of Saw').fill('Band saw');
  await desk.press('Enter');
  await desk.expectColumn('machine', ['Band saw', 'Band saw', 'Mill']);
  await expect(desk.status).toContainText('Best possible plan');

  await desk.dialog('work-centres');
  await desk.button('Remove Mill').click();
  await expect(desk.button('Save work centres')).toBeDisabled();
  await dialog.getByLabel('In place of Mill').selectOption('Band saw');
  await desk.expectAccessible();
  await desk.button('Save work centres').click();
  await desk.expectColumn('machine', ['Band saw', 'Band saw', 'Band saw']);
  await desk.press('ControlOrMeta+Z');
  await desk.expectColumn('machine', ['Band saw', 'Band saw', 'Mill']);
});

test('a table of work centres is imported with its shifts, and a bad one names its row', async ({ desk }) => {
  await desk.openProject(WEEKEND_SHOP);
  const dialog = await desk.dialog('work-centres');
  await desk.app.answer({ open: await desk.write('bad.csv', 'machine,count\nSaw,0\n') });
  await desk.button('Import…').click();
  await expect(dialog.getByRole('alert')).toContainText('Row 2');
  await desk.app.answer({
    open: await desk.write('good.csv', 'machine,speed,shifts\nmill,200%,Mon-Fri 12:00-20:00\n'),
  });
  await desk.button('Import…').click();
  await expect(dialog.getByLabel('Speed of Mill')).toHaveValue('200');
  await desk.button('Save work centres').click();
  await desk.plan();
  await expect(desk.cell(2, 'result:end')).toHaveText(january(8, '01:00 PM'));
});
