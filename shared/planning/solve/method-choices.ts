import type { Method } from '../../engine/method';
import { METHODS } from '../../engine/methods/registry';
import type { ShopWithPlan } from '../../project/project';
import { compileShop } from '../compile/compile-shop';
import type { Area } from '../compile/area';
import { scaleDown } from '../compile/scale-down';
import { listNames, workCentreName } from '../../words/names';

export interface MethodChoice {
  readonly name: string;
  readonly title: string;
  readonly exact: boolean;
  readonly whyNot?: string;
}

/** A method must apply to every area. */
export function whyNotMethod(method: Method, areas: readonly Area[]): string | undefined {
  for (const area of areas) {
    const reason = method.whyNot(scaleDown(area).problem);
    if (reason)
      return areas.length > 1
        ? `On ${listNames([...new Set(area.machines.map(({ machine }) => workCentreName(machine)))], 3)}: ${reason}`
        : reason;
  }
  return undefined;
}

export function choicesFor(areas: readonly Area[]): MethodChoice[] {
  return METHODS.map((method) => {
    const whyNot = whyNotMethod(method, areas);
    return { name: method.name, title: method.title, exact: method.exact, ...(whyNot && { whyNot }) };
  });
}

/** Every method, and why it does not apply. While the shop has faults, none is ruled out. */
export function methodChoices(shop: ShopWithPlan): MethodChoice[] {
  const compiled = compileShop(shop);
  return choicesFor(compiled.ok ? compiled.areas : []);
}
