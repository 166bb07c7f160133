import { instantToMoment } from '../../calendar/moments';
import * as engine from '../../engine/one-machine/due-date-assignment/assign-due-dates';
import type { CellChange, Edit } from '../../project/edit';
import type { Instant, Plan } from '../../project/plan';
import type { Job, Shop } from '../../project/project';
import { compileShop } from '../compile/compile-shop';
import { LARGEST_EXACT } from '../../project/exact-numbers';
import { type CompiledShop, type Queue, withJobs } from '../compile/queue';
import { assemblePlan } from '../assemble/assemble-plan';
import { type Refusal, refuse } from '../validate/fault';
import { refuseNoJobs } from '../solve/plan-shop';
import { listNames } from '../../words/names';

export interface AssignRequest {
  readonly rule: engine.DueDateRule;
  readonly weights: engine.Weighting;
  /** Sets dates even though the shop has rules that CON and SLK know nothing of. */
  readonly ignoreRules?: boolean;
}

export interface Allowance {
  readonly machine: string;
  /** The common date or the slack, in units or working hours from the plan start. */
  readonly allowance: number;
  readonly commonDue?: Instant;
}

export interface AssignedOption {
  /** For showing only: it is priced by the rule's weights, not by the jobs' own costs. */
  readonly plan: Plan;
  readonly allowances: readonly Allowance[];
  /** Writes the due dates. */
  readonly edit: Edit;
}

export interface Assignment {
  readonly cost: number;
  /** Over all work centres. */
  readonly optimalSequences: bigint;
  optionAt(index: number): AssignedOption | undefined;
}

function rulesInForce(queues: readonly Queue[]): string[] {
  const jobs = queues.flatMap((queue) => queue.jobs);
  const rules = {
    releases: jobs.some(({ release }) => release > 0),
    deadlines: jobs.some(({ deadline }) => deadline !== Infinity),
    pins: jobs.some(({ hold }) => hold?.kind === 'pinned'),
    'running jobs': jobs.some(({ hold }) => hold?.kind === 'running'),
    'jobs that wait for others': jobs.some(({ after }) => after.length > 0),
    changeovers: queues.some(({ changeovers }) => changeovers),
  };
  return Object.entries(rules).flatMap(([name, isInForce]) => (isInForce ? name : []));
}

/** The old due dates and costs are about to be replaced, so they can be neither a fault nor a notice. */
function withoutDueDates({ timeline, jobs, changeovers, settings }: Shop): Shop {
  const due = timeline.kind === 'plain' ? 0 : timeline.start;
  const bare = (job: Job): Job => ({
    ...job,
    due,
    early_cost: 0,
    late_cost: 0,
    late_fee: 0,
    unread: job.unread && { ...job.unread, due: undefined },
  });
  return { timeline, changeovers, jobs: jobs.map(bare), settings: { ...settings, goal: 'jit' } };
}

const dueInstant = ({ axis }: Queue, ticks: number): Instant => (ticks === 0 ? axis.start : axis.endAt(ticks));

function withAssignedDates(queue: Queue, { dues }: engine.AssignedSequence, weights: engine.Weighting): Queue {
  const dated = withJobs(queue, (job, index) => {
    const [due, rate] = [dues[index], weights === 'duration' ? job.duration : 1];
    const free = { release: 0, deadline: Infinity, after: [], hold: undefined, dueDayStart: undefined };
    return {
      ...job,
      ...free,
      due,
      earlyBefore: due,
      dueInstant: dueInstant(queue, due),
      earlyRate: rate,
      lateRate: rate,
    };
  });
  return { ...dated, changeovers: undefined };
}

function toOption(
  compiled: CompiledShop,
  sequences: readonly engine.AssignedSequence[],
  { rule, weights }: AssignRequest,
  cost: number,
): AssignedOption {
  const queues = compiled.queues.map((queue, index) => withAssignedDates(queue, sequences[index], weights));
  const results = sequences.map(({ order }, index) => {
    let end = 0;
    const starts = order.map((job) => (end += queues[index].jobs[job].duration) - queues[index].jobs[job].duration);
    return { timing: { order, starts } };
  });
  const dated = assemblePlan({ ...compiled, queues }, results, { method: rule, seconds: 0 });
  const plan: Plan = { ...dated, cost, verdict: { status: 'optimal', lowerBound: cost }, basis: '' };
  const cells = plan.jobs.map(({ key, due = 0 }): CellChange => ({
    key,
    column: 'due',
    value: plan.zone === undefined ? due : instantToMoment(due, plan.zone),
  }));
  const allowances = sequences.map(({ allowance }, index) => ({
    machine: queues[index].machine,
    allowance: allowance / queues[index].axis.ticksPerUnit,
    ...(rule === 'con' && { commonDue: dueInstant(queues[index], allowance) }),
  }));
  return { plan, allowances, edit: { kind: 'set-cells', cells } };
}

/** Chooses due dates and an order together for each work centre: one common date, or one common slack. */
export function assignDueDates(
  shop: Shop,
  request: AssignRequest,
): { readonly ok: true; readonly assignment: Assignment } | Refusal {
  const bare = compileShop(withoutDueDates(shop));
  if (!bare.ok) return bare;
  if (bare.queues.length === 0) return refuseNoJobs(shop);
  const rules = listNames(rulesInForce(bare.queues));
  if (rules && !request.ignoreRules) {
    const cause = `Setting due dates assumes that the jobs can run back to back in any order, but this plan has ${rules}.`;
    return refuse({ kind: 'method', message: `${cause} Remove them, or ask for a promise for each new job instead.` });
  }

  const parts = bare.queues.map(({ jobs }) =>
    engine.assignDueDates(
      jobs.map(({ duration }) => duration),
      request.rule,
      request.weights,
    ),
  );
  const costScale = bare.queues[0].axis.ticksPerUnit ** (request.weights === 'duration' ? 2 : 1);
  const cost = Number(parts.reduce((sum, part) => sum + part.cost, 0n)) / costScale;
  if (cost > LARGEST_EXACT) {
    return refuse({ message: 'The durations are too large for exact arithmetic. Give them in a larger unit.' });
  }
  const notices = [...bare.notices, ...(rules ? [`These dates take no account of the ${rules}.`] : [])];
  const optimalSequences = parts.reduce((product, part) => product * part.count, 1n);
  const optionAt = (index: number): AssignedOption | undefined => {
    if (index < 0 || index >= optimalSequences) return undefined;
    let rest = BigInt(index);
    const sequences = parts.map((part) => {
      const rank = rest % part.count;
      rest /= part.count;
      return part.at(rank);
    });
    return toOption({ ...bare, costScale, notices }, sequences, request, cost);
  };
  return { ok: true, assignment: { cost, optimalSequences, optionAt } };
}
