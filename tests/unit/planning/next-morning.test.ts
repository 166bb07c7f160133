import { expect, test } from 'vitest';
import { isStale } from '../../../shared/project/fingerprint';
import { settleTies } from '../../../shared/planning/adjust/settle-ties';
import { NO_HURRY } from '../../../shared/planning/solve/time-allowance';
import { compileShop } from '../../../shared/planning/compile/compile-shop';
import { expectedProgress } from '../../../shared/planning/next-morning/expected-progress';
import { type Morning, nextMorningEdit, suggestNextStart } from '../../../shared/planning/next-morning/next-morning';
import { retime } from '../../../shared/planning/schedule/retime';
import { applyEdit } from '../../../shared/project/edits/apply-edit';
import type { Project } from '../../../shared/project/project';
import { HOUR, calendarOf, dayShift, january, jobIn, orderOf, planOf, planned, shopOf } from './support/shops';

const TUESDAY = '2027-01-05T08:00';

const monday = await planned(
  shopOf(
    {
      A: { duration: 5 * HOUR, due: '2027-01-04T13:00' },
      B: { quantity: 10, time_per_piece: HOUR / 2, setup_time: HOUR, due: '2027-01-05T11:00' },
      C: { duration: 2 * HOUR, due: '2027-01-05T13:00' },
      D: { duration: 3 * HOUR, due: '2027-01-05T16:00' },
    },
    { timeline: dayShift() },
  ),
);

function morningAfter(project: Project, morning: Partial<Morning> = {}) {
  const progress = expectedProgress(project, TUESDAY);
  return applyEdit(project, nextMorningEdit(project, { start: TUESDAY, freezeHours: 0, progress, ...morning }));
}

const withRushJob = (project: Project) =>
  applyEdit(project, { kind: 'insert-jobs', jobs: [{ job: 'Rush', duration: HOUR, due: TUESDAY, late_cost: 100 }] });

test.each([
  ['2027-01-04T14:37', 'Mon-Fri 08:00-16:00', TUESDAY],
  ['2027-01-08T08:00', 'Mon-Fri 08:00-16:00', '2027-01-11T08:00'],
  ['2027-01-04T22:00', 'Mon-Fri 22:00-06:00', '2027-01-05T22:00'],
])('the morning after %s with shifts %s is %s', (start, shifts, next) => {
  const shop = shopOf({}, { timeline: dayShift({ start, calendar: calendarOf(shifts) }) });
  expect(suggestNextStart(shop, Date.parse(`${start}Z`))).toBe(next);
});

test('a plan that is days old moves on to this morning', () => {
  const timeline = dayShift({ start: '2027-01-04T08:00', calendar: calendarOf('Mon-Fri 08:00-16:00') });
  expect(suggestNextStart(shopOf({}, { timeline }), Date.parse('2027-01-07T09:00Z'))).toBe('2027-01-07T08:00');
});

test('the plan says what should be done by the morning, in whole pieces after the set-up', () => {
  expect(expectedProgress(monday, TUESDAY)).toMatchObject([
    { job: 'A', state: 'done' },
    { job: 'B', state: 'running', quantity_done: 4 },
  ]);
  expect(expectedProgress(monday, '2027-01-04T10:00')).toMatchObject([
    { job: 'A', state: 'running', remaining: 3 * HOUR },
  ]);
});

test('a day that went to plan leaves every end as it was, and the finished job in the project', async () => {
  const tuesday = morningAfter(monday);
  const ends = (await planOf(tuesday)).jobs.map(({ job, end }) => [job, end]);
  expect(ends).toEqual(monday.plan!.jobs.slice(1).map(({ job, end }) => [job, end]));
  expect([isStale(tuesday, monday.plan!), tuesday.jobs[0].state]).toEqual([true, 'done']);
});

test('a rush job goes before all that is neither running nor frozen', async () => {
  expect(orderOf(await planOf(withRushJob(morningAfter(monday))))).toBe('B Rush C D');
  const frozen = await planOf(withRushJob(morningAfter(monday, { freezeHours: 4 })));
  expect([orderOf(frozen), ...frozen.jobs.map(({ held }) => held)]).toEqual([
    'B C Rush D',
    'running',
    'frozen',
    undefined,
    undefined,
  ]);
});

test('frozen jobs keep their order, but move back when the running job is behind', async () => {
  const progress = [
    { key: 'A', state: 'done' },
    { key: 'B', state: 'running', quantity_done: 2 },
  ] as const;
  const plan = await planOf(withRushJob(morningAfter(monday, { freezeHours: 8, progress })));
  expect([orderOf(plan), jobIn(plan, 'C').start]).toEqual(['B C D Rush', january(5, '12:00')]);
});

test('a work centre is still set up for the last job that it finished, until the (start) row is edited', async () => {
  const changeovers = {
    families: ['X', 'Y'],
    initial: [0, HOUR],
    between: [
      [0, HOUR],
      [HOUR, 0],
    ],
    otherwise: 0,
  };
  const rows = {
    A: { duration: 7 * HOUR, due: '2027-01-04', family: 'Y' },
    B: { duration: HOUR, due: '2027-01-05T09:00', family: 'Y' },
  };
  const tuesday = morningAfter(await planned(shopOf(rows, { timeline: dayShift(), changeovers })));
  expect(jobIn(await planOf(tuesday), 'B').changeover).toBe(0);
  const edited = applyEdit(tuesday, {
    kind: 'set-changeovers',
    changeovers: { ...tuesday.changeovers!, initial: [0, 2 * HOUR] },
  });
  expect(jobIn(await planOf(edited), 'B').changeover).toBe(2);
});

test('changes to the present order that save nothing are undone, and those that save something stay', async () => {
  const loose = { duration: 1, due: 99 };
  const shop = await planned(
    shopOf({ A: loose, B: loose, C: loose, D: loose, E: loose }, { goal: 'tardiness', method: 'edd' }),
  );
  const compiled = compileShop(applyEdit(shop, { kind: 'set-cells', cells: [{ key: 'C', column: 'due', value: 1 }] }));
  if (!compiled.ok) throw new Error('The shop has faults.');
  const [area] = compiled.areas;
  expect(settleTies(compiled, area, retime(area, { order: [2, 4, 1, 3, 0] }), NO_HURRY).order).toEqual([2, 0, 1, 3, 4]);
});

test.each([
  ['one work centre', 'Saw', {}],
  ['two calendars', 'Mill', { Mill: calendarOf('Mon-Sat 06:00-16:00') }],
])('a frozen job of no length stays at the close of the day, on %s', async (_, machine, machineCalendars) => {
  const rows = {
    A: { machine, duration: 8 * HOUR, release: '2027-01-04T08:00', due: '2027-01-04' },
    Check: { machine: 'Saw', duration: 0, after: ['A'], due: '2027-01-04' },
  };
  const monday = await planned(shopOf(rows, { timeline: dayShift({ machineCalendars }) }));
  const frozen = await planOf({ ...monday, settings: { ...monday.settings, freezeHours: 16 } });
  expect([monday.plan!, frozen].map((plan) => jobIn(plan, 'Check').end)).toEqual([
    january(4, '16:00'),
    january(4, '16:00'),
  ]);
  expect(frozen.verdict.status).toBe('optimal');
});

test('a work centre that waited for a lag may still wait for it once the job before it is done', async () => {
  const rows = {
    Paint: { machine: 'Booth', duration: HOUR },
    Pack: { machine: 'Bench', duration: HOUR, after: ['Paint'], lag: 48 * HOUR, due: '2027-01-06T10:00' },
  };
  const plan = await planOf(morningAfter(await planned(shopOf(rows, { timeline: dayShift(), noIdle: true }))));
  expect(plan.verdict.status).toBe('optimal');
  expect(plan.notices).toEqual([expect.stringContaining('Bench may wait')]);
});
