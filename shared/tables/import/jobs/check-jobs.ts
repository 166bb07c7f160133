import { groupBy } from '../../../project/group-by';
import { listNames } from '../../../words/names';
import { COLUMNS, type Column } from '../../../project/project';
import { quoted } from '../../cells/read-cell';
import type { Field } from '../columns/fields';
import { englishKey } from '../columns/header-meaning';
import { cellPlace, type ImportReport } from '../import-report';
import type { Draft } from './read-jobs';
import type { MergedRows } from './repeated-rows';

export interface CellFault {
  readonly row: number;
  readonly column: Column;
  readonly reason: string;
}

/** A table gives durations outright, or as a quantity and a time per piece. Says what is missing if it does neither. */
export function checkDurationColumns(
  given: readonly Field[],
  headers: readonly string[],
  report: ImportReport,
): boolean {
  const has = (column: Column): boolean => given.some((field) => field.column === column);
  if (has('duration') || (has('quantity') && has('time_per_piece'))) return true;
  const commandLine = has('quantity')
    ? 'Name one with --column duration=HEADER, give a time per piece, such as --default "time_per_piece=2 min", or give --routings FILE.'
    : has('time_per_piece')
      ? 'Name the quantity with --column quantity=HEADER.'
      : 'Name one with --column duration=HEADER.';
  const window =
    'Choose the column with the duration, or those with the quantity and the time per piece, or add a file of routings.';
  report.problem(
    `No column gives the duration. The table has ${listNames(headers.map(quoted), 40)}. ${report.remedy(commandLine, window)}`,
    undefined,
    'duration',
  );
  return false;
}

function missingColumn(draft: Draft, hasDurationColumn: boolean): Column | undefined {
  const lacks = (column: Column): boolean => draft[column] === undefined && !draft.unread?.[column];
  if (draft.state === 'done' || !lacks('duration') || (!lacks('quantity') && !lacks('time_per_piece')))
    return undefined;
  return hasDurationColumn ? 'duration' : lacks('quantity') ? 'quantity' : 'time_per_piece';
}

/** The first of the planner's own columns that could serve as the ids. */
const uniqueExtra = (drafts: readonly Draft[]): string | undefined =>
  Object.keys(drafts[0].extra ?? {}).find(
    (header) =>
      /id$|code|key|no$|number|nr$/.test(englishKey(header)) &&
      new Set(drafts.map(({ extra }) => extra?.[header] ?? drafts[0].extra?.[header])).size === drafts.length,
  );

/** Unread cells, missing durations and repeated ids, in the order of the rows. */
export function checkJobs(
  { jobs: drafts, disagreements }: MergedRows,
  fields: readonly Field[],
  hasDurations: boolean,
  report: ImportReport,
): CellFault[] {
  const headers = new Map(fields.map(({ column, header }) => [column, header]));
  const unique = groupBy(drafts, ({ job }) => job).length < drafts.length ? uniqueExtra(drafts) : undefined;
  const otherIds =
    headers.get('job') === 'job'
      ? ''
      : report.remedy(`, or name another column with --column ${unique ? `"job=${unique}"` : 'job=HEADER'}`);
  const routeRemedy = report.remedy(
    `If the rows are an order's operations, give --column "operation=${headers.get('machine')}". If they are a choice of machines, give --default operation=1.`,
    "If the rows are an order's operations, choose the column that names them.",
  );
  const disputed = new Set([...disagreements.keys()].map(({ job }) => job));
  const firstRows = new Map<string, Draft>();
  const faults: CellFault[] = [];
  for (const draft of drafts) {
    const { row, job, unread } = draft;
    const first = firstRows.get(job);
    const disagreement = disagreements.get(draft);
    if (first === undefined) firstRows.set(job, draft);
    else if (disagreement) {
      const { column, otherRow } = disagreement;
      const ownIds = report.remedy(' Or name a column of ids with --column job=HEADER.');
      const reason = `${quoted(job)} is also in row ${otherRow}, with another value here. Make the rows agree, or give each its own id.${ownIds}`;
      faults.push({ row, column, reason });
    } else if (!disputed.has(job)) {
      const route = first.machine === draft.machine ? '' : ` ${routeRemedy}`;
      const reason = `${quoted(job)} is also the id in row ${first.row}. Give each job its own id${otherIds}.${route}`;
      faults.push({ row, column: 'job', reason });
    }
    const missing = hasDurations ? missingColumn(draft, headers.has('duration')) : undefined;
    if (missing) {
      const [lack, remedy] = headers.has(missing)
        ? ['The cell is empty', 'Fill it in, or remove the row.']
        : [
            `No column gives the ${missing}`,
            report.remedy(`Name one with --column ${missing}=HEADER.`, 'Choose one below.'),
          ];
      const reason = `${lack}, so job ${quoted(job)} has no duration. ${remedy}`;
      faults.push({ row, column: missing, reason });
    }
    for (const column of unread && draft.state !== 'done' ? COLUMNS : []) {
      const reason = unread?.[column]?.reason;
      if (reason) faults.push({ row, column, reason });
    }
  }
  // The operations of one order come from one row.
  const distinct = groupBy(faults, ({ row, column }) => `${row} ${column}`).map(([first]) => first);
  for (const { row, column, reason } of distinct) {
    const header = headers.get(column) ?? column;
    const role = header.toLowerCase().includes(column) ? '' : report.remedy(` (${column})`);
    const place =
      headers.has(column) || !/^(?:duration|quantity)$/.test(column) ? cellPlace(row, header) + role : `Row ${row}`;
    report.problem(`${place}: ${reason}`, row, column);
  }
  return distinct;
}
