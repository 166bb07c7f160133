import { expect, january, test } from './planning-desk';
import { largeShop, projectOf, ROUTED_SHOP } from './shops';

test('the Orders tab lists the worst order first, with its dates, progress and waiting', async ({ desk }) => {
  const done = {
    key: 'done',
    job: 'B/5',
    order: 'B',
    operation: '5',
    machine: 'Saw',
    duration: 60,
    state: 'done',
  } as const;
  await desk.openAndPlan({
    ...ROUTED_SHOP,
    jobs: [...ROUTED_SHOP.jobs, done].map((job) => (job === done ? { ...job, due: '2027-01-08T14:00' } : job)),
  });
  await desk.press('ControlOrMeta+2');
  await expect(desk.view.locator('td[data-column="order"]')).toHaveText(['B', 'A']);
  await expect(desk.order('B', 'due')).toHaveText(january(8, '02:00 PM'));
  await expect(desk.order('B', 'end')).toHaveText(january(8, '03:00 PM'));
  await expect(desk.order('B', 'lateness')).toHaveText('1 h late');
  await expect(desk.order('B', 'progress')).toHaveText('1 of 3');
  await expect(desk.order('B', 'waiting')).toHaveText('2 h');
  await expect(desk.order('A', 'lateness')).toHaveText('On time');
  await desk.expectAccessible();
});

test('selecting an order selects its jobs, and selecting a job marks its order', async ({ desk }) => {
  await desk.openAndPlan(ROUTED_SHOP);
  await desk.tab('Orders');
  await desk.order('B').click();
  await expect(desk.inspected).toHaveText('B/20');
  await expect(desk.page.locator('.ag-cell.selected[col-id="job"]')).toHaveText(['B/10', 'B/20']);
  await desk.expectAccessible();
  await desk.press('ArrowDown');
  await expect(desk.page.locator('.ag-cell.selected[col-id="job"]')).toHaveText(['A/10', 'A/20']);

  await desk.select('B/10');
  await expect(desk.order('B')).toHaveAttribute('aria-selected', 'true');
  await expect(desk.order('A')).toHaveAttribute('aria-selected', 'false');

  await desk.order('A').click();
  await desk.app.menu('delete-rows');
  await desk.expectColumn('job', ['B/10', 'B/20']);
});

test('thousands of lone jobs are orders that can be scrolled, sorted and found', async ({ desk }) => {
  await desk.openAndPlan(largeShop(3000));
  await desk.tab('Orders');
  const names = desk.view.locator('td[data-column="order"]');
  await expect(desk.page.getByText(/^3,000 orders/)).toBeVisible();
  expect(await names.count()).toBeLessThan(40);
  await desk.view.getByRole('button', { name: 'Order' }).click();
  await names.first().click();
  await expect(desk.inspected).toHaveText('WO-10000');
  await desk.press('End');
  await expect(desk.order('WO-12999')).toBeInViewport();
  await desk.page.getByLabel('Find an order').fill('11234');
  await expect(names).toHaveText(['WO-11234']);
});

test('a promise that can no longer be kept becomes a due date with one click', async ({ desk }) => {
  const promised = { job: 'P', duration: 5, deadline: 6, promised: true };
  await desk.openAndPlan(projectOf([promised, { job: 'Rush', duration: 4, deadline: 4 }]));
  await expect(desk.page.getByRole('list', { name: 'Problems' })).toContainText('promised for P');
  await desk.expectAccessible();
  await desk.button('Make it a due date and plan again').click();
  await expect(desk.status).toContainText('Best possible plan');
  await desk.expectColumn('due', ['6', '']);
  await desk.expectColumn('deadline', ['', '4']);
  await expect(desk.cell(0, 'result:lateness')).toHaveText('3 late');
});
