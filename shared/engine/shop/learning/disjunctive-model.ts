import type { IndexedShop } from '../bounds/indexed-shop';
import { horizonOf } from '../branching/horizon';

const MOST_PAIRS = 2000;
/** Sums of three times must fit 32 bits. */
const LATEST_TIME = 2 ** 29;

/** `to >= from + length`, between views, whenever the view `guard` is true. */
interface Arc {
  readonly from: number;
  readonly to: number;
  readonly length: number;
  readonly guard: number;
}

/**
 * A shop as integer variables: the start of each job, the end of each payer, the constant 1, and for each pair of jobs
 * that cannot overlap a choice that is 1 if the first goes first.
 */
export interface DisjunctiveModel {
  /** The first bounds, by view. */
  readonly least: Int32Array;
  readonly arcs: readonly Arc[];
  /** By job. */
  readonly durations: readonly number[];
  /** The view of the first payer's end, and that of the first choice. */
  readonly firstPayer: number;
  readonly firstChoice: number;
  readonly pairs: readonly (readonly [number, number])[];
}

/** The bound at which a choice's view is true. */
export const truthOf = (view: number): number => 1 - (view & 1);

function rivalsOf({ modesOn, usersOf }: IndexedShop): (readonly number[])[] {
  return [...modesOn.map((modes) => modes.map((mode) => mode.job)), ...usersOf];
}

/** No job gains by waiting, each has one machine and a fixed length, and all that jobs share serves one at a time. */
export function isDisjunctive(shop: IndexedShop): boolean {
  const { problem, modes, payers, usersOf } = shop;
  return (
    problem.goal !== 'jit' &&
    payers.length > 0 &&
    modes.length === problem.jobs.length &&
    modes.length <= MOST_PAIRS &&
    [...modes, ...payers].every(({ clock }) => clock.isAlwaysOpen) &&
    problem.shop.machines.every((machine) => !machine.changeovers) &&
    problem.shop.toolCounts.every((count, tool) => count === 1 || usersOf[tool].length === 0) &&
    rivalsOf(shop).reduce((pairs, { length }) => pairs + (length * (length - 1)) / 2, 0) <= MOST_PAIRS &&
    horizonOf(shop) < LATEST_TIME
  );
}

export function disjunctiveModel(shop: IndexedShop): DisjunctiveModel {
  const { problem, modes, payers } = shop;
  const horizon = horizonOf(shop);
  const least: number[] = [];
  const addVariable = (first: number, last: number): number => least.push(first, -last) - 2;
  for (const { job, firstStart, lastStart, duration } of modes)
    addVariable(
      firstStart,
      Math.max(-1, Math.min(lastStart, Math.min(problem.jobs[job].deadline, horizon) - duration)),
    );
  const firstPayer = least.length;
  // Under a sum, all ends up to the due date are alike.
  for (const { dates } of payers)
    addVariable(problem.goal === 'max-lateness' ? 0 : Math.max(0, Math.min(dates.due, horizon)), horizon);
  const always = addVariable(1, 1);
  const firstChoice = least.length;

  const arcs: Arc[] = [];
  const follow = (job: number, to: number, lag: number, guard: number): void => {
    const length = modes[job].duration + lag;
    arcs.push({ from: 2 * job, to, length, guard }, { from: to + 1, to: 2 * job + 1, length, guard });
  };
  problem.jobs.forEach(({ after }, job) => {
    for (const earlier of after) follow(earlier, 2 * job, problem.shop.operations[job].lag, always);
  });
  payers.forEach(({ members }, payer) => {
    for (const job of members) follow(job, firstPayer + 2 * payer, 0, always);
  });
  const pairs = new Map<number, [number, number]>();
  for (const rivals of rivalsOf(shop))
    for (const a of rivals) for (const b of rivals) if (a < b) pairs.set(a * modes.length + b, [a, b]);
  for (const [a, b] of pairs.values()) {
    const choice = addVariable(0, 1);
    follow(a, 2 * b, 0, choice);
    follow(b, 2 * a, 0, choice + 1);
  }
  const durations = modes.map((mode) => mode.duration);
  return { least: Int32Array.from(least), arcs, durations, firstPayer, firstChoice, pairs: [...pairs.values()] };
}
