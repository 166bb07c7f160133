import { readFile } from 'node:fs/promises';
import { expect, test } from './planning-desk';
import { FOUR_JOBS, largeShop, projectOf, WEEKEND_SHOP } from './shops';

test('each view says what to do before there is a plan, and the arrow keys walk the tabs', async ({ desk }) => {
  await desk.openProject(FOUR_JOBS);
  for (const name of ['Gantt', 'Orders', 'Deviation', 'Load', 'Dispatch list']) {
    await expect(desk.page.getByRole('tab', { selected: true })).toHaveText(name);
    await expect(desk.view).toContainText('Press Plan');
    await desk.page.keyboard.press('ArrowRight');
  }
  await expect(desk.button('Compare methods')).toBeVisible();
  await desk.expectAccessible();
});

test('the deviation plot shares the selection, in running order or worst first', async ({ desk }) => {
  await desk.openAndPlan(FOUR_JOBS);
  await desk.tab('Deviation');
  const plot = desk.view.getByRole('img');
  await expect(plot).toHaveAccessibleName(/4 jobs: 0 early, 3 on time, 1 late, the worst by 5/);
  const clickFirstBar = (job: string) =>
    expect(async () => {
      await plot.click({ position: { x: 200, y: 100 } });
      await expect(desk.inspected).toHaveText(job, { timeout: 2000 });
    }).toPass();

  await clickFirstBar('A');
  await desk.page.keyboard.press('ArrowRight');
  await expect(desk.inspected).toHaveText('B');
  await desk.page.getByLabel('Show deviations by').selectOption('Worst first');
  await clickFirstBar('C');
  expect((await desk.savedChart('deviation.svg')).toString()).toContain('>On time<');
  await desk.expectAccessible();
});

test('the load chart sets work against capacity for each work centre', async ({ desk }) => {
  await desk.openAndPlan(WEEKEND_SHOP);
  await desk.tab('Load');
  await desk.view.getByRole('button', { name: 'Saw' }).click();
  const chart = desk.view.getByRole('img');
  // 12 hours of work in the 16 of Friday and Monday; S2 is due on the closed Saturday.
  await expect(chart).toHaveAccessibleName(
    /Saw: 75 % of capacity is used. By Sat,? Jan 9, 4 h more work is due than fits/,
  );
  await expect(async () => {
    await chart.hover({ position: { x: 120, y: 100 } });
    await expect(desk.page.locator('.chart-tooltip')).toContainText('Capacity 8 h, 100 % used', { timeout: 2000 });
  }).toPass();
  await chart.click({ position: { x: 120, y: 100 } });
  await expect(desk.inspected).toHaveText('S1');
  await desk.expectAccessible();
});

test('methods are compared, one is adopted with a click, and an edit outdates the comparison', async ({ desk }) => {
  // By due date, Cheap runs first and Dear is 9 late at 10 each. The other way round, Cheap is 10 late at 1.
  const jobs = [
    { job: 'Cheap', duration: 10, due: 10, early_cost: 0 },
    { job: 'Dear', duration: 10, due: 11, early_cost: 0, late_cost: 10 },
  ];
  const shop = projectOf(jobs);
  // The methods share the time limit, and each needs a moment to start on a busy machine.
  await desk.openProject({ ...shop, settings: { ...shop.settings, timeLimitSeconds: 15 } });
  await desk.tab('Compare');
  await desk.button('Compare methods').click();
  await expect(desk.button('Compare again')).toBeVisible({ timeout: 60_000 });
  const rowOf = (name: string) =>
    desk.view.getByRole('row').filter({ has: desk.page.getByText(name, { exact: true }) });
  await expect(rowOf('auto').getByRole('cell')).toContainText(['10', 'Best', '1', 'Proven best']);
  await expect(rowOf('edd').getByRole('cell')).toContainText(['90', '+800 %']);
  await desk.view.getByText('cannot plan these jobs').click();
  await expect(desk.view.getByText(/different due dates/)).toBeVisible();
  await desk.expectAccessible();

  await desk.button('Adopt edd').click();
  await expect(rowOf('edd')).toContainText('In use');
  await desk.select('Dear');
  await expect(desk.fact('Cost')).toHaveText('90');
  await desk.inspector.getByLabel('State of the job').selectOption('Done');
  await expect(desk.button('Adopt auto')).toBeDisabled();
});

test('cost and bound are charted while the solver runs, and the chart can be saved afterwards', async ({ desk }) => {
  const shop = largeShop(300);
  await desk.openProject({ ...shop, settings: { ...shop.settings, method: 'search', timeLimitSeconds: 60 } });
  await desk.button('Plan').click();
  await expect(desk.page.getByRole('img', { name: /^Progress chart/ })).toBeVisible();
  await desk.button('Stop').click();
  await desk.planned();
  const file = await desk.saved('progress.svg', () => desk.choose('Export', 'Cost and Bound as SVG'));
  const picture = await readFile(file, 'utf8');
  for (const text of ['Cost', 'Bound', 'Seconds']) expect(picture).toContain(`>${text}<`);
});

test('10,000 jobs show as a histogram, and the list holds only the rows in sight', async ({ desk }) => {
  test.slow();
  await desk.openAndPlan(largeShop(10_000));
  await expect(desk.gantt.getByRole('img')).toHaveAccessibleName(/10,000 jobs/);
  await desk.tab('Deviation');
  await expect(desk.view.getByRole('img')).toHaveAccessibleName(/histogram/);
  await desk.tab('Dispatch list');
  const list = desk.view.getByRole('group', { name: 'Jobs to print' });
  await list.press('End');
  await expect(list.getByRole('cell', { name: /^3,?33[34]$/ }).last()).toBeInViewport();
  expect(await list.getByRole('row').count()).toBeLessThan(60);
});
