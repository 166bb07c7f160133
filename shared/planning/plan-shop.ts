import { METHODS, findMethod } from '../engine/methods/registry';
import type { Outcome } from '../engine/outcome';
import type { Solver, StopSignal } from '../engine/solver';
import type { Plan } from '../project/plan';
import type { Settings, Shop, ShopWithPlan } from '../project/project';
import { compileShop } from './compile/compile-shop';
import { type CompiledShop, type Queue, hasDueDates } from './compile/queue';
import { type Scaled, scaleDown, scaleUp } from './compile/scale-down';
import { type QueueResult, assemblePlan } from './dating/assemble-plan';
import { conflictSentence } from './dating/conflict-sentence';
import { type Refusal, refuse } from './fault';
import { whyNotMethod } from './method-choices';

export interface SolveOptions {
  readonly seed?: number;
  /** Threads to use; by default, one per core. */
  readonly workers?: number;
  /** Stopping is no error: the result is the best so far. */
  readonly stop?: StopSignal;
}

export interface PlanOptions extends SolveOptions {
  /** Gets each better plan or bound, once every work centre has a plan that obeys every rule. */
  readonly onProgress?: (plan: Plan) => void;
}

/** That no plan obeys every rule is a result, not a refusal: see the plan's verdict. */
export type PlanResult = { readonly ok: true; readonly plan: Plan } | Refusal;

type MethodSettings = Pick<Settings, 'method' | 'timeLimitSeconds'>;

const DEFAULT_SEED = 1;

function toQueueResult(queue: Queue, scaled: Scaled, outcome: Outcome): QueueResult {
  if ('solution' in outcome) {
    return { timing: scaleUp(outcome.solution, scaled), lowerBound: outcome.lowerBound * scaled.costUnit };
  }
  const conflict = outcome.status === 'infeasible' ? conflictSentence(queue, outcome.conflict) : undefined;
  return { timing: scaleUp(outcome.nearest, scaled), lowerBound: -Infinity, conflict };
}

/** Solves the queues side by side. `toResult` shapes each progress report, and the final outcome. */
export async function solveQueues<Result>(
  queues: readonly Queue[],
  { method, timeLimitSeconds }: MethodSettings,
  solver: Solver,
  { seed = DEFAULT_SEED, workers, stop, onProgress }: SolveOptions & { onProgress?: (result: Result) => void },
  toResult: (results: QueueResult[], seconds: number) => Result,
): Promise<Result> {
  const scaled = queues.map(scaleDown);
  const shape = (outcomes: readonly Outcome[]): Result =>
    toResult(
      outcomes.map((outcome, index) => toQueueResult(queues[index], scaled[index], outcome)),
      outcomes.reduce((longest, { seconds }) => Math.max(longest, seconds), 0),
    );
  const report = (outcomes: readonly Outcome[]): void => {
    if (outcomes.every((outcome) => 'solution' in outcome)) onProgress?.(shape(outcomes));
  };
  const request = { problems: scaled.map(({ problem }) => problem), method, timeLimitSeconds, seed, workers };
  return shape(await solver(request, { stop, onProgress: onProgress && report }));
}

export function refuseNoJobs({ jobs }: Shop): Refusal {
  const cause = jobs.length ? 'Every job is finished, so there is nothing to plan.' : 'There are no jobs to plan.';
  return refuse({ kind: 'no-jobs', message: `${cause} Add or import some.` });
}

/** Compiles a shop that is to be planned for its due dates, so it must have some. */
export function compileForPlanning(shop: ShopWithPlan): ReturnType<typeof compileShop> {
  const compiled = compileShop(shop);
  if (!compiled.ok || compiled.queues.some(hasDueDates)) return compiled;
  if (compiled.queues.length === 0) return refuseNoJobs(shop);
  return refuse({
    kind: 'no-due-dates',
    message: 'No job has a due date or a deadline, so there is nothing to plan for.',
  });
}

function refuseMethod({ queues }: CompiledShop, name: string): Refusal | undefined {
  const method = findMethod(name);
  if (!method) {
    const names = METHODS.map((known) => known.name).join(', ');
    return refuse({ kind: 'method', message: `There is no method "${name}". Choose one of ${names}.` });
  }
  const reason = whyNotMethod(
    method,
    queues,
    queues.map((queue) => scaleDown(queue).problem),
  );
  return reason
    ? refuse({ kind: 'method', message: `The method ${name} does not apply. ${reason} Choose auto instead.` })
    : undefined;
}

export async function planCompiled(
  compiled: CompiledShop,
  settings: MethodSettings,
  solver: Solver,
  options: PlanOptions,
): Promise<PlanResult> {
  const refusal = refuseMethod(compiled, settings.method);
  if (refusal) return refusal;
  const plan = await solveQueues(compiled.queues, settings, solver, options, (results, seconds) =>
    assemblePlan(compiled, results, { method: settings.method, seconds }),
  );
  return { ok: true, plan };
}

/** Plans every work centre with the shop's goal, method and time limit, starting from its present plan. */
export async function planShop(shop: ShopWithPlan, solver: Solver, options: PlanOptions = {}): Promise<PlanResult> {
  const compiled = compileForPlanning(shop);
  return compiled.ok ? planCompiled(compiled, shop.settings, solver, options) : compiled;
}
