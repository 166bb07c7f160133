import { readFileSync } from 'node:fs';
import { expect, test, type RunningApp } from '../support/fixtures';
import { cell, HARD_JOBS, writeProject } from './project-files';

const button = (app: RunningApp, name: string) => app.page.getByRole('button', { name, exact: true });

const processesOf = (app: RunningApp) => app.electron.evaluate(({ app }) => app.getAppMetrics());

function isAlive(pid: number) {
  try {
    process.kill(pid, 0);
    // In a container, nobody may be there to collect a process that has ended.
    return process.platform !== 'linux' || !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
  } catch {
    return false;
  }
}

/** Plans until a first plan shows, and returns the solver's process id. */
async function startPlanning(app: RunningApp) {
  await expect(cell(app, 'WO-1')).toBeVisible();
  await button(app, 'Plan').click();
  await expect(app.page.getByRole('status')).toContainText(/above the best possible/);
  await expect(button(app, 'Stop')).toBeVisible();
  return (await processesOf(app)).find(({ name }) => name === 'Dueline solver')!.pid;
}

/** Notes whether planning is still under way at the instant when the message appears. */
const watchFor = (app: RunningApp, message: RegExp) =>
  app.page.evaluateHandle((words) => {
    const seen: { whilePlanning?: boolean } = {};
    new MutationObserver(() => {
      const labels = [...document.querySelectorAll('button')].map(({ textContent }) => textContent.trim());
      if (words.test(document.body.textContent)) seen.whilePlanning ??= labels.includes('Stop');
    }).observe(document.body, { childList: true, subtree: true });
    return seen;
  }, message);

for (const [fault, signal, message] of [
  ['crashes', 'SIGKILL', /solver stopped unexpectedly/],
  ['hangs', 'SIGSTOP', /solver stopped answering/],
] as const) {
  test(`a solver that ${fault} is ended, its best plan stays, and planning works again`, async ({ launch, folder }) => {
    test.skip(signal === 'SIGSTOP' && process.platform === 'win32', 'Windows has no signal that freezes a process.');
    const file = writeProject(folder, 'hard', HARD_JOBS);
    const app = await launch({ args: [file] });
    const solver = await startPlanning(app);
    const seen = await watchFor(app, message);
    process.kill(solver, signal);
    await expect(app.page.getByText(message)).toBeVisible({ timeout: 40_000 });
    expect(await seen.jsonValue()).toEqual({ whilePlanning: false });
    await expect.poll(() => isAlive(solver)).toBe(false);

    await app.menu('save');
    await expect.poll(() => JSON.parse(readFileSync(file, 'utf8')).plan?.jobs.length).toBe(HARD_JOBS.length);

    await button(app, 'Plan').click();
    await button(app, 'Stop').click();
    await expect(button(app, 'Plan')).toBeVisible();
    await expect(app.page.getByRole('status')).toContainText(/above the best possible/);
  });
}

for (const ending of ['quit', 'kill'] as const) {
  test(`no process outlives a ${ending} in the middle of solving`, async ({ launch, folder }) => {
    const app = await launch({ args: [writeProject(folder, 'hard', HARD_JOBS)], answers: [{ button: "Don't Save" }] });
    await startPlanning(app);
    const pids = (await processesOf(app)).map(({ pid }) => pid);
    expect(pids.filter(isAlive).length).toBeGreaterThan(2);
    await app[ending]();
    await expect.poll(() => pids.filter(isAlive)).toEqual([]);
  });
}
