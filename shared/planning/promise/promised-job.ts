import { freshKeys, unusedNames } from '../../project/job-keys';
import type { Job, Moment, Shop, Span } from '../../project/project';
import { type Refusal, refuse } from '../validate/fault';
import { machineOf } from '../../project/remaining-work';
import { listNames } from '../../words/names';

export interface PromiseRequest {
  readonly duration: Span;
  /** May be left out where there is only one work centre. */
  readonly machine?: string;
  readonly family?: string;
  readonly release?: Moment;
  /** The new job's id; by default, one is made up. */
  readonly job?: string;
}

function chooseMachine({ jobs, timeline }: Shop, asked: string | undefined): string | Refusal {
  const used = [...new Set(jobs.map(machineOf))];
  const known = new Set([...used, ...(timeline.kind === 'dated' ? Object.keys(timeline.machineCalendars) : [])]);
  if (asked !== undefined && (known.has(asked) || used.length === 0)) return asked;
  if (!asked && used.length < 2) return used[0] ?? '';
  const names = [...known].filter(Boolean);
  const remedy = names.length ? `Choose one of ${listNames(names)}.` : 'These jobs name none, so leave it out.';
  return refuse({
    message: `${asked ? `There is no work centre "${asked}".` : 'The new job needs a work centre.'} ${remedy}`,
  });
}

/** The job that is asked about, still without a due date. */
export function promisedJob(shop: Shop, { duration, family, release, ...request }: PromiseRequest): Job | Refusal {
  const machine = chooseMachine(shop, request.machine);
  if (typeof machine !== 'string') return machine;
  const ids = new Set(shop.jobs.map(({ job }) => job));
  return {
    key: freshKeys(shop.jobs, 1)[0],
    job: request.job || unusedNames(ids, 1, (number) => `New-${number}`)(),
    duration,
    ...(machine && { machine }),
    ...(family && { family }),
    ...(release !== undefined && { release }),
  };
}
