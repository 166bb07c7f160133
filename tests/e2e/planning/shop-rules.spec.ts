import { expect, january, test, type PlanningDesk } from './planning-desk';
import { FOUR_JOBS, WEEKEND_SHOP } from './shops';

async function expectEndAfterSaving(desk: PlanningDesk, job: string, end: RegExp) {
  await desk.page.getByRole('button', { name: /^Save (calendar|changeovers)$/ }).click();
  await desk.plan();
  await desk.select(job);
  await expect(desk.fact('End')).toHaveText(end);
}

test('shifts with a break and a night, a holiday and downtime all move the work', async ({ desk }) => {
  await desk.openProject(WEEKEND_SHOP);
  let dialog = await desk.dialog('calendar');
  await dialog.getByLabel('Friday', { exact: true }).fill('8-12, 13-17, 22:00-01:00');
  await desk.expectAccessible();
  // S1 takes the day. S2 runs for three hours of the night, and one on Monday.
  await expectEndAfterSaving(desk, 'S2', january(11, '09:00 AM'));

  dialog = await desk.dialog('calendar');
  await dialog.getByLabel('New holiday').fill('2027-01-11');
  await desk.button('Add holiday').click();
  await desk.button('Add downtime').click();
  await dialog.getByLabel('Start of downtime 1').fill('2027-01-12T08:00');
  await dialog.getByLabel('End of downtime 1').fill('2027-01-12T10:30');
  await desk.expectAccessible();
  await expectEndAfterSaving(desk, 'S2', january(12, '11:30 AM'));
});

test("a work centre's own calendar leaves the others alone", async ({ desk }) => {
  await desk.openProject(WEEKEND_SHOP);
  const dialog = await desk.dialog('calendar');
  await dialog.getByRole('button', { name: 'Mill' }).click();
  await dialog.getByLabel('Mill has its own calendar').check();
  await dialog.getByLabel('Monday', { exact: true }).fill('12:00-20:00');
  await desk.button('Copy Monday down to Friday').click();
  await expectEndAfterSaving(desk, 'M1', january(8, '02:00 PM'));
  await desk.select('S1');
  await expect(desk.fact('End')).toHaveText(january(8, '04:00 PM'));
});

test('a calendar that cannot work names the cause, and is not saved', async ({ desk }) => {
  await desk.openProject(WEEKEND_SHOP);
  const dialog = await desk.dialog('calendar');
  await dialog.getByLabel('Time zone').fill('Europe/Atlantis');
  await expect(dialog).toContainText('"Europe/Atlantis" is unknown');
  await dialog.getByLabel('Time zone').fill('Europe/Paris');
  await dialog.getByLabel('Monday', { exact: true }).fill('mornings');
  await expect(dialog).toContainText('the shifts of Monday cannot be read');
  await dialog.getByLabel('Monday', { exact: true }).fill('');
  await desk.button('Copy Monday down to Friday').click();
  await expect(dialog).toContainText('has no working time');
  await expect(desk.button('Save calendar')).toBeDisabled();
  await desk.page.keyboard.press('Escape');
  expect(await desk.app.looksUnsaved()).toBe(false);
});

test('a plain plan is given dates', async ({ desk }) => {
  await desk.openProject(FOUR_JOBS);
  const dialog = await desk.dialog('calendar');
  await dialog.getByLabel('Plan with dates and shifts').check();
  await dialog.getByLabel('Plan start').fill('2027-01-04T08:00');
  await dialog.getByLabel('Fill in a usual week').selectOption('Two shifts');
  await expectEndAfterSaving(desk, 'A', january(4, '06:00 PM'));
});

test('changeovers are read from a file into the matrix', async ({ desk }) => {
  await desk.openProject(WEEKEND_SHOP);
  const dialog = await desk.dialog('changeovers');
  await desk.app.answer({ open: await desk.write('changeovers.csv', 'from,Steel,Brass\nSteel,0,45\nBrass,20,0\n') });
  await desk.button('Import…').click();
  await expect(dialog.getByLabel('Steel to Brass')).toHaveValue('45');
  await expectEndAfterSaving(desk, 'S2', january(11, '12:45 PM'));
});

test('changeovers are typed, pasted or left to the default', async ({ desk }) => {
  await desk.openProject(WEEKEND_SHOP);
  let dialog = await desk.dialog('changeovers');
  await dialog.getByLabel('Empty cells take').fill('30');
  await dialog.getByLabel('Plan start to Steel').fill('soon');
  await expect(dialog).toContainText('Plan start to Steel: "soon"');
  await expect(desk.button('Save changeovers')).toBeDisabled();
  await desk.expectAccessible();
  await dialog.getByLabel('Plan start to Steel').fill('0');
  await expectEndAfterSaving(desk, 'S2', january(11, '12:30 PM'));

  dialog = await desk.dialog('changeovers');
  await dialog.getByLabel('Plan start to Brass').focus();
  await desk.page.keyboard.press('ArrowDown');
  await desk.app.writeClipboard('0\t15\n1.5 h\t0\n');
  await desk.page.keyboard.press('ControlOrMeta+v');
  await expect(dialog.getByLabel('Brass to Steel')).toHaveValue('15');
  await expectEndAfterSaving(desk, 'S2', january(11, '01:30 PM'));
  await expect(desk.fact('Changeover')).toHaveText('1 h 30 min');
});

test("a work centre's own changeover beats the general one, and x forbids a change", async ({ desk }) => {
  await desk.openProject(WEEKEND_SHOP);
  let dialog = await desk.dialog('changeovers');
  await dialog.getByLabel('Steel to Brass').fill('30');
  await dialog.getByRole('button', { name: 'Saw' }).click();
  await expect(dialog.getByLabel('Steel to Brass')).toHaveAttribute('placeholder', '30');
  await dialog.getByLabel('Steel to Brass').fill('45');
  await desk.expectAccessible();
  await expectEndAfterSaving(desk, 'S2', january(11, '12:45 PM'));

  dialog = await desk.dialog('changeovers');
  await dialog.getByLabel('Brass to Steel').fill('5');
  await dialog.getByRole('button', { name: 'Saw' }).click();
  await expect(dialog.getByLabel('Steel to Brass')).toHaveValue('45');
  await dialog.getByLabel('Steel to Brass').fill('x');
  // S2 has to go first, so S1 runs its last four hours, and the changeover's five minutes, on Monday.
  await expectEndAfterSaving(desk, 'S1', january(11, '12:05 PM'));
});
