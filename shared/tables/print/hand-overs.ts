import { momentToInstant } from '../../calendar/moments';
import { linksOf } from '../../charts/plan-links';
import type { Instant, Plan, PlannedJob } from '../../project/plan';
import type { Job, Project } from '../../project/project';
import { routesOf, type Stage } from '../../project/routes';
import { placeName } from '../../project/work-centres';
import { listNames } from '../../words/names';

/** Where a job's work comes from, when it will be there, and where it goes. */
interface HandOvers {
  from(planned: PlannedJob): string;
  /** A word, if there is no time to wait for. */
  ready(planned: PlannedJob): Instant | string;
  next(planned: PlannedJob): string;
}

export const READY_NOW = 'Yes';
const MOST_PLACES = 3;

/** A job of another order is named, since its place alone would not say which work to fetch. */
function placesOf(others: readonly PlannedJob[], { order }: PlannedJob): string {
  const nameOf = (other: PlannedJob): string => {
    const place = placeName(other);
    if (place && order !== undefined && other.order === order) return place;
    return place ? `${other.job} on ${place}` : other.job;
  };
  return listNames([...new Set(others.map(nameOf))], MOST_PLACES);
}

/** The stage of its route before each job. The plan knows those that are unfinished, so this matters only once one is done. */
function stagesBefore({ jobs }: Project): Map<string, Stage> {
  const before = new Map<string, Stage>();
  if (!jobs.some(({ state }) => state === 'done')) return before;
  for (const stages of routesOf(jobs).flatMap(({ assemblies }) => assemblies)) {
    stages.slice(1).forEach((stage, at) => stage.forEach(({ key }) => before.set(key, stages[at])));
  }
  return before;
}

export function handOvers(project: Project, plan: Plan, jobs: ReadonlyMap<string, Job>): HandOvers {
  const [links, before] = [linksOf(plan), stagesBefore(project)];
  const finishedBefore = ({ key }: PlannedJob): Job[] =>
    (before.get(key) ?? []).filter(({ state }) => state === 'done');

  function releaseOf({ key }: PlannedJob): number {
    const release = jobs.get(key)?.release ?? plan.start;
    return typeof release === 'number' ? release : momentToInstant(release, plan.zone ?? 'UTC');
  }

  return {
    from(planned) {
      if (planned.waitsFor?.length) return placesOf(links.before(planned), planned);
      const places = new Set(finishedBefore(planned).map(({ machine, job }) => machine ?? job));
      return places.size > 0 ? `${listNames([...places], MOST_PLACES)} (done)` : '';
    },
    ready(planned) {
      if (planned.held === 'running') return 'Running';
      const ready = planned.ready ?? releaseOf(planned);
      if (ready > plan.start) return ready;
      return jobs.get(planned.key)?.lag ? '' : READY_NOW;
    },
    next(planned) {
      const followers = links.after(planned);
      return followers.length > 0 ? placesOf(followers, planned) : planned.operation === undefined ? '' : 'Finished';
    },
  };
}
