import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { csvText } from '../../../../shared/tables/export/csv';
import { exportTable } from '../../../../shared/tables/export/export-table';
import { exportColumns } from '../../../../shared/tables/export/table-rows';
import { contentOf, jobsOf, read } from '../support/importing';
import { plannedShop } from '../support/planned-shop';

const { project } = await plannedShop();
const textOf = async (...args: Parameters<typeof exportTable>) => Buffer.from(await exportTable(...args)).toString();

it('writes CSV in running order, with a byte-order mark and no formula', async () => {
  const lines = (await textOf(project, 'csv', 'en-US')).split('\r\n');
  expect(lines[0]).toBe(
    '\ufeffjob,machine,duration (h),due,start,end,planned_duration,changeover,lateness,cost,Customer',
  );
  expect(lines[1]).toBe("S1,Saw,4,2027-01-04 12:00,2027-01-04 08:00,2027-01-04 12:00,4,0,0,0,'=cmd|calc");
});

it('writes semicolons and decimal commas for a German Excel', async () => {
  const jobs = [{ key: 'a', job: 'A', duration: 5400, due: '2027-01-04' }];
  expect(await textOf({ ...project, jobs, extraColumns: [], plan: undefined }, 'csv', 'de-DE')).toBe(
    '\ufeffjob;duration (h);due\r\nA;1,5;2027-01-04\r\n',
  );
});

it('writes a workbook with serial dates and no formula', async () => {
  const sheet = strFromU8(unzipSync(await exportTable(project, 'xlsx', 'en-US'))['xl/worksheets/sheet1.xml']);
  expect(sheet).toMatch(/<c r="D2" s="\d"><v>46391.5<\/v>/);
  expect(sheet).not.toContain('<f');
});

it.each(['csv', 'xlsx'] as const)("reads a plan's %s back as the jobs alone", async (format) =>
  expect(jobsOf(await exportTable(project, format, 'de-DE'))).toEqual(
    [1, 2, 0, 3].map((at) => contentOf(project.jobs[at])),
  ),
);

it("writes JSON with offsets, and with the planner's own columns", async () => {
  expect(JSON.parse(await textOf(project, 'json', 'en-US')).jobs[2]).toMatchObject({
    job: 'S3',
    start: '2027-01-05T10:00:00+01:00',
    due: '2027-01-09T00:00:00+01:00',
    duration: 1,
    extra: { Customer: '山田製作所' },
  });
});

it("keeps users' text out of the markup of a web page", async () => {
  const page = await textOf(project, 'html', 'en-US');
  expect(page).toContain('&#60;img src=x');
  expect(page).not.toContain('<img');
});

it('leaves out a plan that is older than the last edit', async () =>
  expect(await textOf({ ...project, jobs: project.jobs.slice(1) }, 'csv', 'en-US')).not.toContain('start'));

it('writes where a job with a choice runs, and keeps a route in order whatever the order of the rows', async () => {
  const planned = project.plan?.jobs[0];
  if (!project.plan || !planned) throw new Error('There is no plan.');
  const jobs = read(
    'Order,Operation,machine,Hours,due,state\nW,Cut,Saw;Laser,1,2027-01-04,running\nW,Bend,Brake,1,2027-01-04,',
  ).jobs;
  const places = [
    { ...planned, key: jobs[1].key, machine: 'Brake' },
    { ...planned, key: jobs[0].key, machine: 'Laser', unit: 2 },
  ];
  const columns = exportColumns({ ...project, jobs, extraColumns: [] }, { ...project.plan, jobs: places });
  expect(jobsOf(csvText(columns, 'en-US'))).toMatchObject([
    { job: 'W/Bend', step: 2 },
    { job: 'W/Cut', step: 1, otherMachines: ['Laser'], heldOn: { machine: 'Laser', unit: 2 } },
  ]);
});
