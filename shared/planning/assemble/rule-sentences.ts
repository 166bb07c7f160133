import type { BrokenRule, PlannedJob } from '../../project/plan';
import type { Axis } from '../compile/axis';
import type { Hold, Queue, QueuedJob } from '../compile/queue';
import { wordInstant } from '../../words/instants';
import { listNames } from '../../words/names';

export interface Breach {
  readonly key: string;
  readonly job: string;
  readonly rule: BrokenRule;
  readonly sentence: string;
}

export const wordHold = ({ kind, at }: Hold, axis: Axis): string =>
  kind === 'running' ? 'running' : `${kind} at ${wordInstant(axis.startAt(at), axis.zone)}`;

export const wordRelease = ({ release }: QueuedJob, axis: Axis): string =>
  wordInstant(axis.startAt(release), axis.zone);

/** In working time, as a deadline may be tighter than the job's own column says. */
export function wordDeadline({ deadline, source }: QueuedJob, axis: Axis): string {
  const moments = [source.deadline, source.due].flatMap((moment) =>
    moment === undefined ? [] : axis.instantOf(moment, 'end'),
  );
  const instant = moments.find((candidate) => axis.ticksAt(candidate) === deadline) ?? axis.endAt(deadline);
  return wordInstant(instant, axis.zone);
}

function sentence(rule: BrokenRule, planned: PlannedJob, job: QueuedJob, { axis, jobs }: Queue): string {
  const start = wordInstant(planned.start, axis.zone);
  switch (rule) {
    case 'release':
      return `${planned.job} starts at ${start}, before its release at ${wordRelease(job, axis)}.`;
    case 'deadline':
      return `${planned.job} ends at ${wordInstant(planned.end, axis.zone)}, after its deadline at ${wordDeadline(job, axis)}.`;
    case 'after':
      return `${planned.job} runs too soon: it must wait for ${listNames(job.after.map((other) => jobs[other].source.job))}.`;
    default:
      return `${planned.job} is ${job.hold && wordHold(job.hold, axis)}, but starts at ${start}.`;
  }
}

export function brokenRuleSentences(queues: readonly Queue[], jobs: readonly PlannedJob[]): Breach[] {
  const marked = new Map(jobs.filter(({ broken }) => broken).map((planned) => [planned.key, planned]));
  if (marked.size === 0) return [];
  return queues.flatMap((queue) =>
    queue.jobs.flatMap((job) => {
      const planned = marked.get(job.source.key);
      const { key, job: id } = job.source;
      return (
        planned?.broken?.map((rule) => ({ key, job: id, rule, sentence: sentence(rule, planned, job, queue) })) ?? []
      );
    }),
  );
}
