import {
  assignDueDates,
  type Allowance,
  type AssignedOption,
  type AssignRequest,
} from '../../shared/planning/assign/assign-due-dates';
import type { Refusal } from '../../shared/planning/validate/fault';
import type { Shop } from '../../shared/project/project';

export type Rule = AssignRequest['rule'];

export interface Proposal extends Pick<AssignedOption, 'plan' | 'edit'> {
  readonly ok: true;
  /** Which of the equally good sequences this is, from 0. */
  readonly page: number;
  readonly cost: number;
  readonly optimalSequences: bigint;
  /** Of both rules, to choose between them. */
  readonly allowances: Partial<Record<Rule, readonly Allowance[]>>;
}

/** All that the dialog shows, as plain data that a worker can send. A page past the last is the first. */
export function proposeDueDates(shop: Shop, request: AssignRequest, page: number): Proposal | Refusal {
  const chosen = assignDueDates(shop, request);
  if (!chosen.ok) return chosen;
  const { cost, optimalSequences, optionAt } = chosen.assignment;
  const option = optionAt(page);
  if (!option) return proposeDueDates(shop, request, 0);

  const otherRule = request.rule === 'con' ? 'slk' : 'con';
  const other = assignDueDates(shop, { ...request, rule: otherRule });
  const allowances = {
    [request.rule]: option.allowances,
    [otherRule]: other.ok ? other.assignment.optionAt(page)?.allowances : undefined,
  };
  return { ok: true, page, cost, optimalSequences, allowances, plan: option.plan, edit: option.edit };
}
