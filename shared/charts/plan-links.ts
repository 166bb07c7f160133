import type { Plan, PlannedJob } from '../project/plan';

function append(lists: Map<string, PlannedJob[]>, name: string, job: PlannedJob): void {
  if (!lists.get(name)?.push(job)) lists.set(name, [job]);
}

/** How a plan's jobs hang together: by their order, and by waiting for each other. */
class PlanLinks {
  readonly byKey = new Map<string, PlannedJob>();
  private readonly followers = new Map<string, PlannedJob[]>();
  private readonly byOrder = new Map<string, PlannedJob[]>();
  private readonly latestOfRoute = new Map<string, PlannedJob>();

  constructor(jobs: readonly PlannedJob[]) {
    for (const job of jobs) {
      this.byKey.set(job.key, job);
      for (const key of job.waitsFor ?? []) append(this.followers, key, job);
      if (job.order !== undefined) append(this.byOrder, job.order, job);
    }
    for (const [order, members] of this.byOrder) {
      const dated = members.filter(({ due }) => due !== undefined);
      if (dated.length === 0 || members.every(({ operation }) => operation === undefined)) continue;
      const isLater = (a: PlannedJob, b: PlannedJob): boolean => (a.lateness - b.lateness || a.end - b.end) > 0;
      this.latestOfRoute.set(
        order,
        dated.reduce((latest, job) => (isLater(job, latest) ? job : latest)),
      );
    }
  }

  get hasOrders(): boolean {
    return this.byOrder.size > 0;
  }

  before({ waitsFor = [] }: PlannedJob): PlannedJob[] {
    return waitsFor.flatMap((key) => this.byKey.get(key) ?? []);
  }

  after({ key }: PlannedJob): readonly PlannedJob[] {
    return this.followers.get(key) ?? [];
  }

  /** The jobs of its order. A job without one stands alone. */
  orderOf(job: PlannedJob): readonly PlannedJob[] {
    return (job.order !== undefined && this.byOrder.get(job.order)) || [job];
  }

  /** The dated operation that says how late a job's route is. A job on no route speaks for itself. */
  latestOf(job: PlannedJob): PlannedJob {
    return (job.order !== undefined && this.latestOfRoute.get(job.order)) || job;
  }

  /** An operation without a due date of its own is as early or late as its order. */
  dated(job: PlannedJob): PlannedJob {
    return job.due === undefined ? this.latestOf(job) : job;
  }
}

export type { PlanLinks };

const known = new WeakMap<Plan['jobs'], PlanLinks>();

export function linksOf({ jobs }: Pick<Plan, 'jobs'>): PlanLinks {
  let links = known.get(jobs);
  if (!links) known.set(jobs, (links = new PlanLinks(jobs)));
  return links;
}
