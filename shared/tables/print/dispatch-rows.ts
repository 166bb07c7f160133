import { dayNumber } from '../../calendar/zone';
import { groupBy } from '../../project/group-by';
import type { Plan, PlannedJob } from '../../project/plan';
import { placeName } from '../../project/work-centres';
import { chosenBy, type DispatchOptions } from './dispatch-options';

export interface DispatchRow {
  /** Its place in the machine's whole sequence, from 1. */
  readonly position: number;
  readonly planned: PlannedJob;
}

export interface DispatchSection {
  /** Of a work centre, or of one of its machines. */
  readonly name: string;
  /** The rows that start on each day. A plain plan has one day. */
  readonly days: readonly (readonly DispatchRow[])[];
}

/** Each machine's jobs in running order. */
export function dispatchList(plan: Plan, options: DispatchOptions): DispatchSection[] {
  const [{ zone }, isChosen] = [plan, chosenBy(options, plan)];
  return groupBy(plan.jobs, placeName).flatMap((jobs) => {
    const rows = jobs
      .sort((a, b) => a.start - b.start)
      .map((planned, at) => ({ position: at + 1, planned }))
      .filter(({ planned }) => isChosen(planned));
    const days = groupBy(rows, ({ planned }) => (zone ? String(dayNumber(planned.start, zone)) : ''));
    return rows.length > 0 ? { name: placeName(jobs[0]), days } : [];
  });
}
