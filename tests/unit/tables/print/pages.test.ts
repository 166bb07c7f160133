import { describe, expect, it } from 'vitest';
import { barcodeSvg } from '../../../../shared/tables/print/barcode';
import { dispatchTexts } from '../../../../shared/tables/print/dispatch-columns';
import { defaultDispatchOptions } from '../../../../shared/tables/print/dispatch-options';
import { dispatchPage } from '../../../../shared/tables/print/dispatch-page';
import { dispatchList } from '../../../../shared/tables/print/dispatch-rows';
import { paperFor } from '../../../../shared/tables/print/printable-page';
import { reportPage } from '../../../../shared/tables/print/report-page';
import { plannedShop } from '../support/planned-shop';

const { project, plan } = await plannedShop();
const OPTIONS = {
  ...defaultDispatchOptions(project),
  paper: 'A4',
  locale: 'en-GB',
  printedAt: Date.UTC(2027, 0, 3, 12),
} as const;

describe('the dispatch list', () => {
  const daysOf = (more: object) =>
    dispatchList(plan, { ...OPTIONS, machines: ['Saw'], ...more }).flatMap(({ days }) => days);

  it('groups the jobs of a work centre by the day on which they start', () => {
    const [monday, tuesday] = daysOf({});
    const { columns, day, late, byCalendar } = dispatchTexts(project, plan, OPTIONS, 'en-GB');
    const textsOf = ({ position, planned }: (typeof monday)[number]) => [
      position,
      ...columns.map(({ text }) => text(planned)),
      late(planned),
      byCalendar(planned),
    ];
    expect(day(monday[0].planned)).toMatch(/^Monday,? 4 January 2027/);
    expect(textsOf(monday[1]).slice(2)).toEqual([
      '4 Jan 12:00',
      '5 Jan 10:00',
      '4 Jan 15:00',
      '3 h late',
      '19 h by the calendar',
    ]);
    expect(tuesday.map(textsOf)).toEqual([[3, '山田製作所', '5 Jan 10:00', '5 Jan 11:00', '8 Jan', '', '']]);
  });

  it('lists a job on every day on which it runs', () => {
    const ids = (range: object) => daysOf(range).flatMap((rows) => rows.map(({ planned }) => planned.job));
    expect(ids({ from: '2027-01-05' })).toEqual(['S2', 'S3']);
    expect(ids({ to: '2027-01-04' })).toEqual(['S1', 'S2']);
    expect(ids({ from: '2027-01-06' })).toEqual([]);
  });

  it('warns on paper when the plan is older than the last edit', () => {
    expect(dispatchPage(project, plan, OPTIONS).html).not.toContain('were changed');
    expect(dispatchPage({ ...project, jobs: project.jobs.slice(1) }, plan, OPTIONS).html).toContain('were changed');
  });
});

it("keeps users' text out of the markup of every page and footer", () => {
  for (const page of [
    dispatchPage(project, plan, { ...OPTIONS, barcodes: true }),
    reportPage(project, plan, OPTIONS),
  ]) {
    expect(page.html + page.footerTemplate).not.toContain('<img');
    expect(page.footerTemplate).toContain('3 Jan 2027, 13:00');
  }
});

it('reports the key figures, both charts and the late job', () => {
  const { html } = reportPage(project, plan, OPTIONS);
  const text = html.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');
  expect(text).toContain('Cost 3 On time 3 of 4 Worst lateness 3 h 19 h by the calendar');
  expect(text).toMatch(/Late jobs 1.* S2 Saw/);
  expect(html.match(/<svg class="chart"/g)).toHaveLength(2);
  expect(html).not.toContain('NaN');
});

it('draws Code 128 with its start, check and stop symbols', () => {
  // Start B (104), "a" (65), the check symbol (104 + 65) mod 103 = 66, and stop.
  const modules = '11010010000' + '10010110000' + '10010000110' + '1100011101011';
  const drawn = Array(modules.length).fill('0');
  for (const [, from, width] of barcodeSvg('a')!.matchAll(/M(\d+) 0h(\d+)/g))
    drawn.fill('1', Number(from) - 10, Number(from) - 10 + Number(width));
  expect(drawn.join('')).toBe(modules);
  expect(barcodeSvg('部品')).toBeUndefined();
});

it('prints on Letter in North America, and on A4 in Europe', () =>
  expect(['en-US', 'fr-CA', 'en-GB', 'de'].map(paperFor)).toEqual(['Letter', 'Letter', 'A4', 'A4']));
