import type { Part, Steps } from '../method';
import { algorithmsFor } from '../algorithms';
import { MOST_JOBS } from '../one-machine/subset-labelling/cheapest-sequence';
import { totalWork, type Problem } from '../problem';

/** Until a search has taken this many steps, standing still says nothing: it is still trying first plans. */
const firstSteps = ({ jobs }: Problem): number => 4 + Math.min(30, jobs.length / 8);
/** With changeovers it gains in rare leaps, so for this many steps it may stand still and yet be far from the best. */
const leapingSteps = ({ jobs, changeovers }: Problem): number =>
  changeovers ? Math.min(1000, jobs.length ** 2 / 8) : 0;
/** Meanwhile it is taken to gain this share of its gap. */
const LEAP = 0.05;
/** On a small work centre that stands alone, the proof then finds better plans sooner than the search does. */
const yieldingSteps = (problem: Problem): number =>
  problem.shop || problem.jobs.length > MOST_JOBS ? Infinity : Math.max(3 * problem.jobs.length, leapingSteps(problem));
/** A search that has stopped gaining is still taken to gain this share of its gap. */
const LEAST_GAIN = 0.003;

/** One thread's search on one problem, and what it has gained of late. Costs count in units that problems share. */
export class SearchProgress {
  isOver = false;
  /** What the cost fell by in the later half of the steps so far. */
  gain = 0;
  cost = 0;
  gap = 0;
  private taken = 0;
  private readonly steps: Steps;
  private readonly unit: number;
  /** The costs that still matter to `gain`, oldest first. */
  private readonly history: { step: number; cost: number }[] = [];

  constructor(private readonly part: Part) {
    this.steps = algorithmsFor(part.problem).searchSteps(part.run);
    this.unit = costUnit(part.problem);
    this.review();
  }

  get hasPlan(): boolean {
    return this.part.run.bestCost() < Infinity;
  }

  get yieldsToProof(): boolean {
    return this.taken >= yieldingSteps(this.part.problem);
  }

  /** The gain to expect from one more step. */
  get promise(): number {
    return (this.gain + LEAST_GAIN * this.gap) / (this.taken + 1);
  }

  step(): void {
    this.isOver = this.part.run.shouldStop() || this.steps.next().done === true;
    this.taken++;
    this.review();
  }

  private review(): void {
    const { history, taken, unit } = this;
    const { run, problem } = this.part;
    const cost = run.bestCost();
    if (cost === Infinity) {
      this.gain = this.gap = this.cost = problem.jobs.length ** 2;
      return;
    }
    if (cost !== history.at(-1)?.cost) history.push({ step: taken, cost });
    while (history.length > 1 && 2 * history[1].step <= taken) history.shift();
    this.cost = Math.abs(cost) / unit;
    this.gap = Math.max(0, Math.min(cost - run.bound(), Math.abs(cost) + unit)) / unit;
    const presumed = taken < firstSteps(problem) ? 1 : taken < leapingSteps(problem) ? LEAP : 0;
    this.gain = Math.max(presumed * this.gap, Math.min(this.gap, (history[0].cost - cost) / unit));
  }
}

/** Each problem has its own units. This is what an average job costs if it is late by an average duration. */
function costUnit(problem: Problem): number {
  const { goal, jobs } = problem;
  if (goal === 'late-jobs') return 1;
  const rate = goal === 'max-lateness' ? 1 : jobs.reduce((sum, job) => sum + job.lateRate, 0) / jobs.length;
  return Math.max(1, (Math.max(1, rate) * totalWork(problem)) / jobs.length);
}
