import { emptyPlan } from '../../shared/planning/assemble/empty-plan';
import { describeQuality } from '../../shared/words/quality';
import { planShop } from '../../shared/planning/solve/plan-shop';
import { planJson } from '../../shared/tables/export/plan-json';
import { deliver, requirePlan } from './deliver';
import { numberText, planText } from './plan-text';
import { refusal, type Request } from './request';
import { watchSolving } from './watch-solving';

export async function solve(request: Request): Promise<void> {
  const { project, host } = request;
  const result = await watchSolving(request, (options, show) =>
    planShop(project, host.solver, {
      ...options,
      onProgress: show && ((plan) => show(`Cost ${numberText(plan.cost)} · ${describeQuality(plan)}`)),
    }),
  );
  // A script that plans each morning must not fail on the day when all the work is done.
  const isAllDone = !result.ok && result.faults[0].kind === 'no-jobs' && project.jobs.length > 0;
  if (!result.ok && !isAllDone) throw refusal(request, result.faults);
  const plan = result.ok ? result.plan : emptyPlan(project);
  requirePlan(request, plan);
  await deliver(request, { project: { ...project, plan }, json: planJson(plan, project) }, () => planText(plan));
}
