import { HOUR_MS } from '../../calendar/zone';
import { isSameData } from '../../project/canonical-json';
import type { KeyFigures, Plan, PlannedJob } from '../../project/plan';
import type { Shop } from '../../project/project';
import { difference } from '../../project/exact-numbers';
import { type JobRef, jobRef } from '../../project/job-ref';
import { isSamePlace } from '../../project/work-centres';

export interface FigureChange {
  readonly name: keyof KeyFigures | 'cost';
  readonly a: number;
  readonly b: number;
  readonly change: number;
}

export interface MovedJob extends JobRef {
  readonly a: PlannedJob;
  readonly b: PlannedJob;
  /** How much later it ends in `b`, in calendar hours or plain units. */
  readonly shift: number;
}

export interface PlanComparison {
  /** If not, only the counts and the figures by the calendar can be set side by side. */
  readonly costsComparable: boolean;
  readonly figures: readonly FigureChange[];
  /** The largest shift first. */
  readonly moved: readonly MovedJob[];
  readonly added: readonly JobRef[];
  readonly removed: readonly JobRef[];
}

/** Jobs are matched by id, which outlasts a new import. */
export function comparePlans(a: Plan, b: Plan): PlanComparison {
  const sharesAxis = (a.zone === undefined) === (b.zone === undefined);
  const [before, after] = [a, b].map(({ cost, figures }) => ({ cost, ...figures }));
  const figures = (Object.keys(before) as FigureChange['name'][]).map((name) => ({
    name,
    a: before[name],
    b: after[name],
    change: difference(after[name], before[name]),
  }));
  const [inA, inB] = [a, b].map(({ jobs }) => new Map(jobs.map((job) => [job.job, job])));
  const moved = (sharesAxis ? b.jobs : []).flatMap((now) => {
    const was = inA.get(now.job);
    if (!was || (was.start === now.start && was.end === now.end && isSamePlace(was, now))) return [];
    return {
      ...jobRef(now),
      a: was,
      b: now,
      shift: difference(now.end, was.end) / (b.zone === undefined ? 1 : HOUR_MS),
    };
  });
  return {
    costsComparable: sharesAxis && a.goal === b.goal,
    figures,
    moved: moved.sort((x, y) => Math.abs(y.shift) - Math.abs(x.shift)),
    added: b.jobs.filter(({ job }) => !inA.has(job)).map(jobRef),
    removed: a.jobs.filter(({ job }) => !inB.has(job)).map(jobRef),
  };
}

/** What a unit of cost means. */
function costBasis({ timeline, settings }: Shop): unknown {
  const { earlyCost = 1, lateCost = 1, changeoverCost = 0, dueMargin = 0, priorities } = settings;
  return { ...timeline, start: undefined, earlyCost, lateCost, changeoverCost, dueMargin, priorities };
}

/** Costs count working hours, so they cannot be compared under different calendars or rates. A count of late jobs can. */
export const sharesCosts = (a: Shop, b: Shop): boolean =>
  a.settings.goal === b.settings.goal && (a.settings.goal === 'late-jobs' || isSameData(costBasis(a), costBasis(b)));

export function compareScenarios(a: Shop & { readonly plan: Plan }, b: Shop & { readonly plan: Plan }): PlanComparison {
  const comparison = comparePlans(a.plan, b.plan);
  return { ...comparison, costsComparable: comparison.costsComparable && sharesCosts(a, b) };
}
