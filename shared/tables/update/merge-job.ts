import { momentToInstant } from '../../calendar/moments';
import { isSameData } from '../../project/canonical-json';
import { cellValue, withField } from '../../project/cell-value';
import { PROGRESS_COLUMNS, isProgressColumn, withoutExpectation } from '../../project/progress/expectation';
import type { ColumnId, Job, Shop } from '../../project/project';
import { columnTitle, isExtra } from '../cells/column-titles';
import { extraText, withExtra, withValue } from '../cells/job-cells';

export interface CellUpdate {
  readonly column: ColumnId;
  readonly before: Job;
  /** The job as the file has it. */
  readonly after: Job;
  /** Where the project's value came from. A pin counts as typed. */
  readonly origin: 'file' | 'expected' | 'typed' | 'promised';
  /** The file differs, but what was typed or promised in Dueline stays. */
  readonly kept: boolean;
}

export interface UpdateChoices {
  /** Whether the file's value is taken for a cell that was typed. */
  readonly takes?: (key: string, column: ColumnId) => boolean;
  /** The file also lists finished jobs without saying so, and is no report on progress. */
  readonly keepsExpected?: boolean;
}

function contentOf(job: Job, column: ColumnId): string {
  if (isExtra(column)) return extraText(job, columnTitle(column));
  if (column === 'state' && job.state === 'waiting') return '';
  if (column === 'quantity_done' && job.quantity_done === 0) return '';
  return job.unread?.[column]?.text ?? [cellValue(job, column) ?? ''].flat().join('\n');
}

function copyCell(to: Job, from: Job, column: ColumnId): Job {
  if (isExtra(column)) return withExtra(to, columnTitle(column), contentOf(from, column));
  return withValue(to, column, cellValue(from, column), from.unread?.[column]);
}

/** A job that left the file has no row in it any more. That tells it from one that the planner finished. */
export const closed = (job: Job): Job =>
  withField(
    { ...job, state: 'done', row: undefined, typed: job.typed?.filter((id) => id !== 'state') },
    'expected',
    undefined,
  );

const wasClosed = ({ state, row, typed, expected }: Job): boolean =>
  state === 'done' && row === undefined && !typed?.includes('state') && !expected;

function originOf(job: Job, column: ColumnId): CellUpdate['origin'] {
  if (column === 'deadline' && job.promised) return 'promised';
  if (job.typed?.includes(column) || (column === 'pinned_start' && job.pinned_start !== undefined)) return 'typed';
  return job.expected && isProgressColumn(column) ? 'expected' : 'file';
}

/** The file cannot know when a lag ends, so its release only counts if it is later. */
function withLagEnd(reported: Job, { lagEnd }: Job): Job {
  if (lagEnd === undefined || reported.unread?.release) return reported;
  const isLater = momentToInstant(String(reported.release), 'UTC') > momentToInstant(lagEnd, 'UTC');
  return isLater ? reported : { ...reported, release: lagEnd };
}

/** What was only expected in these columns is now known. */
function confirmed(job: Job, columns: readonly ColumnId[]): Job {
  const { expected } = job;
  if (!expected || columns.length === 0) return job;
  const before = PROGRESS_COLUMNS.filter((column) => columns.includes(column)).reduce(
    (known, column) => withField(known, column, job[column]),
    expected.before,
  );
  return { ...job, expected: { ...expected, before } };
}

/** One job with what the file says in these columns. To list a job without any progress is to report it unfinished. */
export function mergeJob(
  before: Job,
  reported: Job,
  {
    columns,
    shop,
    takes,
    keepsExpected,
  }: UpdateChoices & { columns: readonly ColumnId[]; shop: Pick<Shop, 'workCentres'> },
): { job: Job; cells: CellUpdate[] } {
  const differs = (one: Job, other: Job, column: ColumnId): boolean =>
    contentOf(one, column) !== contentOf(other, column);
  const progress = columns.filter(isProgressColumn);
  // Where the file agrees that a job is running, the plan still knows best how far it has got.
  const agrees = before.state === 'running' && !progress.some((column) => differs(before, reported, column));
  const known = (progress.length > 0 ? agrees : keepsExpected)
    ? confirmed(before, progress)
    : withoutExpectation(before, shop);
  const spoken = wasClosed(before) ? [...new Set([...columns, 'state' as const])] : columns;
  const after = PROGRESS_COLUMNS.filter((column) => !spoken.includes(column)).reduce(
    (job, column) => copyCell(job, known, column),
    withLagEnd(reported, before),
  );
  const compared = [...new Set<ColumnId>([...spoken, ...PROGRESS_COLUMNS])];

  const cells = compared.flatMap((column): CellUpdate | [] => {
    const origin = originOf(before, column);
    if (!differs(before, after, column) || (origin === 'promised' && !contentOf(after, column))) return [];
    return {
      column,
      before,
      after,
      origin,
      kept: origin === 'promised' || (origin === 'typed' && !takes?.(before.key, column)),
    };
  });
  const stays = new Set(cells.flatMap(({ column, kept }) => (kept ? column : [])));
  const taken = compared.filter((column) => !stays.has(column) && originOf(before, column) !== 'promised');
  const isInPlace = before.row === after.row && isSameData(before.formerExtras, after.formerExtras);
  const moved = isInPlace ? known : withField({ ...known, row: after.row }, 'formerExtras', after.formerExtras);
  const job = taken
    .filter((column) => differs(known, after, column))
    .reduce((merged, column) => copyCell(merged, after, column), moved);
  // Progress that the file has confirmed is the file's to change from now on.
  const typed = job.typed?.filter(
    (column) => stays.has(column) || !(progress.includes(column) || cells.some((cell) => cell.column === column)),
  );
  return { job: typed?.length === job.typed?.length ? job : { ...job, typed }, cells };
}
