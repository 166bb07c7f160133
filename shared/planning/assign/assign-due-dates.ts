import { instantToMoment } from '../../calendar/moments';
import * as engine from '../../engine/one-machine/due-date-assignment/assign-due-dates';
import type { CellChange, Edit } from '../../project/edits/edit';
import type { Instant, Plan } from '../../project/plan';
import type { Job, Shop } from '../../project/project';
import { compileShop } from '../compile/compile-shop';
import { LARGEST_EXACT } from '../../project/exact-numbers';
import { type CompiledShop, type Area, withJobs } from '../compile/area';
import { planOfJobs } from '../assemble/assemble-plan';
import { dateJobs } from '../assemble/date-jobs';
import { toSchedule } from '../schedule/schedule';
import { centresOf } from '../../project/work-centres';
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

function rulesInForce(areas: readonly Area[]): string[] {
  const jobs = areas.flatMap((area) => area.jobs);
  const machines = areas.flatMap((area) => area.machines);
  const rules = {
    releases: jobs.some(({ release }) => release > 0),
    deadlines: jobs.some(({ deadline }) => deadline !== Infinity),
    pins: jobs.some(({ hold }) => hold?.kind === 'pinned'),
    'running jobs': jobs.some(({ hold }) => hold?.kind === 'running'),
    'jobs that wait for others': jobs.some(({ after }) => after.length > 0),
    'shared tools': areas.some(({ tools }) => tools.length > 0),
    'choices of machine': jobs.some(({ modes }) => modes.length > 1) || machines.some(({ unlimited }) => unlimited),
    'operations that run side by side': areas.some(({ jointEnds }) => jointEnds.length > 0),
    changeovers: machines.some(({ changeovers }) => changeovers),
  };
  return Object.entries(rules).flatMap(([name, isInForce]) => (isInForce ? name : []));
}

/** The old due dates and costs are about to be replaced, so they can be neither a fault nor a notice. */
function withoutDueDates({ timeline, jobs, changeovers, workCentres, settings }: Shop): Shop {
  const due = timeline.kind === 'plain' ? 0 : timeline.start;
  const bare = (job: Job): Job => ({
    ...job,
    due,
    early_cost: 0,
    late_cost: 0,
    late_fee: 0,
    unread: job.unread && { ...job.unread, due: undefined },
  });
  return {
    timeline,
    changeovers,
    workCentres,
    jobs: jobs.map(bare),
    settings: { ...settings, goal: 'jit', dueMargin: 0 },
  };
}

/** Each job alone, on the first work centre that can run it. */
function withoutLinks(shop: Shop): Shop {
  const unlinked = {
    order: undefined,
    after: undefined,
    tool: undefined,
    otherMachines: undefined,
    otherDurations: undefined,
  };
  return {
    ...shop,
    workCentres: shop.workCentres?.map(({ name, speed }) => ({ name, speed })),
    jobs: shop.jobs.map((job) => ({ ...job, ...unlinked, machine: centresOf(job, shop)[0] || undefined })),
  };
}

const dueInstant = ({ axis }: Area, ticks: number): Instant => (ticks === 0 ? axis.start : axis.endAt(ticks));

function withAssignedDates(area: Area, { dues }: engine.AssignedSequence, weights: engine.Weighting): Area {
  const dated = withJobs(area, (job, index) => {
    const [due, rate] = [dues[index], weights === 'duration' ? job.duration : 1];
    const free = {
      release: 0,
      deadline: Infinity,
      after: [],
      hold: undefined,
      releaseInstant: area.axis.start,
      deadlineInstant: undefined,
    };
    return {
      ...job,
      ...free,
      due,
      earlyBefore: due,
      date: { instant: dueInstant(area, due), from: due, to: due },
      earlyRate: rate,
      lateRate: rate,
    };
  });
  return { ...dated, machines: area.machines.map((machine) => ({ ...machine, changeovers: undefined })) };
}

function toOption(
  compiled: CompiledShop,
  sequences: readonly engine.AssignedSequence[],
  { rule, weights }: AssignRequest,
  cost: number,
): AssignedOption {
  const areas = compiled.areas.map((area, index) => withAssignedDates(area, sequences[index], weights));
  const jobs = sequences.flatMap(({ order }, index) => {
    let end = 0;
    const starts = order.map((job) => (end += areas[index].jobs[job].duration) - areas[index].jobs[job].duration);
    return dateJobs(areas[index], toSchedule(areas[index], { order, starts }), compiled.costScale);
  });
  const dated = planOfJobs({ ...compiled, areas }, jobs, { method: rule, seconds: 0 });
  const plan: Plan = { ...dated, cost, verdict: { status: 'optimal', lowerBound: cost }, basis: '' };
  const cells = plan.jobs.map(({ key, due = 0 }): CellChange => ({
    key,
    column: 'due',
    value: plan.zone === undefined ? due : instantToMoment(due, plan.zone),
  }));
  const allowances = sequences.map(({ allowance }, index) => ({
    machine: areas[index].machines[0].machine,
    allowance: allowance / areas[index].axis.ticksPerUnit,
    ...(rule === 'con' && { commonDue: dueInstant(areas[index], allowance) }),
  }));
  return { plan, allowances, edit: { kind: 'set-cells', cells } };
}

/** Chooses due dates and a sequence together for each work centre: one common date, or one common slack. */
export function assignDueDates(
  shop: Shop,
  request: AssignRequest,
): { readonly ok: true; readonly assignment: Assignment } | Refusal {
  const whole = compileShop(withoutDueDates(shop));
  if (!whole.ok) return whole;
  if (whole.areas.length === 0) return refuseNoJobs(shop);
  const rules = listNames(rulesInForce(whole.areas));
  if (rules && !request.ignoreRules) {
    const cause = `Setting due dates assumes that the jobs can run back to back in any sequence, but this plan has ${rules}.`;
    return refuse({ kind: 'method', message: `${cause} Remove them, or ask for a promise for each new job instead.` });
  }

  const bare = whole.areas.every(({ standsAlone }) => standsAlone) ? whole : compileShop(withoutLinks(whole.shop));
  if (!bare.ok) return bare;
  const parts = bare.areas.map(({ jobs }) =>
    engine.assignDueDates(
      jobs.map(({ duration }) => duration),
      request.rule,
      request.weights,
    ),
  );
  const costScale = bare.areas[0].axis.ticksPerUnit ** (request.weights === 'duration' ? 2 : 1);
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
