import { withField } from '../cell-value';
import type { Job, Place, Shop } from '../project';
import { isFinished } from '../remaining-work';
import { centresOf, placeName, workCentreNamed } from '../work-centres';

type Described = Pick<Shop, 'workCentres'>;

export const isRunning = (job: Job): boolean => job.state === 'running' && !isFinished(job);

export const placeOf = ({ machine, unit }: Place): Place => withField({ machine }, 'unit', unit);

/** Every machine that can run the job. */
export function placesFor(job: Job, shop: Described): Place[] {
  return centresOf(job, shop).flatMap((machine): Place[] => {
    const count = Number(workCentreNamed(shop, machine).count);
    return count > 1 ? Array.from({ length: count }, (_, index) => ({ machine, unit: index + 1 })) : [{ machine }];
  });
}

function runningPlace(job: Job, shop: Described): Place {
  const centres = centresOf(job, shop);
  return job.heldOn && centres.includes(job.heldOn.machine) ? job.heldOn : { machine: centres[0] };
}

/** The machine or tool that is not free for a job beside the `running` ones, and a job that has it. */
export function clashOf(job: Job, running: readonly Job[], shop: Described): { name: string; other: Job } | undefined {
  const place = runningPlace(job, shop);
  const countOf = (name: string): number => Number(workCentreNamed(shop, name).count ?? 1) || Infinity;
  const onCentre = running.filter((other) => runningPlace(other, shop).machine === place.machine);
  const onUnit = place.unit === undefined ? [] : onCentre.filter(({ heldOn }) => heldOn?.unit === place.unit);
  const taken = [
    { name: placeName(place), count: 1, users: onUnit },
    { name: place.machine, count: countOf(place.machine), users: onCentre },
    ...(job.tool ?? []).map((name) => ({
      name,
      count: countOf(name),
      users: running.filter(({ tool }) => tool?.includes(name)),
    })),
  ].find(({ count, users }) => users.length >= count);
  return taken && { name: taken.name, other: taken.users[0] };
}
