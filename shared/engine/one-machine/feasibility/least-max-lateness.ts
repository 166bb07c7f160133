import { cheapBound } from '../bounds/cheap-bound';
import type { Run, Steps } from '../../method';
import type { Problem } from '../../problem';
import { firstSteps } from '../../steps';
import { deadlineCore } from './deadline-core';
import { fitWindows } from './carlier';
import { withLatenessLimit } from './overrun';

/**
 * The goal `max-lateness` at any size, by bisection: a limit on lateness turns due dates into deadlines. It proves the
 * optimum unless there are changeovers or a ban on waiting, with which it gives a bound. Needs a plan to start from.
 */
export function* leastMaxLateness(problem: Problem, run: Run): Steps {
  let bound = cheapBound(problem);
  run.raiseBound(bound);
  // A hard trial is put off, so that it cannot hold up the easy ones.
  for (let patience = 20, putOff = true; putOff && run.bestCost() < Infinity; patience *= 8) {
    putOff = false;
    for (let above = run.bestCost(); bound < above; above = Math.min(above, run.bestCost())) {
      const limit = Math.floor((bound + above - 1) / 2);
      const core = deadlineCore(withLatenessLimit(problem, limit));
      const found = yield* firstSteps(fitWindows(core.problem), patience);
      if (found === 'no plan') run.raiseBound((bound = limit + 1));
      else above = limit;
      if (Array.isArray(found)) run.offer(core.completed(found));
      putOff ||= found === undefined;
      yield;
    }
  }
}
