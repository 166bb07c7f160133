import { machinesOf } from '../../../project/cell-value';
import { datedTimeline } from '../../../project/new-project';
import type { Project, WorkCentre } from '../../../project/project';
import { counted, listNames } from '../../../words/names';
import type { TimeKind } from '../../cells/notation';
import { quoted } from '../../cells/read-cell';
import { ImportReport } from '../import-report';
import type { ImportAnswers, JoinedShop } from '../import-result';
import { CONVINCING } from '../layout/open-table';
import { importWorkCentres } from '../work-centres/import-work-centres';
import { mayListCentres, rateCentres } from '../work-centres/centre-layout';
import type { Pools } from '../work-centres/shared-members';
import { mayJoin, tablesFor, type OtherTable } from './other-tables';

type Work = Pick<Project, 'jobs' | 'routings'>;

function readEach(
  others: readonly OtherTable[],
  work: Work,
  kind: TimeKind,
  answers: ImportAnswers,
  report: ImportReport,
): (ReturnType<typeof importWorkCentres> & { sheet: OtherTable; isNamed: boolean })[] {
  const { tables, isNamed } = tablesFor('workCentres', others, answers, report);
  const shop = { ...work, timeline: kind === 'dated' ? datedTimeline(0, 'UTC') : ({ kind } as const) };
  const options = { audience: report.audience, isFound: !isNamed };
  return tables
    .filter(({ opening }) => isNamed || mayListCentres(opening))
    .map((sheet) => ({ sheet, isNamed, ...importWorkCentres({ sheets: [sheet] }, shop, options) }));
}

const describes = ({ count, group, speed }: WorkCentre): boolean => (count ?? group ?? speed) !== undefined;

/** What the jobs' importer needs to know before there are jobs: which names there are, and how many of each. */
export function likelyWorkCentres(
  others: readonly OtherTable[],
  answers: ImportAnswers,
  report: ImportReport,
): readonly WorkCentre[] {
  const silent = new ImportReport(report.audience);
  const found = readEach(others, { jobs: [] }, 'plain', answers, silent).find(
    ({ isNamed, sheet, table }) =>
      table?.workCentres.some(describes) && (isNamed || mayJoin('workCentres', sheet, false, silent)),
  );
  return found?.table?.workCentres ?? [];
}

/** Reads the first table that says something about a work centre of these jobs. */
export function joinWorkCentres(
  others: readonly OtherTable[],
  work: Work,
  kind: TimeKind,
  answers: ImportAnswers,
  report: ImportReport,
): Pick<JoinedShop, 'workCentres' | 'weeks'> & { sheet?: OtherTable; pools?: Pools } {
  const candidates = readEach(others, work, kind, answers, report);
  if (candidates.length === 0) return {};
  const used = new Set(work.jobs.flatMap((job) => [...machinesOf(job), ...(job.tool ?? [])]));
  const found = candidates.find(({ isNamed, sheet, table }) => {
    if (isNamed || !table) return isNamed;
    const groups = [
      ...table.pools.keys(),
      ...table.workCentres.flatMap(({ name, group = name }) => (group === name ? [] : group)),
    ];
    const hasUsedGroup = groups.some((group) => used.has(group));
    const fits =
      hasUsedGroup ||
      table.workCentres.some(
        (centre) => used.has(centre.name) && (describes(centre) || Object.hasOwn(table.weeks, centre.name)),
      );
    return fits && mayJoin('workCentres', sheet, hasUsedGroup, report);
  });
  if (!found) {
    const faulty = candidates.find(
      ({ sheet, problems }) => problems.length > 0 && rateCentres(sheet.opening) >= CONVINCING,
    );
    if (faulty)
      report.notice(
        `${faulty.sheet.label} is left out, though it looks like work centres. ${faulty.problems[0].message}`,
      );
    return {};
  }
  const { sheet, table } = found;
  if (table) {
    const groups = new Set(table.workCentres.flatMap(({ group }) => group ?? [])).size;
    const grouped = groups > 0 ? `, with ${counted(groups, 'group')}` : '';
    report.notice(`${sheet.label}: Read ${counted(table.workCentres.length, 'work centre')}${grouped}.`);
    if (table.pools.size > 0)
      report.notice(
        `${sheet.label}: ${listNames([...table.pools.keys()].map(quoted))} share work centres, so a job lists their members.`,
      );
  }
  report.adopt(found, sheet.label);
  return { sheet, workCentres: table?.workCentres, weeks: table?.weeks, pools: table?.pools };
}
