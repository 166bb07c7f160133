import { expect, january, test } from './planning-desk';
import { ONE_JIG } from './routed-shops';

// From 09:00 on Friday the saw has only B's hour to fit in by 14:00. The Jig is free from noon on Monday.

test('a typed route is promised, and the next Plan keeps the date', async ({ desk }) => {
  await desk.openAndPlan(ONE_JIG);
  const dialog = await desk.dialog('promise');
  await dialog.getByLabel('Work centre of step 1').fill('saw');
  await dialog.getByLabel('Duration of step 1').fill('soon');
  await expect(dialog).toContainText('Step 1, Duration: "soon"');
  await dialog.getByLabel('Duration of step 1').fill('3 h');
  await dialog.getByLabel('Work centre of step 2').fill('Lathe');
  await dialog.getByLabel('Duration of step 2').fill('2 h');
  await desk.button('Find the date').click();
  await expect(dialog).toContainText('There is no work centre "Lathe"');
  await dialog.getByLabel('Work centre of step 2').fill('Saw');
  await dialog.getByLabel('Order id').fill('Rush');
  await desk.button('Find the date').click();
  await expect(dialog).toContainText(january(8, '03:00 PM'));
  await desk.expectAccessible();
  await desk.button('Add the order').click();
  await desk.plan();
  await expect(desk.inspected).toHaveText('Rush/20');
  await expect(desk.fact('End')).toHaveText(january(8, '03:00 PM'));
});

test('a route is copied from an order, with its lag and tool, for another quantity', async ({ desk }) => {
  await desk.openAndPlan(ONE_JIG);
  const dialog = await desk.dialog('promise');
  await dialog.getByLabel('Copy the route').fill('A');
  await expect(dialog.getByLabel('Quantity')).toHaveValue('10');
  await dialog.getByLabel('Quantity').fill('4');
  await expect(dialog.getByLabel('Duration of step 2')).toHaveValue('2 h');
  await expect(dialog.getByLabel(/Tools? of step 2/)).toHaveValue('Jig');
  await desk.button('Find the date').click();
  await expect(dialog).toContainText(january(11, '02:00 PM'));
});

test('a route is taken from a part’s routing', async ({ desk }) => {
  const steps = [
    { operation: 'Cut', machine: 'Saw', setup_time: 1800, time_per_piece: 60 },
    { operation: 'Face', machine: 'Mills', time_per_piece: 120, tool: ['Jig'] },
  ];
  await desk.openAndPlan({ ...ONE_JIG, routings: [{ part: 'Flange', steps }] });
  const dialog = await desk.dialog('promise');
  await dialog.getByLabel('Routing of the part').fill('flange');
  await expect(desk.button('Find the date')).toBeDisabled();
  await dialog.getByLabel('Quantity').fill('90');
  await expect(dialog.getByLabel('Duration of step 1')).toHaveValue('2 h');
  await desk.button('Find the date').click();
  await expect(dialog).toContainText(january(11, '03:00 PM'));
  await desk.button('Add the order').click();
  await expect(desk.inspected).toHaveText('New-1/Face');
});

test('the steps of a copied order name their assemblies', async ({ desk }) => {
  const jobs = ONE_JIG.jobs.map((job) => ({ ...job, operation: '10', assembly: job.tool ? '0' : '1' }));
  await desk.openProject({ ...ONE_JIG, jobs });
  const dialog = await desk.dialog('promise');
  await dialog.getByLabel('Copy the route').fill('A');
  await expect(dialog.locator('td.step')).toHaveText(['1/10', '0/10']);
});
