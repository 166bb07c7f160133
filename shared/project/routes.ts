import { groupBy } from './group-by';
import type { Job } from './project';
import { isFinished } from './remaining-work';

/** Operations that may run side by side. */
export type Stage = readonly Job[];

export interface Route {
  readonly order: string;
  /** In the order of the table, finished ones too. */
  readonly jobs: readonly Job[];
  /** The stages of each assembly. The first assembly is the main one, which starts when the others have ended. */
  readonly assemblies: readonly (readonly Stage[])[];
}

/** "10", "0010", "Op 10", "10 Saw" and the split card "10-2" are all operation 10. */
function numberIn(operation = ''): number | undefined {
  const [, digits] = /^(?:op\.? ?)?(\d+(?:[.,]\d+)?)(?![\p{L}\d])/iu.exec(operation) ?? [];
  return digits === undefined ? undefined : Number(digits.replace(',', '.'));
}

function stagesOf(jobs: readonly Job[]): Stage[] {
  const numbers = [jobs.map(({ operation }) => numberIn(operation)), jobs.map(({ step }) => step)].find((values) =>
    values.every((value) => value !== undefined),
  );
  let run = 0;
  const isSplitCard = (row: number): boolean =>
    row > 0 && jobs[row].operation !== undefined && jobs[row].operation === jobs[row - 1].operation;
  const ranked = jobs.map((job, row) => ({ job, rank: numbers?.[row] ?? (isSplitCard(row) ? run : ++run) }));
  return groupBy(
    ranked.sort((a, b) => a.rank - b.rank),
    ({ rank }) => String(rank),
  ).map((stage) => stage.map(({ job }) => job));
}

const byNumber = new Intl.Collator('en', { numeric: true }).compare;

function findRoutes(jobs: readonly Job[]): Route[] {
  return groupBy(
    jobs.filter(({ order }) => order !== undefined),
    ({ order = '' }) => order,
  )
    .filter((members) => members.some(({ operation }) => operation !== undefined))
    .map((members) => ({
      order: members[0].order ?? '',
      jobs: members,
      assemblies: groupBy(members, ({ assembly = '' }) => assembly)
        .sort(([a], [b]) => byNumber(a.assembly ?? '', b.assembly ?? ''))
        .map(stagesOf),
    }));
}

const known = new WeakMap<readonly Job[], readonly Route[]>();

/** The orders that have operations. Those run by their number, else by their `step`, else in the order of the rows. */
export function routesOf(jobs: readonly Job[]): readonly Route[] {
  let routes = known.get(jobs);
  if (!routes) known.set(jobs, (routes = findRoutes(jobs)));
  return routes;
}

/**
 * The value that belongs to the whole order: the rows that have one agree, and they include the first row or a last
 * operation. A date on an operation in the middle alone is that operation's own.
 */
export function orderValue<Name extends keyof Job>({ jobs, assemblies }: Route, column: Name): Job[Name] | undefined {
  const last = assemblies[0].at(-1) ?? [];
  // An update leaves finished rows as they were, so they do not count against the date that the order's end has now.
  const isCurrent = last.some((job) => job[column] !== undefined && !isFinished(job));
  const given = jobs.filter((job) => job[column] !== undefined && !(isCurrent && isFinished(job)));
  if (given.some((job) => job[column] !== given[0][column])) return undefined;
  const ends = [jobs[0], ...assemblies[0][0], ...last];
  return given.find((job) => ends.includes(job))?.[column];
}
