import type { Method } from '../../engine/method';
import { METHODS } from '../../engine/methods/registry';
import type { ShopWithPlan } from '../../project/project';
import { compileShop } from '../compile/compile-shop';
import type { Queue } from '../compile/queue';
import { scaleDown } from '../compile/scale-down';
import { workCentreName } from '../../words/names';

export interface MethodChoice {
  readonly name: string;
  readonly title: string;
  readonly exact: boolean;
  readonly whyNot?: string;
}

/** A method must apply to every work centre. */
export function whyNotMethod(method: Method, queues: readonly Queue[]): string | undefined {
  for (const queue of queues) {
    const reason = method.whyNot(scaleDown(queue).problem);
    if (reason) return queues.length > 1 ? `On ${workCentreName(queue.machine)}: ${reason}` : reason;
  }
  return undefined;
}

export function choicesFor(queues: readonly Queue[]): MethodChoice[] {
  return METHODS.map((method) => {
    const whyNot = whyNotMethod(method, queues);
    return { name: method.name, title: method.title, exact: method.exact, ...(whyNot && { whyNot }) };
  });
}

/** Every method, and why it does not apply. While the shop has faults, none is ruled out. */
export function methodChoices(shop: ShopWithPlan): MethodChoice[] {
  const compiled = compileShop(shop);
  return choicesFor(compiled.ok ? compiled.queues : []);
}
