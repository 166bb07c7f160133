import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Desk, expect, test, TODAY } from '../support/desk';
import { pdfPages } from '../support/pdf';
import { copiedOrders } from './tables';

test('a CSV is opened, edited, planned, saved, reopened and exported', async ({ launch, folder }) => {
  const [table, project, csv, pdf] = ['jobs.csv', 'jobs.dueline', 'plan.csv', 'list.pdf'].map((name) =>
    path.join(folder, name),
  );
  await writeFile(table, 'job,duration,due,late_cost\nAxle,3,5,4\nBolt,2,2,5\nCam,4,9,2\n');
  const first = new Desk(await launch({ args: [table] }), folder);
  await first.cell(2, 'due').click();
  await first.type('6\n');
  await first.plan();
  // Nine units of work are all due by 6. Cam is the cheapest to leave last, where it ends 3 late at 2 a unit.
  await expect(first.status).toContainText('Best possible plan');
  await expect(first.figure('Cost')).toHaveText('6');
  const chart = first.page.getByRole('tabpanel').getByRole('img').first();
  await expect(chart).toHaveAccessibleName(/Gantt.*3 jobs/);
  await expect(chart.locator('canvas').first()).toBeVisible();
  await first.page.getByRole('tab', { name: 'Deviation' }).click();
  await expect(chart).toHaveAccessibleName(/1 late/);
  await expect(chart.locator('canvas').first()).toBeVisible();

  await first.app.answer({ save: project });
  await first.button('Save').click();
  await expect(first.page.getByText('Saved jobs.dueline')).toBeVisible();
  await first.app.quit();

  const second = new Desk(await launch({ args: [project] }), folder);
  await second.expectColumn('due', ['5', '2', '6']);
  await expect(second.status).toContainText('Best possible plan');
  await second.app.answer({ save: csv }, { save: pdf });
  await second.choose('Export', 'CSV');
  await expect(second.page.getByText('Exported plan.csv')).toBeVisible();
  const [header, ...rows] = (await readFile(csv, 'utf8'))
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
  const column = (name: string) => rows.map((row) => row[header.indexOf(name)]);
  expect(column('job')).toEqual(['Bolt', 'Axle', 'Cam']);
  expect(column('end')).toEqual(['2', '5', '9']);

  await second.choose('Export', 'Dispatch List as PDF');
  await expect(second.page.getByText('list.pdf')).toBeVisible({ timeout: 60_000 });
  expect((await pdfPages(pdf)).join()).toMatch(/Bolt[^]*Axle[^]*Cam/);
});

test('a new user pastes 30 rows, plans, asks why one is late, makes it on time and prints', async ({ desk }) => {
  await desk.paste(copiedOrders(30, TODAY));
  await expect(desk.button('Import 30 jobs')).toBeFocused();
  await desk.press('Enter');
  await desk.page.getByLabel('Time limit').selectOption('3 s');
  await desk.plan();

  const inspector = desk.page.getByRole('complementary', { name: 'Inspector' });
  await inspector.getByRole('button', { name: /^WO-/ }).first().click();
  await expect(inspector).toContainText('Why is it late?');
  await desk.button('Make it on time').click();
  await desk.button('Accept').click({ timeout: 60_000 });
  await expect(inspector).not.toContainText('Why is it late?');
  await expect(desk.page.locator('.ag-row:has(.cursor) [col-id="result:lateness"]')).toHaveText(/On time|early/);

  await desk.button('Print').click();
  await expect(desk.openDialog).toContainText('30 jobs');
  await desk.button('Print…').click();
  await expect.poll(async () => (await desk.app.dialogs()).map(({ kind }) => kind)).toContain('print');
});
