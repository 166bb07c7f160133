import type { Job } from '../../project/project';
import { type Fault, cellFault } from './fault';
import { isFinished, machineOf } from '../../project/remaining-work';
import { listNames, workCentreName } from '../../words/names';

function afterFault(job: Job, id: string, other: Job | undefined): Fault[] {
  if (!other) return [cellFault(job, 'after', `There is no job "${id}". Correct the id, or remove it.`, id)];
  if (isFinished(other) || machineOf(other) === machineOf(job)) return [];
  const places = `${id} runs on ${workCentreName(machineOf(other))}, and ${job.job} on ${workCentreName(machineOf(job))}`;
  const remedy = `Remove it, and give ${job.job} a release instead.`;
  return [cellFault(job, 'after', `${places}. A job can only wait for one on its own work centre. ${remedy}`, id)];
}

function circleFault(circle: readonly Job[]): Fault {
  const [first, ...others] = circle.map(({ job }) => job);
  const cause = others.length
    ? `${listNames([first, ...others])} wait for each other in a circle. Remove one of these links.`
    : `${first} waits for itself, in a circle. Remove its own id.`;
  return cellFault(circle[0], 'after', cause);
}

/** Circles that share no job. Depth first without recursion, as a chain may hold every job. */
function findCircles(jobs: readonly Job[], waitsFor: (job: Job) => Job[]): Job[][] {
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
        depthOf.set(job, path.push({ job, untried: waitsFor(job) }) - 1);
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
  const waitsFor = (job: Job): Job[] =>
    (job.after ?? []).flatMap((id) => byId.get(id) ?? []).filter((other) => !isFinished(other));
  return [
    ...faults,
    ...waiting.flatMap((job) => (job.after ?? []).flatMap((id) => afterFault(job, id, byId.get(id)))),
    ...findCircles(waiting, waitsFor).map(circleFault),
  ];
}
