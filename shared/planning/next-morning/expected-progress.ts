import { momentToInstant } from '../../calendar/moments';
import { clockFor, clockOf } from '../../calendar/working-clock';
import { HOUR_SECONDS } from '../../calendar/zone';
import { setUpOf } from '../../project/changeover-times';
import { isStale } from '../../project/fingerprint';
import { jobGraph } from '../../project/job-graph';
import type { Instant } from '../../project/plan';
import { withPossibleExpectations } from '../../project/progress/expectation';
import { placeOf } from '../../project/progress/running-jobs';
import type { Job, Project, Shop, ShopWithPlan } from '../../project/project';
import { isFinished } from '../../project/remaining-work';
import { placeName } from '../../project/work-centres';
import { workByCentre } from '../compile/job-work';
import { timelineFaults } from '../validate/timeline-faults';
import { type Progress, withProgress } from './progress';

export type ExpectedProgress = Progress & Required<Pick<Progress, 'expected'>> & { readonly job: string };

type Reported = ShopWithPlan & Pick<Project, 'report'>;

/** Half a shift. */
const REPORT_LASTS_SECONDS = 4 * HOUR_SECONDS;

/** Whether the last update from a file says more of this morning than the plan does. */
export function hasFreshReport(shop: Reported, now: Instant): boolean {
  const { timeline, report, plan } = shop;
  if (!report || timeline.kind === 'plain' || timelineFaults(timeline).length) return false;
  const clock = clockOf(timeline, timeline.calendar);
  return (
    !plan || isStale(shop, plan) || clock.workingTime(now) - clock.workingTime(report.readAt) <= REPORT_LASTS_SECONDS
  );
}

/** Whole pieces only, and the set-up comes first. What is spent on the piece in hand is the head start. */
function partlyDone(
  job: Job,
  machine: string,
  shop: Shop,
  secondsLeft: number,
): Pick<Progress, 'quantity_done' | 'remaining'> & { headStart: number } {
  const workAfter = (made: number): number =>
    workByCentre({ ...job, quantity_done: made, expected: undefined }, shop).get(machine) ?? 0;
  const headStartAfter = (made: number): number => Math.max(0, Math.ceil(workAfter(made) - secondsLeft - 1e-6));
  const { quantity, quantity_done: done = 0 } = job;
  if (!quantity) return { remaining: secondsLeft, headStart: headStartAfter(done) };
  const perPiece = workAfter(quantity / 2) / (quantity / 2);
  const made = Math.max(done, perPiece > 0 ? Math.floor(quantity - secondsLeft / perPiece + 1e-9) : done);
  return { quantity_done: made, headStart: headStartAfter(made) };
}

function plannedProgress(shop: ShopWithPlan, start: string): ExpectedProgress[] {
  const { timeline, jobs, plan, changeovers } = shop;
  if (timeline.kind === 'plain' || plan?.zone === undefined || timelineFaults(timeline).length) return [];
  const now = momentToInstant(start, timeline.zone);
  const byKey = new Map(jobs.map((job) => [job.key, job]));
  const setUps = new Map<string, string>();
  return plan.jobs.flatMap((planned): ExpectedProgress | [] => {
    const job = byKey.get(planned.key);
    if (!job || !(planned.start < now)) return [];
    const place = placeOf(planned);
    const setUpFor = changeovers && (setUps.get(placeName(place)) ?? setUpOf(changeovers, place)?.family);
    setUps.set(placeName(place), job.family ?? '');
    if (isFinished(job)) return [];
    const row = { key: job.key, job: job.job, place };
    const expected = { place, start: planned.start, ...(setUpFor !== undefined && { setUpFor }) };
    const clock = clockFor(timeline, planned.machine);
    const secondsLeft =
      Math.round(planned.duration * HOUR_SECONDS) - (clock.workingTime(now) - clock.workingTime(planned.start));
    if (secondsLeft <= 0) return { ...row, state: 'done', expected };
    const { headStart, ...amount } = partlyDone(job, planned.machine, shop, secondsLeft);
    return { ...row, state: 'running', ...amount, expected: { ...expected, headStart } };
  });
}

interface Known {
  /** The planner's corrections. */
  readonly typed?: readonly Progress[];
  /** The jobs that came from a file are as its last update left them. */
  readonly followsReport?: boolean;
}

/** The jobs that the plan has begun by `start` and how far each has got, where nothing that is known speaks against it. */
export function expectedProgress(
  shop: Reported,
  start: string,
  { typed = [], followsReport }: Known = {},
): ExpectedProgress[] {
  const [byKey, corrected] = [new Map(shop.jobs.map((job) => [job.key, job])), new Set(typed.map(({ key }) => key))];
  const unreported = new Set(
    (shop.report?.listsOrders ? jobGraph(shop).routeEnds : []).flatMap(({ route, last }) =>
      route.jobs.flatMap((job) => (last.includes(job) ? [] : job.key)),
    ),
  );
  // The plan may still say how far a job has got that the file only calls running.
  const fitsReport = ({ key, state, quantity_done: made = 0 }: Progress): boolean => {
    const { row, state: reported, quantity_done: done = 0 } = byKey.get(key) ?? {};
    if (!followsReport || row === undefined || unreported.has(key)) return true;
    return state === 'running' && reported === 'running' && (made === done || !shop.report?.countsPieces);
  };
  const rows = plannedProgress(shop, start).filter((row) => !corrected.has(row.key) && fitsReport(row));
  const possible = withPossibleExpectations({ ...shop, jobs: withProgress(shop, [...rows, ...typed]) });
  const kept = new Set(possible.flatMap(({ key, expected }) => (expected ? key : [])));
  return rows.filter(({ key }) => kept.has(key));
}
