import { groupBy } from '../../../project/group-by';
import type { Instant, Plan, PlannedJob } from '../../../project/plan';
import type { Place, Shop } from '../../../project/project';
import { centresOf, placeName, workCentreNamed } from '../../../project/work-centres';

/** One machine, or all of an unlimited work centre, or one order. */
export interface RowSubject {
  readonly name: string;
  readonly group?: string;
  /** Absent for an order. */
  readonly place?: Place;
  /** Its jobs overlap, so they have no sequence. */
  readonly isUnlimited?: boolean;
  /** In running order. */
  readonly jobs: readonly PlannedJob[];
}

/** Jobs that overlap lie in several rows of one subject, which `lane` counts from 0. */
export interface Row {
  readonly subject: RowSubject;
  readonly lane: number;
  readonly jobs: readonly PlannedJob[];
}

type Described = Pick<Shop, 'jobs' | 'workCentres'>;

/** Of a larger count, only one idle machine gets a row. */
const MOST_IDLE_UNITS = 12;

/** As the jobs name them, which follows the routes. Also those that stand idle, but that a job could be moved to. */
function workCentresOf(plan: Plan, shop: Described): string[] {
  const [planned, names] = [new Set(plan.machines), new Set<string>()];
  for (const job of shop.jobs) {
    const centres = centresOf(job, shop);
    const isOpenChoice = centres.length > 1 && job.state !== 'done';
    for (const name of centres) if (isOpenChoice || planned.has(name)) names.add(name);
  }
  return [...new Set([...names, ...planned])];
}

function unitsOf(machine: string, jobs: readonly PlannedJob[], shop: Described): RowSubject[] {
  const { count = 1, group } = workCentreNamed(shop, machine);
  const used = jobs.reduce((most, { unit = 1 }) => Math.max(most, unit), 1);
  const units = count === 'unlimited' ? 1 : Math.max(used, Math.min(count, Math.max(MOST_IDLE_UNITS, used + 1)));
  if (units === 1) return [{ name: machine, group, place: { machine }, isUnlimited: count === 'unlimited', jobs }];
  return Array.from({ length: units }, (_, at) => {
    const place = { machine, unit: at + 1 };
    return { name: placeName(place), group, place, jobs: jobs.filter(({ unit = 1 }) => unit === place.unit) };
  });
}

/** The members of a group stand together. Unlimited work centres come last, since they take many rows. */
export function machineSubjects(plan: Plan, shop: Described): RowSubject[] {
  const jobsOn = new Map(groupBy(plan.jobs, ({ machine }) => machine).map((jobs) => [jobs[0].machine, jobs]));
  const subjects = workCentresOf(plan, shop).flatMap((machine) => unitsOf(machine, jobsOn.get(machine) ?? [], shop));
  const isUnlimited = (members: readonly RowSubject[]): number => Number(members.every((one) => one.isUnlimited));
  return groupBy(subjects, ({ group, name }) => (group === undefined ? `centre ${name}` : `group ${group}`))
    .sort((a, b) => isUnlimited(a) - isUnlimited(b))
    .flat();
}

const byStart = (jobs: readonly PlannedJob[]): PlannedJob[] =>
  [...jobs].sort((a, b) => a.start - b.start || a.end - b.end);

/** As they start. A job without an order is one by itself. */
export const orderSubjects = (plan: Plan): RowSubject[] =>
  groupBy(byStart(plan.jobs), ({ order, key }) => (order === undefined ? `job ${key}` : `order ${order}`)).map(
    (jobs) => ({ name: jobs[0].order ?? jobs[0].job, jobs }),
  );

function lanesOf({ jobs, isUnlimited }: RowSubject): PlannedJob[][] {
  const lanes: PlannedJob[][] = [[]];
  const ends: Instant[] = [-Infinity];
  for (const job of isUnlimited ? byStart(jobs) : jobs) {
    const free = ends.findIndex((end) => end <= job.start);
    const lane = free < 0 ? lanes.push([]) - 1 : free;
    lanes[lane].push(job);
    ends[lane] = job.end;
  }
  return lanes;
}

export const rowsOf = (subjects: readonly RowSubject[]): Row[] =>
  subjects.flatMap((subject) => lanesOf(subject).map((jobs, lane) => ({ subject, lane, jobs })));
