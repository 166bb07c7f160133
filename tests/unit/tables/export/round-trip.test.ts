import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cellValue } from '../../../../shared/project/cell-value';
import { datedTimeline, emptyProject } from '../../../../shared/project/new-project';
import { COLUMNS } from '../../../../shared/project/project';
import { formatCell } from '../../../../shared/tables/cells/format-cell';
import { notationFor } from '../../../../shared/tables/cells/notation';
import { readTypedCell } from '../../../../shared/tables/cells/read-cell';
import { exportTable } from '../../../../shared/tables/export/export-table';
import { planOf } from '../../planning/support/shops';
import { complaints, contentOf, read } from '../support/importing';
import { EXTRA_COLUMNS, randomJobs } from '../support/random-jobs';

const SEEDED = { seed: 7, numRuns: 40 };
const TIMELINES = { plain: { kind: 'plain' }, dated: datedTimeline(Date.UTC(2027, 0, 4), 'Europe/Berlin') } as const;
const locales = fc.constantFrom('en-US', 'en-GB', 'de-DE', 'de-CH', 'fr-FR', 'ja-JP', 'ar-EG');

it.each([
  ['plain', 'csv'],
  ['plain', 'xlsx'],
  ['dated', 'csv'],
  ['dated', 'xlsx'],
] as const)('imports the export of a %s project as %s to the same jobs', (kind, format) =>
  fc.assert(
    fc.asyncProperty(randomJobs(kind), locales, async (jobs, locale) => {
      const project = { ...emptyProject(TIMELINES[kind]), jobs, extraColumns: EXTRA_COLUMNS };
      const result = read(await exportTable(project, format, locale));
      expect(complaints(result)).toEqual([]);
      expect(result.jobs.map(contentOf)).toEqual(jobs.map(contentOf));
      expect([result.guesses.kind, result.extraColumns]).toEqual([kind, EXTRA_COLUMNS]);
    }),
    SEEDED,
  ),
);

it.each(['plain', 'dated'] as const)('reads each cell of a %s project back as the grid shows it', (kind) =>
  fc.assert(
    fc.property(randomJobs(kind), locales, (jobs, locale) => {
      const notation = notationFor(TIMELINES[kind], locale);
      for (const job of jobs) {
        for (const column of COLUMNS)
          expect(readTypedCell(column, formatCell(job, column, notation), notation)).toEqual({
            value: cellValue(job, column),
          });
      }
    }),
    SEEDED,
  ),
);

it.each([
  ['an order', 'A,1,10,Mill,2,1\nA,1,20,Saw,2,\nA,0,10,Mill,2,', 5],
  ['an operation', 'A,0,10,Mill,2,\nA,0,20,Saw,2,1\nA,0,30,Mill,2,', 3],
])('the only date of %s means the same when the rows are in running order', async (_, rows, cost) => {
  const shopFrom = (source: Parameters<typeof read>[0]) => ({ ...emptyProject(), jobs: read(source).jobs });
  const shop = shopFrom(`order,assembly,operation,machine,duration,due\nB,0,10,Saw,1,50\n${rows}`);
  const plan = await planOf(shop);
  const again = await planOf(shopFrom(await exportTable({ ...shop, plan }, 'csv', 'en-GB')));
  expect([plan.cost, again.cost]).toEqual([cost, cost]);
});
