import { promiseJob } from '../../shared/planning/promise/promise-job';
import { applyEdit } from '../../shared/project/edits/apply-edit';
import { instantJson, planJson } from '../../shared/tables/export/plan-json';
import { deliver, requirePlan } from './deliver';
import { instantText, jobsText } from './plan-text';
import { promiseRequest, type PromiseFlags } from './promise-request';
import { refusal, type Request } from './request';
import { printable } from './terminal';
import { watchSolving } from './watch-solving';

export async function promise(request: Request, own: PromiseFlags): Promise<void> {
  const { project, host } = request;
  const asked = promiseRequest(request, own);
  const result = await watchSolving(request, (options) => promiseJob(project, asked, host.solver, options));
  if ('noPlan' in result) requirePlan(request, result.noPlan);
  if (!result.ok) throw refusal(request, result.faults);
  const { promised, start, machine, proven, plan, key, edit } = result.promise;
  const { job = '', order } = plan.jobs.find((planned) => planned.key === key) ?? {};
  const starts = `starts at ${instantText(start, plan.zone)}`;
  const json = { ...planJson(plan, project), promised: instantJson(promised, plan.zone), job, order, machine, proven };
  const lines = [
    `Promised: ${instantText(promised, plan.zone)}`,
    printable(
      order ? `The new order, ${order}, ${starts}.` : `The new job, ${job}, ${starts}${machine && ` on ${machine}`}.`,
    ),
    proven
      ? 'It cannot end earlier without hurting another job.'
      : 'It hurts no other job. An earlier end was not ruled out.',
  ];
  await deliver(request, { project: { ...applyEdit(project, edit), plan }, json }, () =>
    [jobsText(plan), '', ...lines].join('\n'),
  );
}
