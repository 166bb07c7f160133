import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { serializeProject } from '../../../shared/project/file/file-format';
import type { Project } from '../../../shared/project/project';
import { test as base, Desk, expect } from '../support/desk';

export { expect };

/** A time in January as the window writes it in the United States. */
export const january = (day: number, time: string) => new RegExp(`Jan ${day},? ${time.replace(' ', '\\s')}`);

/** The charts, the inspector and the planning dialogs, in a planner's words. */
export class PlanningDesk extends Desk {
  readonly inspector = this.page.getByRole('complementary', { name: 'Inspector' });
  readonly inspected = this.inspector.getByRole('heading', { level: 2 });
  readonly gantt = this.page.getByRole('application', { name: 'Gantt chart' });
  readonly view = this.page.getByRole('tabpanel');

  async openProject(project: Project) {
    await this.app.answer({ open: await this.write('Shop.dueline', serializeProject(project)) });
    await this.app.menu('open');
    await this.tab('Gantt');
  }

  async openAndPlan(project: Project) {
    await this.openProject(project);
    await this.plan();
  }

  override async plan() {
    await this.button('Plan').click();
    await this.planned();
  }

  async planned() {
    await expect(this.status).toContainText(/best possible|no plan obeys/i, { timeout: 60_000 });
    await expect(this.button('Plan')).toBeVisible({ timeout: 60_000 });
  }

  /** A row of the Orders tab, or one of its cells. */
  order(name: string, column?: string) {
    const row = this.view.getByRole('row').filter({ has: this.page.getByRole('gridcell', { name, exact: true }) });
    return column ? row.locator(`[data-column="${column}"]`) : row;
  }

  tab(name: string) {
    return this.page.getByRole('tab', { name }).click();
  }

  async dialog(command: string) {
    await this.app.menu(command);
    await expect(this.openDialog).toBeVisible();
    return this.openDialog;
  }

  /** Selects a job by its id in the job table. */
  async select(job: string) {
    await this.page.getByRole('gridcell', { name: job, exact: true }).first().click();
    await expect(this.inspected).toHaveText(job);
  }

  /** One of the selected job's facts in the inspector. */
  fact(name: string) {
    return this.inspector.locator(`dt:text-is("${name}") + dd`);
  }

  /** Runs an action that asks where to save, and waits until the window reports the file as saved. */
  async saved(fileName: string, action: () => Promise<unknown>) {
    const file = path.join(this.folder, fileName);
    await this.app.answer({ save: file });
    await action();
    await expect(this.page.getByText(`Saved ${fileName}`)).toBeVisible({ timeout: 90_000 });
    return file;
  }

  async savedChart(fileName: string) {
    return readFile(await this.saved(fileName, () => this.choose('Save chart', fileName.slice(-3).toUpperCase())));
  }
}

export const test = base.extend<{ desk: PlanningDesk }>({
  desk: ({ desk }, use) => use(new PlanningDesk(desk.app, desk.folder)),
});
