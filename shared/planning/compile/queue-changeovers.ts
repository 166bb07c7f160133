import type { Changeovers } from '../../engine/problem';
import type { ChangeoverTable, Job, Span } from '../../project/project';
import type { Axis } from './axis';

const NO_FAMILY = -1;

/** The table with only the families that these jobs have, and each job's place in it. Nothing if it would be all 0. */
export function queueChangeovers(
  table: ChangeoverTable | undefined,
  machine: string,
  jobs: readonly Job[],
  axis: Axis,
): { changeovers: Changeovers; families: number[] } | undefined {
  if (!table) return undefined;
  const rowOf = new Map<string | undefined, number>(table.families.map((family, row) => [family, row]));
  const kinds: { row: number; running: boolean }[] = [];
  const kindOfRow = new Map<number, number>();
  const families = jobs.map((job) => {
    const row = rowOf.get(job.family) ?? NO_FAMILY;
    // A running job is a family of its own, as it alone needs no changeover at the start.
    if (job.state === 'running') return kinds.push({ row, running: true }) - 1;
    const kind = kindOfRow.get(row) ?? kinds.push({ row, running: false }) - 1;
    kindOfRow.set(row, kind);
    return kind;
  });

  const span = (from: number, to: number): Span =>
    from === NO_FAMILY || to === NO_FAMILY ? 0 : (table.between[from][to] ?? (from === to ? 0 : table.otherwise));
  const present = rowOf.get(table.setUpFor?.[machine]);
  const firstSpan = (to: number): Span =>
    present === undefined ? (table.initial[to] ?? table.otherwise) : span(present, to);
  const initial = kinds.map(({ row, running }) => (running || row === NO_FAMILY ? 0 : axis.ticksIn(firstSpan(row))));
  const between = kinds.map((from) => kinds.map((to) => axis.ticksIn(span(from.row, to.row))));
  const isNeeded = [initial, ...between].some((row) => row.some((ticks) => ticks > 0));
  return isNeeded ? { changeovers: { initial, between }, families } : undefined;
}
