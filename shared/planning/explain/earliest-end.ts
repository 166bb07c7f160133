import { topologicalOrder } from '../../engine/precedence';
import { type Area, modeOn, modesOf, reachedFrom, timeOn } from '../compile/area';
import type { Ticks } from '../compile/axis';

/** What a machine needs, at the least, before a job of each family. */
interface SetUp {
  /** From the plan start. Running another family first may be quicker than the first changeover. */
  readonly first: readonly Ticks[];
  /** Right before it. */
  readonly shortest: readonly Ticks[];
}

function leastSetUp(area: Area, machine: number): SetUp {
  const table = area.machines[machine].changeovers;
  if (!table) return { first: [], shortest: [] };
  const quickest = new Map<number, Ticks>();
  for (const job of area.jobs) {
    const mode = modesOf(job).find((candidate) => candidate.machine === machine);
    if (mode) quickest.set(job.family, Math.min(quickest.get(job.family) ?? Infinity, mode.duration));
  }
  const [first, shortest] = [[...table.initial], [...table.initial]];
  // Dijkstra over the families: each is left when its shortest job is done.
  while (quickest.size > 0) {
    const [family, duration] = [...quickest].reduce((a, b) => (first[b[0]] + b[1] < first[a[0]] + a[1] ? b : a));
    quickest.delete(family);
    table.between[family].forEach((time, to) => {
      first[to] = Math.min(first[to], first[family] + duration + time);
      shortest[to] = Math.min(shortest[to], time);
    });
  }
  return { first, shortest };
}

export interface EarliestEnd {
  /** No plan ends the job sooner. */
  readonly end: Ticks;
  /** The working time of its quickest mode, with the least set-up. */
  readonly work: Ticks;
  /** The jobs that it cannot avoid: all that it waits for, directly or not, and those running on their machines. */
  readonly before: readonly number[];
}

/** Each job runs as early as its links allow, behind those of the unavoidable jobs that have only its machine. */
export function earliestEnd(area: Area, target: number): EarliestEnd {
  const { jobs, machines } = area;
  const onlyMachine = (job: number): number =>
    modesOf(jobs[job]).length === 1 && !machines[modesOf(jobs[job])[0].machine].unlimited
      ? modesOf(jobs[job])[0].machine
      : -1;
  const running = new Map(
    [...jobs.keys()]
      .filter((job) => jobs[job].hold?.kind === 'running' && onlyMachine(job) >= 0)
      .map((job) => [onlyMachine(job), job]),
  );
  const ancestors = reachedFrom([target], (job) => jobs[job].after);
  const setUps = new Map<number, SetUp>();
  const setUpOn = (machine: number): SetUp =>
    setUps.get(machine) ?? setUps.set(machine, leastSetUp(area, machine)).get(machine) ?? leastSetUp(area, machine);
  const [ends, before] = [new Map<number, Ticks>(), new Set([...ancestors].slice(1))];

  const setUpBy = (job: number, machine: number): Ticks => {
    const { first, shortest } = setUpOn(machine);
    const [busy, { family, duration }] = [running.get(machine), jobs[job]];
    if (busy === undefined || busy === job || duration === 0) return first[family] ?? 0;
    before.add(busy);
    return Math.max(first[family] ?? 0, modeOn(jobs[busy], machine).duration + (shortest[family] ?? 0));
  };
  /** In working time: when the machine is through with the target's ancestors that cannot run elsewhere. */
  const behindAncestors = (machine: number): Ticks => {
    const [time, { shortest }] = [timeOn(area, machine), setUpOn(machine)];
    const steps = [...new Set([...ancestors, ...(jobs[target].duration > 0 ? before : [])])]
      .filter((job) => job !== target && onlyMachine(job) === machine)
      .map((job) => {
        const length = (shortest[jobs[job].family] ?? 0) + modeOn(jobs[job], machine).duration;
        return { length, ready: ends.has(job) ? time.workedAt(ends.get(job) ?? 0) - length : 0 };
      });
    const through = steps
      .sort((a, b) => a.ready - b.ready)
      .reduce((free, { ready, length }) => Math.max(free, ready) + length, 0);
    return through + (shortest[jobs[target].family] ?? 0);
  };

  for (const job of topologicalOrder(area).filter((other) => ancestors.has(other))) {
    const { after, lag, release, hold } = jobs[job];
    const ready = after.reduce(
      (time, earlier) => Math.max(time, (ends.get(earlier) ?? 0) + lag),
      Math.max(release, hold?.at ?? 0),
    );
    const byMode = modesOf(jobs[job]).map(({ machine, duration }) => {
      const time = timeOn(area, machine);
      const setUp = Math.max(setUpBy(job, machine), job === target ? behindAncestors(machine) : 0);
      return setUp === Infinity
        ? setUp
        : time.after(time.earliestStart(Math.max(ready, time.endAt(setUp)), duration), duration);
    });
    ends.set(job, Math.min(...byMode));
  }
  const work = modesOf(jobs[target]).map(
    ({ machine, duration }) => duration + (before.size > 0 ? 0 : (setUpOn(machine).first[jobs[target].family] ?? 0)),
  );
  return { end: ends.get(target) ?? 0, work: Math.min(...work), before: [...before] };
}
