import { expect, test } from './planning-desk';
import { ROUTED_SHOP, WEEKEND_SHOP } from './shops';

test("the grid shows the chosen work centre, and an order's date and lateness on its operations", async ({ desk }) => {
  await desk.openAndPlan(ROUTED_SHOP);
  await desk.expectColumn('result:machine', ['Saw', 'Mill 1', 'Saw', 'Mill 2']);
  await desk.expectColumn('result:lateness', ['Order on time', 'On time', 'Order late', '1 h late']);
  await expect(desk.cell(3, 'duration')).toHaveText('5 h; 2 h');
  await expect(desk.cell(3, 'due')).toHaveText('01/08/2027 14:00');
  await desk.cell(2, 'due').click();
  await desk.type('2027-01-08 15:00\n');
  await expect(desk.cell(3, 'due')).toHaveText('01/08/2027 15:00');
  await desk.expectAccessible();
});

test('lists of work centres and durations are pasted, filled down and filtered by each name', async ({ desk }) => {
  await desk.openProject(ROUTED_SHOP);
  await desk.cell(0, 'machine').click();
  await desk.paste('saw;MILL 2\t1;1:30\n');
  await desk.press('Shift+ArrowDown', 'ControlOrMeta+D');
  await desk.expectColumn('machine', ['Saw; Mill 2', 'Saw; Mill 2', 'Saw', 'Mill 1; Mill 2']);
  await desk.expectColumn('duration', ['1 h; 1 h 30 min', '1 h; 1 h 30 min', '3 h', '5 h; 2 h']);
  await desk.cell(0, 'machine').click();
  await desk.press('Alt+ArrowDown');
  await desk.openDialog.getByRole('checkbox', { name: 'Saw' }).uncheck();
  await desk.press('Enter');
  await desk.expectColumn('job', ['A/10', 'A/20', 'B/20']);
});

test('known names are offered while typing, and a typed name takes their spelling', async ({ desk }) => {
  await desk.openProject(ROUTED_SHOP);
  const offered = desk.page.getByRole('listbox', { name: 'Known names' }).getByRole('option');
  await desk.cell(0, 'machine').click();
  await desk.type('mi');
  await expect(offered).toHaveText(['Mill 1', 'Mill 2']);
  await desk.expectAccessible();
  await desk.press('ArrowDown', 'ArrowDown', 'Enter');
  await desk.type('saw\nSaw; m');
  await offered.first().click();
  await expect(offered).toHaveCount(0);
  await desk.expectColumn('machine', ['Mill 2', 'Saw', 'Saw; Mill 1', 'Mill 1; Mill 2']);

  await desk.type('Dr');
  await desk.press('Escape');
  await desk.cell(4, 'job').click();
  await desk.paste('Job\tWork centre\tDuration (h)\tDue\nC\tSAW\t1\t2027-01-11\n');
  await desk.openDialog.locator('[type="submit"]:enabled').click();
  await expect(desk.cell(4, 'machine')).toHaveText('Saw');
});

const isWhole = (cell: HTMLElement) => {
  const { left, right, top, height } = cell.getBoundingClientRect();
  const isOnTop = (x: number) => cell.contains(document.elementFromPoint(x, top + height / 2));
  return cell.scrollWidth <= cell.clientWidth && isOnTop(left + 2) && isOnTop(right - 2);
};

test('at 1366 × 768 the due date stays in view after planning, and a long lateness is not cut', async ({ desk }) => {
  const extra = { Customer: 'Dunmarsh Hydraulics and Pneumatics Ltd', Part: 'Hydraulic manifold, anodised, six ports' };
  const job = { key: 'L', job: 'WO-100234', machine: '5-axis mill', duration: 65.5 * 3600, due: '2027-01-08', extra };
  await desk.openAndPlan({ ...WEEKEND_SHOP, jobs: [job], extraColumns: Object.keys(extra) });
  await expect(desk.cell(0, 'result:lateness')).toHaveText('57 h 30 min late');
  for (const column of ['due', 'result:end', 'result:lateness'])
    await expect.poll(() => desk.cell(0, column).evaluate(isWhole), column).toBe(true);
});

test('the job shop sample is planned, with its due dates in view', async ({ desk }) => {
  await desk.button(/^Job shop/).click();
  await desk.page.getByLabel('Time limit').selectOption('1 s');
  await desk.plan();
  for (const column of ['due', 'result:machine', 'result:lateness'])
    await expect.poll(() => desk.cell(2, column).evaluate(isWhole), column).toBe(true);
  // The pieces give this one its duration: 30 minutes, and 4.5 for each of 40.
  await expect(desk.cell(4, 'duration')).toHaveText('3 h 30 min');
  await desk.tab('Orders');
  await expect(desk.page.getByText(/^17 orders/)).toBeVisible();
});
