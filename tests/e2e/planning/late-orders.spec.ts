import { expect, january, test } from './planning-desk';
import { ONE_JIG, routedShop } from './routed-shops';
import { projectOf, WEEKEND_SHOP } from './shops';

/** With B's milling on a machine of its own, only the Jig can hold it up. */
const APART = {
  ...ONE_JIG,
  jobs: ONE_JIG.jobs.map((job) => (job.tool ? { ...job, machine: job.order === 'A' ? 'Mill 1' : 'Mill 2' } : job)),
};

test('why an order is late is followed across machines, a lag and a tool, from any of its operations', async ({
  desk,
}) => {
  await desk.openAndPlan(APART);
  const { inspector } = desk;
  await expect(desk.inspected).toHaveText('1 late order');
  await inspector.getByRole('button', { name: 'B', exact: true }).click();
  await expect(inspector).toContainText('Why is B late?');
  await expect(inspector).toContainText('The bottleneck is the tool Jig: it waits 4 h for it.');
  await expect(inspector.getByRole('listitem')).toHaveText([
    /Waits 1 h behind A\/10\s*10 · Saw\s*runs 1 h/,
    /Lag 1 h, waits 4 h for Jig\s*20 · Mill 2\s*runs 5 h/,
  ]);
  await desk.expectAccessible();
  await desk.button('10 · Saw').click();
  await expect(desk.inspected).toHaveText('B/10');
  await expect(inspector).toContainText(/Order: 4 h late.*2 d 12 h by the calendar.*Why is B late\?/);
});

test('an order is made on time from its first operation, and the order that pays is named', async ({ desk }) => {
  await desk.openAndPlan(APART);
  await desk.select('B/10');
  await desk.button('Make it on time').click();
  await expect(desk.inspector).toContainText(/B can be on time.*Cost \+16.*Late instead: A\./);
  await desk.button('Accept').click();
  await expect(desk.fact('Order ends')).toHaveText(january(8, '03:00 PM'));
});

test('the inspector says so when the plan chose to wait', async ({ desk }) => {
  const jobs = [
    { job: 'Dear', duration: 5, due: 10, early_cost: 9, late_cost: 9 },
    { job: 'Cheap', duration: 6, due: 14 },
  ];
  await desk.openAndPlan(projectOf(jobs));
  await desk.select('Cheap');
  await expect(desk.inspector).toContainText('The plan chose to leave the work centre idle for 5');
});

test('Load lists groups, counts, suppliers and tools', async ({ desk }) => {
  await desk.openAndPlan(routedShop(12));
  await desk.tab('Load');
  const list = desk.view.getByRole('group', { name: 'Work centres and tools' });
  for (const name of [/^Lathes ×3/, /^Lathe 2/, /^Oven ×2/, /^Plater unlimited/, /^Die 1/])
    await expect(list.getByRole('button', { name })).toBeVisible();
  await expect(list.getByText('Bottleneck')).toHaveCount(1);
  await list.getByRole('button', { name: /^Plater/ }).click();
  await expect(desk.view).toContainText('Plater has unlimited capacity');
  await expect(desk.button('Try one more machine')).toBeHidden();
  await desk.expectAccessible();
});

test('Load opens on the bottleneck, and one step shows the order that one more of it saves', async ({ desk }) => {
  await desk.openAndPlan(ONE_JIG);
  await desk.tab('Load');
  await expect(desk.view.getByRole('button', { pressed: true })).toContainText(/Jig\s*Bottleneck/);
  await desk.button('Try one more tool').click();
  await expect(desk.openDialog).toContainText(/It saves 1 order\s*B\./);
  await desk.expectAccessible();
  await desk.button('Keep as scenario').click();
  await expect(desk.figure('On time')).toHaveText('1 of 2 orders');
  await expect(desk.status).toContainText('Best possible plan');
  await desk.dialog('scenarios');
  await desk.button('Adopt One more Jig').click();
  await expect(desk.figure('On time')).toHaveText('2 of 2 orders');
});

test('one more machine is tried for a work centre that stands alone', async ({ desk }) => {
  await desk.openAndPlan(WEEKEND_SHOP);
  await desk.tab('Load');
  await desk.button('Try one more machine').click();
  await expect(desk.openDialog).toContainText(/It saves 1 job\s*S2\./);
});

test('overtime is tried for a late order and adopted, and the plan before it is kept', async ({ desk }) => {
  await desk.openAndPlan(APART);
  await desk.select('B/20');
  await desk.button('Try overtime').click();
  const dialog = desk.openDialog;
  await expect(dialog.getByLabel('Start of overtime 1')).toHaveValue('2027-01-08T16:00');
  await expect(dialog).toContainText(/It saves 1 order.*B is on time/);
  await desk.expectAccessible();
  await dialog.getByLabel('End of overtime 1').fill('2027-01-08T18:00');
  await desk.button('Try it').click();
  await expect(dialog).toContainText(/It saves no order.*B is still/);
  await dialog.getByLabel('End of overtime 1').fill('2027-01-08T20:00');
  await desk.button('Try it').click();
  await desk.button('Adopt it').click();
  await expect(desk.fact('End')).toHaveText(january(8, '08:00 PM'));
  await expect(desk.status).toContainText('Best possible plan');
  await desk.dialog('scenarios');
  await expect(desk.button('Adopt Before: Overtime on Jig')).toBeVisible();
});
