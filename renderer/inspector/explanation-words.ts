import type { Explanation } from '../../shared/planning/explain/explain-job';
import type { JobRef } from '../../shared/project/job-ref';
import type { PlannedJob } from '../../shared/project/plan';
import { countOf, formatInstant, formatLength } from '../format/locale';
import { wordBottleneck } from './chain-words';

interface Wording {
  readonly heading: string;
  readonly text: string;
  /** The jobs that the text leads up to. */
  readonly jobs?: readonly (JobRef & { readonly duration?: number })[];
  /** That the plan chose to wait. */
  readonly choice?: string;
  /** What would help, where planning again would not. */
  readonly remedy?: string;
}

type Of<Kind> = Extract<Explanation, { kind: Kind }>;
type Body = Omit<Wording, 'heading'>;

const HELD: Record<NonNullable<PlannedJob['held']>, Body> = {
  pinned: { text: 'It is pinned to this start.', remedy: 'Unpin it to let the plan move it.' },
  running: { text: 'It is running already, and goes on from the plan start.' },
  frozen: { text: 'It lies in the frozen hours, so it keeps its place.', remedy: 'Freeze fewer hours to let it move.' },
};

function lateAnyway({ cause, earliestEnd, chain }: Of<'late-anyway'>, zone?: string): Body {
  const end = formatInstant(earliestEnd, zone);
  const evenFirst = chain
    ? `No plan can end it before ${end}.`
    : `Even if it ran first, it would end ${zone ? '' : 'at '}${end}.`;
  switch (cause.kind) {
    case 'overdue':
      return { text: `It was due before the plan starts. ${evenFirst}`, remedy: 'Agree a new due date.' };
    case 'too-long': {
      const [needs, has] = [formatLength(cause.duration, zone), formatLength(cause.available, zone)];
      return {
        text: `It needs ${needs} of work, and only ${has} is left before it is due. ${evenFirst}`,
        remedy: `${zone ? 'Add overtime in the calendar, split' : 'Split'} the job, or agree a later date.`,
      };
    }
    case 'released-late':
      return {
        text: `It may not start before its release, ${formatInstant(cause.release, zone)}. ${evenFirst}`,
        remedy: 'Bring the release forward, or agree a later date.',
      };
    case 'held':
      return HELD[cause.held];
    case 'waits-for':
      if (chain) return { text: `The work before it takes too long. ${evenFirst}` };
      return { text: `No sequence can make it on time. ${evenFirst} It has to wait for:`, jobs: cause.jobs };
  }
}

function lateInQueue({ ahead, chain }: Of<'late-in-queue'>, zone?: string): Body {
  const waiting = chain?.links.reduce((sum, { wait }) => sum + wait, 0);
  if (waiting) return { text: `Even if begun at once, it waits ${formatLength(waiting, zone)} for other work.` };
  if (chain) return { text: 'It waits for no other work, but a quicker machine or an earlier start may save it.' };
  if (ahead.length === 0) return { text: 'It could be on time, but not at this place in the sequence.' };
  const time = formatLength(
    ahead.reduce((sum, job) => sum + job.duration + job.changeover, 0),
    zone,
  );
  const take = ahead.length === 1 ? 'runs before it and takes' : 'run before it and take';
  return {
    text: `It could be on time, but ${countOf(ahead.length, 'job')} ${take} ${time}:`,
    // The nearest come first: they are the likeliest to swap places with it.
    jobs: [...ahead].reverse(),
  };
}

function late(explanation: Of<'late-anyway' | 'late-in-queue'>, zone?: string): Body {
  const isQueued = explanation.kind === 'late-in-queue';
  const body = isQueued ? lateInQueue(explanation, zone) : lateAnyway(explanation, zone);
  const { chain } = explanation;
  const chosenWait = chain?.chosenWait ?? (isQueued ? explanation.chosenWait : undefined);
  const text = [body.text, chain && wordBottleneck(chain, zone)].filter(Boolean).join(' ');
  if (!chosenWait) return { ...body, text };
  const length = formatLength(chosenWait, zone);
  const choice = chain
    ? `The plan chose to wait ${length}: it could end that much sooner without moving another order.`
    : `The plan chose to leave the work centre idle for ${length} before that.`;
  return { remedy: 'A higher cost of being late makes it wait less.', ...body, text, choice };
}

function early({ cause }: Of<'early'>): Body {
  switch (cause.kind) {
    case 'goal':
      return {
        text: 'Under this goal, jobs run as early as they can.',
        remedy: 'Choose "Just in time" to hold work back.',
      };
    case 'no-idle':
      return { text: 'The work centre may never wait, so the job cannot be held back.' };
    case 'held':
      return HELD[cause.held];
    case 'deadline':
      return { text: 'Its deadline comes before its due date.' };
    case 'margin':
      return { text: 'It ends within the safety margin before its due date.' };
    case 'free':
      return { text: 'Ending early costs it nothing.', remedy: 'Give it an early cost to hold it back.' };
    case 'pushed':
      if (cause.by.length === 0) return { text: 'It makes room for the work that follows it.' };
      return { text: 'It makes room for the work that follows it:', jobs: cause.by };
  }
}

/** A job that is on time needs no explaining. */
export function wordExplanation(explanation: Explanation, zone?: string, order?: string): Wording | undefined {
  switch (explanation.kind) {
    case 'on-time':
      return undefined;
    case 'no-due-date':
      return { heading: 'Why is it here?', text: 'It has no due date, so it costs nothing and fills a gap.' };
    case 'feeds':
      return {
        heading: 'Why is it here?',
        text: 'It has no date of its own, and is timed for:',
        jobs: [explanation.end],
      };
    case 'late-anyway':
    case 'late-in-queue':
      return { heading: `Why is ${order ?? 'it'} late?`, ...late(explanation, zone) };
    case 'early':
      return { heading: 'Why is it early?', ...early(explanation) };
  }
}
