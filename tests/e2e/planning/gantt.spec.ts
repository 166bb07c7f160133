import { TODAY } from '../support/desk';
import { expect, january, test, type PlanningDesk } from './planning-desk';
import { FOUR_JOBS, projectOf, WEEKEND_SHOP } from './shops';

/** Moves the mouse to a time on the one row of a plan that fills 0 to 40, with a hundredth to spare at each end. */
async function pointAt({ gantt, page }: PlanningDesk, time: number) {
  const box = (await gantt.boundingBox())!;
  await page.mouse.move(box.x + ((time + 0.4) / 40.8) * box.width, box.y + 60, { steps: 3 });
}

async function dragWithoutDropping(desk: PlanningDesk, from: number, to: number) {
  await pointAt(desk, from);
  await desk.page.mouse.down();
  await pointAt(desk, to);
}

const priceOf = ({ page }: PlanningDesk) => page.getByRole('note', { name: 'Price of the move' });

async function shownTimes({ gantt }: PlanningDesk) {
  const summary = await gantt.getByRole('img').getAttribute('aria-label');
  return /Showing (\S+) to (\S+)\.$/.exec(summary!.replaceAll('−', '-'))!.slice(1).map(Number);
}

test('a dragged job is priced before the drop, and the drop can be undone', async ({ desk }) => {
  await desk.openAndPlan(FOUR_JOBS);
  await dragWithoutDropping(desk, 15, 28);
  await expect(priceOf(desk)).toContainText('Move B to place 3');
  await expect(priceOf(desk)).toContainText('Cost +20');
  await expect(desk.fact('End')).toHaveText('20');
  await desk.page.mouse.up();
  await expect(desk.fact('End')).toHaveText('30');
  await desk.app.menu('undo');
  await expect(desk.fact('End')).toHaveText('20');
});

test('a broken rule shows before the drop, and Escape lets go of the job', async ({ desk }) => {
  const jobs = FOUR_JOBS.jobs.map((job) => (job.job === 'B' ? { ...job, deadline: 20 } : job));
  await desk.openAndPlan({ ...FOUR_JOBS, jobs });
  await dragWithoutDropping(desk, 35, 12);
  await expect(priceOf(desk).locator('p.late')).toContainText(/B.*deadline/);
  await desk.page.keyboard.press('Escape');
  await desk.page.mouse.up();
  await expect(priceOf(desk)).toBeHidden();
  await expect(desk.fact('End')).toHaveText('40');
});

test('Shift and a drag pin a job, and Plan works around the pin', async ({ desk }) => {
  await desk.openAndPlan(FOUR_JOBS);
  await desk.page.keyboard.down('Shift');
  await dragWithoutDropping(desk, 15, 27);
  await expect(priceOf(desk)).toContainText('Pin B at 22');
  await desk.page.mouse.up();
  await desk.page.keyboard.up('Shift');
  await desk.plan();
  await expect(desk.inspector.getByText('Pinned', { exact: true })).toBeVisible();
  await expect(desk.fact('Start')).toHaveText('22');
  await desk.select('C');
  await expect(desk.fact('End')).toHaveText('22');
});

test('the keyboard chooses, moves and pins a job', async ({ desk }) => {
  await desk.openAndPlan(FOUR_JOBS);
  const press = async (...keys: string[]) => {
    for (const key of keys) await desk.gantt.press(key);
  };
  await press('Home', 'ArrowRight', 'Alt+ArrowRight');
  await expect(priceOf(desk)).toContainText('Cost +20');
  await press('Enter');
  await expect(desk.fact('End')).toHaveText('30');

  await press('End', 'Shift+ArrowRight', 'Shift+ArrowRight');
  await expect(priceOf(desk)).toContainText('Pin D at 32');
  await expect(priceOf(desk)).toContainText('Cost +2');
  await press('Enter');
  await expect(desk.button('Unpin')).toBeVisible();
  await press('p');
  await expect(desk.button('Pin here')).toBeVisible();
  await expect(desk.fact('Start')).toHaveText('30');
});

test('the wheel, a drag and the keyboard zoom and pan, and Fit shows all again', async ({ desk }) => {
  await desk.openAndPlan(FOUR_JOBS);
  const from = async () => (await shownTimes(desk))[0];
  await pointAt(desk, 20);
  await desk.page.mouse.wheel(0, -400);
  await expect.poll(from).toBeGreaterThan(5);

  const zoomedFrom = await from();
  const box = (await desk.gantt.boundingBox())!;
  await desk.page.mouse.move(box.x + 400, box.y + 10);
  await desk.page.mouse.down();
  await desk.page.mouse.move(box.x + 200, box.y + 10, { steps: 2 });
  await desk.page.mouse.up();
  await expect.poll(from).toBeGreaterThan(zoomedFrom);

  await desk.select('A');
  await expect.poll(from).toBeLessThanOrEqual(0);
  await desk.button('Fit').click();
  await expect.poll(() => shownTimes(desk)).toEqual([-0.4, 40.4]);
  await desk.gantt.press('+');
  await desk.gantt.press('PageDown');
  await expect.poll(() => shownTimes(desk)).toEqual([14.9, 40.4]);
});

test('a tooltip shows what the planner typed as text', async ({ desk }) => {
  const job = { job: '<b>A</b>', duration: 40, due: 35, extra: { Part: '<i>Flange</i>' } };
  await desk.openAndPlan(projectOf([job], undefined, { extraColumns: ['Part'] }));
  await pointAt(desk, 20);
  const tooltip = desk.page.getByRole('tooltip');
  await expect(tooltip).toContainText('<b>A</b>5 late');
  await expect(tooltip).toContainText('<i>Flange</i>');
});

test("a dated plan has a row per work centre in the project's zone, and saves as SVG and PNG", async ({ desk }) => {
  await desk.openAndPlan(WEEKEND_SHOP);
  await desk.gantt.press('Home');
  const first = await desk.inspected.textContent();
  await desk.gantt.press('ArrowDown');
  expect([first, await desk.inspected.textContent()].sort()).toEqual(['M1', 'S1']);
  await expect(desk.fact('Start')).toHaveText(january(8, '08:00 AM'));

  await desk.button('View').click();
  await desk.page.getByText('Colour by family').click();
  const svg = (await desk.savedChart('gantt.svg')).toString();
  for (const text of ['Saw', 'Mill', 'S2', 'Brass', 'Closed, folded', '1 of 2 late'])
    expect(svg).toContain(`>${text}<`);
  expect(svg).toMatch(/>Mon,? Jan 11</);
  expect(
    await desk.page.evaluate(
      (text) => new DOMParser().parseFromString(text, 'image/svg+xml').querySelector('parsererror')?.textContent,
      svg,
    ),
  ).toBeUndefined();
  const png = await desk.savedChart('gantt.png');
  expect(png.subarray(1, 4).toString()).toBe('PNG');
  expect(png.readUInt32BE(16)).toBe(2 * Math.round((await desk.gantt.boundingBox())!.width));
  await desk.expectAccessible();
});

test('a plan that runs today has a line for now', async ({ desk }) => {
  const dayAgo = new Date(TODAY - 86_400_000).toISOString().slice(0, 16);
  const timeline = { ...WEEKEND_SHOP.timeline, start: dayAgo };
  await desk.openAndPlan(projectOf([{ job: 'Long', duration: 80 * 3600, due: dayAgo }], timeline));
  expect((await desk.savedChart('now.svg')).toString()).toContain('>Now<');
});

test('where no plan obeys every rule, the nearest is shown with its broken rule', async ({ desk }) => {
  const pinned = ['A', 'B'].map((job) => ({ job, duration: 20, due: 40, pinned_start: 0 }));
  await desk.openAndPlan(projectOf(pinned));
  await desk.gantt.press('Home');
  await desk.gantt.press('End');
  await expect(desk.inspector).toContainText('Does not start where it is pinned');
  expect((await desk.savedChart('nearest.svg')).toString()).toContain('>Breaks a rule<');
});

test('a saved chart holds the work centres that are scrolled out of sight', async ({ desk }) => {
  const jobs = Array.from({ length: 12 }, (_, at) => ({ job: `J${at}`, machine: `Press ${at}`, duration: 5, due: 5 }));
  await desk.openAndPlan(projectOf(jobs));
  expect((await desk.savedChart('presses.svg')).toString().match(/>Press \d+</g)).toHaveLength(12);
});
