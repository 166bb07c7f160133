import type { Job } from '../../project/project';
import { type Fault, cellFault } from './fault';
import { jobGraph } from '../../project/job-graph';
import { isFinished } from '../../project/remaining-work';
import { listNames } from '../../words/names';

function circleFault(circle: readonly Job[]): Fault {
  const [first, ...others] = circle.map(({ job }) => job);
  const cause = others.length
    ? `${listNames([first, ...others])} wait for each other in a circle. Remove one of these links.`
    : `${first} waits for itself, in a circle. Remove its own id.`;
  // A route alone makes no circle, so some job's `after` is part of it.
  const linked = circle.find(({ after }, place) => after?.includes(circle[(place + 1) % circle.length].job));
  return cellFault(linked ?? circle[0], 'after', cause);
}

/** Circles that share no job. Depth first without recursion, as a chain may hold every job. */
function findCircles(jobs: readonly Job[], waitsFor: (job: Job) => readonly Job[]): Job[][] {
  const circles: Job[][] = [];
  const seen = new Set<Job>();
  for (const root of jobs) {
    const path: { job: Job; untried: Job[] }[] = [];
    const depthOf = new Map<Job, number>();
    const visit = (job: Job): void => {
      const depth = depthOf.get(job);
      if (depth !== undefined) {
        const circle = path.splice(depth).map((step) => step.job);
        for (const member of circle) depthOf.delete(member);
        circles.push(circle);
      } else if (!seen.has(job)) {
        seen.add(job);
        depthOf.set(job, path.push({ job, untried: [...waitsFor(job)] }) - 1);
      }
    };
    visit(root);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const next = step.untried.pop();
      if (next) visit(next);
      else if (path.pop()) depthOf.delete(step.job);
    }
  }
  return circles;
}

/** Faults in the ids, and in the `after` links between them. */
export function linkFaults(jobs: readonly Job[]): Fault[] {
  const faults: Fault[] = [];
  const byId = new Map<string, Job>();
  for (const job of jobs) {
    const first = byId.get(job.job);
    if (job.job === '') faults.push(cellFault(job, 'job', 'A job has no id. Give it one.'));
    else if (!first) byId.set(job.job, job);
    else {
      const where = first.row === undefined ? 'by another job' : `in row ${first.row}`;
      faults.push(cellFault(job, 'job', `The id "${job.job}" is already used ${where}. Give each job its own id.`));
    }
  }
  const waiting = jobs.filter((job) => job.after && !isFinished(job));
  const unknown = (job: Job): Fault[] =>
    (job.after ?? [])
      .filter((id) => !byId.has(id))
      .map((id) => cellFault(job, 'after', `There is no job "${id}". Correct the id, or remove it.`, id));
  const { waitsFor } = jobGraph({ jobs });
  return [
    ...faults,
    ...waiting.flatMap(unknown),
    ...findCircles(waiting, (job) => waitsFor.get(job) ?? []).map(circleFault),
  ];
}
