import { expect, january, test } from './planning-desk';
import { FOUR_JOBS, projectOf, WEEKEND_SHOP } from './shops';

test('an overtime Saturday is compared with the kept plan, which is then adopted again', async ({ desk }) => {
  await desk.openAndPlan(WEEKEND_SHOP);
  const dialog = await desk.dialog('scenarios');
  await dialog.getByLabel('Name for the present plan').fill('As it is');
  await desk.page.keyboard.press('Enter');
  await desk.button('Close').click();

  await desk.dialog('calendar');
  await desk.button('Add overtime').click();
  await desk.button('Save calendar').click();
  await desk.plan();

  await desk.dialog('scenarios');
  // Saturday ended 36 hours before Monday noon.
  const lateness = dialog.getByRole('row', { name: 'Total by the calendar' });
  await expect(lateness.getByRole('cell')).toContainText(['1 d 12 h', '0 h', 'better']);
  await expect(dialog.getByRole('row', { name: 'Cost' })).toContainText('Not comparable');
  await expect(dialog.getByRole('row', { name: 'S2' }).getByRole('cell')).toContainText([
    'sooner',
    '4 h late',
    'On time',
  ]);
  await desk.expectAccessible();

  await dialog.getByLabel('Name for the present plan').fill('Saturday');
  await desk.button('Keep as scenario').click();
  await dialog.getByLabel('Name of Saturday').fill('As it is');
  await desk.page.keyboard.press('Enter');
  await expect(dialog).toContainText('Another scenario is named "As it is"');
  await dialog.getByLabel('Name of Saturday').fill('Overtime');
  await desk.page.keyboard.press('Enter');
  await desk.button('Delete Overtime').click();
  await expect(dialog.getByLabel(/^Name of/)).toHaveCount(1);

  await desk.button('Adopt As it is').click();
  await desk.select('S2');
  await expect(desk.fact('End')).toHaveText(january(11, '12:00 PM'));
});

test('a new job is promised for the earliest date that hurts no other, and added', async ({ desk }) => {
  await desk.openAndPlan(WEEKEND_SHOP);
  const dialog = await desk.dialog('promise');
  await desk.page.keyboard.type('a while');
  await expect(dialog).toContainText('Duration: "a while"');
  await dialog.getByLabel('Duration').fill('3 h');
  await dialog.getByLabel('Job id').fill('Rush');
  await dialog.getByLabel('Work centre').selectOption('Mill');
  await desk.button('Find the date').click();
  await expect(dialog).toContainText(january(8, '01:00 PM'));

  await dialog.getByLabel('Work centre').selectOption('Saw');
  await dialog.getByLabel('Duration').press('Enter');
  await expect(dialog).toContainText(january(11, '03:00 PM'));
  await desk.expectAccessible();
  await desk.button('Add the job').click();
  await expect(desk.inspected).toHaveText('Rush');
  await expect(desk.fact('End')).toHaveText(january(11, '03:00 PM'));
});

test('due dates are previewed for both rules, paged through and written', async ({ desk }) => {
  await desk.openProject(projectOf([2, 3, 5].map((duration) => ({ job: `P${duration}`, duration }))));
  const dialog = await desk.dialog('due-dates');
  // With equal weights the longest job goes first, and the second ends on the date: P5 P2 P3 or P5 P3 P2.
  await dialog.getByLabel('Weight of the jobs').selectOption('All jobs count the same');
  await expect(dialog).toContainText('Least possible deviation: 5');
  await expect(dialog).toContainText('Sequence 1 of 2');
  const order = async () => (await dialog.getByRole('cell', { name: /^P\d$/ }).allTextContents()).join(' ');
  const first = await order();
  await desk.button('Next sequence').click();
  await expect(desk.button('Next sequence')).toBeDisabled();
  const second = await order();
  expect([first, second].sort()).toEqual(['P5 P2 P3', 'P5 P3 P2']);
  await expect(dialog.getByRole('radio', { name: /same slack.*Slack \d/ })).toBeVisible();
  await desk.expectAccessible();

  await desk.button('Write the due dates').click();
  await desk.plan();
  await desk.select('P5');
  await expect(desk.fact('Due')).toHaveText(second === 'P5 P2 P3' ? '7' : '8');
});

test('due dates for jobs with rules are set only once the planner agrees to leave the rules out', async ({ desk }) => {
  await desk.openProject(FOUR_JOBS);
  const dialog = await desk.dialog('due-dates');
  await expect(dialog).toContainText('jobs that wait for others');
  await expect(desk.button('Write the due dates')).toBeHidden();
  await desk.button('Leave these rules out of account').click();
  await expect(dialog).toContainText('These dates take no account of');
  await expect(dialog.getByRole('radio').first()).toBeFocused();
  await expect(desk.button('Write the due dates')).toBeEnabled();
});

test('due dates allow for the speed of a work centre', async ({ desk }) => {
  const shop = projectOf([{ job: 'A', machine: 'Old saw', duration: 4 }]);
  await desk.openProject({ ...shop, workCentres: [{ name: 'Old saw', speed: 0.5 }] });
  await desk.dialog('due-dates');
  await desk.button('Write the due dates').click();
  await desk.expectColumn('due', ['8']);
});

test('adopting a scenario asks first if a job that was promised since would be lost', async ({ desk }) => {
  await desk.openAndPlan(FOUR_JOBS);
  const dialog = await desk.dialog('scenarios');
  await dialog.getByLabel('Name for the present plan').fill('Monday');
  await desk.button('Keep as scenario').click();
  await desk.button('Close').click();
  await desk.dialog('promise');
  await dialog.getByLabel('Duration').fill('3');
  await desk.button('Find the date').click();
  await desk.button('Add the job').click();

  await desk.dialog('scenarios');
  await desk.button('Adopt Monday').click();
  await expect(dialog.last()).toContainText(/New-1 would leave the list.*promised/);
  await desk.button('Cancel').click();
  await expect(desk.figure('On time')).toContainText('of 5');
  await desk.button('Adopt Monday').click();
  await desk.button('Adopt anyway').click();
  await desk.expectColumn('job', ['A', 'B', 'C', 'D']);
});
