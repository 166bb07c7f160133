import { machineShop } from '../../../shared/samples/machine-shop';
import { TODAY } from '../support/desk';
import { expect, january, test } from './planning-desk';
import { WEEKEND_SHOP } from './shops';

test('the next morning on the sample: progress is reported, hours are frozen, and the plan goes on', async ({
  desk,
}) => {
  test.slow();
  const { page, inspector } = desk;
  // A dispatch rule gives the same plan however fast the computer is.
  const sample = machineShop.create(TODAY, 'UTC');
  await desk.openAndPlan({ ...sample, settings: { ...sample.settings, method: 'mdd' } });

  const dialog = await desk.dialog('next-morning');
  await expect(dialog.getByLabel('New plan start')).toHaveValue('2027-01-05T06:00');
  // The table's last rows come a moment after its first.
  await expect(dialog.getByRole('row', { name: 'grinder' }).first()).toBeVisible();
  const lathe = await dialog.getByRole('row', { name: 'CNC lathe' }).locator('strong').allTextContents();
  const [finished, behind, notBegun] = [lathe[0], lathe.at(-2)!, lathe.at(-1)!];
  await expect(dialog.getByLabel(`State of ${finished}`)).toHaveValue('done');

  // The lathe fell behind: its last job was not begun, and the one before has ten pieces made.
  await dialog.getByLabel(`State of ${notBegun}`).selectOption('Running');
  await dialog.getByLabel(`State of ${behind}`).selectOption('Running');
  await expect(dialog).toContainText('cannot both be running');
  await dialog.getByLabel(`State of ${notBegun}`).selectOption('Waiting');
  await dialog.getByLabel(`Quantity done of ${behind}`).fill('99999');
  await expect(desk.button('Plan again')).toBeDisabled();
  await dialog.getByLabel(`Quantity done of ${behind}`).fill('10');
  await dialog.getByLabel('Freeze').fill('12');
  await desk.expectAccessible();
  const finishedCount = Number(/(\d+) done,/.exec(await dialog.innerText())![1]);
  await desk.button('Plan again').click();
  await desk.planned();

  await expect(desk.gantt.getByRole('img')).toHaveAccessibleName(new RegExp(`of ${60 - finishedCount} jobs`));
  await desk.gantt.press('Home');
  await expect(desk.inspected).toHaveText(behind);
  await expect(inspector.getByLabel('State of the job')).toHaveValue('running');
  await expect(desk.fact('Start')).toHaveText(january(5, '06:00 AM'));
  await desk.gantt.press('ArrowRight');
  await expect(desk.inspected).toHaveText(notBegun);
  await expect(inspector.getByText('Frozen', { exact: true })).toBeVisible();
  await desk.cursor.hover();
  await page.mouse.wheel(0, -5000);
  await desk.select(finished);
  await expect(inspector).toContainText('This job is finished');

  await desk.app.menu('undo');
  await desk.app.menu('undo');
  await expect(desk.gantt.getByRole('img')).toHaveAccessibleName(/of 60 jobs/);
});

test('a job without a quantity reports the time that it has left', async ({ desk }) => {
  await desk.openAndPlan(WEEKEND_SHOP);
  const dialog = await desk.dialog('next-morning');
  await dialog.getByLabel('New plan start').fill('2027-01-11T08:00');
  await dialog.getByLabel('State of S1').selectOption('Running');
  await dialog.getByLabel('Time left of S1').fill('90 min');
  await expect(dialog.getByLabel('State of S2')).toBeHidden();
  await dialog.getByLabel('Find a job').fill('s2');
  await expect(dialog.getByLabel('State of S2')).toHaveValue('waiting');
  await desk.button('Plan again').click();
  await desk.planned();
  await desk.select('S2');
  await expect(desk.fact('End')).toHaveText(january(11, '01:30 PM'));
});
