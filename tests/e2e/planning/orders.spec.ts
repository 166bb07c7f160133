import { read, utils } from '@e965/xlsx';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { ROUND_THE_CLOCK } from '../../../shared/project/new-project';
import { expect, january, test } from './planning-desk';
import { FRIDAY_MORNING, largeShop, projectOf, ROUTED_SHOP, WEEKEND_SHOP } from './shops';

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
  await expect(names.first()).toBeVisible();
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

test('one measure of lateness leads in every view, and the other is named', async ({ desk }) => {
  await desk.openAndPlan(WEEKEND_SHOP);
  await desk.select('S2');
  await expect(desk.cell(1, 'result:lateness')).toHaveText('4 h late');
  await expect(desk.figure('Worst lateness')).toHaveText('4 h');
  await expect(desk.inspector).toContainText(/4 h late.*1 d 12 h by the calendar/);
  for (const tab of ['Orders', 'Dispatch list']) {
    await desk.tab(tab);
    await expect(desk.view.getByRole('row', { name: 'S2' })).toContainText('4 h late');
  }
});

test('the Excel export has a sheet of orders and one for each work centre', async ({ desk }) => {
  await desk.openAndPlan(ROUTED_SHOP);
  const file = path.join(desk.folder, 'plan.xlsx');
  await desk.app.answer({ save: file });
  await desk.choose('Export', 'Excel');
  await expect(desk.page.getByText('Exported plan.xlsx')).toBeVisible();
  const { SheetNames, Sheets } = read(await readFile(file));
  expect(SheetNames).toEqual(expect.arrayContaining(['Orders', 'Saw', 'Mill 1', 'Mill 2']));
  expect(utils.sheet_to_csv(Sheets.Orders)).toMatch(/^B,.*Late,1:00/m);
});

test('an order that ends on a day when the plant is closed is shown as late by the calendar', async ({ desk }) => {
  // It has a choice, so it counts in the plant's hours, of which the weekend has none.
  const job = { job: 'A', machine: 'Oven 1', otherMachines: ['Oven 2'], duration: 40 * 3600, due: '2027-01-08' };
  const machineCalendars = { 'Oven 1': ROUND_THE_CLOCK, 'Oven 2': ROUND_THE_CLOCK };
  await desk.openAndPlan(projectOf([job], { ...FRIDAY_MORNING, machineCalendars }));
  await desk.tab('Orders');
  await expect(desk.order('A', 'calendar-lateness')).toHaveText('1 d');
  await desk.order('A').click();
  await expect(desk.fact('Late')).toHaveText('1 d by the calendar');
});
