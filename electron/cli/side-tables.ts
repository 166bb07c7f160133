import { machinesOf } from '../../shared/project/cell-value';
import { emptyProject } from '../../shared/project/new-project';
import type { WorkCentre } from '../../shared/project/project';
import { groupNames, workCentreNames } from '../../shared/project/work-centres';
import { fileTooLarge } from '../../shared/tables/files/limits';
import { importChangeovers } from '../../shared/tables/import/changeovers/import-changeovers';
import type { SideTableFindings } from '../../shared/tables/import/import-report';
import { importWorkCentres } from '../../shared/tables/import/work-centres/import-work-centres';
import type { Flags } from './flags';
import { readSource, type Reading } from './read-source';

function withFindings(reading: Reading, file: string, { problems, notices }: SideTableFindings<unknown>): Reading {
  return {
    ...reading,
    problems: [...reading.problems, ...problems.map(({ message }) => ({ message: `${file}: ${message}` }))],
    notices: [...reading.notices, ...notices.map((notice) => `${file}: ${notice}`)],
  };
}

export interface MachinesFile {
  /** What the jobs' importer needs to know before there are jobs. */
  readonly workCentres?: readonly WorkCentre[];
  readonly addTo: (reading: Reading) => Reading;
}

export async function openMachines({ machines: file, encoding, machinesSheet: sheet }: Flags): Promise<MachinesFile> {
  if (file === undefined) return { addTo: (reading) => reading };
  const source = await readSource(file, fileTooLarge);
  const options = { audience: 'command-line', encoding, sheet: sheet || undefined } as const;
  return {
    workCentres: importWorkCentres(source, emptyProject(), options).table?.workCentres,
    addTo: (reading) => {
      const findings = importWorkCentres(source, reading.project, options);
      const { project } = reading;
      const { workCentres, timeline } = findings.table ?? project;
      return withFindings({ ...reading, project: { ...project, workCentres, timeline } }, file, findings);
    },
  };
}

export async function withSetups(reading: Reading, flags: Flags): Promise<Reading> {
  const [{ project }, file] = [reading, flags.setups];
  if (file === undefined) return reading;
  const { table, problems, notices } = importChangeovers(await readSource(file, fileTooLarge), {
    kind: project.timeline.kind,
    families: project.jobs.flatMap(({ family }) => family ?? []),
    machines: [...new Set([...project.jobs.flatMap(machinesOf), ...workCentreNames(project), ...groupNames(project)])],
    audience: 'command-line',
    durationUnit: flags.durationUnit,
    hoursPerDay: flags.hoursPerDay,
    decimalMark: flags.decimalMark,
    encoding: flags.encoding,
    sheet: flags.setupsSheet || (reading.hasSheets === false ? flags.sheet : undefined),
  });
  const hasNoFamilies = table && !project.jobs.some(({ family }) => family !== undefined);
  const unused = hasNoFamilies
    ? ['No job has a family, so no changeover applies. Name the column with --column family=HEADER.']
    : [];
  return withFindings({ ...reading, project: { ...project, changeovers: table } }, file, {
    problems,
    notices: [...notices, ...unused],
  });
}
