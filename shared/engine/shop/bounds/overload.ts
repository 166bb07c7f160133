import { JobHeap } from '../../job-heap';
import { workingTimeOf } from '../../working-time';
import type { IndexedShop } from './indexed-shop';
import { isEmptyWindow, type TimeWindows } from './time-windows';

/** Limits the sets of machines that are tested, each against all such sets. */
const MOST_MACHINE_SETS = 300;

/** A tool, or a set of machines, with the jobs that cannot do without it. */
export interface Capacity {
  readonly units: number;
  readonly jobs: readonly number[];
  /** The work that all its units can do from 0 to a time. */
  workBy(time: number): number;
}

function machineCapacities({ problem: { shop }, modesOf }: IndexedShop): Capacity[] {
  const choices = new Map<string, { machines: number[]; jobs: number[] }>();
  modesOf.forEach((modes, job) => {
    const machines = modes.map((mode) => mode.machine).sort((a, b) => a - b);
    if (machines.some((machine) => shop.machines[machine].unlimited)) return;
    const choice = choices.get(machines.join()) ?? { machines, jobs: [] };
    choices.set(machines.join(), choice);
    choice.jobs.push(job);
  });
  const all = [...choices.values()].sort((a, b) => b.jobs.length - a.jobs.length);
  const sets = all.map((choice) => choice.machines);
  const everyMachine = [...new Set(sets.flat())];
  if (sets.every((machines) => machines.length < everyMachine.length)) sets.push(everyMachine);
  return sets.map((machines, place) => {
    const clocks = machines.map((machine) => workingTimeOf(shop.calendars[shop.machines[machine].calendar]));
    const members = new Set(machines);
    const parts = place < MOST_MACHINE_SETS || place === all.length ? all : [all[place]];
    return {
      units: machines.length,
      jobs: parts.flatMap((part) => (part.machines.every((machine) => members.has(machine)) ? part.jobs : [])),
      workBy: (time) => clocks.reduce((sum, clock) => sum + clock.workedAt(time), 0),
    };
  });
}

function toolCapacity({ problem: { shop }, usersOf, modesOf }: IndexedShop, tool: number): Capacity {
  const [units, jobs] = [shop.toolCounts[tool], usersOf[tool]];
  const clocks = [...new Set(jobs.flatMap((job) => modesOf[job].map((mode) => mode.clock)))];
  // It works only while one of its users' machines is open.
  const openBy = (time: number): number => clocks.reduce((sum, clock) => sum + clock.workedAt(time), 0);
  return { units, jobs, workBy: clocks.length === 1 ? (time) => units * openBy(time) : (time) => units * time };
}

/** The smallest come first, since they make the plainest conflicts. */
export const capacitiesOf = (shop: IndexedShop): Capacity[] =>
  [...machineCapacities(shop), ...shop.usersOf.map((_, tool) => toolCapacity(shop, tool))].sort(
    (a, b) => a.units - b.units,
  );

/** More jobs than there are units, which all have to be running at one moment. */
function clash(
  { units }: Capacity,
  jobs: readonly number[],
  { latestStart, earliestEnd }: TimeWindows,
): number[] | undefined {
  let running: number[] = [];
  const fixed = jobs.filter((job) => latestStart[job] < earliestEnd[job]);
  for (const job of fixed.sort((a, b) => latestStart[a] - latestStart[b])) {
    running = [...running.filter((other) => earliestEnd[other] > latestStart[job]), job];
    if (running.length > units) return running;
  }
  return undefined;
}

/** Jobs with more work than fits between their first start and last end, by Jackson's preemptive schedule. */
function excessWork(shop: IndexedShop, capacity: Capacity, jobs: number[], windows: TimeWindows): number[] | undefined {
  jobs.sort((a, b) => windows.earliestStart[a] - windows.earliestStart[b]);
  const from = jobs.map((job) => capacity.workBy(windows.earliestStart[job]));
  const until = jobs.map((job) => capacity.workBy(windows.latestEnd[job]));
  const work = jobs.map((job) => shop.problem.jobs[job].duration);
  const left = [...work];
  const ready = new JobHeap((a, b) => until[a] < until[b]);
  for (let next = 0, now = 0; next < jobs.length || ready.size > 0;) {
    if (ready.size === 0) now = from[next];
    while (next < jobs.length && from[next] <= now) ready.push(next++);
    const urgent = ready.peek() ?? 0;
    const done = Math.min(left[urgent], next < jobs.length ? from[next] - now : Infinity);
    now += done;
    if ((left[urgent] -= done) > 0) continue;
    ready.pop();
    if (now <= until[urgent]) continue;
    const culprits: number[] = [];
    for (let place = next - 1, total = 0; place >= 0; place--) {
      if (until[place] > until[urgent]) continue;
      culprits.push(jobs[place]);
      if (from[place] + (total += work[place]) > until[urgent]) break;
    }
    return culprits;
  }
  return undefined;
}

/** Jobs that plainly cannot all keep their windows, if there are any. O(n log n) for each capacity. */
export function findOverload(
  shop: IndexedShop,
  capacities: readonly Capacity[],
  windows: TimeWindows,
): number[] | undefined {
  const misfit =
    shop.topological.find((job) => windows.earliestEnd[job] > shop.problem.jobs[job].deadline) ??
    shop.topological.find((job) => isEmptyWindow(windows, job));
  if (misfit !== undefined) return [misfit];
  for (const capacity of capacities) {
    const jobs = capacity.jobs.filter((job) => windows.latestEnd[job] < Infinity);
    const culprits = clash(capacity, jobs, windows) ?? excessWork(shop, capacity, jobs, windows);
    if (culprits) return culprits;
  }
  return undefined;
}
