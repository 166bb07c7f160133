import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, january, test, type PlanningDesk } from './planning-desk';
import { projectOf, WEEKEND_SHOP } from './shops';

const HOUR = 3600;
const MONDAY = '2027-01-11T08:00';

/** A and B fill Friday, and C is for Monday. */
const FRIDAY = projectOf(
  [
    { job: 'A', duration: 4 * HOUR, quantity: 8, due: '2027-01-08T12:00', row: 2 },
    { job: 'B', duration: 4 * HOUR, quantity: 8, due: '2027-01-08T16:00', row: 3 },
    { job: 'C', duration: 4 * HOUR, quantity: 8, due: '2027-01-11', row: 4 },
  ],
  WEEKEND_SHOP.timeline,
);
const BEHIND = `job,duration,quantity,state,quantity_done\nA,4 h,8,running,6\nB,4 h,8,,\nC,4 h,8,,`;

async function nextMorning(desk: PlanningDesk) {
  const dialog = await desk.dialog('next-morning');
  await dialog.getByLabel('New plan start').fill(MONDAY);
  return dialog;
}

async function planAgain(desk: PlanningDesk) {
  await desk.button('Plan again').click();
  await desk.planned();
}

const expectPlannedJobs = (desk: PlanningDesk, count: string) =>
  expect(desk.figure('On time')).toHaveText(new RegExp(`of ${count}$`));

test('a file that is behind the plan overrules an unedited Next morning', async ({ desk }) => {
  await desk.openAndPlan(FRIDAY);
  await nextMorning(desk);
  await planAgain(desk);
  await expectPlannedJobs(desk, '1');
  await expect(desk.page.getByRole('region', { name: 'Key figures' })).not.toContainText('than the previous plan');

  await desk.import(BEHIND, 'monday.csv', 'update-from-file');
  await expect(desk.openDialog).toContainText(/the plan expected done → running/i);
  await expect(desk.openDialog).not.toContainText('stays;');
  await desk.button('Update').click();
  await desk.plan();
  await expectPlannedJobs(desk, '3');
  await desk.select('A');
  await expect(desk.fact('End')).toHaveText(january(11, '09:00 AM'));
});

test('after an update, Next morning is filled in from the file', async ({ desk }) => {
  await desk.openAndPlan(FRIDAY);
  await desk.import(BEHIND, 'monday.csv', 'update-from-file');
  await desk.button('Update').click();
  const dialog = await nextMorning(desk);
  await expect(dialog).toContainText('0 done, 1 running, 2 waiting');
  await expect(dialog.getByRole('row', { name: /^B / })).toContainText('The file');
  await desk.expectAccessible();
  await dialog.getByLabel('Filled in from').selectOption('what the plan expected');
  await expect(dialog).toContainText('2 done, 0 running, 1 waiting');
  await dialog.getByLabel('Filled in from').selectOption({ index: 0 });
  await planAgain(desk);
  await expectPlannedJobs(desk, '3');
});

test('the file’s value is taken for one typed cell, or for all', async ({ desk }) => {
  const jobs = FRIDAY.jobs.map((job) => ({ ...job, duration: HOUR, typed: ['duration' as const] }));
  await desk.openProject({ ...FRIDAY, jobs });
  await desk.import(BEHIND, 'monday.csv', 'update-from-file');
  await desk.page.getByLabel('Take the file’s value for B, Duration').check();
  await desk.expectAccessible();
  await desk.button('Update').click();
  await desk.expectColumn('duration', ['1 h', '4 h', '1 h']);
  await desk.import(BEHIND, 'monday.csv', 'update-from-file');
  await desk.page.getByLabel('Take the file’s values for all typed cells').check();
  await desk.button('Update').click();
  await desk.expectColumn('duration', ['4 h', '4 h', '4 h']);
});

test('a running job is reported on another machine of its choice, and stays there', async ({ desk }) => {
  const job = {
    job: 'A',
    machine: 'Mill 1',
    otherMachines: ['Mill 2'],
    duration: 10 * HOUR,
    otherDurations: [30 * HOUR],
  };
  await desk.openAndPlan(projectOf([{ ...job, due: '2027-01-08' }], WEEKEND_SHOP.timeline));
  const dialog = await nextMorning(desk);
  await expect(dialog.getByLabel('Machine of A')).toHaveValue('Mill 1');
  await dialog.getByLabel('Machine of A').selectOption('Mill 2');
  await dialog.getByLabel('Time left of A').fill('3 h');
  await planAgain(desk);
  await desk.select('A');
  await expect(desk.fact('End')).toHaveText(january(11, '11:00 AM'));
  await expect(desk.inspector).toContainText('Mill 2');
});

test('after a calendar change the header compares lateness, and not cost', async ({ desk }) => {
  await desk.openAndPlan(WEEKEND_SHOP);
  await desk.dialog('calendar');
  await desk.button('Add overtime').click();
  await desk.button('Save calendar').click();
  await desk.plan();
  const labels = desk.page.getByRole('region', { name: 'Key figures' }).locator('dt');
  await expect(labels.nth(1)).toContainText('+1');
  await expect(labels.first()).toHaveText('Cost');
});

test('the notice that work runs round the clock goes when shifts are set', async ({ desk }) => {
  await desk.openTable('job,duration,due\nA,2 h,2031-03-13');
  await desk.dialog('calendar');
  await desk.button('Add overtime').click();
  await desk.button('Save calendar').click();
  await expect(desk.openDialog).toBeHidden();
  // Counted at once, because it would fade by itself.
  expect(await desk.page.getByText('Work runs round the clock').count()).toBe(0);
});

test('the warning before exporting an old plan says what the file will hold', async ({ desk }) => {
  await desk.openAndPlan(FRIDAY);
  await desk.cell(0, 'duration').click();
  await desk.type('5\n');
  await desk.app.answer({ save: path.join(desk.folder, 'old.csv') });
  await desk.choose('Export', 'CSV');
  await expect(desk.openDialog).toContainText('without their planned times');
  await desk.button('Export anyway').click();
  await expect(desk.page.getByText('Exported old.csv')).toBeVisible();
  expect(await readFile(path.join(desk.folder, 'old.csv'), 'utf8')).not.toContain('08:00');
});
