import type { Plan, PlannedJob } from '../project/plan';
import { linksOf } from './plan-links';

/** What the key figures count, as far as it has a due date: each job on no route, and each route's latest operation. */
export function datedEnds(plan: Plan): PlannedJob[] {
  const links = linksOf(plan);
  return plan.jobs.filter((job) => job.due !== undefined && links.latestOf(job) === job);
}

/** The operation that ends a route goes by its order's name. */
export const endName = ({ job, order, operation }: PlannedJob): string => (operation !== undefined && order) || job;
