import type { ChainLink, LateChain } from '../../shared/planning/explain/explanation';
import { placeName } from '../../shared/project/work-centres';
import { workCentreName } from '../../shared/words/names';
import { HELD_WORDS } from '../../shared/words/rules';
import { countOf, formatBriefInstant, formatCalendarLength, formatLength } from '../format/locale';

export function wordBottleneck({ bottleneck }: LateChain, zone?: string): string {
  if (!bottleneck) return '';
  const { kind, name, wait } = bottleneck;
  return `The bottleneck is ${kind === 'tool' ? `the tool ${name}` : workCentreName(name)}: it waits ${formatLength(wait, zone)} ${kind === 'tool' ? 'for it' : 'there'}.`;
}

function wordWait({ wait, behind, tool, idle }: ChainLink, zone?: string): string {
  const waits = `waits ${formatLength(wait, zone)}`;
  if (tool !== undefined) return `${waits} for ${tool}`;
  if (behind.length === 0) return idle > 0 ? waits : `${waits} for its changeover`;
  return `${waits} behind ${behind.length === 1 ? behind[0].job : countOf(behind.length, 'job')}`;
}

/** What passes between the link before and this one's start, in the order of time. */
export function wordLink(link: ChainLink, zone?: string): { title: string; steps: string[] } {
  const { job, operation, held, release, lag, wait } = link;
  const steps = [
    held && HELD_WORDS[held].toLowerCase(),
    release === undefined
      ? lag > 0 && `lag ${formatCalendarLength(lag, zone)}`
      : `released ${formatBriefInstant(release, zone)}`,
    wait > 0 && wordWait(link, zone),
  ];
  const title = [operation ?? job, !operation?.endsWith(placeName(link)) && placeName(link)]
    .filter(Boolean)
    .join(' · ');
  return { title, steps: steps.filter((step) => typeof step === 'string') };
}
