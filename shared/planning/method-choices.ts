import type { Method } from '../engine/method';
import { METHODS } from '../engine/methods/registry';
import type { Problem } from '../engine/problem';
import type { ShopWithPlan } from '../project/project';
import { compileShop } from './compile/compile-shop';
import type { Queue } from './compile/queue';
import { scaleDown } from './compile/scale-down';
import { workCentreName } from './wording';

export interface MethodChoice {
  readonly name: string;
  readonly title: string;
  readonly exact: boolean;
  readonly whyNot?: string;
}

/** A method must apply to every work centre. */
export function whyNotMethod(
  method: Method,
  queues: readonly Queue[],
  problems: readonly Problem[],
): string | undefined {
  for (const [index, problem] of problems.entries()) {
    const reason = method.whyNot(problem);
    if (reason) return queues.length > 1 ? `On ${workCentreName(queues[index].machine)}: ${reason}` : reason;
  }
  return undefined;
}

export function choicesFor(queues: readonly Queue[]): MethodChoice[] {
  const problems = queues.map((queue) => scaleDown(queue).problem);
  return METHODS.map((method) => {
    const whyNot = whyNotMethod(method, queues, problems);
    return { name: method.name, title: method.title, exact: method.exact, ...(whyNot && { whyNot }) };
  });
}

/** Every method, and why it does not apply. While the shop has faults, none is ruled out. */
export function methodChoices(shop: ShopWithPlan): MethodChoice[] {
  const compiled = compileShop(shop);
  return choicesFor(compiled.ok ? compiled.queues : []);
}
