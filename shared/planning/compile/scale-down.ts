import { greatestCommonDivisor } from '../../engine/common-divisor';
import type { Problem } from '../../engine/problem';
import { type Area, modesOf } from './area';
import { essentials, toProblem } from './to-problem';

/** What the engine sees of an area, and the ticks and the area's cost in each of its units. */
export interface Scaled {
  readonly problem: Problem;
  readonly timeUnit: number;
  readonly costUnit: number;
}

const commonDivisor = (divisor: number, value: number): number =>
  divisor === 1 || !Number.isFinite(value) ? divisor : greatestCommonDivisor(value, divisor);

/** The coarsest units that are still exact: the engine's proofs take time in proportion to the length of the plan. */
function inCoarsestUnits(area: Area): Scaled {
  const { goal, machines, calendars } = area;
  const tables = machines.flatMap(({ changeovers }) => changeovers ?? []);
  const rows = [
    ...tables.map(({ initial }) => initial),
    ...[...new Set(tables.map(({ between }) => between))].flat(),
    ...calendars.flatMap(({ opens, closes }) => [opens, closes]),
  ];
  let time = rows.reduce((divisor, row) => row.reduce(commonDivisor, divisor), 0);
  const jobs = area.jobs.map((source) => {
    const job = essentials(goal, source);
    time = [job.earlyBefore, job.due, job.release, job.deadline, source.lag, source.hold?.at ?? 0].reduce(
      commonDivisor,
      time,
    );
    for (const { duration } of modesOf(source)) time = commonDivisor(time, duration);
    return job;
  });
  time ||= 1;
  const isPriced = goal === 'jit' || goal === 'tardiness';
  let price = isPriced ? (tables[0]?.rate ?? 0) * time : 0;
  for (const job of jobs) price = [job.earlyRate * time, job.lateRate * time, job.lateFee].reduce(commonDivisor, price);
  price ||= 1;
  return {
    problem: toProblem(area, { time, price }),
    timeUnit: time,
    costUnit: goal === 'max-lateness' ? time : price,
  };
}

const scaledAreas = new WeakMap<Area, Scaled>();

export function scaleDown(area: Area): Scaled {
  let scaled = scaledAreas.get(area);
  if (!scaled) scaledAreas.set(area, (scaled = inCoarsestUnits(area)));
  return scaled;
}
