import type { Sequences } from '../../engine/outcome';
import { timeSequences } from '../../engine/timing';
import type { Area } from '../compile/area';
import { scaleDown } from '../compile/scale-down';
import { type Schedule, toSchedule } from './schedule';

export interface RankedSchedule extends Schedule {
  /** In the area's units. */
  readonly cost: number;
  readonly obeysRules: boolean;
}

/** The cheapest timing of these sequences, which breaks the rules as little as they allow. */
export function retime(area: Area, { order, machines }: Sequences): RankedSchedule {
  const { problem, timeUnit, costUnit } = scaleDown(area);
  const timed = timeSequences(problem, order, machines);
  return { ...toSchedule(area, timed, timeUnit), cost: timed.cost * costUnit, obeysRules: timed.excess === 0 };
}
