import type { BrokenRule, PlannedJob } from '../../project/plan';
import { wordInstant } from '../../words/instants';
import { listNames } from '../../words/names';
import { type Area, type AreaJob, type Hold, heldStart } from '../compile/area';
import type { Axis } from '../compile/axis';

export interface Breach {
  readonly key: string;
  readonly job: string;
  readonly rule: BrokenRule;
  readonly sentence: string;
}

export function wordHold(hold: Hold, area: Area): string {
  const { axis } = area;
  const at = hold.modes.length === 1 ? heldStart(area, hold, hold.modes[0].machine) : hold.at;
  return hold.kind === 'running' ? 'running' : `${hold.kind} at ${wordInstant(axis.startAt(at), axis.zone)}`;
}

export const wordRelease = ({ release }: AreaJob, axis: Axis): string => wordInstant(axis.startAt(release), axis.zone);

/** In working time, as a deadline may be tighter than the job's own column says. */
export function wordDeadline({ deadline, deadlineInstant, date }: AreaJob, axis: Axis): string {
  const written = [deadlineInstant, date?.instant].find(
    (instant) => instant !== undefined && axis.ticksAt(instant) === deadline,
  );
  return wordInstant(written ?? axis.endAt(deadline), axis.zone);
}

function sentence(rule: BrokenRule, planned: PlannedJob, job: AreaJob, area: Area): string {
  const { axis, jobs } = area;
  const start = wordInstant(planned.start, axis.zone);
  switch (rule) {
    case 'release':
      return `${planned.job} starts at ${start}, before its release at ${wordRelease(job, axis)}.`;
    case 'deadline': {
      const limit = job.source.promised ? 'the promised date,' : 'its deadline at';
      return `${planned.job} ends at ${wordInstant(planned.end, axis.zone)}, after ${limit} ${wordDeadline(job, axis)}.`;
    }
    case 'after':
      return `${planned.job} runs too soon: it must wait for ${listNames(job.after.map((other) => jobs[other].source.job))}.`;
    case 'changeover':
      return `${planned.job} needs a change to ${job.source.family} that is forbidden.`;
    default:
      return `${planned.job} is ${job.hold && wordHold(job.hold, area)}, but starts at ${start}.`;
  }
}

export function brokenRuleSentences(areas: readonly Area[], jobs: readonly PlannedJob[]): Breach[] {
  const marked = new Map(jobs.filter(({ broken }) => broken).map((planned) => [planned.key, planned]));
  if (marked.size === 0) return [];
  return areas.flatMap((area) =>
    area.jobs.flatMap((job) => {
      const planned = marked.get(job.source.key);
      const { key, job: id } = job.source;
      return (
        planned?.broken?.map((rule) => ({ key, job: id, rule, sentence: sentence(rule, planned, job, area) })) ?? []
      );
    }),
  );
}
