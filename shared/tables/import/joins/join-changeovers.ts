import { machinesOf } from '../../../project/cell-value';
import type { ChangeoverTable, Job, WorkCentre } from '../../../project/project';
import { foldText, textOf } from '../../cells/cell';
import type { TimeKind } from '../../cells/notation';
import { cellAt } from '../../files/sheet';
import { findLayout } from '../changeovers/changeover-layout';
import { importChangeovers } from '../changeovers/import-changeovers';
import type { ImportReport } from '../import-report';
import type { ImportAnswers } from '../import-result';
import { sheetNames } from '../layout/open-table';
import { isFigure } from '../layout/row-shapes';
import { tablesFor, type OtherTable } from './other-tables';

export interface ChangeoverSheet {
  readonly sheet: OtherTable;
  readonly families: readonly string[];
  readonly isMatrix: boolean;
}

/** The tables that have the shape of changeovers. So have shifts under "From" and "To": only the families tell. */
export function findChangeovers(
  others: readonly OtherTable[],
  answers: ImportAnswers,
  report: ImportReport,
): ChangeoverSheet[] {
  const { tables, isNamed } = tablesFor('changeovers', others, answers, report);
  return tables.flatMap((sheet) => {
    const layout = findLayout(sheet.opening);
    if (!layout) return isNamed ? [{ sheet, families: [], isMatrix: false }] : [];
    const { header, from, to, times } = layout;
    const cells =
      to === undefined
        ? times.map((index) => cellAt(header, index))
        : sheet.rows().flatMap((row) => (row.number > header.number ? [cellAt(row, from), cellAt(row, to)] : []));
    return [{ sheet, families: [...new Set(cells.map(textOf))], isMatrix: to === undefined && !cells.every(isFigure) }];
  });
}

interface JobsToChange {
  readonly jobs: readonly Job[];
  readonly workCentres: readonly WorkCentre[];
  readonly kind: TimeKind;
  /** They have their own times, so the file can be planned from their sheet alone. */
  readonly isComplete: boolean;
}

export function joinChangeovers(
  found: readonly ChangeoverSheet[],
  { jobs, workCentres, kind, isComplete }: JobsToChange,
  answers: ImportAnswers,
  report: ImportReport,
): { changeovers?: ChangeoverTable; sheets: readonly OtherTable[] } {
  if (found.length === 0) return { sheets: [] };
  const families = [...new Set(jobs.flatMap(({ family }) => family ?? []))];
  const known = new Set(families.map(foldText));
  const isNamed = Boolean(answers.joins?.changeovers);
  const sheets = found
    .filter((one) => isNamed || one.families.some((name) => known.has(foldText(name))))
    .map(({ sheet }) => sheet);
  if (sheets.length === 0) {
    const matrices = found.filter(({ isMatrix }) => isMatrix).map(({ sheet }) => sheet);
    const remedy = report.remedy('Name the column with --column family=HEADER.', 'Choose the column that has it.');
    if (matrices.length > 0)
      report.notice(`${sheetNames(matrices)} may hold changeovers, but no job has one of those families. ${remedy}`);
    return { sheets };
  }
  const { durationUnit, hoursPerDay, decimalMark } = answers;
  const described = workCentres.flatMap(({ name, group = name }) => [name, group]);
  const findings = importChangeovers(
    { sheets },
    {
      ...{ kind, families, durationUnit, hoursPerDay, decimalMark },
      machines: [...new Set([...jobs.flatMap(machinesOf), ...described])],
      audience: report.audience,
      isFound: !isNamed,
    },
  );
  const label = sheets.length > 1 ? 'Changeovers' : sheets[0].label;
  if (!findings.table && isComplete && !isNamed) {
    report.notice(`${sheetNames(sheets)} may hold changeovers, but none are planned. ${findings.problems[0].message}`);
    return { sheets: [] };
  }
  if (findings.table && sheets.length === 1)
    report.notice(`${label}: Read the changeovers between ${findings.table.families.length} families.`);
  report.adopt(findings, label);
  return { changeovers: findings.table, sheets };
}
