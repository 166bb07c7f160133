import { DATED_JOBS, THREE_JOBS } from '../desk/tables';
import { expect, january, test, type PlanningDesk } from './planning-desk';
import { projectOf, ROUTED_SHOP, WEEKEND_SHOP } from './shops';

async function expectCosts(desk: PlanningDesk, late: number, early: number, changeover: number) {
  const dialog = await desk.dialog('settings');
  for (const [name, cost] of Object.entries({ Late: late, Early: early, Changeover: changeover }))
    await expect(dialog.getByRole('spinbutton', { name, exact: true })).toHaveValue(String(cost));
  await desk.returnToWelcome();
}

test('a dated project made in the window starts with lateness dearest, and others keep their costs', async ({
  desk,
}) => {
  await desk.openTable(DATED_JOBS);
  await expectCosts(desk, 20, 1, 5);
  await desk.button(/^Start empty/).click();
  await expect(desk.status).toBeVisible();
  await expectCosts(desk, 20, 1, 5);
  await desk.openTable(THREE_JOBS);
  await expectCosts(desk, 1, 1, 0);
  await desk.openProject(WEEKEND_SHOP);
  await expectCosts(desk, 1, 1, 0);
});

test('the late cost prices the jobs that do not name their own', async ({ desk }) => {
  await desk.openProject(WEEKEND_SHOP);
  const dialog = await desk.dialog('settings');
  await dialog.getByRole('spinbutton', { name: 'Late', exact: true }).fill('3');
  await desk.button('Apply').click();
  await desk.plan();
  // S2 is four working hours late.
  await expect(desk.figure('Cost')).toHaveText('12');
});

test('a safety margin ends an order early, and slack keeps its operations apart', async ({ desk }) => {
  const jobs = ROUTED_SHOP.jobs.slice(0, 2).map((job) => ({ ...job, due: '2027-01-08T16:00' }));
  await desk.openProject({ ...ROUTED_SHOP, jobs });
  const dialog = await desk.dialog('settings');
  await dialog.getByLabel('Finish ahead by').fill('a bit');
  await expect(dialog.getByRole('alert')).toContainText('Finish ahead by: "a bit"');
  await expect(desk.button('Apply')).toBeDisabled();
  await dialog.getByLabel('Finish ahead by').fill('2 h');
  await dialog.getByLabel('Slack between operations').fill('30 min');
  await desk.button('Apply').click();
  await desk.plan();
  await expect(desk.cell(0, 'result:end')).toHaveText(january(8, '11:30 AM'));
  await expect(desk.cell(1, 'result:lateness')).toHaveText('2 h early');
  await expect(desk.page.getByText('Safety margin')).toBeVisible();
});

/** One of the two must be late. Without priorities that is the longer one, by 3. */
const TWO_PRIORITIES = projectOf(
  [
    { job: 'Short', duration: 3, due: 3, late_cost: 1, extra: { Priority: 'Low' } },
    { job: 'Long', duration: 4, due: 4, late_cost: 1, extra: { Priority: 'Urgent' } },
  ],
  undefined,
  { extraColumns: ['Priority'] },
);

test('a priority column is asked about once, and its weights can be changed in the settings', async ({ desk }) => {
  await desk.openProject(TWO_PRIORITIES);
  await desk.expectAccessible();
  await desk.button('Say what it means…').click();
  await expect(desk.openDialog.getByLabel('Weight of Urgent')).toHaveValue('10');
  await desk.expectAccessible();
  await desk.button('Use these weights').click();
  await expect(desk.button('Say what it means…')).toBeHidden();
  await desk.plan();
  await desk.expectColumn('result:lateness', ['4 late', 'On time']);

  const dialog = await desk.dialog('settings');
  await dialog.getByLabel('Weight of Low').fill('25');
  await desk.expectAccessible();
  await desk.button('Apply').click();
  await desk.plan();
  await desk.expectColumn('result:lateness', ['On time', '3 late']);
});

test('ignoring a priority column ends the question and leaves the plan current', async ({ desk }) => {
  await desk.openAndPlan(TWO_PRIORITIES);
  await desk.button('Ignore it').click();
  await expect(desk.button('Ignore it')).toBeHidden();
  await expect(desk.status).toContainText('Best possible plan');
});
