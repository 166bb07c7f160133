import { durationsOf, machinesOf } from '../../project/cell-value';
import type { Job, Shop, WorkCentre } from '../../project/project';
import { centresOf, groupNames, toolNames } from '../../project/work-centres';
import { listNames } from '../../words/names';
import { type Fault, cellFault } from './fault';

const LARGEST_COUNT = 1000;

function* rowFaults(
  { name, count = 1, speed = 1, group }: WorkCentre,
  isTool: boolean,
  hasShifts: boolean,
): Generator<string> {
  if (count !== 'unlimited' && !(Number.isInteger(count) && count >= 1 && count <= LARGEST_COUNT)) {
    yield `has a count of ${count}. Enter a whole number from 1 to ${LARGEST_COUNT}, or "unlimited".`;
  }
  if (!(speed > 0 && speed < Infinity)) yield `has a speed of ${speed * 100} %. Enter one above 0.`;
  if (isTool && hasShifts) yield `is a tool, which has no calendar. Remove its shifts.`;
  if (isTool && group) yield `is a tool, which cannot be in a group. Give ${name} a count instead.`;
}

export function workCentreFaults(shop: Shop): Fault[] {
  const { workCentres = [], timeline } = shop;
  if (workCentres.length === 0) return [];
  const [tools, seen] = [new Set(toolNames(shop)), new Set<string>()];
  const faults = workCentres.flatMap((centre) => {
    const { name } = centre;
    const hasShifts = timeline.kind === 'dated' && Object.hasOwn(timeline.machineCalendars, name);
    const causes = [
      ...rowFaults(centre, tools.has(name), hasShifts),
      ...(seen.has(name) ? ['is listed twice. Remove one.'] : []),
    ];
    seen.add(name);
    return causes.map((cause) => ({ message: `In the work centres, "${name}" ${cause}` }));
  });
  const isOwnMember = (group: string): boolean =>
    workCentres.some((centre) => centre.name === group && centre.group === group);
  const clashes = groupNames(shop).filter((group) => seen.has(group) && !isOwnMember(group));
  return [
    ...faults,
    ...clashes.map((name) => ({ message: `"${name}" is both a work centre and a group. Rename one of them.` })),
  ];
}

/** The faults in where an unfinished job may run. */
export function choiceFaults(job: Job, shop: Shop): Fault[] {
  const [names, durations] = [machinesOf(job), durationsOf(job)];
  if (durations.length > 1 && durations.length !== names.length && !job.unread?.machine) {
    const centres = `${names.length} work centre${names.length === 1 ? '' : 's'}`;
    return [
      cellFault(
        job,
        'duration',
        `There are ${durations.length} durations for ${centres}. Give one for all, or one for each.`,
      ),
    ];
  }
  const centres = job.state === 'running' ? centresOf(job, shop) : [];
  if (centres.length < 2 || (job.heldOn && centres.includes(job.heldOn.machine))) return [];
  return [
    cellFault(
      job,
      'machine',
      `The job is running, so it is on one machine. Enter which of ${listNames(centres)} that is.`,
    ),
  ];
}
