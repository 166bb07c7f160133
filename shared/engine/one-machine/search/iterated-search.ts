import type { Order, Problem } from '../../problem';
import type { Random } from '../../random';
import { BlockDescent } from './block-descent';
import { Costs } from './costs';
import type { Descent } from './descent';
import { Dynasearch } from './dynasearch';
import { Kicker } from './kicker';
import { PackedTiming } from './packed-timing';
import { Pool, type PricedOrder } from './pool';
import { Sequence } from './sequence';
import { sortTies } from './sort-ties';
import type { Tactics } from './tactics';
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
 * Iterated local search. Each round kicks the order, descends, and goes on from the result if that is not much worse.
 * When the rounds stall, their best order enters a pool, and the search starts afresh from a cross of two members.
 */
export class IteratedSearch {
  best: PricedOrder;
  private readonly costs: Costs;
  private readonly sequence: Sequence;
  private readonly descent: Descent;
  private readonly kicker: Kicker;
  private readonly pool: Pool;
  /** The order that rounds start from. */
  private readonly current: Int32Array;
  private currentCost = Infinity;
  /** The best order since the last fresh start. */
  private record: PricedOrder | undefined;
  private usualRise = 0;
  private rounds = 0;
  private stalledRounds = 0;

  /** `start` obeys every rule. */
  constructor(
    problem: Problem,
    start: { readonly order: Order; readonly cost: number },
    private readonly tactics: Tactics,
    private readonly random: Random,
  ) {
    // With this penalty, an order that breaks a rule never looks better than the start.
    this.costs = new Costs(problem, start.cost + 1);
    this.sequence = new Sequence(problem);
    this.descent = chooseDescent(this.costs, this.sequence, tactics);
    this.kicker = new Kicker(this.sequence, random, tactics.kick);
    this.pool = new Pool(tactics.poolSize, random);
    this.current = Int32Array.from(start.order);
    this.best = { order: this.current.slice(), cost: start.cost };
    this.adopt(start.order);
  }

  adopt(order: Order): void {
    this.sequence.setOrder(order);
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
    if (this.descent.cost < this.best.cost) this.best = { order: this.sequence.order(), cost: this.descent.cost };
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
      this.record = { order: sequence.order(), cost };
      this.stalledRounds = 0;
    }
    if (rise > -TOLERANCE * this.usualRise * Math.log(1 - this.random.fraction())) return;
    if (this.tactics.plain) sortTies(this.costs, sequence);
    for (let index = 0; index < sequence.count; index++) current[index] = sequence.jobs[index + 1];
    this.currentCost = cost;
  }

  private startRound(): void {
    const { sequence, current, descent } = this;
    if (this.record && this.stalledRounds > this.tactics.patience * sequence.count) {
      this.pool.enter(this.record);
      this.startFromPool();
      return;
    }
    sequence.setOrder(current);
    if (this.rounds % ROUNDS_PER_FULL_DESCENT === 1) return descent.restart();
    this.kicker.kick();
    descent.restart(current);
  }

  private startFromPool(): void {
    const { sequence, pool } = this;
    if (pool.isFull) {
      const { parent, child } = pool.breed();
      sequence.setOrder(child);
      return this.startAfresh(parent);
    }
    sequence.setOrder(this.best.order);
    for (let kick = 0; kick < sequence.count * KICKS_PER_JOB_FOR_A_FRESH_START; kick++) this.kicker.kick();
    this.startAfresh();
  }

  private startAfresh(settled?: Int32Array): void {
    this.currentCost = Infinity;
    this.record = undefined;
    this.descent.restart(settled);
  }
}

function chooseDescent(costs: Costs, sequence: Sequence, tactics: Tactics): Descent {
  if (tactics.plain && costs.count <= MOST_JOBS_FOR_DYNASEARCH) return new Dynasearch(costs, sequence);
  const timing = tactics.waits ? new WaitingTiming(costs, sequence) : new PackedTiming(costs, sequence);
  return new BlockDescent(costs, sequence, timing, tactics);
}
