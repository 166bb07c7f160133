import type { Place, Shop } from '../../project/project';
import { centresOf, placeName } from '../../project/work-centres';
import { listNames, workCentreName } from '../../words/names';

/** Why a job cannot be moved to this machine, as a sentence. Nothing if it can. */
export function whyNotOn(shop: Shop, key: string, place: Place): string | undefined {
  const job = shop.jobs.find((candidate) => candidate.key === key);
  if (!job) return 'The job is no longer in the list.';
  const centres = centresOf(job, shop);
  if (!centres.includes(place.machine)) return `${job.job} runs only on ${listNames(centres.map(workCentreName))}.`;
  const isElsewhere = job.state === 'running' && job.heldOn !== undefined && placeName(job.heldOn) !== placeName(place);
  return isElsewhere ? `${job.job} is running, so it stays on its machine.` : undefined;
}
