import { JobHeap } from '../../job-heap';
import type { ShopProblem } from '../../shop-problem';
import { orderDatesOf } from './order-dates';
import type { Timetable } from './timetable';

/** The jobs whose predecessors are placed, as a rule sees them. */
export interface ReadyJobs {
  push(job: number): void;
  /** Removes the rule's choice. */
  take(): number | undefined;
}

export type Rule = (table: Timetable) => ReadyJobs;

/** Takes the job with the least key, and the earlier row among equals. */
export const byKey =
  (keys: ArrayLike<number>): Rule =>
  () => {
    const heap = new JobHeap((a, b) => keys[a] < keys[b] || (keys[a] === keys[b] && a < b));
    return { push: (job) => heap.push(job), take: () => (heap.size > 0 ? heap.pop() : undefined) };
  };

/** Jobs of a lower tier go first, and each tier has its own rule. */
export const inTiers =
  (tierOf: (job: number) => number, ruleOf: (tier: number) => Rule): Rule =>
  (table) => {
    const queues: ReadyJobs[] = [];
    return {
      push: (job) => (queues[tierOf(job)] ??= ruleOf(tierOf(job))(table)).push(job),
      take: () => queues.reduce<number | undefined>((job, queue) => job ?? queue.take(), undefined),
    };
  };

/** Takes the least max(its order's due date, its soonest end). Jobs queue at the first machine that they name. */
export const byModifiedDueDate =
  (problem: ShopProblem): Rule =>
  (table) => {
    const { jobs, shop } = problem;
    const due = orderDatesOf(problem).due.slice();
    const queues = shop.machines.map(() => ({
      now: 0,
      onTime: new JobHeap((a, b) => due[a] < due[b] || (due[a] === due[b] && a < b)),
      late: new JobHeap((a, b) => (jobs[a].duration - jobs[b].duration || due[a] - due[b] || a - b) < 0),
    }));
    const [choices, dates] = [new Int32Array(queues.length).fill(-1), new Float64Array(queues.length)];
    function choose(machine: number): void {
      const { now, onTime, late } = queues[machine];
      // A job that has turned late deeper in `onTime` can stay there: its modified date is above the top's.
      let soonest = onTime.peek();
      for (; soonest !== undefined && now + jobs[soonest].duration > due[soonest]; soonest = onTime.peek()) {
        late.push(onTime.pop());
      }
      const shortest = late.peek();
      const [lateDate, onTimeDate] = [
        shortest === undefined ? Infinity : now + jobs[shortest].duration,
        soonest === undefined ? Infinity : due[soonest],
      ];
      choices[machine] = (lateDate <= onTimeDate ? (shortest ?? soonest) : soonest) ?? -1;
      dates[machine] = Math.min(lateDate, onTimeDate);
    }
    let taken = -1;
    return {
      push(job) {
        const { machine } = shop.operations[job].modes[0];
        due[job] = Math.max(due[job], table.readyAt(job) + jobs[job].duration);
        queues[machine].onTime.push(job);
        choose(machine);
      },
      take() {
        if (taken >= 0) {
          const { modes } = shop.operations[taken];
          const queue = queues[modes[0].machine];
          queue.now = Math.max(queue.now, Math.min(...modes.map(({ machine }) => table.freeAt(machine))));
          choose(modes[0].machine);
        }
        let best = -1;
        for (let machine = 0; machine < queues.length; machine++) {
          if (choices[machine] >= 0 && (best < 0 || dates[machine] < dates[best])) best = machine;
        }
        if (best < 0) return undefined;
        const { onTime, late } = queues[best];
        taken = late.peek() === choices[best] ? late.pop() : onTime.pop();
        return taken;
      },
    };
  };
