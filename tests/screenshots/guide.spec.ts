// npm run screenshots: draws docs/images/ again from the real window.
import path from 'node:path';
import { copiedOrders } from '../e2e/desk/tables';
import { expect, test, type Desk } from '../e2e/support/desk';

const IMAGES = path.join(__dirname, '../../docs/images');

async function photograph(desk: Desk, name: string) {
  await desk.page.mouse.move(0, 0);
  await expect(desk.button('Dismiss the message')).toHaveCount(0);
  await desk.page.waitForTimeout(500);
  await desk.page.screenshot({ path: path.join(IMAGES, `${name}.png`) });
}

const lateJobs = (desk: Desk) => desk.page.getByRole('complementary').getByRole('button', { name: /^WO-/ });

test('the machine shop', async ({ desk }) => {
  await desk.button(/^Machine shop/).click();
  await desk.plan();
  await lateJobs(desk).first().click();
  await photograph(desk, 'window');
});

test('a first day', async ({ desk }) => {
  await desk.paste(copiedOrders(30, Date.now()));
  await expect(desk.button('Import 30 jobs')).toBeEnabled();
  await photograph(desk, 'import');
  await desk.button('Import 30 jobs').click();
  await desk.plan();
  await photograph(desk, 'plan');

  await lateJobs(desk).first().click();
  await desk.button('Make it on time').click();
  await desk.button('Accept').waitFor();
  await photograph(desk, 'make-it-on-time');
  await desk.button('Accept').click();

  await desk.page.getByRole('tab', { name: 'Dispatch list' }).click();
  await desk.button('Enlarge the view').click();
  await photograph(desk, 'dispatch-list');
  await desk.button('Enlarge the view').click();
  await desk.page.getByRole('tab', { name: 'Gantt' }).click();

  await desk.button('Next morning').click();
  await photograph(desk, 'next-morning');
});
