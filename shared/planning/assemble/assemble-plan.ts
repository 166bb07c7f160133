import { jobCost } from '../../engine/problem';
import type { Plan, Verdict } from '../../project/plan';
import { shopFingerprint } from '../../project/fingerprint';
import { type CompiledShop, type Queue, type Timing, hasDueDates } from '../compile/queue';
import { dateJobs } from './date-jobs';
import { keyFigures } from './key-figures';
import { brokenRuleSentences } from './rule-sentences';

const BROKEN_RULES_SHOWN = 5;

/** What is known of one queue. */
export interface QueueResult {
  readonly timing: Timing;
  /** In the queue's units of cost. A solver gives none if it found no plan that obeys every rule. */
  readonly lowerBound?: number;
  /** Present if it is proven that no plan exists. */
  readonly conflict?: string;
}

function timingCost({ goal, jobs }: Queue, { order, starts }: Timing): number {
  const costs = order.map((job, position) => jobCost(goal, jobs[job], starts[position] + jobs[job].duration));
  return costs.reduce((a, b) => (goal === 'max-lateness' ? Math.max(a, b) : a + b));
}

/** Costs and bounds add up over the work centres; under `max-lateness`, the worst counts. One division leaves no dust. */
function overall({ shop, queues, costScale }: CompiledShop, values: readonly number[]): number {
  const counted = values.filter((_, index) => hasDueDates(queues[index]));
  if (counted.length === 0) return 0;
  return counted.reduce((a, b) => (shop.settings.goal === 'max-lateness' ? Math.max(a, b) : a + b)) / costScale;
}

function verdictOf(cost: number, lowerBound: number, conflict: string[], broken: string[]): Verdict {
  if (conflict.length) return { status: 'infeasible', conflict };
  if (broken.length === 0)
    return lowerBound >= cost ? { status: 'optimal', lowerBound: cost } : { status: 'feasible', lowerBound };
  const hidden = broken.length - BROKEN_RULES_SHOWN;
  const more = hidden > 0 ? [`${hidden} more ${hidden === 1 ? 'rule is' : 'rules are'} broken.`] : [];
  return { status: 'unknown', conflict: [...broken.slice(0, BROKEN_RULES_SHOWN), ...more] };
}

interface Origin {
  readonly method: string;
  readonly seconds: number;
  /** A bound for the whole shop that is known from elsewhere. */
  readonly knownBound?: number;
}

export function assemblePlan(
  compiled: CompiledShop,
  results: readonly QueueResult[],
  { method, seconds, knownBound = -Infinity }: Origin,
): Plan {
  const { shop, queues, costScale, notices } = compiled;
  const { zone, start } = queues[0].axis;
  const jobs = queues.flatMap((queue, index) => dateJobs(queue, results[index].timing, costScale));
  const cost = overall(
    compiled,
    queues.map((queue, index) => timingCost(queue, results[index].timing)),
  );
  const lowerBound = overall(
    compiled,
    results.map((result) => result.lowerBound ?? -Infinity),
  );
  const conflict = results.flatMap((result) => result.conflict ?? []);
  const broken = brokenRuleSentences(queues, jobs).map(({ sentence }) => sentence);
  return {
    goal: shop.settings.goal,
    ...(zone !== undefined && { zone }),
    start,
    cost,
    verdict: verdictOf(cost, Math.max(lowerBound, knownBound), conflict, broken),
    method,
    seconds,
    machines: queues.map(({ machine }) => machine),
    jobs,
    figures: keyFigures(jobs),
    notices,
    basis: shopFingerprint(shop),
  };
}
