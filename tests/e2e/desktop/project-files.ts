import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { serializeProject } from '../../../shared/project/file/file-format';
import { DEFAULT_SETTINGS, emptyProject } from '../../../shared/project/new-project';
import type { Job } from '../../../shared/project/project';
import { expect, type RunningApp } from '../support/fixtures';

export const jobsNamed = (...ids: string[]): Job[] => ids.map((job) => ({ key: job, job, duration: 4, due: 10 }));

/** Far too many to prove, so that the solver uses all of its time. */
export const HARD_JOBS: Job[] = Array.from({ length: 800 }, (_, index) => ({
  key: `${index}`,
  job: `WO-${index + 1}`,
  duration: 1 + ((index * 37) % 97),
  due: 8000 + ((index * 7919) % 20_000),
  early_cost: 1 + (index % 7),
  late_cost: 1 + ((index * 5) % 11),
}));

export function writeProject(folder: string, name: string, jobs = jobsNamed('WO-1', 'WO-2')) {
  const file = path.join(folder, `${name}.dueline`);
  const settings = { ...DEFAULT_SETTINGS, timeLimitSeconds: 300 };
  writeFileSync(file, serializeProject({ ...emptyProject(), name, jobs, settings }));
  return file;
}

export const idsIn = (file: string): string[] => JSON.parse(readFileSync(file, 'utf8')).jobs.map(({ job }: Job) => job);

export const cell = (app: RunningApp, text: string) => app.page.getByRole('gridcell', { name: text, exact: true });

export async function renameJob(app: RunningApp, from: string, to: string) {
  await cell(app, from).dblclick();
  await app.page.locator('input:focus').fill(to);
  await app.page.keyboard.press('Enter');
  await expect(cell(app, to)).toBeVisible();
}

/** Waits for a message box whose headline matches, and returns it. */
export async function messageBox(app: RunningApp, headline: RegExp) {
  const find = async () => (await app.dialogs()).findLast(({ message }) => headline.test(message ?? ''));
  await expect.poll(find).toBeDefined();
  return (await find())!;
}
