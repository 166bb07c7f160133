import { durationsOf, machinesOf } from '../../project/cell-value';
import type { Job, Shop, Span } from '../../project/project';
import { remainingSpan } from '../../project/remaining-work';
import { membersOf, workCentreNamed } from '../../project/work-centres';

/** The working time that a job still needs on each work centre that can run it. One named itself beats its group. */
export function workByCentre(job: Job, shop: Pick<Shop, 'workCentres'>): Map<string, Span> {
  const durations = durationsOf(job);
  const spent = job.expected?.headStart ?? 0;
  const work = new Map<string, Span>();
  machinesOf(job).forEach((name, index) => {
    const span = remainingSpan(index > 0 && durations.length > 1 ? { ...job, duration: durations[index] } : job);
    for (const centre of membersOf(shop, name)) {
      const { speed = 1 } = workCentreNamed(shop, centre);
      if (centre === name || !work.has(centre)) work.set(centre, Math.max(0, span / speed - spent));
    }
  });
  return work;
}
