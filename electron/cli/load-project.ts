import path from 'node:path';
import { computerZone, isKnownZone } from '../../shared/calendar/zone';
import { describeFault } from '../../shared/planning/validate/fault';
import { findFaults } from '../../shared/planning/validate/find-faults';
import { datedTimeline, emptyProject } from '../../shared/project/new-project';
import type { Settings, WorkCentre } from '../../shared/project/project';
import { fileTooLarge } from '../../shared/tables/files/limits';
import type { ImportAnswers } from '../../shared/tables/import/import-result';
import { importTable } from '../../shared/tables/import/import-table';
import { hasCalendarFlags, NO_CALENDAR, withCalendarFlags } from './calendar-flags';
import { badInput, EXIT, Exit } from './exit';
import { faultLines } from './fault-lines';
import type { Flags } from './flags';
import { withPriorities } from './priority-flag';
import { readSource, type Loaded, type Reading } from './read-source';
import { openMachines, withSetups } from './side-tables';
import { asNote, type Terminal } from './terminal';

const NO_CHANGEOVERS = 'There are no changeovers, so --changeover-cost does not apply. Give them with --setups FILE.';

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

async function readTable(file: string, flags: Flags, workCentres?: readonly WorkCentre[]): Promise<Reading> {
  const zone = flags.zone !== undefined && isKnownZone(flags.zone) ? flags.zone : computerZone();
  const likelyKind = hasCalendarFlags(flags) || flags.zone || flags.durationUnit ? 'dated' : undefined;
  // Checked first, so that a mistyped flag is named even beside a plain table.
  const dated = likelyKind && withCalendarFlags(datedTimeline(Date.now(), zone), flags);
  const source = await readSource(file, fileTooLarge);
  const result = importTable(source, answersFrom(flags), { zone, likelyKind, workCentres, audience: 'command-line' });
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

function withSettings(settings: Settings, { goal, idle, method, timeLimit, changeoverCost }: Flags): Settings {
  return {
    ...settings,
    goal: goal ?? settings.goal,
    noIdle: idle === undefined ? settings.noIdle : !idle,
    method: method ?? settings.method,
    timeLimitSeconds: timeLimit ?? settings.timeLimitSeconds,
    ...(changeoverCost !== undefined && { changeoverCost }),
  };
}

/** The table's problems together with those that planning would find next, such as a circle of `after`. */
function allProblems({ project, headers, problems }: Reading): string[] {
  const told = new Set(problems.flatMap(({ row, rows = [row], column }) => rows.map((one) => `${one} ${column}`)));
  const rowsTold = new Set(problems.flatMap<number | undefined>(({ row, rows }) => rows ?? [row]));
  const later = findFaults(project).filter(
    ({ row, column }) =>
      (column === 'after' || column === 'family' || (!rowsTold.has(undefined) && !rowsTold.has(row))) &&
      !told.has(`${row} ${column}`),
  );
  return [...problems.map(({ message }) => message), ...faultLines(later, (fault) => describeFault(fault, headers))];
}

/** Reads a table or a project, and applies the flags that were given. */
export async function loadProject(file: string, flags: Flags, terminal: Terminal): Promise<Loaded> {
  const machines = await openMachines(flags);
  const jobs = await (/\.dueline(?:\.bak)?$/i.test(file)
    ? readProject(file, flags)
    : readTable(file, flags, machines.workCentres));
  const reading = withPriorities(await withSetups(machines.addTo(jobs), flags), flags.priority);
  const { project, headers, problems, notices } = reading;
  if (problems.length > 0) throw new Exit(EXIT.badInput, [...allProblems(reading), ...notices.map(asNote)]);
  const noCalendar = project.timeline.kind === 'plain' && hasCalendarFlags(flags) ? [NO_CALENDAR] : [];
  const nothingToPrice = flags.changeoverCost && !project.changeovers ? [NO_CHANGEOVERS] : [];
  terminal.note([...notices, ...noCalendar, ...nothingToPrice]);
  return { project: { ...project, settings: withSettings(project.settings, flags) }, headers };
}
