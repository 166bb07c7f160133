import type { Method } from '../method';
import type { Problem } from '../problem';
import { auto } from './auto';
import { branchAndBound } from '../one-machine/methods/branch-and-bound';
import { commonDueDp } from '../one-machine/methods/common-due-date';
import { edd } from '../one-machine/methods/earliest-due-date';
import { mdd } from '../one-machine/methods/modified-due-date';
import { moore } from '../one-machine/methods/moore';
import { shopBranchAndBound } from '../shop/proof/exact-method';
import { forAnyShop, forOneMachine } from './scope';
import { search } from './search';
import { spt, wspt } from '../one-machine/methods/shortest-first';
import { subsetDp } from '../one-machine/methods/subset-dp';

/** The command line, the method list and the shared test suite all read this list. */
export const METHODS: readonly Method[] = [
  auto,
  search,
  ...[subsetDp, commonDueDp, branchAndBound, moore].map(forOneMachine),
  shopBranchAndBound,
  forAnyShop(mdd, 'mdd'),
  forAnyShop(edd, 'edd'),
  forAnyShop(spt, 'spt'),
  forAnyShop(wspt, 'wspt'),
];

export const findMethod = (name: string): Method | undefined => METHODS.find((method) => method.name === name);

/** Throws a sentence if there is no such method, or if it does not apply to every problem. */
export function methodFor(name: string, problems: readonly Problem[]): Method {
  const method = findMethod(name);
  if (!method)
    throw new Error(`There is no method "${name}". Choose one of ${METHODS.map((each) => each.name).join(', ')}.`);
  for (const problem of problems) {
    const refusal = method.whyNot(problem);
    if (refusal) throw new Error(refusal);
  }
  return method;
}
