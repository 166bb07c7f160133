import { machinesOf } from '../../../project/cell-value';
import type { ChangeoverTable, Job, WorkCentre } from '../../../project/project';
import { foldText, textOf } from '../../cells/cell';
import type { TimeKind } from '../../cells/notation';
import { quoted } from '../../cells/read-cell';
import { cellAt } from '../../files/sheet';
import { findLayout } from '../changeovers/changeover-layout';
import { importChangeovers, machineOfSheet } from '../changeovers/import-changeovers';
import { ImportReport } from '../import-report';
import type { ImportAnswers } from '../import-result';
import { sheetNames } from '../layout/open-table';
import { isFigure } from '../layout/row-shapes';
import { mayJoin, tablesFor, type OtherTable } from './other-tables';

export interface ChangeoverSheet {
  readonly sheet: OtherTable;
  readonly families: readonly string[];
  readonly isMatrix: boolean;
}

/** The tables that have the shape of changeovers. So have shifts under "From" and "To": only the families tell. */
export function findChangeovers(
  others: readonly OtherTable[],
  jobs: readonly Job[],
  answers: ImportAnswers,
  report: ImportReport,
): ChangeoverSheet[] {
  const { tables, isNamed } = tablesFor('changeovers', others, answers, report);
  if (tables.length === 0) return [];
  const [machines, known] = [jobs.flatMap(machinesOf), jobs.flatMap(({ family }) => family ?? [])].map((names) => [
    ...new Set(names),
  ]);
  const found = tables.flatMap((sheet): ChangeoverSheet[] => {
    const layout = findLayout(sheet.opening);
    if (!layout) return isNamed ? [{ sheet, families: [], isMatrix: false }] : [];
    const { header, from, to, times } = layout;
    const cells =
      to === undefined
        ? times.map((index) => cellAt(header, index))
        : sheet.rows().flatMap((row) => (row.number > header.number ? [cellAt(row, from), cellAt(row, to)] : []));
    return [{ sheet, families: [...new Set(cells.map(textOf))], isMatrix: to === undefined && !cells.every(isFigure) }];
  });
  const isTelling = ({ sheet, families }: ChangeoverSheet): boolean =>
    Boolean(machineOfSheet(sheet.name, machines)) ||
    families.some((name) => known.some((own) => foldText(own) === foldText(name)));
  // Where some sheets are changeovers, so are their like.
  const areTelling = found.some(isTelling);
  return found.filter(
    ({ sheet, isMatrix }) =>
      isNamed ||
      mayJoin('changeovers', sheet, areTelling, isMatrix || areTelling ? report : new ImportReport(report.audience)),
  );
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
  const lacking = families.find((family) => !findings.table?.families.includes(family));
  if ((!findings.table || lacking) && isComplete && !isNamed) {
    const reason =
      findings.problems.at(0)?.message ?? `The family ${quoted(lacking ?? '')} is not in them. Add it there.`;
    report.notice(`${sheetNames(sheets)} may hold changeovers, but none are planned. ${reason}`);
    return { sheets: [] };
  }
  if (findings.table && sheets.length === 1)
    report.notice(`${label}: Read the changeovers between ${findings.table.families.length} families.`);
  report.adopt(findings, label);
  return { changeovers: findings.table, sheets };
}
