import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { computerZone, isKnownZone } from '../../shared/calendar/zone';
import { describeFault } from '../../shared/planning/validate/fault';
import { findFaults } from '../../shared/planning/validate/find-faults';
import { datedTimeline, emptyProject } from '../../shared/project/new-project';
import type { Column, Project, Settings } from '../../shared/project/project';
import { fileTooLarge } from '../../shared/tables/files/limits';
import type { TableSource } from '../../shared/tables/files/table-source';
import { importChangeovers } from '../../shared/tables/import/changeovers/import-changeovers';
import type { ImportAnswers, ImportProblem } from '../../shared/tables/import/import-result';
import { importTable } from '../../shared/tables/import/import-table';
import { explainFileError } from '../files/file-errors';
import { hasCalendarFlags, NO_CALENDAR, withCalendarFlags } from './calendar-flags';
import { badInput, EXIT, Exit } from './exit';
import type { Flags } from './flags';
import { asNote, type Terminal } from './terminal';

interface Loaded {
  readonly project: Project;
  readonly headers: Partial<Record<Column, string>>;
}

/** A project with what its reading turned up. */
interface Reading extends Loaded {
  readonly problems: readonly ImportProblem[];
  readonly notices: readonly string[];
}

async function readSource(file: string, refuseSize: typeof fileTooLarge): Promise<TableSource & { bytes: Buffer }> {
  try {
    const refusal = refuseSize((await stat(file)).size);
    if (refusal) throw new Error(refusal);
    return { name: path.basename(file), bytes: await readFile(file) };
  } catch (error) {
    throw badInput(`Cannot read ${file}. ${explainFileError(error)}`);
  }
}

function answersFrom(flags: Flags): ImportAnswers {
  const { sheet, encoding, separator, headerRow, dateOrder, decimalMark, durationUnit, hoursPerDay } = flags;
  const columns = Object.entries(flags.column ?? {}).map(([column, header]) => [column, header || null]);
  const ofColumns = {
    columns: flags.column && Object.fromEntries(columns),
    defaults: flags.default,
    kind: flags.times,
  };
  return { sheet, encoding, separator, headerRow, dateOrder, decimalMark, durationUnit, hoursPerDay, ...ofColumns };
}

async function readTable(file: string, flags: Flags): Promise<Reading> {
  const zone = flags.zone !== undefined && isKnownZone(flags.zone) ? flags.zone : computerZone();
  const likelyKind = hasCalendarFlags(flags) || flags.zone || flags.durationUnit ? 'dated' : undefined;
  // Checked first, so that a mistyped flag is named even beside a plain table.
  const dated = likelyKind && withCalendarFlags(datedTimeline(Date.now(), zone), flags);
  const source = await readSource(file, fileTooLarge);
  const result = importTable(source, answersFrom(flags), { zone, likelyKind, audience: 'command-line' });
  const { jobs, extraColumns, guesses } = result;
  const timeline = guesses.kind === 'dated' ? (dated ?? datedTimeline(Date.now(), zone)) : undefined;
  return {
    project: { ...emptyProject(timeline), name: path.parse(file).name, jobs, extraColumns },
    headers: Object.fromEntries(guesses.columns.flatMap(({ column, header }) => (column ? [[column, header]] : []))),
    problems: [...result.questions.map(({ message }) => ({ message })), ...result.problems],
    notices: result.notices,
  };
}

async function readProject(file: string, flags: Flags): Promise<Reading> {
  const { parseProject } = await import('../../shared/project/file-format');
  const parsed = parseProject((await readSource(file, () => undefined)).bytes.toString());
  if (!parsed.ok) throw badInput(`Cannot open ${file}. ${parsed.message}`);
  const { project } = parsed;
  const timeline = project.timeline.kind === 'dated' ? withCalendarFlags(project.timeline, flags) : project.timeline;
  const isUnused = flags.column ?? flags.default ?? flags.sheet ?? flags.dateOrder ?? flags.times;
  const notices = isUnused ? ['The file is a project, so the flags for reading a table do not apply.'] : [];
  return { project: { ...project, timeline }, headers: {}, problems: [], notices };
}

async function withSetups(reading: Reading, file: string, flags: Flags): Promise<Reading> {
  const { project } = reading;
  const { table, problems, notices } = importChangeovers(await readSource(file, fileTooLarge), {
    kind: project.timeline.kind,
    families: project.jobs.flatMap(({ family }) => family ?? []),
    audience: 'command-line',
    durationUnit: flags.durationUnit,
    hoursPerDay: flags.hoursPerDay,
    decimalMark: flags.decimalMark,
    encoding: flags.encoding,
  });
  const hasNoFamilies = table && !project.jobs.some(({ family }) => family !== undefined);
  const unused = hasNoFamilies
    ? ['No job has a family, so no changeover applies. Name the column with --column family=HEADER.']
    : [];
  return {
    ...reading,
    project: { ...project, changeovers: table },
    problems: [...reading.problems, ...problems.map(({ message }) => ({ message: `${file}: ${message}` }))],
    notices: [...reading.notices, ...[...notices, ...unused].map((notice) => `${file}: ${notice}`)],
  };
}

function withSettings(settings: Settings, { goal, idle, method, timeLimit }: Flags): Settings {
  return {
    ...settings,
    goal: goal ?? settings.goal,
    noIdle: idle === undefined ? settings.noIdle : !idle,
    method: method ?? settings.method,
    timeLimitSeconds: timeLimit ?? settings.timeLimitSeconds,
  };
}

/** The table's problems together with those that planning would find next, such as a circle of `after`. */
function allProblems({ project, headers, problems }: Reading): string[] {
  const told = new Set(problems.map(({ row, column }) => `${row} ${column}`));
  const rowsTold = new Set(problems.map(({ row }) => row));
  const later = findFaults(project).filter(
    ({ row, column }) =>
      (column === 'after' || column === 'family' || (!rowsTold.has(undefined) && !rowsTold.has(row))) &&
      !told.has(`${row} ${column}`),
  );
  return [...problems.map(({ message }) => message), ...later.map((fault) => describeFault(fault, headers))];
}

/** Reads a table or a project, and applies the flags that were given. */
export async function loadProject(file: string, flags: Flags, terminal: Terminal): Promise<Loaded> {
  const jobs = await (/\.dueline(?:\.bak)?$/i.test(file) ? readProject : readTable)(file, flags);
  const reading = flags.setups === undefined ? jobs : await withSetups(jobs, flags.setups, flags);
  const { project, headers, problems, notices } = reading;
  if (problems.length > 0) throw new Exit(EXIT.badInput, [...allProblems(reading), ...notices.map(asNote)]);
  const noCalendar = project.timeline.kind === 'plain' && hasCalendarFlags(flags) ? [NO_CALENDAR] : [];
  terminal.note([...notices, ...noCalendar]);
  return { project: { ...project, settings: withSettings(project.settings, flags) }, headers };
}
