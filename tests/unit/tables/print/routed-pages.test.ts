import { expect, it } from 'vitest';
import { jobsText } from '../../../../electron/cli/plan-text';
import { emptyProject } from '../../../../shared/project/new-project';
import type { Job } from '../../../../shared/project/project';
import { dispatchTexts } from '../../../../shared/tables/print/dispatch-columns';
import { defaultDispatchOptions } from '../../../../shared/tables/print/dispatch-options';
import { dispatchList } from '../../../../shared/tables/print/dispatch-rows';
import { reportPage } from '../../../../shared/tables/print/report-page';
import { routeCardsPage } from '../../../../shared/tables/print/route-cards-page';
import { plannedJob, planOf } from '../../renderer/charts/drawn';

const step = (order: string, operation: string, machine: string, more: Partial<Job> = {}) => {
  const job = `${order}/${operation}`;
  return { key: job, job, order, operation, machine, ...more };
};
const STEPS = [
  step('A', '30', 'Oven', { tool: ['Rack'] }),
  step('A', '10', 'Saw', { state: 'done', extra: { Customer: '<b>Acme</b>' } }),
  step('A', '20', 'Lathe'),
  step('B', '10', 'Oven', { release: 2 }),
];
const planned = (at: number, start: number, end: number, more: object) => {
  const { job, order, operation, machine } = STEPS[at];
  return plannedJob(job, start, end, { order, operation, machine, ...more });
};
const project = { ...emptyProject(), jobs: STEPS, extraColumns: ['Customer'] };
const plan = planOf([
  planned(2, 0, 3, {}),
  planned(3, 2, 6, { unit: 1, due: 6 }),
  planned(0, 5, 9, { unit: 2, due: 7, waitsFor: ['A/20'], ready: 4 }),
]);
const OPTIONS = { ...defaultDispatchOptions(project), paper: 'A4', locale: 'en-GB', printedAt: 0 } as const;
const textOf = ({ html }: { html: string }) => html.replace(/<head>[^]*<\/head>|<[^>]*>/g, ' ').replace(/\s+/g, ' ');

it('has a dispatch list for each unit, as the command line has a name for each', () => {
  expect(dispatchList(plan, OPTIONS).map(({ name }) => name)).toEqual(['Lathe', 'Oven #1', 'Oven #2']);
  expect(jobsText(plan)).toMatch(/Oven #2 +A\/30/);
});

it('says where each job comes from, when it is ready and where it goes next', () => {
  const { columns, late } = dispatchTexts(project, plan, OPTIONS, 'en-GB');
  const column = (name: string) => plan.jobs.map(columns.find(({ title }) => title === name)!.text);
  expect(column('From')).toEqual(['Saw (done)', '', 'Lathe']);
  expect(column('Ready')).toEqual(['Yes', '2', '4']);
  expect(column('Next')).toEqual(['Oven #2', 'Finished', 'Finished']);
  expect(column('Tool')).toEqual(['', '', 'Rack']);
  expect(column('Order due')).toEqual(['7', '6', '7']);
  expect(plan.jobs.map(late)).toEqual(['2 late', '', '2 late']);
});

it('prints a card for each order, with its operations in their order and what is order-wide at the top', () => {
  const page = routeCardsPage(project, plan, OPTIONS);
  const [, first, second] = textOf(page).split('Route card ');
  expect(first).toMatch(/^A .*Customer \S+Acme\S+ Due 7 Planned end 9 Lateness 2 late /);
  expect(first).toContain('10 Saw Done 20 Lathe 0 3 3 30 Oven #2 Rack 5 9 4');
  expect(second).toMatch(/^B .*Due 6 Planned end 6 Operation/);
  expect(page.html).not.toContain('<b>Acme');
});

it('prints whole cards, but only of the orders that pass the chosen work centres', () => {
  const text = textOf(routeCardsPage(project, plan, { ...OPTIONS, machines: ['Lathe'] }));
  expect(text.match(/Route card \w/g)).toEqual(['Route card A']);
  expect(text).toContain('Oven #2');
  expect(textOf(routeCardsPage(project, plan, { ...OPTIONS, orders: [] }))).toContain('No order has operations');
});

it('reports late orders, with the customer that only one of their rows names', () => {
  expect(textOf(reportPage(project, plan, OPTIONS))).toMatch(/Late orders 1, the worst first .* A Oven #2 \S+Acme/);
});
