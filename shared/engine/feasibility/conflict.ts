import type { Conflict } from '../outcome';
import type { Problem } from '../problem';

export function everyRule({ jobs }: Problem): Conflict {
  return jobs.flatMap((job, index) => (job.deadline < Infinity ? [{ job: index, rules: ['deadline' as const] }] : []));
}
