import { cellValue, durationsOf, machinesOf, withCellValue } from '../../../project/cell-value';
import { groupBy } from '../../../project/group-by';
import { COLUMNS, type Column } from '../../../project/project';
import { listNames } from '../../../words/names';
import { withoutNoise } from '../../cells/cell';
import { quoted } from '../../cells/read-cell';
import { isBooking, isComponent } from '../columns/components-and-bookings';
import { englishKey } from '../columns/header-meaning';
import { rowsNamed, type ImportReport } from '../import-report';
import type { Draft } from './read-jobs';

/** A row that has the id of an earlier one, and says something else in a column that is planned. */
export interface Disagreement {
  readonly column: Column;
  readonly otherRow: number;
}

export interface MergedRows {
  readonly jobs: Draft[];
  readonly disagreements: ReadonlyMap<Draft, Disagreement>;
}

/** These may differ from one machine to the next. */
const OF_MACHINE: readonly Column[] = ['machine', 'duration', 'time_per_piece', 'setup_time'];
const OF_JOB = COLUMNS.filter((column) => !OF_MACHINE.includes(column));
const OF_A_COMPONENT = /component|komponente|ingredient|rawmaterial|^mtl/;

const contentOf = (draft: Draft, column: Column): string | undefined =>
  draft.unread?.[column]?.text ?? cellValue(draft, column)?.toString();

/** An empty cell agrees with any other: a report often fills in only the first of the rows. */
function disagreementsIn(rows: readonly Draft[], columns: readonly Column[]): [Draft, Disagreement][] {
  return columns.flatMap((column) => {
    const filled = rows.filter((draft) => contentOf(draft, column) !== undefined);
    return filled
      .filter((draft) => contentOf(draft, column) !== contentOf(filled[0], column))
      .map((draft): [Draft, Disagreement] => [draft, { column, otherRow: filled[0].row }]);
  });
}

function differingExtras(rows: readonly Draft[]): Map<string, string[]> {
  const headers = new Set(rows.flatMap(({ extra = {} }) => Object.keys(extra)));
  const textsOf = (header: string): string[] => [
    ...new Set(rows.flatMap(({ extra = {} }) => (Object.hasOwn(extra, header) ? extra[header] : []))),
  ];
  return new Map([...headers].map((header) => [header, textsOf(header)]));
}

/** The first row, with what only the later ones fill in. */
const combined = (rows: readonly Draft[]): Draft => Object.assign({}, ...[...rows].reverse()) as Draft;

function withAlternatives(job: Draft, alternatives: readonly Draft[]): Draft {
  const wholeOf = ({ setup_time: setup = 0, time_per_piece: perPiece }: Draft): number[] =>
    perPiece === undefined || job.quantity === undefined ? [] : [withoutNoise(setup + job.quantity * perPiece)];
  const options = alternatives.flatMap((draft) => {
    const durations =
      [durationsOf(draft), wholeOf(draft), durationsOf(job), wholeOf(job)].find(({ length }) => length > 0) ?? [];
    return machinesOf(draft).map((machine, at) => ({ machine, duration: durations.at(at) ?? durations.at(0) }));
  });
  const distinct = groupBy(options, ({ machine }) => machine).map(([first]) => first);
  const merged = withCellValue(
    job,
    'machine',
    distinct.map(({ machine }) => machine),
  );
  if (disagreementsIn(alternatives, OF_MACHINE.slice(1)).length === 0) return merged;
  return withCellValue(
    withCellValue(merged, 'time_per_piece', undefined),
    'duration',
    distinct.flatMap(({ duration }) => duration ?? []),
  );
}

/** Rows that name no machine go with the one above. */
function byMachine(rows: readonly Draft[]): Draft[][] {
  let machine = rows.map((draft) => contentOf(draft, 'machine')).find(Boolean) ?? '';
  return groupBy(rows, (draft) => (machine = contentOf(draft, 'machine') ?? machine));
}

/**
 * An export lists an operation once for each material, component or booking, or for each machine that can do it. Such
 * rows become one job. Without an operation, a repeated id is more likely a mistake, unless it is plain what is listed.
 */
export function mergeRepeatedRows(drafts: Draft[], report: ImportReport, asChoice = withAlternatives): MergedRows {
  const disagreements = new Map<Draft, Disagreement>();
  const groups = groupBy(drafts, ({ job }) => job);
  if (groups.length === drafts.length) return { jobs: drafts, disagreements };
  const [repeats, choices, differing] = [[] as number[], [] as Draft[], new Set<string>()];

  const merge = (rows: Draft[]): Draft[] => {
    const [machines, extras] = [byMachine(rows), differingExtras(rows)];
    const varying = [...extras].filter(([, texts]) => texts.length > 1).map(([header]) => header);
    const isListed =
      machines.length === 1 &&
      varying.some((header) => isComponent(header) || isBooking(header) || OF_A_COMPONENT.test(englishKey(header)));
    if (rows[0].operation === undefined && !isListed) return rows;
    const found = [...disagreementsIn(rows, OF_JOB), ...machines.flatMap((same) => disagreementsIn(same, OF_MACHINE))];
    for (const [draft, disagreement] of found.reverse()) disagreements.set(draft, disagreement);
    if (found.length > 0) return rows;

    const job = combined(rows);
    if (extras.size > 0)
      job.extra = Object.fromEntries([...extras].map(([header, texts]) => [header, texts.join('; ')]));
    for (const same of machines) for (const { row } of same.slice(1)) repeats.push(row);
    if (machines.length < rows.length) varying.forEach((header) => differing.add(header));
    if (machines.length === 1) return [job];
    choices.push(job);
    return [asChoice(job, machines.map(combined))];
  };
  const jobs = groups.flatMap((rows) => (rows.length === 1 ? rows : merge(rows))).sort((a, b) => a.row - b.row);

  if (repeats.length > 0) {
    const how =
      differing.size > 0 ? `They differ only in ${listNames([...differing].map(quoted))}.` : 'They differ in nothing.';
    report.notice(
      `Rows that repeat an operation are planned once: ${rowsNamed(repeats.sort((a, b) => a - b))}. ${how}`,
    );
  }
  if (choices.length > 0) {
    report.notice(
      `Rows of one operation that name different work centres are a choice among them: ${listNames(choices.map(({ job }) => quoted(job)))}.`,
    );
  }
  return { jobs, disagreements };
}
