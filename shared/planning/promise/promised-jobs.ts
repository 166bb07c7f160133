import { machinesOf, withCellValue } from '../../project/cell-value';
import { freshKeys, unusedNames } from '../../project/job-keys';
import type { Job, Moment, Project, RoutingStep, Shop, Span } from '../../project/project';
import { stepForQuantity } from '../../project/routings';
import { groupNames, workCentreNames } from '../../project/work-centres';
import { listNames } from '../../words/names';
import { type Refusal, refuse } from '../validate/fault';

export interface PromiseRequest extends Pick<Job, 'otherMachines' | 'otherDurations' | 'tool'> {
  readonly duration: Span;
  /** May be left out where there is only one work centre. */
  readonly machine?: string;
  readonly family?: string;
  readonly release?: Moment;
  /** The new job's id; by default, one is made up. */
  readonly job?: string;
}

export interface OrderRequest {
  /** If none has an `operation`, they are numbered 10, 20, … */
  readonly steps: readonly RoutingStep[];
  /** For the steps that have a time per piece. */
  readonly quantity?: number;
  readonly release?: Moment;
  /** The new order's id; by default, one is made up. */
  readonly order?: string;
  /** The planner's own columns, such as the part, for every operation. */
  readonly extra?: Readonly<Record<string, string>>;
}

function chooseMachine(shop: Shop & Pick<Project, 'routings'>, asked: string): string | Refusal {
  const used = [...new Set(shop.jobs.flatMap(machinesOf))];
  const routed = (shop.routings ?? []).flatMap(({ steps }) => steps.flatMap(machinesOf)).filter(Boolean);
  const known = new Set([...workCentreNames(shop), ...groupNames(shop), ...routed]);
  if (known.has(asked) || used.length === 0) return asked;
  if (!asked && used.length < 2) return used[0];
  const names = [...known].filter(Boolean);
  const remedy = names.length ? `Choose one of ${listNames(names)}.` : 'These jobs name none, so leave it out.';
  return refuse({
    message: `${asked ? `There is no work centre "${asked}".` : 'The new job needs a work centre.'} ${remedy}`,
  });
}

function withMachines(shop: Shop, job: Job): Job | Refusal {
  const chosen = machinesOf(job).map((name) => chooseMachine(shop, name));
  return chosen.find((name) => typeof name !== 'string') ?? withCellValue(job, 'machine', chosen.map(String));
}

function operations({ jobs }: Shop, { steps, quantity, release, extra, ...request }: OrderRequest): Omit<Job, 'key'>[] {
  const taken = new Set(jobs.flatMap(({ job, order }) => [job, order ?? job]));
  const order = request.order || unusedNames(taken, 1, (number) => `New-${number}`)();
  const isNamed = steps.some(({ operation }) => operation !== undefined);
  const ids = new Set<string>();
  return steps.map((step, index) => {
    const operation = isNamed ? step.operation : String(10 * (index + 1));
    const name = [order, step.assembly ?? [], operation ?? index + 1].flat().join('/');
    const job = ids.has(name) ? unusedNames(ids, 2, (number) => `${name}-${number}`)() : name;
    ids.add(job);
    const own = {
      ...stepForQuantity(step, { quantity }),
      ...(operation !== undefined && { operation }),
      ...(extra && { extra: { ...step.extra, ...extra } }),
    };
    return {
      ...own,
      job,
      order,
      ...(quantity !== undefined && { quantity }),
      ...(release !== undefined && { release }),
    };
  });
}

function singleJob({ jobs }: Shop, request: PromiseRequest): Omit<Job, 'key'> {
  const { duration, machine, otherMachines, otherDurations, tool, family, release, job } = request;
  const id =
    job ||
    unusedNames(
      new Set(jobs.flatMap((other) => [other.job, other.order ?? []].flat())),
      1,
      (number) => `New-${number}`,
    )();
  return {
    job: id,
    duration,
    machine,
    otherMachines,
    ...(otherDurations && { otherDurations }),
    ...(tool && { tool }),
    ...(family && { family }),
    ...(release !== undefined && { release }),
  };
}

/** The jobs that are asked about, still without a date. */
export function promisedJobs(shop: Shop, request: PromiseRequest | OrderRequest): Job[] | Refusal {
  if ('steps' in request) {
    if (request.steps.length === 0) return refuse({ message: 'The new order has no operations. Give at least one.' });
    if (request.order && shop.jobs.some(({ order }) => order === request.order)) {
      return refuse({ message: `There is already an order "${request.order}". Give the new one an id of its own.` });
    }
  }
  const rows = 'steps' in request ? operations(shop, request) : [singleJob(shop, request)];
  const keys = freshKeys(shop.jobs, rows.length);
  const jobs = rows.map((row, index) => withMachines(shop, { key: keys[index], ...row }));
  return jobs.find((job) => 'faults' in job) ?? jobs.filter((job) => 'key' in job);
}
