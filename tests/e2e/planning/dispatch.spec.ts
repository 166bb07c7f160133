import { pdfPages } from '../support/pdf';
import { expect, test } from './planning-desk';
import { largeShop, WEEKEND_SHOP } from './shops';

test('the list follows the chosen work centres, days and columns', async ({ desk }) => {
  await desk.openAndPlan(WEEKEND_SHOP);
  await desk.tab('Dispatch list');
  const { view } = desk;
  const jobs = view.getByRole('cell', { name: /^[SM]\d$/ });
  await expect(jobs).toHaveCount(3);
  await expect(view.getByRole('row', { name: 'S2' })).toContainText('late');

  await desk.button('Options').click();
  await view.getByLabel('Mill').uncheck();
  await expect(jobs).toHaveText(['S1', 'S2']);
  await view.getByLabel('From').fill('2027-01-11');
  await expect(jobs).toHaveText(['S2']);
  await view.getByLabel('Family').check();
  await expect(view.getByRole('cell', { name: 'Brass' })).toBeVisible();
  await view.getByLabel('Barcode', { exact: true }).check();
  await expect(view.getByRole('img', { name: 'Barcode of S2' })).toHaveJSProperty('complete', true);
  expect(await view.getByRole('img').evaluate((image: HTMLImageElement) => image.naturalWidth)).toBeGreaterThan(0);
  await jobs.click();
  await expect(desk.inspected).toHaveText('S2');
  await desk.expectAccessible();
  await view.getByLabel('Barcode', { exact: true }).uncheck();

  const [page, ...rest] = await pdfPages(await desk.saved('monday.pdf', () => desk.button('Save PDF…').click()));
  expect(rest).toEqual([]);
  expect(page).toContain('S2');
  expect(page).not.toMatch(/S1|M1/);
  await view.getByLabel('Saw').uncheck();
  await expect(view).toContainText('No job to list');
});

test('the PDF of 300 jobs holds each once, under repeated headers on numbered pages', async ({ desk }) => {
  const shop = largeShop(300);
  await desk.openAndPlan(shop);
  await desk.tab('Dispatch list');
  const pages = await pdfPages(await desk.saved('list.pdf', () => desk.button('Save PDF…').click()));

  const text = pages.join('\n');
  expect(text.match(/WO-\d+/g)!.sort()).toEqual(shop.jobs.map((job) => job.job));
  expect(pages.length).toBeGreaterThan(5);
  pages.forEach((page, index) => {
    expect(page).toMatch(/Job.*Customer.*Start.*End.*Due/);
    expect(page).toContain(`Page ${index + 1} of ${pages.length}`);
  });
  for (const { job, extra } of shop.jobs) expect(text).toContain(`${job} ${extra!.Customer}`);
});

test('the plan report names the proof and the late job', async ({ desk }) => {
  await desk.openAndPlan(WEEKEND_SHOP);
  await desk.tab('Dispatch list');
  const text = (await pdfPages(await desk.saved('report.pdf', () => desk.button('Plan report…').click()))).join('\n');
  expect(text).toContain('Best possible plan');
  expect(text).toMatch(/late jobs?[^]*S2/i);
});

test('printing asks first when the plan is older than the last edit', async ({ desk }) => {
  await desk.openAndPlan(WEEKEND_SHOP);
  await desk.select('M1');
  await desk.inspector.getByLabel('State of the job').selectOption('Done');
  const prints = async () => (await desk.app.dialogs()).filter(({ kind }) => kind === 'print').length;

  await desk.page.keyboard.press('ControlOrMeta+p');
  await expect(desk.page.getByRole('dialog')).toContainText('jobs will be listed');
  await desk.expectAccessible();
  await desk.button('Print…').click();
  await expect(desk.page.getByRole('dialog')).toContainText('older than your last edit');
  expect(await prints()).toBe(0);
  await desk.button('Use it anyway').click();
  await expect.poll(prints).toBe(1);
});
