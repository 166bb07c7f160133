import type { KeyFigures, PlannedJob } from '../../project/plan';
import { withoutDust } from '../../project/exact-numbers';

export function keyFigures(jobs: readonly PlannedJob[]): KeyFigures {
  const total = (value: (job: PlannedJob) => number): number =>
    withoutDust(jobs.reduce((sum, job) => sum + Math.max(0, value(job)), 0));
  const worst = (value: (job: PlannedJob) => number): number =>
    jobs.reduce((most, job) => Math.max(most, value(job)), 0);
  return {
    jobs: jobs.length,
    onTime: jobs.filter((job) => job.lateness <= 0).length,
    worstLateness: worst((job) => job.lateness),
    totalLateness: total((job) => job.lateness),
    worstCalendarLateness: worst((job) => job.calendarLateness),
    totalCalendarLateness: total((job) => job.calendarLateness),
    totalEarliness: total((job) => -job.lateness),
    totalChangeover: total((job) => job.changeover),
  };
}
