import { expect, test } from './planning-desk';
import { FOUR_JOBS, projectOf } from './shops';

test('a late job is explained, and making it on time is priced before it is accepted', async ({ desk }) => {
  await desk.openAndPlan(FOUR_JOBS);
  const { inspector } = desk;
  await expect(desk.inspected).toHaveText('1 late job');
  await inspector.getByRole('button', { name: 'C', exact: true }).click();
  await expect(inspector).toContainText('It could be on time, but 2 jobs run before it and take 20');

  await desk.button('Make it on time').click();
  await expect(inspector).toContainText('Cost +20, to 25');
  await expect(inspector).toContainText('Late instead: B');
  await desk.expectAccessible();
  await desk.button('Discard').click();
  await expect(desk.fact('End')).toHaveText('30');

  await desk.button('Make it on time').press('Enter');
  await expect(inspector.getByRole('group', { name: 'Price of making it on time' })).toBeFocused();
  await desk.page.keyboard.press('Tab');
  await desk.page.keyboard.press('Enter');
  await expect(desk.fact('End')).toHaveText('20');
  await expect(inspector).toContainText('Why is it early?');
  await inspector.getByRole('button', { name: 'B', exact: true }).click();
  await expect(inspector).toContainText('10 late');
});

test('a job that no sequence can save is told what would help instead', async ({ desk }) => {
  await desk.openAndPlan(projectOf([{ job: 'A', duration: 5, release: 8, due: 10 }]));
  await desk.select('A');
  await expect(desk.inspector).toContainText(
    'It may not start before its release, 8. Even if it ran first, it would end at 13.',
  );
  await expect(desk.button('Make it on time')).toBeHidden();
});

test("a job that could only be on time by breaking another's deadline cannot be accepted", async ({ desk }) => {
  const jobs = [
    { job: 'Firm', duration: 10, due: 10, deadline: 12 },
    { job: 'Soft', duration: 10, due: 15 },
  ];
  await desk.openAndPlan(projectOf(jobs));
  await desk.select('Soft');
  await desk.button('Make it on time').click();
  await expect(desk.inspector.getByRole('group')).toContainText(/It cannot be on time.*Firm/);
  await expect(desk.button('Accept')).toBeHidden();
});

test('a job is pinned, marked running and finished from the inspector', async ({ desk }) => {
  await desk.openAndPlan(FOUR_JOBS);
  await desk.select('C');
  await desk.button('Pin here').click();
  await expect(desk.inspector).toContainText('It is pinned to this start');
  await desk.button('Unpin').click();

  const state = desk.inspector.getByLabel('State of the job');
  await state.selectOption('Running');
  await expect(desk.inspector).toContainText('The plan is older than your last edit');
  await desk.plan();
  await expect(desk.fact('Start')).toHaveText('0');
  await state.selectOption('Done');
  await desk.plan();
  await expect(desk.gantt.getByRole('img')).toHaveAccessibleName(/3 jobs/);
});
