import path from 'node:path';
import { computerZone, isKnownZone } from '../../shared/calendar/zone';
import { applyEdit } from '../../shared/project/edits/apply-edit';
import { datedTimeline, emptyProject } from '../../shared/project/new-project';
import type { Project, WorkCentre } from '../../shared/project/project';
import { fileTooLarge } from '../../shared/tables/files/limits';
import type { TableSource } from '../../shared/tables/files/table-source';
import type {
  ImportAnswers,
  ImportContext,
  ImportResult,
  RoutingAnswers,
} from '../../shared/tables/import/import-result';
import { importTable } from '../../shared/tables/import/import-table';
import { importRoutings } from '../../shared/tables/import/joins/import-routings';
import { contextOf, joinedEdits } from '../../shared/tables/import/joins/project-joins';
import { mergeUpdate } from '../../shared/tables/update/merge-update';
import { updateEdit } from '../../shared/tables/update/update-edit';
import { hasCalendarFlags, withCalendarFlags } from './calendar-flags';
import { badUsage } from './exit';
import type { Flags, Headers } from './flags';
import { isProjectFile, readSource, type Reading } from './read-source';

const FOR_A_PROJECT = 'To plan new orders with what a project holds, run the project with --orders FILE.';

function columnAnswers(headers: Headers | undefined): RoutingAnswers {
  if (!headers) return {};
  const { part, ...columns } = headers;
  return {
    part,
    columns: Object.fromEntries(Object.entries(columns).map(([column, header]) => [column, header || null])),
  };
}

function answersFrom(flags: Flags): ImportAnswers {
  const { sheet, encoding, separator, headerRow, dateOrder, decimalMark, durationUnit, hoursPerDay } = flags;
  // A file of its own takes the place of a sheet beside the jobs.
  const sheetUnless = (file?: string, name?: string): string | null | undefined =>
    file !== undefined || name === '' ? null : name;
  return {
    ...{ sheet, encoding, separator, headerRow, dateOrder, decimalMark, durationUnit, hoursPerDay },
    ...columnAnswers(flags.column),
    defaults: flags.default,
    kind: flags.times,
    routings: columnAnswers(flags.routingsColumn),
    joins: {
      routings: sheetUnless(undefined, flags.routingsSheet),
      workCentres: sheetUnless(flags.machines, flags.machinesSheet),
      changeovers: sheetUnless(flags.setups, flags.setupsSheet),
    },
  };
}

async function routingFiles({ routings }: Flags): Promise<TableSource[]> {
  if (routings === undefined) return [];
  if (isProjectFile(routings)) throw badUsage(`--routings takes a table. ${FOR_A_PROJECT}`);
  return [await readSource(routings, fileTooLarge)];
}

async function importFile(file: string, flags: Flags, context: Omit<ImportContext, 'audience'>): Promise<ImportResult> {
  const [source, moreFiles] = [await readSource(file, fileTooLarge), await routingFiles(flags)];
  return importTable(source, answersFrom(flags), { ...context, moreFiles, audience: 'command-line' });
}

function readingOf(project: Project, { guesses, questions, problems, notices, joins }: ImportResult): Reading {
  return {
    project: applyEdit(project, { kind: 'batch', edits: joinedEdits(project, joins?.shop) }),
    headers: Object.fromEntries(guesses.columns.flatMap(({ column, header }) => (column ? [[column, header]] : []))),
    problems: [...questions.map(({ message }) => ({ message })), ...problems],
    notices,
    hasSheets: guesses.sheets.length > 0,
  };
}

export async function readTable(file: string, flags: Flags, workCentres?: readonly WorkCentre[]): Promise<Reading> {
  if (flags.orders !== undefined)
    throw badUsage(`--orders updates a project, and ${file} is a table. Give a .dueline file.`);
  const zone = flags.zone !== undefined && isKnownZone(flags.zone) ? flags.zone : computerZone();
  const likelyKind = hasCalendarFlags(flags) || flags.zone || flags.durationUnit ? 'dated' : undefined;
  // Checked first, so that a mistyped flag is named even beside a plain table.
  const dated = likelyKind && withCalendarFlags(datedTimeline(Date.now(), zone), flags);
  const result = await importFile(file, flags, { zone, likelyKind, workCentres });
  const { jobs, extraColumns, guesses } = result;
  const timeline = guesses.kind === 'dated' ? (dated ?? datedTimeline(Date.now(), zone)) : undefined;
  return readingOf({ ...emptyProject(timeline), name: path.parse(file).name, jobs, extraColumns }, result);
}

/** As Update from file in the window. Jobs that have left the list are done. */
export async function withOrders(
  project: Project,
  file: string,
  flags: Flags,
  workCentres?: readonly WorkCentre[],
): Promise<Reading> {
  const context = contextOf({ ...project, workCentres: workCentres ?? project.workCentres }, computerZone());
  const result = await importFile(file, { ...flags, times: project.timeline.kind }, context);
  const merged = mergeUpdate(project, result, 'done');
  const [{ added, changed, gone }, update] = [merged, updateEdit(project, merged, Date.now())];
  const news = `Jobs in ${file}: ${added.length} new, ${changed.length} changed, and ${gone.length} gone, which count as done.`;
  const isRead = result.problems.length + result.questions.length === 0;
  return readingOf(isRead ? applyEdit(project, update) : project, {
    ...result,
    notices: [...result.notices, ...(isRead ? [news] : [])],
  });
}

/** Adds the routings of `--routings` to a project's own. */
export async function withRoutings(reading: Reading, flags: Flags): Promise<Reading> {
  const [{ project }, [source]] = [reading, await routingFiles(flags)];
  if (!source) return reading;
  const { table: routings, problems, notices } = importRoutings(source, project, answersFrom(flags), 'command-line');
  return {
    ...reading,
    project: applyEdit(project, { kind: 'batch', edits: joinedEdits(project, { routings }) }),
    problems: [...reading.problems, ...problems],
    notices: [...reading.notices, ...notices],
  };
}
