import { expect, test } from 'vitest';
import { draftFaults } from '../../../../renderer/work-centres/draft-faults';
import { draftOf, rowFor, withImported, type CentreRow } from '../../../../renderer/work-centres/work-centre-draft';
import { workCentreEdit } from '../../../../renderer/work-centres/work-centre-edit';
import { applyEdit } from '../../../../shared/project/edits/apply-edit';
import { isStale } from '../../../../shared/project/fingerprint';
import type { Project } from '../../../../shared/project/project';
import { jobShop } from '../../../../shared/samples/job-shop';
import { calendarOf, dayShift, HOUR, planned, shopOf } from '../../planning/support/shops';

const NIGHTS = calendarOf('Mon-Fri 22:00-06:00');
const shop: Project = {
  ...shopOf(
    {
      A: { machine: 'Saw', otherMachines: ['Mill'], duration: 1, otherDurations: [2], tool: ['Vice'] },
      B: { machine: 'Lathes', state: 'running', heldOn: { machine: 'Lathe 1' } },
      C: { machine: 'Saw' },
    },
    {
      timeline: dayShift({ machineCalendars: { Saw: NIGHTS } }),
      changeovers: {
        families: ['F'],
        initial: [null],
        between: [[null]],
        otherwise: 0,
        rules: ['Saw', 'Lathes'].map((machine) => ({ machine, to: 'F', time: 60 })),
        setUpFor: { 'Saw #2': 'F' },
      },
    },
  ),
  workCentres: [
    { name: 'Saw', count: 2 },
    { name: 'Lathe 1', group: 'Lathes' },
    { name: 'Lathe 2', group: 'Lathes', speed: 0.07 },
  ],
  routings: [{ part: 'P', steps: [{ machine: 'Saw' }] }],
};

type Changes = Record<string, Partial<CentreRow>>;
const idOf = (name: string) => draftOf(shop).findIndex((row) => row.name === name);
const drafted = (changes: Changes, project = shop) => draftOf(project).map((row) => ({ ...row, ...changes[row.name] }));
const faultsOf = (changes: Changes) => draftFaults(drafted(changes), shop).map(({ message }) => message);

function saved(rows: CentreRow[], project = shop) {
  expect(draftFaults(rows, project)).toEqual([]);
  return applyEdit(project, workCentreEdit(project, rows));
}

test.each([shop, jobShop.create(0, 'UTC')])('saving an untouched draft is no edit', (project) => {
  expect(saved(draftOf(project), project)).toBe(project);
});

test('jobs, calendars, changeovers and routings follow a new name', () => {
  const names = { Saw: 'Band saw', 'Lathe 1': 'Old lathe', Vice: 'Clamp' };
  const after = saved(drafted(Object.fromEntries(Object.entries(names).map(([old, name]) => [old, { name }]))));
  const expected = Object.entries(names).reduce(
    (text, [old, name]) => text.replaceAll(old, name),
    JSON.stringify(shop),
  );
  expect(after).toMatchObject(JSON.parse(expected) as object);
});

test('two work centres can swap their names', () => {
  const after = saved(drafted({ Saw: { name: 'Mill' }, Mill: { name: 'Saw' } }));
  expect(after.jobs[0]).toMatchObject({ machine: 'Mill', otherMachines: ['Saw'], duration: 1, otherDurations: [2] });
  expect(after.timeline).toEqual(dayShift({ machineCalendars: { Mill: NIGHTS } }));
});

test('a plan stays current when only a name changes, and not when a speed does', async () => {
  const project = await planned(
    shopOf({ A: { machine: 'Saw', duration: HOUR, due: '2027-01-04' } }, { timeline: dayShift() }),
  );
  const renamed = saved(drafted({ Saw: { name: 'Band saw' } }, project), project);
  expect(renamed.plan?.jobs[0].machine).toBe('Band saw');
  expect(isStale(renamed, renamed.plan!)).toBe(false);
  const slowed = saved(drafted({ Saw: { name: 'Band saw', percent: 50 } }, project), project);
  expect(isStale(slowed, slowed.plan!)).toBe(true);
});

test('a group whose members all take one new group is renamed in its jobs and changeovers', () => {
  const after = saved(drafted({ 'Lathe 1': { group: 'Turning' }, 'Lathe 2': { group: 'turning' } }));
  expect([after.jobs[1].machine, after.changeovers?.rules?.[1].machine]).toEqual(['Turning', 'Turning']);
});

test('a group that jobs name cannot be left empty', () => {
  expect(faultsOf({ 'Lathe 1': { group: '' }, 'Lathe 2': { group: '' } })).toEqual([
    expect.stringContaining('group Lathes'),
  ]);
});

test('a work centre with jobs is removed only once another takes them, with the duration that it had', () => {
  expect(faultsOf({ Saw: { isRemoved: true } })).toEqual(['Choose who takes the jobs of Saw.']);
  const { jobs, workCentres } = saved(drafted({ Saw: { isRemoved: true, heir: idOf('Mill') } }));
  expect(jobs[0]).toMatchObject({ machine: 'Mill', duration: 2 });
  expect([jobs[0].otherMachines, jobs[0].otherDurations, jobs[2].machine]).toEqual([undefined, undefined, 'Mill']);
  expect(workCentres?.map(({ name }) => name)).toEqual(['Lathe 1', 'Lathe 2']);
});

test('a job that runs on a removed member of its group moves to the heir', () => {
  const { jobs } = saved(drafted({ 'Lathe 1': { isRemoved: true, heir: idOf('Lathe 2') } }));
  expect(jobs[1]).toMatchObject({ machine: 'Lathes', heldOn: { machine: 'Lathe 2' } });
});

test('a work centre whose name new members take as their group hands them its calendar', () => {
  const rows = draftOf(shop);
  const after = saved([...rows, ...['S1', 'S2'].map((name, at) => rowFor(rows.length + at, { name, group: 'saw' }))]);
  expect(after.jobs).toEqual(shop.jobs);
  expect(after.workCentres?.slice(-2)).toEqual(['S1', 'S2'].map((name) => ({ name, group: 'Saw' })));
  expect(after.timeline).toEqual(dayShift({ machineCalendars: { S1: NIGHTS, S2: NIGHTS } }));
});

test.each([
  [{ name: 'mill' }, 'listed twice'],
  [{ name: ' ' }, 'Give Saw a name'],
  [{ name: 'Lathes' }, 'name of a group'],
  [{ count: 0 }, 'from 1 to 1000'],
  [{ count: 1.5 }, 'from 1 to 1000'],
  [{ percent: '' }, 'speed above 0'],
] as const)('%o is refused with its remedy', (change, message) => {
  expect(faultsOf({ Saw: change })).toEqual([expect.stringContaining(message)]);
});

test('an imported table replaces the rows that it names, and leaves the others', () => {
  const imported = [
    { name: 'saw', speed: 2 },
    { name: 'Oven', count: 'unlimited' },
  ] as const;
  const after = saved(withImported(draftOf(shop), imported, () => undefined));
  expect(after.workCentres).toEqual([{ name: 'Saw', speed: 2 }, ...shop.workCentres!.slice(1), imported[1]]);
  expect(after.timeline).toBe(shop.timeline);
});
