import { topologicalOrder } from '../../precedence';
import type { Changeovers } from '../../problem';
import type { Mode, ShopProblem } from '../../shop-problem';
import { workingTimeOf, type WorkingTime } from '../../working-time';
import { leastChangeovers } from './least-changeovers';
import { payersOf, type Payer } from './payers';

export interface IndexedMode extends Mode {
  /** Among all the modes of the shop. */
  readonly index: number;
  readonly job: number;
  readonly clock: WorkingTime;
  /** The starts that the job's release, its pin and the first changeover allow. */
  readonly firstStart: number;
  readonly lastStart: number;
}

/** A shop with the look-ups that bounds and proofs share. */
export interface IndexedShop {
  readonly problem: ShopProblem;
  readonly modes: readonly IndexedMode[];
  readonly modesOf: readonly (readonly IndexedMode[])[];
  /** By job: see `unlikeInTime`. */
  readonly timingsOf: readonly (readonly IndexedMode[])[];
  /** By machine; empty for an unlimited one. */
  readonly modesOn: readonly (readonly IndexedMode[])[];
  readonly usersOf: readonly (readonly number[])[];
  readonly followers: readonly (readonly number[])[];
  readonly topological: readonly number[];
  readonly payers: readonly Payer[];
  /** By machine: see `leastChangeovers`. */
  readonly leastGaps: readonly (Changeovers | undefined)[];
}

/** The mode's first start from `ready` on. It may be past its `lastStart`. */
export function firstStartOf({ clock, duration, firstStart }: IndexedMode, ready: number): number {
  const start = ready > firstStart ? ready : firstStart;
  return clock.isAlwaysOpen ? start : clock.earliestStart(start, duration);
}

/** The mode's last start that is no later than `start`, and ends by `end`. */
export function lastStartOf({ clock, duration, lastStart }: IndexedMode, start: number, end: number): number {
  if (clock.isAlwaysOpen) return Math.min(start, lastStart, end - duration);
  const limit = Math.min(start, lastStart, clock.latestStart(end, duration));
  return duration > 0 ? clock.latestStart(limit + 1, 1) : clock.latestStart(limit, 0);
}

/** The end of so much work from `time` on. Infinity if either is. */
export const endOfWork = (clock: WorkingTime, time: number, work: number): number =>
  clock.isAlwaysOpen ? time + work : clock.after(time, work);

/** A job's modes, without those that take the same times as the one before, as the machines of a group do. */
export const unlikeInTime = (modes: readonly IndexedMode[]): IndexedMode[] =>
  modes.filter(({ clock, duration, firstStart }, at) => {
    const before = modes[Math.max(0, at - 1)];
    return at === 0 || clock !== before.clock || duration !== before.duration || firstStart !== before.firstStart;
  });

function leastGapsOf({ jobs, shop }: ShopProblem): (Changeovers | undefined)[] {
  const shortest = shop.machines.map(() => new Map<number, number>());
  shop.operations.forEach(({ modes }, job) => {
    const { family } = jobs[job];
    for (const { machine, duration } of modes)
      shortest[machine].set(family, Math.min(duration, shortest[machine].get(family) ?? Infinity));
  });
  return shop.machines.map(({ changeovers, unlimited }, machine) =>
    changeovers && !unlimited ? leastChangeovers(changeovers, shortest[machine]) : undefined,
  );
}

function buildIndex(problem: ShopProblem): IndexedShop {
  const { jobs, shop } = problem;
  const leastGaps = leastGapsOf(problem);
  const modesOn = shop.machines.map((): IndexedMode[] => []);
  const usersOf = shop.toolCounts.map((): number[] => []);
  const followers = jobs.map((): number[] => []);
  const clocks = shop.machines.map(({ calendar }) => workingTimeOf(shop.calendars[calendar]));
  const modes: IndexedMode[] = [];
  const modesOf = shop.operations.map(({ modes: own, tools, pin }, job) => {
    for (const tool of tools) usersOf[tool].push(job);
    for (const earlier of jobs[job].after) followers[earlier].push(job);
    return own.map(({ machine, duration }) => {
      const clock = clocks[machine];
      const setUp = endOfWork(clock, 0, leastGaps[machine]?.initial[jobs[job].family] ?? 0);
      const lastStart = pin === undefined ? Infinity : clock.nextOpening(pin);
      const firstStart = Math.max(jobs[job].release, setUp, pin === undefined ? 0 : lastStart);
      const mode = { index: modes.length, job, machine, duration, clock, firstStart, lastStart };
      modes.push(mode);
      if (!shop.machines[machine].unlimited) modesOn[machine].push(mode);
      return mode;
    });
  });
  const [topological, payers] = [topologicalOrder(problem), payersOf(problem)];
  const timingsOf = modesOf.map(unlikeInTime);
  return { problem, modes, modesOf, timingsOf, modesOn, usersOf, followers, topological, payers, leastGaps };
}

const known = new WeakMap<ShopProblem, IndexedShop>();

export function indexShop(problem: ShopProblem): IndexedShop {
  let shop = known.get(problem);
  if (!shop) known.set(problem, (shop = buildIndex(problem)));
  return shop;
}
