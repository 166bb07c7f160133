import { findFault } from '../../engine/checker/find-fault';
import { EngineFault } from '../../engine/engine-fault';
import { LARGEST_EXACT } from '../../project/exact-numbers';
import type { PlannedJob } from '../../project/plan';
import { type Area, withJobs } from '../compile/area';
import { toProblem } from '../compile/to-problem';
import { plannedSchedule, sequencesOf } from '../schedule/schedule';

/** The same rules with nothing to pay, for a cost that is too large to add up exactly in ticks. */
const withoutCosts = (area: Area): Area => ({
  ...withJobs(area, (job) => ({ ...job, due: Infinity })),
  machines: area.machines.map((machine) => ({
    ...machine,
    changeovers: machine.changeovers && { ...machine.changeovers, rate: 0 },
  })),
});

/** Reads the dated jobs back, as the planner will get them, and has the independent checker look at them. */
export function checkPlannedJobs(area: Area, jobs: readonly PlannedJob[], cost: number): void {
  const schedule = plannedSchedule(area, { jobs });
  const isExact = cost <= LARGEST_EXACT;
  const solution = {
    ...sequencesOf(schedule),
    starts: schedule.order.map((job) => schedule.start[job]),
    cost: isExact ? cost : 0,
  };
  const fault = findFault(toProblem(isExact ? area : withoutCosts(area)), solution);
  const named = fault?.replace(/(?<=[Jj]ob )\d+/g, (index) => area.jobs[Number(index)]?.source.job ?? index);
  if (named) throw new EngineFault(named);
  if (schedule.end.some((end) => end > area.horizon))
    throw new EngineFault('The plan runs past the calendar that was laid out for it.');
}

/** A bound from another plan of this shop may be off in its last digits. */
const DUST = 1e-12;

export function checkBound(lowerBound: number, cost: number): void {
  if (lowerBound > cost + DUST * Math.abs(cost))
    throw new EngineFault(`The lower bound ${lowerBound} is above the plan's cost, ${cost}.`);
}
