// npm run screenshots: draws docs/images/ again from the real window.
import path from 'node:path';
import { jobShop } from '../../shared/samples/job-shop';
import { expect, test, type PlanningDesk } from '../e2e/planning/planning-desk';
import { TODAY } from '../e2e/support/desk';

const IMAGES = path.join(__dirname, '../../docs/images');

async function photograph(desk: PlanningDesk, name: string) {
  await desk.page.mouse.move(0, 0);
  await expect(desk.button('Dismiss the message')).toHaveCount(0);
  await desk.page.waitForTimeout(500);
  await desk.page.screenshot({ path: path.join(IMAGES, `${name}.png`) });
}

/** Selects the worst order that another plan could have on time. */
async function selectOrderToSave(desk: PlanningDesk) {
  for (let place = 0; ; place++) {
    await desk.inspector.getByRole('listitem').nth(place).getByRole('button').click();
    await expect(desk.inspector).toContainText(/Why is \S+ late/);
    if (await desk.button('Make it on time').isVisible()) return;
    await desk.button('Clear the selection').click();
  }
}

test('a routed list', async ({ desk }) => {
  const rows = jobShop
    .create(TODAY, 'UTC')
    .jobs.filter(({ assembly, duration }) => !assembly && duration)
    .map(({ order, extra, operation, machine, duration = 0, due }) => [
      order,
      extra?.Part,
      operation,
      machine,
      Math.round(duration / 60),
      due,
      extra?.Customer,
    ]);
  const header = ['Order', 'Part', 'Operation', 'Work centre', 'Duration (min)', 'Due date', 'Customer'];
  await desk.paste([header, ...rows].map((row) => `${row.join('\t')}\r\n`).join(''));
  await expect(desk.button(/^Import \d+ jobs/)).toBeEnabled();
  await photograph(desk, 'import');
});

test('the job shop', async ({ desk }) => {
  await desk.button(/^Job shop/).click();
  await desk.plan();
  await desk.tab('Orders');
  await photograph(desk, 'plan');

  await desk.tab('Gantt');
  await selectOrderToSave(desk);
  await photograph(desk, 'window');
  await desk.button('Make it on time').click();
  await desk.button('Discard').waitFor();
  await photograph(desk, 'make-it-on-time');
  await desk.button('Discard').click();

  await desk.button('Clear the selection').click();
  await desk.tab('Load');
  await desk.button('Try overtime').click();
  await desk.button('Adopt it').waitFor();
  await photograph(desk, 'overtime');
  await desk.press('Escape');

  await desk.tab('Dispatch list');
  await desk.button('Enlarge the view').click();
  await photograph(desk, 'dispatch-list');
  await desk.button('Enlarge the view').click();
  await desk.tab('Gantt');

  await desk.button('Next morning').click();
  await photograph(desk, 'next-morning');
});
