import type { Plan, PlannedJob } from '../../project/plan';
import type { Shop } from '../../project/project';
import { type Area, followersOf, modeOn, withJobs } from '../compile/area';
import { compileCells } from '../compile/compile-shop';
import { type Schedule, plannedSchedule, previousOnMachine } from '../schedule/schedule';
import type { JobAhead } from './explanation';

/** One area as it was planned. The lists are by job. */
export interface PlannedArea {
  readonly area: Area;
  readonly schedule: Schedule;
  readonly planned: readonly PlannedJob[];
  /** On its machine, or -1. */
  readonly previous: readonly number[];
  readonly followers: readonly (readonly number[])[];
}

// The planner goes from job to job in one plan, so it is compiled once.
const known = new WeakMap<Plan, readonly PlannedArea[]>();

/** The plan must be up to date. */
export function plannedAreas(shop: Shop, plan: Plan): readonly PlannedArea[] {
  let areas = known.get(plan);
  if (areas) return areas;
  const compiled = compileCells(shop);
  if (!compiled.ok) return [];
  const rows = new Map(plan.jobs.map((row) => [row.key, row]));
  areas = compiled.areas.map((unfrozen) => {
    const schedule = plannedSchedule(unfrozen, plan);
    const planned = unfrozen.jobs.flatMap(({ source }) => rows.get(source.key) ?? []);
    const area = withJobs(unfrozen, (job, index) =>
      planned[index].held === 'frozen'
        ? { ...job, hold: { kind: 'frozen', at: schedule.start[index], modes: [modeOn(job, schedule.machine[index])] } }
        : job,
    );
    return { area, schedule, planned, previous: previousOnMachine(area, schedule), followers: followersOf(area) };
  });
  known.set(plan, areas);
  return areas;
}

export const jobAhead = ({ key, job, duration, changeover, held }: PlannedJob): JobAhead => ({
  key,
  job,
  duration,
  changeover,
  held,
});
