import { describeFault } from '../../shared/planning/validate/fault';
import { findFaults } from '../../shared/planning/validate/find-faults';
import type { Project, Settings, WorkCentre } from '../../shared/project/project';
import { hasCalendarFlags, NO_CALENDAR, withCalendarFlags } from './calendar-flags';
import { badInput, EXIT, Exit } from './exit';
import { faultLines } from './fault-lines';
import type { Flags } from './flags';
import { marginSettings } from './margin-flags';
import { withPriorities } from './priority-flag';
import { isProjectFile, readSource, type Loaded, type Reading } from './read-source';
import { readTable, withOrders, withRoutings } from './read-table';
import { openMachines, withSetups } from './side-tables';
import { asNote, type Terminal } from './terminal';

const NO_CHANGEOVERS = 'There are no changeovers, so --changeover-cost does not apply. Give them with --setups FILE.';

async function readProject(file: string, flags: Flags, workCentres?: readonly WorkCentre[]): Promise<Reading> {
  const { parseProject } = await import('../../shared/project/file/file-format');
  const parsed = parseProject((await readSource(file, () => undefined)).bytes.toString());
  if (!parsed.ok) throw badInput(`Cannot open ${file}. ${parsed.message}`);
  const { project } = parsed;
  const timeline = project.timeline.kind === 'dated' ? withCalendarFlags(project.timeline, flags) : project.timeline;
  if (flags.orders !== undefined) return withOrders({ ...project, timeline }, flags.orders, flags, workCentres);
  const isUnused = flags.column ?? flags.default ?? flags.sheet ?? flags.dateOrder ?? flags.times;
  const notices = isUnused ? ['The file is a project, so the flags for reading a table do not apply.'] : [];
  return withRoutings({ project: { ...project, timeline }, headers: {}, problems: [], notices }, flags);
}

function withSettings(project: Project, flags: Flags): Settings {
  const { settings } = project;
  const { goal, idle, method, timeLimit, earlyCost, lateCost, changeoverCost } = flags;
  return {
    ...settings,
    goal: goal ?? settings.goal,
    noIdle: idle === undefined ? settings.noIdle : !idle,
    method: method ?? settings.method,
    timeLimitSeconds: timeLimit ?? settings.timeLimitSeconds,
    ...(earlyCost !== undefined && { earlyCost }),
    ...(lateCost !== undefined && { lateCost }),
    ...(changeoverCost !== undefined && { changeoverCost }),
    ...marginSettings(project, flags),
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
  const jobs = await (isProjectFile(file) ? readProject : readTable)(file, flags, machines.workCentres);
  const reading = withPriorities(await withSetups(machines.addTo(jobs), flags), flags.priority);
  const { project, headers, problems, notices } = reading;
  if (problems.length > 0) throw new Exit(EXIT.badInput, [...allProblems(reading), ...notices.map(asNote)]);
  const noCalendar = project.timeline.kind === 'plain' && hasCalendarFlags(flags) ? [NO_CALENDAR] : [];
  const nothingToPrice = flags.changeoverCost && !project.changeovers ? [NO_CHANGEOVERS] : [];
  terminal.note([...notices, ...noCalendar, ...nothingToPrice]);
  return { project: { ...project, settings: withSettings(project, flags) }, headers };
}
