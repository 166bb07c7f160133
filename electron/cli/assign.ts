import { assignDueDates } from '../../shared/planning/assign/assign-due-dates';
import { shopFingerprint } from '../../shared/project/fingerprint';
import { applyEdit } from '../../shared/project/edits/apply-edit';
import { planJson } from '../../shared/tables/export/plan-json';
import { deliver } from './deliver';
import { badInput } from './exit';
import { instantText, jobsText, numberText } from './plan-text';
import { refusal, type Request } from './request';
import { printable } from './terminal';

interface AssignFlags {
  readonly rule: 'con' | 'slk';
  readonly weights?: 'duration' | 'equal';
  readonly ignoreRules?: boolean;
}

/** A count with thousands of digits says no more than its size. */
function countText(count: bigint): string {
  const digits = String(count);
  return digits.length <= 20 ? digits : `${digits[0]}.${digits.slice(1, 3)}e${digits.length - 1}`;
}

export async function assign(
  request: Request,
  { rule, weights = 'duration', ignoreRules }: AssignFlags,
): Promise<void> {
  const result = assignDueDates(request.project, { rule, weights, ignoreRules });
  if (!result.ok) throw refusal(request, result.faults, { method: 'To set dates all the same, add --ignore-rules.' });
  const { cost, optimalSequences, optionAt } = result.assignment;
  const option = optionAt(0);
  if (!option) throw badInput('There are no jobs to choose due dates for.');
  const { plan, allowances } = option;
  const json = {
    ...planJson(plan, request.project),
    rule,
    weights,
    allowance: allowances.length === 1 ? allowances[0].allowance : null,
    allowances: allowances.map(({ machine, allowance }) => ({ machine, allowance })),
    optimalSequences: String(optimalSequences),
  };
  const lines = allowances.map(({ machine, allowance, commonDue }) => {
    const value =
      commonDue === undefined ? numberText(allowance) + (plan.zone ? ' h' : '') : instantText(commonDue, plan.zone);
    return `${rule === 'con' ? 'Common due date' : 'Slack'}${machine && ` on ${printable(machine)}`}: ${value}`;
  });
  const verdict = `Cost ${numberText(cost)} · Best possible due dates · Equally good sequences: ${countText(optimalSequences)}`;
  // The plan is priced by the rule's weights, not by the jobs' own costs, so a project must not keep it as its plan.
  const toSave = applyEdit(request.project, option.edit);
  const project = { ...toSave, plan: { ...plan, basis: shopFingerprint(toSave) } };
  await deliver(request, { project, toSave, json }, () => [jobsText(plan), '', ...lines, verdict].join('\n'));
}
