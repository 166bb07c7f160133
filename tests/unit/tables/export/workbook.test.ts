import { expect, it } from 'vitest';
import { planShop } from '../../../../shared/planning/solve/plan-shop';
import type { Project } from '../../../../shared/project/project';
import { textOf } from '../../../../shared/tables/cells/cell';
import { exportTable } from '../../../../shared/tables/export/export-table';
import { sheetNames } from '../../../../shared/tables/export/workbook/sheet-names';
import { openWorkbook } from '../../../../shared/tables/files/workbook';
import { inThreadSolver } from '../../engine/support/in-thread-solver';
import { complaints, contentOf, read } from '../support/importing';
import { plannedShop } from '../support/planned-shop';

/**
 * From Monday 08:00, in shifts of 08:00 to 16:00. A is sawn 08:00-09:30, rests for an hour, is turned 10:30-12:30 and
 * baked until Tuesday 10:30, which is 3.5 working hours, or 19.5 by the clock, after it is due.
 */
const TABLE = String.raw`order,operation,machine,duration (h),lag (h),tool,due,Customer
A,10,Saw\; old,1.5,,,,Müller
A,20,Lathe 1;Lathe 2,2;5,1,Jig\;7;Setter,,
A,30,Oven,6,,,2027-01-04 15:00,
B,10,Saw\; old,1,,,,=cmd
B,20,Jobs,0.25,,,2027-01-08,`;

async function planned(project: Project) {
  const result = await planShop({ ...project, plan: undefined }, inThreadSolver);
  if (!result.ok) throw new Error(result.faults[0].message);
  return { ...project, plan: result.plan };
}

const { jobs, extraColumns } = read(TABLE);
const shop = { ...(await plannedShop()).project, name: 'Week 1', workCentres: [{ name: 'Oven', count: 2 }] };
const project = await planned({ ...shop, jobs, extraColumns });

async function sheetsOf(some: Project) {
  return new Map(openWorkbook(await exportTable(some, 'xlsx', 'en-GB')).map((sheet) => [sheet.name, sheet.rows()]));
}

/** The filled cells of each row under the title and the note, by their heading. */
async function recordsOf(some: Project, sheet: string) {
  const [header, ...rows] = (await sheetsOf(some))
    .get(sheet)!
    .slice(2)
    .map(({ cells }) => cells.map(textOf));
  return rows.map((row) => Object.fromEntries(row.flatMap((text, at) => (text ? [[header[at], text]] : []))));
}

it('has the jobs first, then the orders and a sheet for each work centre that has work', async () => {
  const [first, second, ...workCentres] = (await sheetsOf(project)).keys();
  expect([first, second, workCentres.sort()]).toEqual(['Jobs', 'Orders', ['Jobs (2)', 'Lathe 1', 'Oven', 'Saw; old']]);
});

it('lists the worst order first, with both measures of lateness named', async () => {
  const [worst, other] = await recordsOf(project, 'Orders');
  expect(worst).toEqual({
    Order: 'A',
    Customer: 'Müller',
    Due: '2027-01-04 15:00',
    'Planned start': '2027-01-04 08:00',
    'Planned end': '2027-01-05 10:30',
    Status: 'Late',
    'Late (working time)': '3:30',
    'Late (calendar days)': '0.8',
    'Operations done': '0 of 3',
    'Next on': 'Saw; old',
    'Work left': '9:30',
  });
  expect(other).toMatchObject({ Order: 'B', Customer: '=cmd', Due: '2027-01-08', Status: 'Early' });
});

it("says on a work centre's sheet where each job comes from and goes", async () => {
  expect(await recordsOf(project, 'Lathe 1')).toMatchObject([
    {
      Job: 'A/20',
      From: 'Saw; old',
      Ready: '2027-01-04 10:30',
      Duration: '2:00',
      Next: 'Oven #1',
      Tool: 'Jig;7, Setter',
    },
  ]);
  expect(await recordsOf(project, 'Oven')).toMatchObject([
    { Unit: '1', Order: 'A', Operation: '30', Next: 'Finished' },
  ]);
});

it('stores a duration as a share of a day, which a spreadsheet adds up', async () => {
  const [header, row] = (await sheetsOf(project)).get('Oven')!.slice(2);
  expect(row.cells[header.cells.indexOf('Duration')]).toMatchObject({ value: 0.25, shownAs: 'time' });
});

it('keeps the bare numbers of a plain plan', async () => {
  const plain = await planned({
    ...shop,
    timeline: { kind: 'plain' },
    extraColumns: [],
    jobs: [{ key: 'a', job: 'A', duration: 5, due: 3 }],
  });
  expect(await recordsOf(plain, 'Dispatch list')).toEqual([
    { Job: 'A', Start: '0', End: '5', Duration: '5', Due: '3', Late: '2' },
  ]);
});

it('has the jobs alone while the plan is older than the last edit', async () =>
  expect([...(await sheetsOf({ ...project, jobs: jobs.slice(1) })).keys()]).toEqual(['Jobs']));

it.each([
  ['xlsx', 'en-US'],
  ['xlsx', 'de-CH'],
  ['csv', 'de-CH'],
  ['csv', 'de-DE'],
] as const)(
  'imports the %s of a planned shop in %s to the same routes, choices, lags and tools',
  async (format, locale) => {
    const result = read(await exportTable(project, format, locale));
    expect(complaints(result)).toEqual([]);
    expect(result.jobs.sort((a, b) => a.job.localeCompare(b.job)).map(contentOf)).toEqual(jobs.map(contentOf));
    expect(result.jobs[1]).toMatchObject({ otherMachines: ['Lathe 2'], lag: 3600, tool: ['Jig;7', 'Setter'] });
    expect(result.extraColumns).toEqual(['Customer']);
  },
);

it('reads a sheet for reading when it is asked for by name', async () =>
  expect(read(await exportTable(project, 'xlsx', 'en-GB'), { sheet: 'Oven' }).guesses.sheet).toBe('Oven'));

it('gives sheets names that Excel accepts', () => {
  const long = `${'x'.repeat(30)}😀`;
  expect(sheetNames(['Saw', 'SAW', "'A/B: [1]?'", 'History', long, long, "'"])).toEqual([
    'Saw',
    'SAW (2)',
    'A-B- -1--',
    'History (2)',
    'x'.repeat(30),
    `${'x'.repeat(27)} (2)`,
    'Sheet',
  ]);
});
