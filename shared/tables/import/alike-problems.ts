import { groupBy } from '../../project/group-by';
import { listNames } from '../../words/names';
import type { ImportProblem } from './import-result';

export const MOST_TOLD_SINGLY = 5;

/** A message without its row, ids and values. */
const kindOf = ({ row, column, message }: ImportProblem): string =>
  row === undefined ? message : `${column} ${message.replace(/^Row \d+ \(.*?\)(?=[,:])|"[^"]*"|\S*\d\S*/g, '')}`;

/** Many problems of one kind become the first of them, with a count and the first of the other rows. */
export function withAlikeGathered(problems: readonly ImportProblem[]): ImportProblem[] {
  const replaced = new Map<ImportProblem, ImportProblem[]>();
  for (const alike of groupBy(problems, kindOf)) {
    const rows = [...new Set(alike.flatMap(({ row }) => row ?? []))];
    if (rows.length <= MOST_TOLD_SINGLY) continue;
    for (const problem of alike) replaced.set(problem, []);
    const message = `${alike[0].message} ${rows.length} rows have this problem: ${listNames(rows)}.`;
    replaced.set(alike[0], [{ ...alike[0], message, rows }]);
  }
  return problems.flatMap((problem) => replaced.get(problem) ?? problem);
}
