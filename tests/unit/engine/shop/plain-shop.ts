import { makeJob, type Goal, type Job } from '../../../../shared/engine/problem';
import { ALWAYS_OPEN, type Operation, type ShopFloor, type ShopProblem } from '../../../../shared/engine/shop-problem';

type Row = Partial<Job> & Partial<Operation> & { duration: number; on: number[] };

/** A shop that never closes. Each job takes the same time on any machine in `on`. */
export function plainShop(goal: Goal, rows: Row[], floor: Partial<ShopFloor> = {}): ShopProblem {
  const count = 1 + Math.max(...rows.flatMap((row) => row.on));
  const operations = rows.map(({ on, duration, lag = 0, tools = [], pin }) => ({
    modes: on.map((machine) => ({ machine, duration })),
    lag,
    tools,
    pin,
    costCalendar: 0,
  }));
  const machines = Array.from({ length: count }, () => ({ calendar: 0, unlimited: false }));
  const shop = { calendars: [ALWAYS_OPEN], machines, toolCounts: [], operations, jointEnds: [], ...floor };
  return { goal, noIdle: false, jobs: rows.map(makeJob), shop };
}
