import type { Order, Problem } from '../../problem';
import type { Random } from '../../random';
import { BlockDescent } from './block-descent';
import { Costs } from './costs';
import type { Descent } from './descent';
import { Dynasearch } from './dynasearch';
import { Perturbation } from './perturbation';
import { PackedTiming } from './packed-timing';
import { ElitePool, type CostedSequence } from './elite-pool';
import { Sequence } from './sequence';
import { sortTies } from './sort-ties';
import type { SearchParameters } from './parameters';
import { WaitingTiming } from './waiting-timing';

const WORK_PER_ADVANCE = 200_000;
/** Past this, looking only around a kick beats dynasearch's passes over all pairs. */
const MOST_JOBS_FOR_DYNASEARCH = 250;
/** The mean rise in cost that is accepted, as a share of the usual rise. */
const TOLERANCE = 0.1;
/** A far move can open a gain for jobs that it only shifts, so every so many rounds all jobs are looked at. */
const ROUNDS_PER_FULL_DESCENT = 200;
const KICKS_PER_JOB_FOR_A_FRESH_START = 0.3;

/**
 * Iterated local search. Each round kicks the sequence, descends, and goes on from the result if that is not much worse.
 * When the rounds stall, their best sequence enters a pool, and the search starts afresh from a cross of two members.
 */
export class IteratedSearch {
  best: CostedSequence;
  private readonly costs: Costs;
  private readonly sequence: Sequence;
  private readonly descent: Descent;
  private readonly perturbation: Perturbation;
  private readonly pool: ElitePool;
  /** The sequence that rounds start from. */
  private readonly current: Int32Array;
  private currentCost = Infinity;
  /** The best sequence since the last fresh start. */
  private record: CostedSequence | undefined;
  private usualRise = 0;
  private rounds = 0;
  private stalledRounds = 0;

  /** `start` obeys every rule. */
  constructor(
    problem: Problem,
    start: { readonly order: Order; readonly cost: number },
    private readonly parameters: SearchParameters,
    private readonly random: Random,
  ) {
    // With this penalty, a sequence that breaks a rule never looks better than the start.
    this.costs = new Costs(problem, start.cost + 1);
    this.sequence = new Sequence(problem);
    this.descent = chooseDescent(this.costs, this.sequence, parameters);
    this.perturbation = new Perturbation(this.sequence, random, parameters.kick);
    this.pool = new ElitePool(parameters.poolSize, random);
    this.current = Int32Array.from(start.order);
    this.best = { jobs: this.current.slice(), cost: start.cost };
    this.adopt(start.order);
  }

  adopt(jobs: Order): void {
    this.sequence.setJobs(jobs);
    this.startAfresh();
    this.noteBest();
  }

  /** Works for a millisecond or two. Returns false once it has made `mostRounds` in all, or nothing costs anything. */
  advance(mostRounds = Infinity): boolean {
    const { descent } = this;
    const stop = descent.work + WORK_PER_ADVANCE;
    while (descent.work < stop) {
      if (descent.step()) continue;
      this.noteBest();
      if (++this.rounds >= mostRounds || this.best.cost === 0) return false;
      this.judgeRound();
      this.startRound();
    }
    this.noteBest();
    return true;
  }

  private noteBest(): void {
    if (this.descent.cost < this.best.cost) this.best = { jobs: this.sequence.copyOfJobs(), cost: this.descent.cost };
  }

  private judgeRound(): void {
    const { sequence, current } = this;
    const { cost } = this.descent;
    const rise = cost - this.currentCost;
    if (rise > 0) {
      // Creeps towards the median of the rises.
      const usual = this.usualRise || Math.min(rise, cost / sequence.count);
      this.usualRise = usual * (rise > usual ? 1.05 : 0.95);
    }
    this.stalledRounds++;
    if (cost < (this.record?.cost ?? Infinity)) {
      this.record = { jobs: sequence.copyOfJobs(), cost };
      this.stalledRounds = 0;
    }
    if (rise > -TOLERANCE * this.usualRise * Math.log(1 - this.random.fraction())) return;
    if (this.parameters.plain) sortTies(this.costs, sequence);
    for (let index = 0; index < sequence.count; index++) current[index] = sequence.jobs[index + 1];
    this.currentCost = cost;
  }

  private startRound(): void {
    const { sequence, current, descent } = this;
    if (this.record && this.stalledRounds > this.parameters.patience * sequence.count) {
      this.pool.enter(this.record);
      this.startFromPool();
      return;
    }
    sequence.setJobs(current);
    if (this.rounds % ROUNDS_PER_FULL_DESCENT === 1) return descent.restart();
    this.perturbation.kick();
    descent.restart(current);
  }

  private startFromPool(): void {
    const { sequence, pool } = this;
    if (pool.isFull) {
      const { parent, child } = pool.breed();
      sequence.setJobs(child);
      return this.startAfresh(parent);
    }
    sequence.setJobs(this.best.jobs);
    for (let kick = 0; kick < sequence.count * KICKS_PER_JOB_FOR_A_FRESH_START; kick++) this.perturbation.kick();
    this.startAfresh();
  }

  private startAfresh(settled?: Int32Array): void {
    this.currentCost = Infinity;
    this.record = undefined;
    this.descent.restart(settled);
  }
}

function chooseDescent(costs: Costs, sequence: Sequence, parameters: SearchParameters): Descent {
  if (parameters.plain && costs.count <= MOST_JOBS_FOR_DYNASEARCH) return new Dynasearch(costs, sequence);
  const timing = parameters.waits ? new WaitingTiming(costs, sequence) : new PackedTiming(costs, sequence);
  return new BlockDescent(costs, sequence, timing, parameters);
}
