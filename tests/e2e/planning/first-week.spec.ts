import type { Job } from '../../../shared/project/project';
import { plant } from '../../bench/plant/generate';
import { pdfPages } from '../support/pdf';
import { expect, test } from './planning-desk';

const { jobs: OPERATIONS, workCentres = [] } = plant(1);
const CUSTOMERS = ['Alderwick Pumps', 'Brackenfeld Agri', 'Corvane Robotics', 'Dunmarsh Hydraulics'];

/** An ERP system's list of open operations. */
function exported(jobs: readonly Job[]) {
  const rows = jobs.map(({ order = '', operation, machine, duration = 0, lag, due }) => {
    const number = Number(order.slice(3));
    return [
      order,
      operation,
      machine,
      duration / 60,
      lag ? lag / 3600 : '',
      10 + (number % 40),
      due,
      CUSTOMERS[number % 4],
    ];
  });
  return ['Order,Operation,Work centre,Duration (min),Lag (h),Quantity,Due date,Customer', ...rows].join('\n');
}

test('a new user takes 300 routed orders from the import to the next morning', async ({ desk }, testInfo) => {
  test.setTimeout(600_000);
  const { page, inspector, openDialog: dialog } = desk;
  let step = 0;
  const look = (name: string) => page.screenshot({ path: testInfo.outputPath(`${++step}-${name}.png`) });
  const slowly = { timeout: 90_000 };

  await desk.import(exported(OPERATIONS));
  await look('import');
  await desk.button('Import 1,500 jobs').click();
  await desk.button('Set your shifts').click();
  await dialog.getByLabel('Plan start').fill('2027-01-04T06:00');
  await dialog.getByLabel('Fill in a usual week').selectOption('Two shifts');
  await desk.button('Save calendar').click();
  await desk.dialog('work-centres');
  const centres = ['Work centre,Group', ...workCentres.map(({ name, group }) => `${name},${group}`)];
  await desk.app.answer({ open: await desk.write('machines.csv', centres.join('\n')) });
  await desk.button('Import…').click();
  await expect(dialog.getByLabel('Speed of Mill 4')).toBeAttached();
  await look('work-centres');
  await desk.button('Save work centres').click();
  await desk.plan();
  await expect(desk.figure('On time')).toContainText('of 300 orders');
  await look('plan');

  await desk.tab('Orders');
  await desk.view.getByRole('gridcell', { name: /^WO-/ }).first().click();
  await expect(inspector).toContainText(/Why is WO-\d+ late\?/);
  await look('worst-order');
  // The worst orders were overdue at the start. The least late one may still be saved.
  await desk.button('Clear the selection').click();
  while (await inspector.getByRole('button', { name: /more$/ }).count())
    await inspector.getByRole('button', { name: /more$/ }).click();
  await inspector.getByRole('button', { name: /^WO-/ }).last().click();
  await desk.tab('Gantt');
  await expect(inspector.getByRole('list', { name: /chain/ })).toBeVisible();
  await look('why-late');

  await desk.tab('Load');
  await expect(desk.view.getByText('Bottleneck')).toBeVisible();
  await look('load');
  await desk.view.getByRole('button', { name: 'Try overtime' }).click();
  await expect(dialog).toContainText('It saves', slowly);
  await look('overtime');
  await desk.button('Adopt it').click();

  await desk.dialog('promise');
  await dialog.getByLabel('Copy the route').fill('WO-1005');
  await desk.button('Find the date').click();
  await expect(desk.button('Add the order')).toBeVisible(slowly);
  await look('promise');
  await desk.button('Add the order').click();
  await expect(desk.figure('On time')).toContainText('of 301 orders');

  await desk.tab('Dispatch list');
  await look('dispatch-list');
  await desk.dialog('print');
  await look('print');
  const list = await desk.saved('list.pdf', () => dialog.getByRole('button', { name: 'Save PDF…' }).click());
  expect((await pdfPages(list)).join()).toContain('New-1/70');
  await testInfo.attach('dispatch list', { path: list });
  await testInfo.attach('report', { path: await desk.saved('report.pdf', () => desk.choose('Export', 'report')) });
  await desk.dialog('print');
  await dialog.getByRole('radio', { name: /Route cards/ }).check();
  await dialog.getByLabel('Only New-1').check();
  await testInfo.attach('route card', {
    path: await desk.saved('card.pdf', () => dialog.getByRole('button', { name: 'Save PDF…' }).click()),
  });

  const finished = OPERATIONS.filter(({ operation, due = '' }) => operation === '10' && due < '2027-01-07');
  await desk.import(exported(OPERATIONS.filter((job) => !finished.includes(job))), 'tuesday.csv', 'update-from-file');
  await expect(dialog).toContainText(`0 new, 0 changed, ${finished.length} gone`);
  await look('update');
  await desk.button('Update').click();
  await desk.dialog('next-morning');
  await dialog.getByLabel('New plan start').fill('2027-01-05T06:00');
  await look('next-morning');
  await desk.button('Plan again').click();
  await expect(desk.status).toContainText(/ · |no plan/i, slowly);
  await expect(desk.figure('On time')).toContainText('of 301 orders');
  await desk.tab('Gantt');
  await look('tuesday');
});
