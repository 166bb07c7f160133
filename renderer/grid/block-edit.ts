import type { CellChange, Edit, NewJob } from '../../shared/project/edits/edit';
import type { Column, ColumnId, Job } from '../../shared/project/project';
import { formatCell } from '../../shared/tables/cells/format-cell';
import type { Notation } from '../../shared/tables/cells/notation';
import { readTypedCell, withCell } from '../../shared/tables/cells/read-cell';
import { isResult, type SheetColumnId } from './columns';
import type { Block } from './range';

type Entry = readonly [ColumnId, string];

function cellChange(key: string, [column, text]: Entry, notation: Notation): CellChange {
  if (column.startsWith('extra:')) return { key, column, value: text === '' ? undefined : text };
  const read = readTypedCell(column as Column, text, notation);
  return 'reason' in read ? { key, column, unread: { text, reason: read.reason } } : { key, column, value: read.value };
}

function newJob(entries: readonly Entry[], notation: Notation): NewJob {
  const blank: Job = { key: '', job: '' };
  const filled = entries.reduce((job, [column, text]) => withCell(job, column, text, notation), blank);
  return { ...filled, key: undefined, job: filled.job || undefined };
}

/**
 * Writes a block of text over `jobs` and `columns`, both counted from the block's top left corner.
 * Rows past the last job become new jobs, and results are left alone.
 */
export function blockEdit(
  block: Block,
  jobs: readonly Job[],
  columns: readonly SheetColumnId[],
  notation: Notation,
): Edit {
  const rows = block.map((texts) =>
    columns.slice(0, texts.length).flatMap((id, at): Entry[] => (isResult(id) ? [] : [[id, texts[at]]])),
  );
  const cells = jobs
    .slice(0, rows.length)
    .flatMap((job, row) =>
      rows[row]
        .filter(([column, text]) => text !== formatCell(job, column, notation))
        .map((entry) => cellChange(job.key, entry, notation)),
    );
  const added = rows
    .slice(jobs.length)
    .map((entries) => entries.filter(([, text]) => text.trim() !== ''))
    .filter((entries) => entries.length > 0)
    .map((entries) => newJob(entries, notation));

  const edits: Edit[] = [];
  if (cells.length > 0) edits.push({ kind: 'set-cells', cells });
  if (added.length > 0) edits.push({ kind: 'insert-jobs', jobs: added });
  return { kind: 'batch', edits };
}

/** A job's row always holds a number, so a first row without any digit names the columns. */
export const hasHeaderRow = (block: Block): boolean =>
  block.length > 1 && block[0].length > 1 && !/\d/.test(block[0].join('')) && /\d/.test(block[1].join(''));
