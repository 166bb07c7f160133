import { JobHeap } from '../../job-heap';
import { topologicalOrder } from '../../precedence';
import type { Problem } from '../../problem';
import { byRelease, preemptiveOverrun, timeWindows, type TimeWindows } from './time-windows';

const JOBS_PER_STEP = 3000;

/** A branch of the search: one window narrowed, on top of those that its parent narrowed. */
interface Branch {
  readonly parent?: Branch;
  readonly job: number;
  readonly release: number;
  readonly deadline: number;
}

/**
 * A sequence that meets every release, deadline and `after`, or 'no plan'. Carlier's branch and bound, at any size.
 * It allows waiting and counts only the least changeovers: with more rules than that, 'no plan' still holds, but the
 * sequence may fail.
 */
export function* fitWindows(problem: Problem): Generator<void, number[] | 'no plan', void> {
  const root = timeWindows(problem);
  const inTurn = topologicalOrder(problem);
  const rank = new Int32Array(inTurn.length);
  inTurn.forEach((job, place) => (rank[job] = place));

  const open: (Branch | undefined)[] = [undefined];
  for (let work = 0; open.length > 0; work += 20 + inTurn.length) {
    if (work >= JOBS_PER_STEP) {
      work = 0;
      yield;
    }
    const branch = open.pop();
    const windows = narrowed(root, branch);
    passAlongPrecedence(problem, inTurn, windows);
    if (preemptiveOverrun(windows) > 0) continue;
    const { sequence, ends } = mostUrgentFirst(windows, rank);
    const overruns = sequence.map((job, place) => ends[place] - windows.deadline[job]);
    const worst = overruns.reduce((found, overrun, place) => (overrun > overruns[found] ? place : found), 0);
    if (!(overruns[worst] > 0)) return sequence;
    open.push(...split(windows, sequence.slice(0, worst + 1), ends, branch));
  }
  return 'no plan';
}

function narrowed(root: TimeWindows, branch: Branch | undefined): TimeWindows {
  const [release, deadline] = [root.release.slice(), root.deadline.slice()];
  for (let each = branch; each; each = each.parent) {
    release[each.job] = Math.max(release[each.job], each.release);
    deadline[each.job] = Math.min(deadline[each.job], each.deadline);
  }
  return { release, deadline, length: root.length };
}

/** After this a job is never ready sooner, nor more urgent, than one that it follows. */
function passAlongPrecedence(
  { jobs }: Problem,
  inTurn: readonly number[],
  { release, length, deadline }: TimeWindows,
): void {
  for (const job of inTurn) {
    for (const earlier of jobs[job].after) release[job] = Math.max(release[job], release[earlier] + length[earlier]);
  }
  for (let place = inTurn.length - 1; place >= 0; place--) {
    const job = inTurn[place];
    for (const earlier of jobs[job].after) deadline[earlier] = Math.min(deadline[earlier], deadline[job] - length[job]);
  }
}

/** Schrage's rule: whenever the machine is free, run the released job with the earliest deadline. */
function mostUrgentFirst(windows: TimeWindows, rank: Int32Array): { sequence: number[]; ends: number[] } {
  const { release, length, deadline } = windows;
  const arrivals = byRelease(windows);
  const ready = new JobHeap((a, b) => (deadline[a] === deadline[b] ? rank[a] < rank[b] : deadline[a] < deadline[b]));
  const [sequence, ends]: number[][] = [[], []];
  for (let now = 0, next = 0; sequence.length < arrivals.length;) {
    if (ready.size === 0) now = Math.max(now, release[arrivals[next]]);
    while (next < arrivals.length && release[arrivals[next]] <= now) ready.push(arrivals[next++]);
    const job = ready.pop();
    sequence.push(job);
    ends.push((now += length[job]));
  }
  return { sequence, ends };
}

/**
 * The last job of `sequence` overruns because a less urgent one got in before a run of urgent ones. That job must go
 * before them all or after them all. The roomier choice comes last, to be tried first.
 */
function split(windows: TimeWindows, sequence: readonly number[], ends: readonly number[], parent?: Branch): Branch[] {
  const { release, length, deadline } = windows;
  const latest = deadline[sequence[sequence.length - 1]];
  let [earliest, work] = [Infinity, 0];
  for (let place = sequence.length - 1; place >= 0; place--) {
    const job = sequence[place];
    if (deadline[job] > latest) {
      const before = { parent, job, release: release[job], deadline: latest - work };
      const after = { parent, job, release: earliest + work, deadline: deadline[job] };
      return [before, after].sort((a, b) => a.deadline - a.release - (b.deadline - b.release));
    }
    earliest = Math.min(earliest, release[job]);
    work += length[job];
    if (place > 0 && ends[place - 1] < ends[place] - length[job]) break;
  }
  return [];
}
