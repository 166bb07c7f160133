import { expect, test } from 'vitest';
import { tryCapacity } from '../../../shared/planning/load/more-capacity';
import { isStale } from '../../../shared/project/fingerprint';
import type { Project } from '../../../shared/project/project';
import { inThreadSolver } from '../engine/support/in-thread-solver';
import { nextMorning, projectFrom, updated } from './support/daily-round';
import { HOUR, dayShift, january, jobIn, planOf, planned, shopOf } from './support/shops';

const [TUESDAY, NOW] = ['2027-01-05T08:00', january(5, '08:00')];

/** Every change of family takes two hours, and the machines start set up for anything. */
const changeovers = {
  families: ['X', 'Y'],
  initial: [0, 0],
  between: [0, 1].map(() => [null, null]),
  otherwise: 2 * HOUR,
};

/** A ends at 13:00 on Monday. B takes two hours, and must end at the given time on Tuesday. */
const fileWith = (end: string, stateOfA = '') =>
  `job,duration,due,deadline,family,state\nA,5 h,2027-01-04 13:00,,X,${stateOfA}\nB,2 h,2027-01-05 ${end},2027-01-05 ${end},Y,`;
const mondayWith = (end: string) => planned({ ...projectFrom(fileWith(end)), changeovers });

test.each([
  ['finished', '10:00', 0],
  ['half done', '11:00', 1],
])('a changeover that was %s the evening before is not done again', async (_, end, hoursLeft) => {
  const plan = await planOf(nextMorning(await mondayWith(end), TUESDAY, NOW));
  expect(plan.verdict.status).toBe('optimal');
  expect(jobIn(plan, 'B')).toMatchObject({ changeover: hoursLeft, end: january(5, end) });
});

test('a changeover goes on over several mornings', async () => {
  const first = await planned(nextMorning(await mondayWith('11:00'), TUESDAY, NOW));
  const plan = await planOf(nextMorning(first, '2027-01-05T08:30', NOW));
  expect(jobIn(plan, 'B')).toMatchObject({ changeover: 0.5, end: january(5, '11:00') });
});

test('a changeover has not begun where the job before it is unfinished', async () => {
  const monday = await mondayWith('11:00');
  const typed = nextMorning(monday, TUESDAY, NOW, [{ key: monday.jobs[0].key, state: 'running' }]);
  const reported = updated(await planned(nextMorning(monday, TUESDAY, NOW)), fileWith('11:00', 'running'), NOW);
  for (const { changeovers: table } of [typed, reported])
    expect(table).toEqual({ ...changeovers, setUpFor: { '': 'X' } });
});

test('behind a job without a family there is no changeover, on the next morning either', async () => {
  const rows = {
    A: { duration: 4 * HOUR, due: '2027-01-04T12:00', family: 'X' },
    Clean: { duration: 4 * HOUR, due: '2027-01-04T16:00' },
    B: { duration: 2 * HOUR, deadline: '2027-01-05T10:00', family: 'Y' },
  };
  const monday = await planned(shopOf(rows, { timeline: dayShift(), changeovers }));
  expect((await planOf(nextMorning(monday, TUESDAY, NOW))).verdict.status).toBe('optimal');
});

test('an update that changes nothing leaves the plan up to date', async () => {
  const file = fileWith('11:00', 'running');
  const after = updated(await planned({ ...projectFrom(file), changeovers }), file, NOW);
  expect(isStale(after, after.plan!)).toBe(false);
});

const ovens = (count: number, setUpFor: Record<string, string>): Project => ({
  ...shopOf(
    { B: { machine: 'Oven', duration: HOUR, due: '2027-01-04T09:00', family: 'Y' } },
    { timeline: dayShift(), changeovers: { ...changeovers, initial: [HOUR, HOUR], setUpFor } },
  ),
  workCentres: [{ name: 'Oven', count }],
});

test('the last job may take the machine of a count that is set up for it', async () =>
  expect(jobIn(await planOf(ovens(3, { 'Oven #1': 'X', 'Oven #3': 'Y' })), 'B')).toMatchObject({ unit: 3, cost: 0 }));

test('a machine stays set up when a second one joins it, or leaves', async () => {
  const trial = await tryCapacity(
    await planned(ovens(1, { Oven: 'Y' })),
    { kind: 'one-more', name: 'Oven' },
    inThreadSolver,
  );
  expect(trial).toMatchObject({ plan: { cost: 0 } });
  expect(await planOf(ovens(1, { 'Oven #1': 'Y' }))).toMatchObject({ cost: 0 });
});

test('a frozen job stays on its machine of a count when it is the last one left', async () => {
  const job = { machine: 'Oven', duration: HOUR, due: '2027-01-04T09:00' };
  const both = await planned({
    ...shopOf({ A: job, B: job }, { timeline: dayShift() }),
    workCentres: [{ name: 'Oven', count: 2 }],
  });
  const jobs = both.jobs.filter(({ job: id }) => jobIn(both.plan!, id).unit === 2);
  const plan = await planOf({ ...both, jobs, settings: { ...both.settings, freezeHours: 8 } });
  expect(plan.jobs).toMatchObject([{ unit: 2, held: 'frozen' }]);
});
