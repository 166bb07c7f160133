import { jobGraph } from '../../project/job-graph';
import type { Job, Shop, Span } from '../../project/project';
import { isFinished } from '../../project/remaining-work';
import { type Terms, shopTerms } from './job-terms';
import { workByCentre } from './job-work';

/** An unfinished job, with all that the other rows and tables say about it. Still in the planner's units. */
export interface OpenJob {
  readonly source: Job;
  readonly terms: Terms;
  readonly work: ReadonlyMap<string, Span>;
  readonly waitsFor: readonly Job[];
  /** Behind `waitsFor` or, if there are none, from the plan start. */
  readonly lag: Span;
  /** On the one that pays: all the last operations of its order, if there are several. */
  readonly jointEnd?: readonly Job[];
}

export function openJobs(shop: Shop): OpenJob[] {
  const graph = jobGraph(shop);
  const { termsOf, jointEnds } = shopTerms(shop);
  const jointEndOf = new Map(jointEnds.map((members) => [members[0], members]));
  return shop.jobs
    .filter((job) => !isFinished(job))
    .map((source) => {
      const { lag = 0, release, state } = source;
      const waitsFor = graph.waitsFor.get(source) ?? [];
      const fromStart = release === undefined && state !== 'running' ? lag : 0;
      return {
        source,
        terms: termsOf(source),
        work: workByCentre(source, shop),
        waitsFor,
        lag: waitsFor.length ? lag + (shop.settings.operationSlack ?? 0) : fromStart,
        jointEnd: jointEndOf.get(source),
      };
    });
}
