import type { Routing } from '../../../project/project';
import { partKey } from '../../../project/routings';
import { foldText } from '../../cells/cell';
import { quoted } from '../../cells/read-cell';
import { textAt } from '../../files/sheet';
import { headerMeaning } from '../columns/header-meaning';
import { ImportReport } from '../import-report';
import type { Draft } from '../jobs/read-jobs';
import { firstSpelling } from '../jobs/spellings';
import { findHeader, type HeadedTable } from '../layout/find-header';
import { partRank } from '../routings/part-headers';
import type { OtherTable } from './other-tables';

/** Where the families are, for jobs that have no column of that name. */
interface FamilySource {
  /** Completes "The family of a job is …". */
  readonly words: string;
  /** The jobs' own column that leads to it. */
  readonly header: string;
  readonly familyOf: (text: string) => string | undefined;
  readonly table?: OtherTable;
}

/** A table of parts may give each its family. */
function listedFamilies(table: OtherTable, headers: readonly string[], report: ImportReport): FamilySource[] {
  const find = (rows: OtherTable['opening']): HeadedTable => findHeader(rows, {}, new ImportReport(report.audience));
  const own = find(table.opening).headers;
  const family = own.findIndex((header) => headerMeaning(header)?.role === 'family');
  const part = own.findIndex((header, index) => index !== family && partRank(header) !== undefined);
  if (family < 0 || part < 0) return [];
  const families = new Map(find(table.rows()).rows.map((row) => [partKey(textAt(row, part)), textAt(row, family)]));
  const words = `its part's ${quoted(own[family])} in ${quoted(table.name)}`;
  return headers
    .filter((header) => partRank(header) !== undefined)
    .map((header) => ({ words, header, table, familyOf: (text) => families.get(partKey(text)) }));
}

/** The source that gives every job one of the changeovers' families, if there is one. */
export function findFamilies(
  jobs: readonly Draft[],
  families: readonly string[],
  others: readonly OtherTable[],
  report: ImportReport,
): FamilySource | undefined {
  if (families.length === 0 || jobs.some(({ family }) => family !== undefined)) return undefined;
  const known = new Set(families.map(foldText));
  const headers = [...new Set(jobs.flatMap(({ extra = {} }) => Object.keys(extra)))];
  const own = headers.map((header): FamilySource => ({
    header,
    words: `its ${quoted(header)}`,
    familyOf: (text) => text,
  }));
  return [...others.flatMap((table) => listedFamilies(table, headers, report)), ...own].find(({ header, familyOf }) => {
    const found = jobs.flatMap(({ extra }) => (extra?.[header] ? (familyOf(extra[header]) ?? '') : []));
    // Priorities 1, 2 and 3 are no families 1, 2 and 3.
    const isTelling = partRank(header) !== undefined || found.some((name) => name.length > 1);
    return isTelling && 2 * found.length >= jobs.length && found.every((name) => known.has(foldText(name)));
  });
}

export function giveFamilies(
  jobs: readonly Draft[],
  { header, familyOf, words }: FamilySource,
  report: ImportReport,
): void {
  const spell = firstSpelling();
  for (const job of jobs) {
    const family = job.extra?.[header] && familyOf(job.extra[header]);
    if (family) job.family = spell(family);
  }
  report.notice(`The family of a job is ${words}, as the changeovers show.`);
}

/** Where the family follows from the part, a routing keeps it, for the next orders and for promises. */
export const withFamilies = (routings: readonly Routing[], { familyOf }: FamilySource): Routing[] =>
  routings.map(({ part, steps }) => {
    const family = familyOf(part);
    return { part, steps: family ? steps.map((step) => ({ ...step, family })) : steps };
  });
