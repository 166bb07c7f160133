import { METHODS, findMethod } from '../../engine/methods/registry';
import type { Solver } from '../../engine/solver';
import type { Plan } from '../../project/plan';
import type { Shop, ShopWithPlan } from '../../project/project';
import { type Compilation, compileShop } from '../compile/compile-shop';
import { type CompiledShop, hasDueDates } from '../compile/area';
import { assemblePlan } from '../assemble/assemble-plan';
import { type Refusal, refuse } from '../validate/fault';
import { pull } from '../adjust/pull';
import { settleTies } from '../adjust/settle-ties';
import { searchSeconds, timeAllowance } from './time-allowance';
import { whyNotMethod } from './method-choices';
import { type MethodSettings, type SolveOptions, type SolvedAreas, solveAreas } from './solve-areas';

export type { SolveOptions };

export interface PlanOptions extends SolveOptions {
  /** Gets each better plan or bound, once every work centre has a plan that obeys every rule. */
  readonly onProgress?: (plan: Plan) => void;
}

/** That no plan obeys every rule is a result, not a refusal: see the plan's verdict. */
export type PlanResult = { readonly ok: true; readonly plan: Plan } | Refusal;

export function refuseNoJobs({ jobs }: Shop): Refusal {
  const cause = jobs.length ? 'Every job is finished, so there is nothing to plan.' : 'There are no jobs to plan.';
  return refuse({ kind: 'no-jobs', message: `${cause} Add or import some.` });
}

/** Compiles a shop that is to be planned for its due dates, so it must have some. */
export function compileForPlanning(shop: ShopWithPlan): Compilation {
  const compiled = compileShop(shop);
  if (!compiled.ok || compiled.areas.some(hasDueDates)) return compiled;
  if (compiled.areas.length === 0) return refuseNoJobs(shop);
  const message = 'No job has a due date or a deadline, so there is nothing to plan for.';
  return refuse({ kind: 'no-due-dates', message });
}

function methodFault({ areas }: CompiledShop, name: string): string | undefined {
  const method = findMethod(name);
  if (!method) return `There is no method "${name}". Choose one of ${METHODS.map((known) => known.name).join(', ')}.`;
  const reason = whyNotMethod(method, areas);
  return reason && `The method ${name} does not apply. ${reason} Choose auto instead.`;
}

export async function planCompiled(
  compiled: CompiledShop,
  settings: MethodSettings,
  solver: Solver,
  options: PlanOptions,
): Promise<PlanResult> {
  const { method } = settings;
  const message = methodFault(compiled, method);
  if (message) return refuse({ kind: 'method', message });
  const { onProgress } = options;
  // A method that does not improve on the present plan runs as itself, and its sequences are left alone.
  const toPlan = ({ results, seconds }: SolvedAreas, settlesTies = false): Plan => {
    const timeIsUp = timeAllowance(settings.timeLimitSeconds);
    const adjusted = results.map((result, index) => {
      const [area, { schedule }] = [compiled.areas[index], result];
      if (result.lowerBound === undefined) return result;
      return {
        ...result,
        schedule: settlesTies ? settleTies(compiled, area, schedule, timeIsUp) : pull(area, schedule),
      };
    });
    return assemblePlan(compiled, adjusted, { method, seconds });
  };
  const solved = await solveAreas(
    compiled.areas,
    settings,
    solver,
    options,
    onProgress && ((best) => onProgress(toPlan(best))),
  );
  return { ok: true, plan: toPlan(solved, findMethod(method)?.improves) };
}

/** Plans every work centre with the shop's goal, method and time limit, starting from its present plan. */
export async function planShop(shop: ShopWithPlan, solver: Solver, options: PlanOptions = {}): Promise<PlanResult> {
  const began = Date.now();
  const compiled = compileForPlanning(shop);
  if (!compiled.ok) return compiled;
  const timeLimitSeconds = searchSeconds(shop.settings.timeLimitSeconds, (Date.now() - began) / 1000);
  return planCompiled(compiled, { ...shop.settings, timeLimitSeconds }, solver, options);
}
