import { unpriced } from '../changeovers';
import { narrowConflict } from './conflict';
import type { Run, Steps } from '../../method';
import { offerRuleSequences } from '../methods/offer-rule-sequences';
import type { Solution } from '../../outcome';
import { isPinned, makeJob, type Problem } from '../../problem';
import { searchSteps } from '../search/search-steps';
import { FEW_JOBS, subsetLabellingSteps } from '../subset-labelling/cheapest-sequence';
import { firstSteps, inTurns } from '../../steps';
import { createRun } from '../../run/create-run';
import { unsharedBest, type SharedBest } from '../../run/shared-best';

/** The planner is waiting to hear what is wrong, so the nearest plan gets only a moment. */
const STEPS = 60;

/** For a problem with no plan: a small conflict, and the nearest plan. */
export function explainNoPlan(known: SharedBest, run: Run): Steps {
  const conflictSteps = narrowConflict(known.problem, (conflict) => known.postConflict(conflict));
  return inTurns(conflictSteps, nearestPlanSteps(known, run));
}

/** First misses the deadlines by as little as it can, and then costs as little as it can without missing any by more. */
function* nearestPlanSteps(known: SharedBest, run: Run): Steps {
  const { problem } = known;
  offerRuleSequences(problem, run);
  for (const relax of [withDeadlinesAsDueDates, withRulesBentTo]) {
    const nearest = known.plan();
    if (!nearest) return;
    const relaxed = unsharedBest({ ...relax(problem, nearest), presentOrder: nearest.order });
    const relaxedRun = createRun(relaxed, { random: run.random, timeIsUp: () => false });
    relaxedRun.offer(nearest.order);
    const improve = problem.jobs.length <= FEW_JOBS ? subsetLabellingSteps : searchSteps;
    yield* firstSteps(improve(relaxed.problem, relaxedRun), STEPS);
    run.offer(relaxed.plan()?.order ?? nearest.order);
  }
}

function withDeadlinesAsDueDates(problem: Problem, nearest: Solution): Problem {
  const bent = withRulesBentTo(problem, nearest).jobs;
  const jobs = problem.jobs.map((job, index) => {
    const { duration, release, family, after } = bent[index];
    // A pin that is kept stays kept: the floor has been told.
    const deadline = isPinned(job) && isPinned(bent[index]) ? job.deadline : Infinity;
    return makeJob({ duration, release, family, after, deadline, due: job.deadline });
  });
  return { ...problem, goal: 'tardiness', jobs, changeovers: unpriced(problem.changeovers) };
}

/** The rules, loosened just enough for this plan to obey them. */
function withRulesBentTo(problem: Problem, { order, starts }: Solution): Problem {
  const jobs = [...problem.jobs];
  const { changeovers } = problem;
  const [initial, ...between] = changeovers ? [changeovers.initial, ...changeovers.between].map((row) => [...row]) : [];
  order.forEach((index, position) => {
    const job = jobs[index];
    const start = starts[position];
    const row = position === 0 ? initial : between.at(jobs[order[position - 1]].family);
    if (row?.[job.family] === Infinity) row[job.family] = 0;
    jobs[index] = {
      ...job,
      release: Math.min(job.release, start),
      deadline: Math.max(job.deadline, start + job.duration),
    };
  });
  return { ...problem, jobs, changeovers: changeovers && { ...changeovers, initial, between } };
}
