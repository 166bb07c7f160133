import { expect, it } from 'vitest';
import { datedTimeline, ROUND_THE_CLOCK } from '../../../../shared/project/new-project';
import { importWorkCentres } from '../../../../shared/tables/import/work-centres/import-work-centres';

const SHOP = {
  jobs: [{ key: 'a', job: 'A', machine: 'Mills', otherMachines: ['Oven'], tool: ['T7'] }],
  timeline: datedTimeline(0, 'UTC', { ...ROUND_THE_CLOCK, holidays: ['2027-01-06'] }),
};
const read = (text: string) => importWorkCentres({ name: 'machines', text }, SHOP, { audience: 'command-line' });

it("reads counts, groups and speeds under the jobs' spelling", () =>
  expect(
    read('Work centre;Count;Group;Speed\nOVEN;Unlimited;;\nM1;;mills;50 %\nM2;2;MILLS;0,8\nt7;3;;').table?.workCentres,
  ).toEqual([
    { name: 'Oven', count: 'unlimited' },
    { name: 'M1', group: 'Mills', speed: 0.5 },
    { name: 'M2', count: 2, group: 'Mills', speed: 0.8 },
    { name: 'T7', count: 3 },
  ]));

it("keeps the plant's holidays beside a work centre's own shifts", () =>
  expect(read('machine,shifts\nOven,Mon 22:00-06:00').table?.timeline).toMatchObject({
    machineCalendars: {
      Oven: { week: [[{ from: '22:00', to: '06:00' }], [], [], [], [], [], []], holidays: ['2027-01-06'] },
    },
  }));

it.each([
  ['machine,count\nOven,0', /Row 2, column "count".*whole number/],
  ['machine,speed\nOven,0%', /Row 2, column "speed".*50%/],
  ['machine,shifts\nT7,Mon 08:00-16:00', /Row 2, column "shifts".*tool/],
  ['machine,shifts\nOven,always', /Row 2, column "shifts".*Write shifts as/],
  ['machine,count\nOven,1\noven,2', /Row 3, column "machine".*also in row 2/],
  ['machine,group\nOven,\nM1,Oven', /Row 3, column "group".*name of its own/],
  ['machine,count\n,2', /Row 2, column "machine".*empty/],
  ['a,b\n1,2', /not a table of work centres/],
])('refuses %j with the place and the remedy', (text, cause) => {
  const { table, problems } = read(text);
  expect(table).toBeUndefined();
  expect(problems[0].message).toMatch(cause);
});
