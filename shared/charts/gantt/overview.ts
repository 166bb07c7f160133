import type { Plan } from '../../project/plan';
import { linksOf } from '../plan-links';
import type { TimeScale } from './layout/time-scale';
import { lengthOf, type TimeWindow } from './layout/time-window';

/** For each column, from 0 to 1: its work against that of the busiest column, and the part of it that is late. */
export interface Overview {
  readonly busy: readonly number[];
  readonly late: readonly number[];
}

/** The whole plan in a strip. `whole` holds positions. */
export function overviewOf(plan: Plan, scale: TimeScale, whole: TimeWindow, columns: number): Overview {
  const links = linksOf(plan);
  const [busy, late] = [Array<number>(columns).fill(0), Array<number>(columns).fill(0)];
  const columnOf = (instant: number): number => ((scale.positionOf(instant) - whole.from) / lengthOf(whole)) * columns;
  for (const job of plan.jobs) {
    const [from, to] = [Math.max(0, columnOf(job.start)), Math.min(columns, columnOf(job.end))];
    const isLate = links.dated(job).lateness > 0;
    for (let column = Math.floor(from); column < to; column++) {
      const share = Math.min(to, column + 1) - Math.max(from, column);
      busy[column] += share;
      if (isLate) late[column] += share;
    }
  }
  const most = Math.max(...busy) || 1;
  return { busy: busy.map((work) => work / most), late: late.map((work) => work / most) };
}
