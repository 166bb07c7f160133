import type { Plan } from '../../shared/project/plan';
import { planJson } from '../../shared/tables/export/plan-json';
import { describeQuality } from '../../shared/words/quality';
import { EXIT, Exit } from './exit';
import { writeOutFile, type Result } from './out-file';
import type { Request } from './request';

/** Prints first, so that a file that cannot be written does not cost the result. */
export async function deliver(
  { flags, host, terminal }: Request,
  result: Result,
  readable: () => string,
): Promise<void> {
  terminal.note(result.project.plan.notices);
  terminal.print(flags.json ? JSON.stringify(result.json) : readable());
  if (flags.out === undefined) return;
  await writeOutFile(flags.out, result, { flags, host, terminal });
  terminal.tell(`Wrote ${flags.out}.`);
}

/** Ends the command with exit code 3 if the plan is only the nearest one. No file is written then. */
export function requirePlan({ project, flags, terminal }: Request, plan: Plan, more: object = {}): void {
  if (!('conflict' in plan.verdict)) return;
  terminal.note(plan.notices);
  if (flags.json) terminal.print(JSON.stringify({ ...planJson(plan, project), ...more }));
  const remedy =
    plan.verdict.status === 'unknown'
      ? ['Allow more time with --time-limit, try --method auto, or loosen a deadline or a pin.']
      : [];
  throw new Exit(EXIT.noPlan, [`${describeQuality(plan)}.`, ...plan.verdict.conflict, ...remedy]);
}
