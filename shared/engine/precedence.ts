import { JobHeap } from './job-heap';
import type { Job } from './problem';

/** The jobs by `priority`, least first, except that each waits for those that it must follow. */
export function topologicalOrder(
  { jobs }: { readonly jobs: readonly Pick<Job, 'after'>[] },
  priority = (job: number): number => job,
): number[] {
  const compare = (a: number, b: number): number => priority(a) - priority(b) || a - b;
  if (jobs.every((job) => job.after.length === 0)) return [...jobs.keys()].sort(compare);
  const waitsFor = jobs.map((job) => job.after.length);
  const followers: number[][] = jobs.map(() => []);
  const ready = new JobHeap((a, b) => compare(a, b) < 0);
  jobs.forEach(({ after }, job) => {
    if (after.length === 0) ready.push(job);
    for (const earlier of after) followers[earlier].push(job);
  });
  const order: number[] = [];
  while (ready.size > 0) {
    const job = ready.pop();
    order.push(job);
    for (const follower of followers[job]) if (--waitsFor[follower] === 0) ready.push(follower);
  }
  return order;
}
