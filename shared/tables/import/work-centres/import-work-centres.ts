import { machinesOf } from '../../../project/cell-value';
import type { Calendar, Project, Timeline, WorkCentre } from '../../../project/project';
import { toolNames } from '../../../project/work-centres';
import { listNames } from '../../../words/names';
import { quoted } from '../../cells/read-cell';
import { readSideTable, type ImportReport, type SideTableFindings } from '../import-report';
import type { ImportAnswers, ImportContext } from '../import-result';
import { firstSpelling } from '../jobs/spellings';
import { noticeOtherSheets, openTable, type OpenableSource } from '../layout/open-table';
import { rateCentres } from './centre-layout';
import { readCentres, type CentreTable } from './read-work-centres';
import { withoutSharedMembers, type Pools } from './shared-members';

type Described = Pick<Project, 'jobs' | 'timeline' | 'routings'>;

interface Options extends Pick<ImportAnswers, 'encoding' | 'sheet'>, Pick<ImportContext, 'audience'> {
  /** Nobody named the table: it was found beside the jobs. */
  readonly isFound?: boolean;
}

/** The shifts of the work centres that have their own, by name. */
export type OwnWeeks = Readonly<Record<string, Calendar['week']>>;

interface WorkCentreTable {
  readonly workCentres: readonly WorkCentre[];
  /** The shop's, with a calendar for each work centre that has shifts of its own. */
  readonly timeline: Timeline;
  readonly weeks: OwnWeeks;
  readonly pools: Pools;
}

function checkCentres({ centres, complain }: CentreTable, shop: Described): void {
  const tools = new Set(toolNames(shop));
  const firstRows = new Map([...centres].reverse().map(({ name, row }) => [name, row]));
  const members = new Set(centres.filter(({ name, group }) => name === group).map(({ name }) => name));
  for (const { row, name, group, speed = 1, week } of centres) {
    const first = firstRows.get(name);
    if (first !== row) complain(row, 'machine', `${quoted(name)} is also in row ${first}. Keep one row for it.`);
    if (group !== undefined && firstRows.has(group) && !members.has(group)) {
      complain(
        row,
        'group',
        `${quoted(group)} is a work centre in row ${firstRows.get(group)}. Give the group a name of its own.`,
      );
    }
    if (!tools.has(name)) continue;
    if (week) complain(row, 'shifts', `${quoted(name)} is a tool, which has no calendar. Empty the cell.`);
    if (speed !== 1) complain(row, 'speed', `${quoted(name)} is a tool, which has no speed. Empty the cell.`);
  }
}

export function withOwnShifts(timeline: Timeline, weeks: OwnWeeks): Timeline {
  if (timeline.kind === 'plain') return timeline;
  const calendars = new Map(Object.entries(timeline.machineCalendars));
  for (const [name, week] of Object.entries(weeks)) {
    const present = calendars.get(name) ?? { holidays: timeline.calendar.holidays, downtime: [], overtime: [] };
    calendars.set(name, { ...present, week });
  }
  return { ...timeline, machineCalendars: Object.fromEntries(calendars) };
}

function readTable(source: OpenableSource, shop: Described, options: Options, report: ImportReport): WorkCentreTable {
  const table = openTable(source, { encoding: options.encoding, sheet: options.sheet }, rateCentres, report);
  noticeOtherSheets(table, report);
  const steps = [...shop.jobs, ...(shop.routings ?? []).flatMap((routing) => routing.steps)];
  const used = new Set(steps.flatMap((step) => [...machinesOf(step), ...(step.tool ?? [])]));
  const { centres: written, complain } = readCentres(table.rows, [...used], options.isFound ?? false, report);
  const spell = firstSpelling([...used]);
  const spelled = written.map((centre) => ({
    ...centre,
    name: spell(centre.name),
    ...(centre.group && { group: spell(centre.group) }),
  }));
  const { centres, pools } = options.isFound ? withoutSharedMembers(spelled) : { centres: spelled, pools: new Map() };
  checkCentres({ centres, complain }, shop);
  const idle = centres.filter(({ name, group = name }) => !used.has(name) && !used.has(group));
  if (idle.length > 0 && used.size > 0 && !options.isFound)
    report.notice(`No job names ${listNames(idle.map(({ name }) => quoted(name)))}.`);
  const weeks = Object.fromEntries(centres.flatMap(({ name, week }) => (week ? [[name, week]] : [])));
  if (shop.timeline.kind === 'plain' && centres.some(({ week }) => week))
    report.notice('The times are bare numbers, so the shifts do not apply.');
  return {
    weeks,
    pools,
    workCentres: centres.map(({ name, count, group, speed }) => ({
      name,
      ...(count && { count }),
      ...(group && { group }),
      ...(speed && { speed }),
    })),
    timeline: withOwnShifts(shop.timeline, weeks),
  };
}

/** Reads a table `machine,count,group,speed,shifts`. Its names take the spelling that the shop's jobs have. */
export const importWorkCentres = (
  source: OpenableSource,
  shop: Described,
  options: Options,
): SideTableFindings<WorkCentreTable> =>
  readSideTable(options.audience, '--machines', (report) => readTable(source, shop, options, report));
