import { HOUR_MS } from '../../calendar/zone';
import type { StoredProject } from './migrations';

const isObject = (value: unknown): value is StoredProject => typeof value === 'object' && value !== null;

/** No job could be less late than if it started at the plan start, and no sum of costs is under 0. */
function trueBound({ goal, zone, start, jobs }: StoredProject): number {
  if (goal !== 'max-lateness' || !Array.isArray(jobs)) return 0;
  const unit = zone === undefined ? 1 : HOUR_MS;
  const bounds = jobs
    .filter((job) => isObject(job) && job.due !== undefined)
    .map((job: StoredProject) => Number(job.cost) - (Number(job.start) - Number(start)) / unit);
  return bounds.length ? Math.floor(bounds.reduce((a, b) => Math.max(a, b))) : 0;
}

/** A run that was stopped before it had a bound wrote `null` for it. */
function withBound(shop: unknown): unknown {
  if (!isObject(shop) || !isObject(shop.plan)) return shop;
  const { plan } = shop;
  if (!isObject(plan.verdict) || plan.verdict.lowerBound !== null) return shop;
  return { ...shop, plan: { ...plan, verdict: { ...plan.verdict, lowerBound: trueBound(plan) } } };
}

/** Version 2 only adds fields, so names and the planner's own columns stay as they are. */
export function toVersion2(stored: StoredProject): StoredProject {
  const { scenarios } = stored;
  return {
    ...(withBound(stored) as StoredProject),
    ...(Array.isArray(scenarios) && { scenarios: scenarios.map(withBound) }),
  };
}
