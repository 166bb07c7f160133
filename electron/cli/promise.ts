import { promiseJob } from '../../shared/planning/promise/promise-job';
import { applyEdit } from '../../shared/project/apply-edit';
import { foldText } from '../../shared/tables/cells/cell';
import { ISO_NOTATION } from '../../shared/tables/cells/notation';
import { readCell } from '../../shared/tables/cells/read-cell';
import { unitsIn } from '../../shared/tables/cells/read-span';
import { instantJson, planJson } from '../../shared/tables/export/plan-json';
import { deliver, requirePlan } from './deliver';
import { badUsage } from './exit';
import { instantText, jobsText } from './plan-text';
import { refusal, type Request } from './request';
import { printable } from './terminal';
import { watchSolving } from './watch-solving';

interface PromiseFlags {
  readonly duration: string;
  readonly machine?: string;
  readonly family?: string;
}

function readDuration({ project, flags, terminal }: Request, text: string): number {
  const { durationUnit, decimalMark = '.', hoursPerDay } = flags;
  const notation = {
    ...ISO_NOTATION,
    kind: project.timeline.kind,
    unit: durationUnit ?? 'h',
    decimalMark,
    hoursPerDay,
  };
  const reading = readCell('duration', text, notation);
  if ('reason' in reading) throw badUsage(`--duration: ${reading.reason}`);
  if (reading.value === undefined) throw badUsage('--duration is empty. Give the working time of the new job.');
  if (notation.kind === 'dated' && !durationUnit && !unitsIn(text, notation)[0]) {
    terminal.note([`--duration ${text} names no unit, so it is hours.`]);
  }
  return reading.value;
}

const spelledAs = (name: string | undefined, known: readonly (string | undefined)[]): string | undefined =>
  name && !known.includes(name) ? (known.find((other) => other && foldText(other) === foldText(name)) ?? name) : name;

export async function promise(request: Request, own: PromiseFlags): Promise<void> {
  const { project, host } = request;
  const newJob = {
    duration: readDuration(request, own.duration),
    machine: spelledAs(
      own.machine,
      project.jobs.map(({ machine }) => machine),
    ),
    family: spelledAs(own.family, project.changeovers?.families ?? []),
  };
  const result = await watchSolving(request, (options) => promiseJob(project, newJob, host.solver, options));
  if ('noPlan' in result) requirePlan(request, result.noPlan);
  if (!result.ok) throw refusal(request, result.faults);
  const { promised, start, machine, proven, plan, key, edit } = result.promise;
  const job = plan.jobs.find((planned) => planned.key === key)?.job ?? '';
  const json = { ...planJson(plan, project), promised: instantJson(promised, plan.zone), job, machine, proven };
  const lines = [
    `Promised: ${instantText(promised, plan.zone)}`,
    printable(`The new job, ${job}, starts at ${instantText(start, plan.zone)}${machine && ` on ${machine}`}.`),
    proven
      ? 'It cannot end earlier without hurting another job.'
      : 'It hurts no other job. An earlier end was not ruled out.',
  ];
  await deliver(request, { project: { ...applyEdit(project, edit), plan }, json }, () =>
    [jobsText(plan), '', ...lines].join('\n'),
  );
}
