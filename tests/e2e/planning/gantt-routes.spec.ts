import { expect, test, type PlanningDesk } from './planning-desk';
import { routedShop, TWO_ORDERS } from './routed-shops';

const priceOf = ({ page }: PlanningDesk) => page.getByRole('note', { name: 'Price of the move' });
const summaryOf = ({ gantt }: PlanningDesk) => gantt.getByRole('img').getAttribute('aria-label');

let pictures = 0;

/** What the chart draws, read from its saved SVG. */
async function drawn(desk: PlanningDesk) {
  const svg = (await desk.savedChart(`chart-${++pictures}.svg`)).toString();
  await desk.dismissMessages();
  const labels = [...svg.matchAll(/<text([^>]*)>([^<]*)</g)].map(([, attributes, text]) => {
    const [x, y] = /translate\((\S+) (\S+)\)/.exec(attributes)?.slice(1).map(Number) ?? [];
    return { text, x, y, isDimmed: !attributes.includes('fill="#1b2230"') };
  });
  const label = (text: string) => labels.find((one) => one.text === text)!;
  const bright = (pattern: RegExp) =>
    labels
      .filter(({ text, isDimmed }) => pattern.test(text) && !isDimmed)
      .map(({ text }) => text)
      .sort();
  return {
    texts: labels.map(({ text }) => text),
    label,
    bright,
    hasLinks: /stroke="#0b6b6b" stroke-width="1.4"/.test(svg),
  };
}

/** Lifts a bar and holds it straight above or below, in another machine's row. */
async function holdOver(desk: PlanningDesk, job: string, machine: string) {
  const [{ label }, box] = [await drawn(desk), (await desk.gantt.boundingBox())!];
  const x = box.x + label(job).x;
  await desk.page.mouse.move(x, box.y + label(job).y);
  await desk.page.mouse.down();
  await desk.page.mouse.move(x, box.y + label(machine).y, { steps: 3 });
}

test('a selected order is joined by lines with the rest dimmed, and the keyboard follows it', async ({ desk }) => {
  await desk.openAndPlan(TWO_ORDERS);
  expect((await drawn(desk)).hasLinks).toBe(false);
  await desk.select('A/10');
  const { bright, hasLinks } = await drawn(desk);
  expect([bright(/^[AB]\//), hasLinks]).toEqual([['A/10', 'A/20', 'A/30'], true]);
  await desk.gantt.press('.');
  await expect(desk.inspected).toHaveText('A/20');
  await desk.gantt.press('Escape');
  expect((await drawn(desk)).bright(/^[AB]\//)).toHaveLength(5);
});

test('rows by order name each operation’s machine, and a click on the name selects the order', async ({ desk }) => {
  await desk.openAndPlan(TWO_ORDERS);
  await desk.page.getByLabel('Rows', { exact: true }).selectOption('By order');
  const { texts, label } = await drawn(desk);
  expect(texts).toEqual(expect.arrayContaining(['A', 'B', '10 · Saw', '20 · Lathe 1', '30 · Pack']));
  await desk.gantt.click({ position: label('B') });
  await expect(desk.inspected).toHaveText('B/20');
  await desk.button('Zoom on the selection').click();
  await expect.poll(() => summaryOf(desk)).toMatch(/Showing [6-9]\S* to 40/);
  await desk.expectAccessible();
});

test('a bar is dragged to another machine, priced with the jobs that follow it', async ({ desk }) => {
  await desk.openAndPlan(TWO_ORDERS);
  await holdOver(desk, 'A/20', 'Lathe 2');
  await expect(priceOf(desk)).toContainText('Move A/20 to Lathe 2, place 1');
  await expect(priceOf(desk)).toContainText(/Cost \+10.*Order: 10 late · 1 of 2 orders on time · 1 other job moved/);
  await desk.page.mouse.up();
  await desk.select('A/30');
  await expect(desk.fact('End')).toHaveText('40');
  await desk.app.menu('undo');
  await expect(desk.fact('End')).toHaveText('30');
});

test('a machine that cannot run a job says why, and takes no drop', async ({ desk }) => {
  await desk.openAndPlan(TWO_ORDERS);
  await holdOver(desk, 'B/20', 'Lathe 2');
  await expect(priceOf(desk)).toContainText(/Lathe 1/);
  await expect(priceOf(desk)).not.toContainText('Cost');
  await desk.page.mouse.up();
  await expect(desk.status).toContainText('Best possible');
});

test('the keyboard moves a job to the next machine that can run it', async ({ desk }) => {
  await desk.openAndPlan(TWO_ORDERS);
  await desk.select('A/20');
  await desk.gantt.press('Alt+ArrowDown');
  await expect(priceOf(desk)).toContainText('Move A/20 to Lathe 2');
  await desk.gantt.press('Enter');
  await expect(desk.fact('End')).toHaveText('30');
});

test('80 operations on fifteen machines have labels, groups and units, with the weekend folded', async ({ desk }) => {
  await desk.openAndPlan(routedShop(16));
  const { texts } = await drawn(desk);
  expect(texts).toEqual(expect.arrayContaining(['Lathes', 'Lathe 3', 'Oven #2', 'Plater']));
  expect(texts.filter((text) => /10[01]\d/.test(text)).length).toBeGreaterThan(50);
  expect(texts.join()).not.toMatch(/Sat|Sun/);
  await desk.button('View').click();
  await desk.page.getByText('Fold closed time').click();
  expect((await drawn(desk)).texts.join()).toContain('Sat');
  await desk.expectAccessible();
});

test('a long plan opens on its first days, and the overview pans it', async ({ desk }) => {
  await desk.openAndPlan(routedShop(100));
  await expect.poll(() => summaryOf(desk)).toMatch(/Showing \w+,? Jan [78].* to \w+,? Jan 1[2-5]/);
  await desk.page.getByRole('slider', { name: 'Scroll through time' }).press('End');
  await expect.poll(() => summaryOf(desk)).toMatch(/Showing .* to \w+,? Feb/);
});

test('what Find or a filter of the grid matches stands out', async ({ desk }) => {
  await desk.openAndPlan(TWO_ORDERS);
  await desk.page.getByRole('searchbox', { name: 'Find' }).fill('saw');
  await expect(desk.view).toContainText('2 jobs highlighted');
  expect((await drawn(desk)).bright(/^[AB]\//)).toEqual(['A/10', 'B/10']);
  await desk.page.getByRole('searchbox', { name: 'Find' }).fill('');

  await desk.cell(0, 'order').click();
  await desk.press('Alt+ArrowDown');
  await desk.page.getByRole('checkbox', { name: 'A', exact: true }).uncheck();
  await desk.button('Filter').click();
  await expect(desk.view).toContainText('2 jobs highlighted');
  expect((await drawn(desk)).bright(/^[AB]\//)).toEqual(['B/10', 'B/20']);
});

test('on the next morning the chart opens on the first days again', async ({ desk }) => {
  await desk.openAndPlan(routedShop(100));
  await desk.page.getByRole('slider', { name: 'Scroll through time' }).press('End');
  await desk.dialog('next-morning');
  await desk.button('Plan again').click();
  await desk.planned();
  await expect.poll(() => summaryOf(desk)).toMatch(/Showing \w+,? Jan (8|11)\b/);
});
