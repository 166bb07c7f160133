import { findMethod } from '../../engine/methods/registry';
import type { Solver } from '../../engine/solver';
import type { Plan } from '../../project/plan';
import type { ShopWithPlan } from '../../project/project';
import { difference } from '../../project/exact-numbers';
import type { Refusal } from '../validate/fault';
import { type MethodChoice, choicesFor } from '../solve/method-choices';
import { compileForPlanning, planCompiled } from '../solve/plan-shop';
import { boundOf } from '../assemble/assemble-plan';
import type { SolveOptions } from '../solve/solve-areas';

export interface ComparedMethod {
  readonly name: string;
  readonly title: string;
  readonly plan: Plan;
  /** Absent if the method found no plan that obeys every rule. */
  readonly aboveBest?: number;
  /** Absent too if the best cost is not above 0. */
  readonly percentAboveBest?: number;
}

export interface SkippedMethod {
  readonly name: string;
  readonly title: string;
  readonly whyNot: string;
}

export interface CompareOptions extends SolveOptions {
  /** Gets all rows so far as each method ends. */
  readonly onProgress?: (rows: ComparedMethod[]) => void;
}

export type Comparison =
  { readonly ok: true; readonly rows: ComparedMethod[]; readonly skipped: SkippedMethod[] } | Refusal;

const AUTO_SHARE = 0.6;

/** The rules end at once and exact methods often do, so the time that they leave goes to those that use it all. */
function turnOf({ name, exact }: MethodChoice): number {
  const method = findMethod(name);
  return method?.shareOfWork ? 3 : method?.improves ? 2 : Number(exact);
}

function ranked(runs: readonly ComparedMethod[]): ComparedMethod[] {
  const costOf = ({ plan }: ComparedMethod): number => (boundOf(plan) === undefined ? Infinity : plan.cost);
  const isProven = ({ plan }: ComparedMethod): number => Number(plan.verdict.status === 'optimal');
  const best = Math.min(...runs.map(costOf));
  return [...runs]
    .sort((a, b) => costOf(a) - costOf(b) || isProven(b) - isProven(a) || a.plan.seconds - b.plan.seconds)
    .map((run) => {
      if (costOf(run) === Infinity) return run;
      const aboveBest = difference(run.plan.cost, best);
      return { ...run, aboveBest, ...(best > 0 && { percentAboveBest: (100 * aboveBest) / best }) };
    });
}

/** Runs every method that applies, one after another within the one time limit. The rows are cheapest first. */
export async function compareMethods(
  shop: ShopWithPlan,
  solver: Solver,
  { onProgress, ...options }: CompareOptions = {},
): Promise<Comparison> {
  const compiled = compileForPlanning(shop);
  if (!compiled.ok) return compiled;
  // The present plan would give some methods a head start.
  const areas = compiled.areas.map((area) => ({ ...area, present: undefined }));
  const choices = choicesFor(areas);
  const turns = choices.filter(({ whyNot }) => !whyNot).sort((a, b) => turnOf(a) - turnOf(b));
  const limit = shop.settings.timeLimitSeconds;
  // The last turn is that of `auto`. It stands for what Dueline achieves, so the others must not crowd it out.
  const forAuto = limit * AUTO_SHARE;
  const runs: ComparedMethod[] = [];
  let secondsLeft = limit;
  for (const [turn, { name, title }] of turns.entries()) {
    if (options.stop?.aborted && runs.length) break;
    const rivalsLeft = turns.length - 1 - turn;
    const timeLimitSeconds =
      rivalsLeft === 0
        ? Math.max(secondsLeft, forAuto)
        : Math.max((secondsLeft - forAuto) / rivalsLeft, (limit - forAuto) / (turns.length - 1));
    const result = await planCompiled({ ...compiled, areas }, { method: name, timeLimitSeconds }, solver, options);
    if (!result.ok) return result;
    secondsLeft -= result.plan.seconds;
    runs.push({ name, title, plan: result.plan });
    onProgress?.(ranked(runs));
  }
  const skipped = choices.flatMap(({ name, title, whyNot }) => (whyNot ? { name, title, whyNot } : []));
  return { ok: true, rows: ranked(runs), skipped };
}
