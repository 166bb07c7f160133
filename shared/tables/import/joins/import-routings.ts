import type { Project, Routing } from '../../../project/project';
import type { TableSource } from '../../files/table-source';
import { readSideTable, type SideTableFindings } from '../import-report';
import type { ImportAnswers, ImportContext } from '../import-result';
import { findRoutings } from './find-routings';
import { joinRoutings } from './join-routings';
import { openOtherTables } from './other-tables';

/** Reads routings for a project that has its jobs already. */
export const importRoutings = (
  source: TableSource,
  { timeline, workCentres }: Project,
  answers: ImportAnswers,
  audience: ImportContext['audience'],
): SideTableFindings<readonly Routing[] | undefined> =>
  readSideTable(audience, '--routings', (report) => {
    const found = findRoutings(openOtherTables([], [source], answers, report), undefined, answers, report);
    if (found.length === 0 && report.problems.length === 0)
      report.problem(
        `${source.name} holds no routings. Give them the header "part, operation, machine, setup_time, time_per_piece".`,
      );
    const context = { zone: 'UTC', audience, workCentres };
    return joinRoutings(found, undefined, { ...answers, kind: timeline.kind }, context, report).routings;
  });
