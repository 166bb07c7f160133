// npm run bench:window: how the real window keeps up with 10,000 jobs, and with a routed shop. It reports, and asserts no time.
import path from 'node:path';
import { serializeProject } from '../../../shared/project/file/file-format';
import { expect, test, TODAY, type Desk } from '../../e2e/support/desk';
import { plant } from '../plant/generate';
import { largeShop } from './large-shop';
import { longestTask } from './longest-task';

const JOBS = 10_000;
const EDITS = 9;
const UPDATES = 4;

const nextFrame = (desk: Desk) =>
  desk.page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));

/** Milliseconds from the next key to the end of the first frame in which `selector` holds `text`. */
async function timeToShow(desk: Desk, selector: string, text: string, action: () => Promise<unknown>) {
  const timer = await desk.page.evaluateHandle(
    (sought) => ({
      shown: new Promise<number>((resolve) => {
        const watch = (since: number) => {
          if (document.querySelector(sought.selector)?.textContent !== sought.text) {
            requestAnimationFrame(() => watch(since));
          } else setTimeout(() => resolve(performance.now() - since));
        };
        const begin = ({ timeStamp }: Event) => requestAnimationFrame(() => watch(timeStamp));
        addEventListener('keydown', begin, { capture: true, once: true });
      }),
    }),
    { selector, text },
  );
  await action();
  return timer.evaluate(({ shown }) => shown);
}

const cellSelector = (row: number, column: string) => `.ag-row[row-index="${row}"] [col-id="${column}"]`;

async function open(desk: Desk, file: string, firstJob = 'WO-0') {
  await desk.app.answer({ open: file });
  return timeToShow(desk, cellSelector(0, 'job'), firstJob, () => desk.press('ControlOrMeta+O'));
}

async function slowestEdit(desk: Desk) {
  const times = [];
  for (let row = 0; row < EDITS; row++) {
    await desk.type(`${row + 11}`);
    times.push(await timeToShow(desk, cellSelector(row, 'duration'), `${row + 11} h`, () => desk.press('Enter')));
    await desk.page.waitForTimeout(400);
  }
  return Math.max(...times);
}

async function awaitUpdates(desk: Desk) {
  for (let update = 0; update < UPDATES; update++) {
    await expect(desk.figure('Cost')).not.toHaveText(await desk.figure('Cost').innerText(), { timeout: 60_000 });
  }
  await nextFrame(desk);
}

async function turnWheel(desk: Desk, turns: number[]) {
  for (const turn of turns) {
    await desk.page.mouse.wheel(0, turn);
    await nextFrame(desk);
  }
}

function stopwatch(desk: Desk) {
  const figures: Record<string, object> = {};
  const measure = async (name: string, action: () => Promise<unknown>) => {
    let shownAfter: unknown;
    const { clock, processor, total } = await longestTask(desk.page, async () => (shownAfter = await action()));
    figures[name] = {
      ...(typeof shownAfter === 'number' && { 'shown after, ms': Math.round(shownAfter) }),
      'longest stall, ms': Math.round(clock),
      'the same in processor time': Math.round(processor),
      'all processor time': Math.round(total),
    };
  };
  return { figures, measure };
}

async function measurePlanning(desk: Desk, measure: ReturnType<typeof stopwatch>['measure']) {
  await desk.page.getByRole('tab', { name: 'Gantt' }).click();
  await desk.page.getByLabel('Time limit').selectOption('5 min');
  await measure('start planning', async () => {
    await desk.press('F5');
    await desk.page.locator('#view-panel canvas').first().waitFor({ timeout: 60_000 });
    await nextFrame(desk);
  });
  await measure(`${UPDATES} live updates`, () => awaitUpdates(desk));
  await measure('stop, and take the plan', async () => {
    await desk.press('Shift+F5');
    await expect(desk.status).toContainText(' · ', { timeout: 60_000 });
    // The project is checked a moment after each change.
    await desk.page.waitForTimeout(400);
  });
  await measure('show the orders', async () => {
    await desk.press('ControlOrMeta+2');
    await nextFrame(desk);
  });
  await measure('explain the worst order', async () => {
    await desk.page.getByRole('complementary').getByRole('listitem').first().getByRole('button').click();
    await desk.page.getByText(/^Why is .* late/).waitFor({ timeout: 60_000 });
    await nextFrame(desk);
  });
  for (const tab of ['Deviation', 'Load', 'Dispatch list']) {
    await measure(`show ${tab}`, async () => {
      await desk.page.getByRole('tab', { name: tab }).click();
      await desk.page.waitForTimeout(400);
    });
  }
  await desk.press('ControlOrMeta+1');
  for (const command of ['next-morning', 'promise']) {
    await measure(`open ${command}`, async () => {
      await desk.app.menu(command);
      await desk.openDialog.waitFor();
      await nextFrame(desk);
    });
    await desk.press('Escape');
  }
  await desk.button('Clear the selection').click();
}

test('the window on a plant of 300 routed orders', async ({ desk }) => {
  const { figures, measure } = stopwatch(desk);
  const project = await desk.write('plant.dueline', serializeProject(plant(1, { families: true })));
  await measure('open the project', () => open(desk, project, 'WO-1001/10'));
  await measurePlanning(desk, measure);
  console.table(figures);
});

test(`the window at ${JOBS} jobs`, async ({ desk }) => {
  const { figures, measure } = stopwatch(desk);
  const table = await desk.write('large.csv', largeShop(JOBS, TODAY));
  await measure('open a CSV file', () => open(desk, table));
  await measurePlanning(desk, measure);

  await desk.page.locator('[data-pane="grid"]').hover();
  await turnWheel(desk, [-1e6]);
  await desk.cell(3, 'job').hover();
  await measure('scroll the grid', () => turnWheel(desk, [...Array(30).fill(400), ...Array(10).fill(20_000), -1e6]));
  await desk.page.locator('#view-panel').hover();
  await measure('zoom the Gantt chart', () => turnWheel(desk, [...Array(20).fill(-120), ...Array(20).fill(120)]));
  await desk.cell(0, 'duration').click();
  await measure(`edit a cell, slowest of ${EDITS}`, () => slowestEdit(desk));

  await measure('propose due dates', async () => {
    await desk.app.menu('due-dates');
    await desk.openDialog.locator('canvas').first().waitFor({ timeout: 60_000 });
    await nextFrame(desk);
  });
  await desk.press('Escape');

  const project = path.join(desk.folder, 'large.dueline');
  await desk.app.answer({ save: project });
  await desk.press('ControlOrMeta+S');
  await desk.page.getByText('Saved large.dueline').waitFor();
  await desk.returnToWelcome();
  await measure('open the planned project', () => open(desk, project));
  console.table(figures);
});
