import type { Run } from '../../method';
import type { Job } from '../../problem';
import type { ShopProblem } from '../../shop-problem';
import { workingTimeOf } from '../../working-time';

/** Total tardiness, with weights and fees, on machines that are all alike. No job waits for anything but a machine. */
export function hasIdenticalMachines({ goal, jobs, shop }: ShopProblem): boolean {
  const { machines, calendars, operations, jointEnds } = shop;
  return (
    goal === 'tardiness' &&
    jointEnds.length === 0 &&
    calendars.every((calendar) => workingTimeOf(calendar).isAlwaysOpen) &&
    machines.every(({ unlimited, changeovers }) => !unlimited && !changeovers) &&
    jobs.every(({ duration, release, deadline, after }, job) => {
      const { modes, tools, pin } = operations[job];
      const isFree = release === 0 && deadline === Infinity && after.length + tools.length === 0 && pin === undefined;
      return (
        isFree && duration > 0 && modes.length === machines.length && modes.every((mode) => mode.duration === duration)
      );
    })
  );
}

/** The jobs that need planning, numbered among themselves. A list is a plan: each job takes the machine that is free first. */
export interface ParallelProblem {
  readonly jobs: readonly Job[];
  readonly machines: number;
  offer(list: ArrayLike<number>): void;
  /** That of the best plan. */
  bestList(): number[];
}

/** Sets aside, latest first, the jobs that are on time even behind all the rest. They go last in every list. */
export function parallelProblem({ jobs, shop }: ShopProblem, run: Run): ParallelProblem {
  const machines = shop.machines.length;
  const mostWorkUpTo = (job: number): number =>
    (jobs[job].due - jobs[job].duration + 1) * machines - 1 + jobs[job].duration;
  const byUrgency = [...jobs.keys()].sort((a, b) => mostWorkUpTo(a) - mostWorkUpTo(b) || a - b);
  let [count, work] = [jobs.length, jobs.reduce((sum, job) => sum + job.duration, 0)];
  while (count > 1 && work <= mostWorkUpTo(byUrgency[count - 1])) work -= jobs[byUrgency[--count]].duration;
  return {
    jobs: byUrgency.slice(0, count).map((job) => jobs[job]),
    machines,
    offer(list) {
      const order = [...Array.from(list, (job) => byUrgency[job]), ...byUrgency.slice(count)];
      const loads = shop.machines.map(() => 0);
      const chosen = order.map((job) => {
        const machine = loads.indexOf(Math.min(...loads));
        loads[machine] += jobs[job].duration;
        return machine;
      });
      run.offer(order, chosen);
    },
    bestList() {
      const startOf = new Float64Array(jobs.length);
      const plan = run.best();
      plan?.order.forEach((job, position) => (startOf[job] = plan.starts[position]));
      return [...byUrgency.keys()].slice(0, count).sort((a, b) => startOf[byUrgency[a]] - startOf[byUrgency[b]]);
    },
  };
}
