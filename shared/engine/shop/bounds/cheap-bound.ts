import { topologicalOrder } from '../../precedence';
import type { ShopProblem } from '../../shop-problem';
import { workingTimeOf } from '../../working-time';
import { costOfEnds } from '../timing/cost-of-ends';

/** Each job's earliest end if no machine or tool were ever busy. */
function earliestEnds(problem: ShopProblem): Float64Array {
  const { jobs, shop } = problem;
  const ends = new Float64Array(jobs.length);
  for (const job of topologicalOrder(problem)) {
    const { modes, lag, pin = 0 } = shop.operations[job];
    const ready = jobs[job].after.reduce(
      (time, earlier) => Math.max(time, ends[earlier] + lag),
      Math.max(pin, jobs[job].release),
    );
    ends[job] = modes.reduce((soonest, { machine, duration }) => {
      const clock = workingTimeOf(shop.calendars[shop.machines[machine].calendar]);
      return Math.min(soonest, clock.after(clock.earliestStart(ready, duration), duration));
    }, Infinity);
  }
  return ends;
}

export function firstBound(problem: ShopProblem): number {
  return costOfEnds({ ...problem, goal: problem.goal === 'jit' ? 'tardiness' : problem.goal }, earliestEnds(problem));
}

export function cheapBound(problem: ShopProblem): number {
  return earliestEnds(problem).some((end, job) => end > problem.jobs[job].deadline) ? Infinity : firstBound(problem);
}
