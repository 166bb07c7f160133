import { machinesOf, withCellValue } from './cell-value';
import type { Job, RouteStep, Routing, RoutingStep, Span, StepTimes } from './project';

type Amount = Pick<Job, 'quantity' | 'quantity_done'>;

/** As a job's `duration`, of which planning takes the share that is left. */
function durationOf(times: StepTimes, { quantity = 0, quantity_done: done = 0 }: Amount): Span {
  const { duration, setup_time: setup = 0, time_per_piece: perPiece = 0, piecesPerCycle } = times;
  if (duration !== undefined) return duration;
  const left = quantity - done;
  const cycles = piecesPerCycle && left > 0 ? Math.ceil(Number((left / piecesPerCycle).toPrecision(13))) : undefined;
  const pieces = cycles && piecesPerCycle ? (cycles * piecesPerCycle * quantity) / left : quantity;
  const whole = setup + pieces * perPiece;
  // Cut short, so that no share of it is a hair above a whole second.
  return Number((done > 0 ? whole * (1 - 1e-12) : whole).toPrecision(13));
}

/** The step as a job holds it. Whole cycles, and times that differ between machines, become durations. */
export function stepForQuantity({ piecesPerCycle, otherTimes, ...step }: RoutingStep, amount: Amount): RouteStep {
  if (amount.quantity === undefined) return step;
  const own = { ...step, piecesPerCycle };
  if (otherTimes) {
    const durations = machinesOf(step).map((_, at) => durationOf(otherTimes[at - 1] ?? own, amount));
    return withCellValue(withCellValue(step, 'time_per_piece', undefined), 'duration', durations);
  }
  const isPartFilled = piecesPerCycle && (amount.quantity - (amount.quantity_done ?? 0)) % piecesPerCycle !== 0;
  return isPartFilled ? { ...step, duration: durationOf(own, amount) } : step;
}

/** The same for every spelling of a part. ERPs pad a number with zeros in one export and not in the next. */
export const partKey = (part: string): string =>
  part
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^0*(\d+)(?:\.0)?$/, '$1');

/** Finds a part's routing: the one with that very name, else one that is spelled otherwise. */
export function routingFinder<Some extends Pick<Routing, 'part'>>(
  routings: readonly Some[],
): (part: string) => Some | undefined {
  const exact = new Map(routings.map((routing) => [routing.part, routing]));
  const alike = new Map(routings.map((routing) => [partKey(routing.part), routing]));
  return (part) => exact.get(part) ?? alike.get(partKey(part));
}

/** The newer routings, and the older ones of the other parts. */
export function withNewerRoutings(older: readonly Routing[], newer: readonly Routing[]): Routing[] {
  const find = routingFinder(newer);
  return [...newer, ...older.filter(({ part }) => !find(part))];
}
