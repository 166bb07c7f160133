import { instantToIso } from '../../calendar/moments';
import type { Instant, Plan } from '../../project/plan';
import type { Project } from '../../project/project';

interface JobJson {
  readonly job: string;
  readonly machine: string;
  readonly unit?: number;
  readonly order?: string;
  readonly operation?: string;
  readonly start: number | string;
  readonly end: number | string;
  readonly due: number | string | null;
  readonly duration: number;
  readonly changeover: number;
  readonly lateness: number;
  readonly cost: number;
  readonly extra?: Readonly<Record<string, string>>;
}

/** What `--json` prints. Scripts rely on these fields: add to them, but never rename or remove one. */
export type PlanJson = Pick<Plan, 'goal' | 'method' | 'seconds'> &
  (
    | {
        readonly status: 'optimal' | 'feasible';
        readonly cost: number;
        readonly lowerBound: number;
        readonly jobs: readonly JobJson[];
      }
    | { readonly status: 'infeasible' | 'unknown'; readonly conflict: readonly string[] }
  );

export const instantJson = (instant: Instant, zone: string | undefined): number | string =>
  zone ? instantToIso(instant, zone) : instant;

export function planJson(plan: Plan, project: Pick<Project, 'jobs'>): PlanJson {
  const { verdict, cost, goal, method, seconds, zone } = plan;
  if ('conflict' in verdict) return { status: verdict.status, goal, method, seconds, conflict: verdict.conflict };
  const extras = new Map(
    project.jobs.map(({ key, extra, formerExtras }) => [key, formerExtras ? { ...formerExtras, ...extra } : extra]),
  );
  const jobs = plan.jobs.map((job) => ({
    job: job.job,
    machine: job.machine,
    ...(job.unit !== undefined && { unit: job.unit }),
    ...(job.order !== undefined && { order: job.order }),
    ...(job.operation !== undefined && { operation: job.operation }),
    start: instantJson(job.start, zone),
    end: instantJson(job.end, zone),
    due: job.due === undefined ? null : instantJson(job.due, zone),
    duration: job.duration,
    changeover: job.changeover,
    lateness: job.lateness,
    cost: job.cost,
    extra: extras.get(job.key),
  }));
  return { status: verdict.status, cost, lowerBound: verdict.lowerBound, goal, method, seconds, jobs };
}
