import { dayNumber, dayStart } from '../../calendar/zone';
import { withoutDust } from '../../project/exact-numbers';
import type { Instant, Plan } from '../../project/plan';

const PLAIN_BUCKETS = 30;

function midnights(start: Instant, end: Instant, zone: string): Instant[] {
  const first = dayNumber(start, zone);
  const days = Math.max(1, dayNumber(end - 1, zone) - first + 1);
  return Array.from({ length: days + 1 }, (_, day) => dayStart(first + day, zone));
}

function bucketEdges(end: Instant): Instant[] {
  const least = (end || 1) / PLAIN_BUCKETS;
  const power = 10 ** Math.floor(Math.log10(least));
  const width = power * ([1, 2, 5].find((step) => step * power >= least) ?? 10);
  return Array.from({ length: Math.max(1, Math.ceil(end / width)) + 1 }, (_, bucket) => withoutDust(bucket * width));
}

/** The midnights around each day up to the plan's end. A plain plan has equal buckets. */
export function dayEdges({ jobs, start, zone }: Plan): Instant[] {
  const end = jobs.reduce((latest, job) => Math.max(latest, job.end), start);
  return zone === undefined ? bucketEdges(end) : midnights(start, end, zone);
}
