import { changeoverTime } from '../../engine/problem';
import type { Ticks } from './axis';
import type { Queue } from './queue';

/** Lays out the free jobs of a queue one after another, and puts each held job in as its time comes. */
export class QueueWalk {
  readonly placed = new Set<number>();
  /** The jobs that some placed job waits for. */
  readonly awaited = new Set<number>();
  /** Latest first. */
  private readonly held: { job: number; at: Ticks }[];
  private last = -1;
  private free = 0;

  constructor(private readonly queue: Queue) {
    this.held = queue.jobs.flatMap(({ hold }, job) => (hold ? { job, at: hold.at } : [])).sort((a, b) => b.at - a.at);
  }

  /** When the work centre could start the job, after its changeover. */
  readyFor(job: number): Ticks {
    return this.free + changeoverTime(this.queue, this.last, job);
  }

  /** The job's first start from `earliest` on. Held jobs before `behind`, and those that it would delay, go first. */
  makeWay(job: number, earliest: Ticks, behind: Ticks): Ticks {
    const { queue } = this;
    for (;;) {
      const start = Math.max(this.readyFor(job), earliest);
      const next = this.held.at(-1);
      if (!next) return start;
      const fits = start + queue.jobs[job].duration + changeoverTime(queue, job, next.job) <= next.at;
      if (fits && next.at >= behind) return start;
      this.held.pop();
      this.place(next.job, next.at);
    }
  }

  place(job: number, start: Ticks): void {
    const { after, duration } = this.queue.jobs[job];
    this.placed.add(job);
    for (const other of after) this.awaited.add(other);
    this.last = job;
    this.free = Math.max(this.free, start + duration);
  }

  /** The order so far, then the held jobs that are left. */
  order(): number[] {
    return [...this.placed, ...this.held.map(({ job }) => job).reverse()];
  }
}
