import { describe, expect, test } from 'vitest';
import { promiseJob } from '../../../shared/planning/promise/promise-job';
import type { Project } from '../../../shared/project/project';
import { isFinished } from '../../../shared/project/remaining-work';
import { mergeUpdate } from '../../../shared/tables/update/merge-update';
import { applyEdit } from '../../../shared/project/edits/apply-edit';
import { hasFreshReport } from '../../../shared/planning/next-morning/expected-progress';
import { inThreadSolver } from '../engine/support/in-thread-solver';
import { read } from '../tables/support/importing';
import { nextMorning, projectFrom, updated } from './support/daily-round';
import { HOUR, january, jobIn, planOf, planned } from './support/shops';

const TUESDAY = '2027-01-05T08:00';
const NOW = january(5, '08:00');
const jobOf = ({ jobs }: Project, id: string) => jobs.find(({ job }) => job === id)!;
const progressOf = ({ jobs }: Project) =>
  jobs.map(({ job, state = 'waiting', quantity_done: done = 0 }) => `${job} ${state} ${done}`);
const placesAndEnds = (project: Project, ids: string[]) =>
  ids.map((id) => jobIn(project.plan!, id)).map(({ machine, unit, end }) => ({ machine, unit, end }));

/** A, B and C take four hours each, so the plan has A and B done on Monday. */
const threeJobs = (a: string, b: string) =>
  `job,duration,quantity,due,family,state,quantity_done\nA,4 h,8,2027-01-04,X,${a}\nB,4 h,8,2027-01-04 16:00,Y,${b}\nC,4 h,8,2027-01-05,Y,,`;
const MONDAY_FILE = threeJobs(',', ',');
const BEHIND = threeJobs('running,6', ',');
const monday = await planned(projectFrom(MONDAY_FILE));

describe('a report beats what the plan expected', () => {
  test('when the file comes after Next morning', async () => {
    const tuesday = await planned(nextMorning(monday, TUESDAY, NOW));
    expect(tuesday.jobs.map(isFinished)).toEqual([true, true, false]);
    const cells = mergeUpdate(tuesday, read(BEHIND), 'done').changed.flatMap((change) => change.cells);
    expect(cells.map(({ kept, origin }) => [kept, origin])).toEqual(cells.map(() => [false, 'expected']));
    expect(progressOf(updated(tuesday, BEHIND, NOW))).toEqual(['A running 6', 'B waiting 0', 'C waiting 0']);
  });

  test('when the file comes first, with or without a plan in between', async () => {
    const reported = updated(monday, BEHIND, NOW);
    for (const project of [reported, await planned(reported)])
      expect(progressOf(nextMorning(project, TUESDAY, NOW))).toEqual(['A running 6', 'B waiting 0', 'C waiting 0']);
  });

  test('when the file has no states, and only still lists the job', () => {
    const open = 'job,duration,due\nB,4 h,2027-01-04 16:00\nC,4 h,2027-01-05';
    const tuesday = nextMorning(monday, TUESDAY, NOW);
    expect(updated(tuesday, open, NOW).jobs.map(isFinished)).toEqual([true, false, false]);
    expect(updated(tuesday, open, NOW, { keepsExpected: true }).jobs.map(isFinished)).toEqual([true, true, false]);
  });

  test('but not once a day has been worked to a plan that was made from it', async () => {
    const reported = await planned(updated(monday, MONDAY_FILE, january(4, '08:05')));
    expect([january(4, '08:30'), NOW].map((now) => hasFreshReport(reported, now))).toEqual([true, false]);
  });

  test('and the machine is set up for what it really ran', async () => {
    const changeovers = {
      families: ['X', 'Y'],
      initial: [0, 0],
      between: [
        [0, 0],
        [HOUR, 0],
      ],
      otherwise: 0,
    };
    const tuesday = await planned(nextMorning(await planned({ ...monday, changeovers }), TUESDAY, NOW));
    const behind = updated(tuesday, threeJobs('done,', ','), NOW);
    expect([tuesday, behind].map((project) => project.changeovers?.setUpFor)).toEqual([{ '': 'Y' }, { '': 'X' }]);
  });
});

test('what the planner typed stays, until the file’s value is taken for that cell or for all', () => {
  const typed = nextMorning(monday, TUESDAY, NOW, [{ key: monday.jobs[1].key, state: 'running', quantity_done: 1 }]);
  const file = threeJobs('done,', 'running,5').replace('B,4 h', 'B,5 h');
  const edited = applyEdit(typed, {
    kind: 'set-cells',
    cells: [{ key: typed.jobs[1].key, column: 'duration', value: HOUR }],
  });
  const b = (...options: [Parameters<typeof updated>[3]?]) => jobOf(updated(edited, file, NOW, ...options), 'B');
  expect(b()).toMatchObject({ quantity_done: 1, duration: HOUR });
  expect(b({ takes: (_, column) => column === 'duration' })).toMatchObject({ quantity_done: 1, duration: 5 * HOUR });
  expect(b({ takes: () => true })).toMatchObject({ quantity_done: 5, duration: 5 * HOUR, typed: [] });
});

describe('in a routed shop', () => {
  const HEADER = 'order,operation,machine,duration,quantity,lag,family,due,state';
  const workCentres = [
    { name: 'Old', group: 'Mills', speed: 0.5 },
    { name: 'Oven', count: 2 },
  ];
  const shop = (rows: string[], more: Partial<Project> = {}) => {
    const project = projectFrom([HEADER, ...rows].join('\n'));
    return planned({ ...project, workCentres, settings: { ...project.settings, goal: 'tardiness' }, ...more });
  };

  test('running jobs stay on their machines, at their speeds, and end as planned', async () => {
    const first = await shop([
      '1,10,Old;New,7 h;30 h,3,,,2027-01-04,',
      '2,10,Oven,11 h,,,,2027-01-04,',
      '3,10,Oven,12 h,,,,2027-01-04,',
    ]);
    const second = await planned(nextMorning(first, TUESDAY, NOW));
    // Seven hours at half speed are 14, so one of three pieces is made in eight.
    expect(jobOf(second, '1')).toMatchObject({ state: 'running', quantity_done: 1, heldOn: { machine: 'Old' } });
    expect(placesAndEnds(second, ['1', '2', '3'])).toEqual(placesAndEnds(first, ['1', '2', '3']));
  });

  test('each machine of a count is set up for its own last job', async () => {
    const changeovers = { families: [], initial: [], between: [], otherwise: HOUR };
    const first = await shop(['1,10,Oven,5 h,,,X,2027-01-04,', '2,10,Oven,5 h,,,Y,2027-01-04,'], { changeovers });
    const unitOf = (id: string) => `Oven #${jobIn(first.plan!, id).unit}`;
    expect(nextMorning(first, TUESDAY, NOW).changeovers?.setUpFor).toEqual({ [unitOf('1')]: 'X', [unitOf('2')]: 'Y' });
  });

  const PAINTED = ['1,10,Paint,2 h,,,,2027-01-04,', '1,20,Pack,1 h,,48 h,,2027-01-04,'];

  test('a lag goes on from the end of the job before it, through Next morning and an update in either order', async () => {
    const first = await shop(PAINTED);
    const file = [HEADER, `${PAINTED[0]}done`, PAINTED[1]].join('\n');
    const withReleases = file.replace('state', 'state,release');
    for (const project of [
      updated(nextMorning(first, TUESDAY, NOW), withReleases, NOW),
      nextMorning(updated(first, file, NOW), TUESDAY, NOW),
    ]) {
      expect(jobOf(project, '1/20').release).toBe('2027-01-06T10:00');
      expect(jobIn(await planOf(project), '1/20').start).toBe(january(6, '10:00'));
    }
  });

  test('a lead time before a first operation does not start again each morning', async () => {
    const tuesday = nextMorning(await shop(['1,10,Saw,1 h,,50 h,,2027-01-04,']), TUESDAY, NOW);
    expect(jobIn(await planOf(tuesday), '1').start).toBe(january(6, '10:00'));
  });

  test('no operation is expected to have begun behind one that the planner says is unfinished', async () => {
    const first = await shop(['1,10,Saw,2 h,,,,2027-01-04,', '1,20,Pack,1 h,,,,2027-01-04,']);
    const tuesday = nextMorning(first, TUESDAY, NOW, [{ key: first.jobs[0].key, state: 'running' }]);
    expect(progressOf(tuesday)).toEqual(['1/10 running 0', '1/20 waiting 0']);
  });

  test('a list of orders alone leaves the plan’s word on all operations but the last', async () => {
    const first = await shop(['1,10,Saw,2 h,,,,2027-01-04,', '1,20,Pack,1 h,,,,2027-01-04,']);
    const report = { readAt: NOW, countsPieces: false, listsOrders: true };
    expect(progressOf(nextMorning({ ...first, report }, TUESDAY, NOW))).toEqual(['1/10 done 0', '1/20 waiting 0']);
  });

  test('a job that the file confirms as running stays so, even ahead of an operation that it reopens', async () => {
    const rows = ['1,10,Saw,2 h,,,,2027-01-04,', '1,20,Pack,9 h,,,,2027-01-04,'];
    const tuesday = updated(nextMorning(await shop(rows), TUESDAY, NOW), `${[HEADER, ...rows].join('\n')}running`, NOW);
    expect(progressOf(tuesday)).toEqual(['1/10 waiting 0', '1/20 running 0']);
  });

  test('a job with a choice that the file reports running is where it was planned', async () => {
    const row = '1,10,Old;New,7 h;30 h,,,,2027-01-04,';
    expect(updated(await shop([row]), `${HEADER}\n${row}running`, NOW).jobs[0].heldOn).toEqual({ machine: 'Old' });
  });

  test('ids stay as they are, and never repeat, as an order’s rows come and go', async () => {
    const lastOnly = updated(await shop(PAINTED), `${HEADER}\n${PAINTED[1]}`, NOW);
    expect(lastOnly.jobs.map(({ job }) => job)).toEqual(['1/10', '1/20']);
    const nextOnly = updated(await shop([PAINTED[0]]), `${HEADER}\n${PAINTED[1]}`, NOW);
    expect(nextOnly.jobs.map(({ job }) => job)).toEqual(['1', '1/20']);
  });

  test('a new operation without a number takes its place in the route', async () => {
    const rows = ['Cut', 'Deburr', 'Pack'].map((name) => `1,${name},${name},1 h,,,,2027-01-04,`);
    const plan = await planOf(updated(await shop([rows[0], rows[2]]), [HEADER, ...rows].join('\n'), NOW));
    expect([...plan.jobs].sort((a, b) => a.start - b.start).map(({ machine }) => machine)).toEqual([
      'Cut',
      'Deburr',
      'Pack',
    ]);
  });

  test('an order takes its new date from its first row, when the old first row has left the file', async () => {
    const first = await shop(['1,10,Saw,1 h,,,,2027-01-04,', '1,20,Mill,1 h,,,,,', '1,30,Pack,1 h,,,,,']);
    const plan = await planOf(updated(first, `${HEADER}\n1,20,Mill,1 h,,,,2027-01-07,\n1,30,Pack,1 h,,,,,`, NOW));
    expect(['1/20', '1/30'].map((id) => jobIn(plan, id).due)).toEqual([undefined, january(8, '00:00')]);
  });

  test('a promise outlasts the arrival of its order in the file, even if all of the file’s values are taken', async () => {
    const first = await shop(PAINTED);
    const steps = [
      { machine: 'Paint', duration: HOUR },
      { machine: 'Pack', duration: HOUR },
    ];
    const result = await promiseJob(first, { steps, order: '2' }, inThreadSolver);
    if (!result.ok) throw new Error('Nothing was promised.');
    const promised = applyEdit(first, result.promise.edit);
    const file = [`${HEADER},deadline`, ...PAINTED, '2,10,Paint,1 h,,,,2027-01-20,', '2,20,Pack,1 h,,,,2027-01-20,'];
    const { deadline } = jobOf(promised, '2/20');
    const merged = updated(promised, file.join('\n'), NOW, { takes: () => true });
    expect([merged.jobs.length, jobOf(merged, '2/20')]).toMatchObject([4, { deadline, promised: true }]);
  });
});
