import type { Plan, PlannedJob } from '../../../project/plan';
import { endName } from '../../deviation';

const SHORTEST_ENDING = 3;
const LONGEST_ENDING = 8;

type Shortening = (name: string) => string;

/** "1042" for "WO-1042". */
const closingNumber: Shortening = (name) => /\d.+$/.exec(name)?.[0] ?? name;

const ending =
  (length: number): Shortening =>
  (name) => {
    if (name.length <= length) return name;
    return (/[\p{L}\d]/u.test(name[name.length - length - 1]) ? '…' : '') + name.slice(-length);
  };

/** Only those that leave no two names alike: a name that was cut short could be another job's. */
function safeShortenings(jobs: Plan['jobs']): Shortening[] {
  const names = [...new Set(jobs.map(endName))];
  const isSafe = (shorten: Shortening): boolean => {
    const seen = new Set<string>();
    return names.every((name) => seen.size < seen.add(shorten(name)).size);
  };
  const endings = Array.from({ length: LONGEST_ENDING - SHORTEST_ENDING + 1 }, (_, at) => ending(SHORTEST_ENDING + at));
  return [[closingNumber].find(isSafe), endings.find(isSafe)].filter((shorten) => shorten !== undefined);
}

const known = new WeakMap<Plan['jobs'], Shortening[]>();

/** What a bar in a machine's row may be called, the fullest first. There, an operation may go by its order. */
export function barNames(job: PlannedJob, { jobs }: Plan): string[] {
  let shortenings = known.get(jobs);
  if (!shortenings) known.set(jobs, (shortenings = safeShortenings(jobs)));
  const name = endName(job);
  return [job.job, name, ...shortenings.map((shorten) => shorten(name))];
}
