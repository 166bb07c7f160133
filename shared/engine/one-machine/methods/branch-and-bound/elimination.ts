import { costAt, type JobArrays } from '../../job-arrays';
import type { PartialOrder } from './partial-order';

/*
 * Each theorem takes an optimal sequence with `second` before `first` and mends it by a move that costs nothing. Here a
 * theorem is used only where that move also keeps every deadline and every precedence, given or derived, so one
 * optimal sequence always obeys them all. The conditions are tested exactly, on the costs themselves: without fees they
 * hold wherever the paper's corollaries do.
 */

/** One pass of Theorems 1, 3 and 2 over the unrelated pairs. Returns whether it related any. */
export function eliminate(jobs: JobArrays, order: PartialOrder): boolean {
  let found = false;
  for (const first of order.open) {
    for (const second of order.open) {
      if (order.areRelated(first, second) || !mayGoFirst(jobs, order, first, second)) continue;
      order.relate(first, second);
      found = true;
    }
  }
  return found;
}

/** Theorem 4: a job that costs no more at the very end goes there. Corollary 4: it is due after all the open work. */
export function freeLastJob(jobs: JobArrays, order: PartialOrder): number | undefined {
  return order.open.find(
    (job) =>
      order.countAfter[job] === 0 &&
      jobs.deadline[job] >= order.work &&
      isFlat(jobs, job, order.earliestEnd(job), order.work),
  );
}

function mayGoFirst(jobs: JobArrays, order: PartialOrder, first: number, second: number): boolean {
  const from = order.earliestEnd(second);
  const to = order.latestEnd(first);
  // Every move sends `second` to where `first` ended, past the jobs between them.
  if (jobs.deadline[second] < to || !order.sharesFollowers(second, first)) return false;

  // Theorem 3 moves `second` behind `first`, for nothing. Corollary 3: `second` is due after `first` can end.
  if (isFlat(jobs, second, from, to)) return true;

  // Theorem 1 swaps them. Corollary 1: `first` is no longer, has no lower rate, and is due by the time `second` costs.
  if (jobs.duration[first] <= jobs.duration[second]) {
    return order.sharesLeaders(first, second) && risesAsFast(jobs, first, second, from, to);
  }

  // Theorem 2 moves `second` behind a longer `first`. Corollary 2: `first` is due no later and has no lower rate,
  // and `second` is due no sooner than it would start there.
  const lastStart = to - jobs.duration[second];
  return isFlat(jobs, second, from, lastStart) && risesAsFast(jobs, first, second, lastStart, to);
}

const isFlat = (jobs: JobArrays, job: number, from: number, to: number): boolean =>
  from >= to || costAt(jobs, job, from) === costAt(jobs, job, to);

/** Whether cost(first) − cost(second) never falls from `from` to `to`. Slopes change only at the due dates. */
function risesAsFast(jobs: JobArrays, first: number, second: number, from: number, to: number): boolean {
  const { due } = jobs;
  // `second` starts to rise at its due date, with its fee, and goes on at its rate. `first` rises least where it has
  // not yet begun, or just after its own fee.
  const start = Math.max(from, due[second]);
  return (
    keepsUp(jobs, first, second, start, to) &&
    keepsUp(jobs, first, second, start + 1, to) &&
    keepsUp(jobs, first, second, Math.max(start, due[first] + 1), to)
  );
}

const keepsUp = (jobs: JobArrays, first: number, second: number, time: number, to: number): boolean =>
  time >= to || riseAt(jobs, first, time) >= riseAt(jobs, second, time);

/** What ending one unit after `time` adds to a job's cost. */
function riseAt({ due, lateRate, lateFee }: JobArrays, job: number, time: number): number {
  return time < due[job] ? 0 : lateRate[job] + (time === due[job] ? lateFee[job] : 0);
}
