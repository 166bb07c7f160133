import { pdfPages } from '../support/pdf';
import { expect, test } from './planning-desk';
import { routedShop, TWO_ORDERS } from './routed-shops';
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

test('the list says where each job comes from, when it is ready and where it goes next', async ({ desk }) => {
  await desk.openAndPlan(TWO_ORDERS);
  await desk.tab('Dispatch list');
  const cellsOf = (job: string) => desk.view.getByRole('row', { name: job }).getByRole('cell');
  const titles = ['No.', 'Job', 'Tool', 'From', 'Ready', 'Start', 'End', 'Next', 'Order due', 'Late'];
  await expect(desk.view.getByRole('columnheader')).toHaveText(titles);
  await expect(cellsOf('A/20')).toHaveText(['1', 'A/20', '', 'Saw', '10', '10', '20', 'Pack', '30', '']);
  await expect(cellsOf('A/30')).toHaveText(['1', 'A/30', 'Crate', 'Lathe 1', '20', '20', '30', 'Finished', '30', '']);
  await desk.expectAccessible();
});

test("a routed list is imported and planned, and the PDFs have each order's operations in order", async ({ desk }) => {
  // Each order's rows stand last operation first, and the routes cross.
  const routes = {
    'WO-1': ['Saw', 'Lathe', 'Grinder'],
    'WO-2': ['Grinder', 'Saw', 'Lathe'],
    'WO-3': ['Lathe', 'Grinder', 'Saw'],
  };
  const rows = Object.entries(routes).flatMap(([order, machines], at) =>
    machines
      .map((machine, step) => `${order},${10 * (step + 1)},${machine},${2 + ((at + 2 * step) % 5)},${12 + at}`)
      .reverse(),
  );
  await desk.import(['Order,Operation,Machine,Duration,Due', ...rows].join('\n'));
  await desk.openDialog.getByRole('button', { name: /^Import/ }).click();
  await desk.plan();

  async function savedPages(choice: RegExp, fileName: string) {
    await desk.page.keyboard.press('ControlOrMeta+p');
    await desk.openDialog.getByRole('radio', { name: choice }).check();
    await desk.expectAccessible();
    return pdfPages(
      await desk.saved(fileName, () => desk.openDialog.getByRole('button', { name: 'Save PDF…' }).click()),
    );
  }
  const list = (await savedPages(/Dispatch list/, 'list.pdf')).join('\n');
  const cards = await savedPages(/Route cards/, 'cards.pdf');
  expect(cards).toHaveLength(3);
  for (const [order, machines] of Object.entries(routes)) {
    const card = cards.find((page) => page.includes(order))!;
    const steps = [...card.matchAll(/^(\d0) (\w+) (\d+) (\d+)/gm)];
    expect(steps.map(([, , machine]) => machine)).toEqual(machines);
    const times = steps.flatMap(([, , , start, end]) => [Number(start), Number(end)]);
    expect(times).toEqual([...times].sort((a, b) => a - b));
    steps.forEach(([, operation, , start, end], at) =>
      expect(list).toMatch(
        new RegExp(`${order}/${operation}\\s[^/]*${start} ${end} ${machines[at + 1] ?? 'Finished'}`),
      ),
    );
  }
});

test('a card is printed for the selected order alone', async ({ desk }) => {
  await desk.openAndPlan(TWO_ORDERS);
  await desk.select('B/10');
  await desk.page.keyboard.press('ControlOrMeta+p');
  await desk.openDialog.getByLabel(/Route cards/).check();
  await expect(desk.openDialog).toContainText('2 orders will get a card');
  await desk.openDialog.getByLabel('Only B').check();
  const pages = await pdfPages(await desk.saved('card.pdf', () => desk.button('Save PDF…').click()));
  expect(pages).toEqual([expect.stringMatching(/Route card\sB/)]);
});

test('the report of a routed shop counts orders, folds the weekend and breaks no heading', async ({ desk }) => {
  await desk.openAndPlan(routedShop(16));
  await desk.tab('Dispatch list');
  const text = (await pdfPages(await desk.saved('orders.pdf', () => desk.button('Plan report…').click()))).join('\n');
  expect(text).toMatch(/of 16 orders[^]*Oven #1[^]*Late orders[^]*Customer Priority/);
  expect(text).not.toMatch(/Sun\b/);
});
