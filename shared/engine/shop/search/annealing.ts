import type { Steps } from '../../method';
import type { Random } from '../../random';
import { MOVE_KINDS, Moves, type MoveKind } from './moves';
import type { Snapshot } from './sequencing';
import type { TrialPlan } from './trial-plan';

/** In nodes timed: a few milliseconds. */
const WORK_PER_STEP = 50_000;
const TRIALS_PER_ROUND = 50;
/** The critical tree knows nothing of earliness or of fees saved. With those, a move must look worse by so many temperatures. */
const DOUBT = 4;
/** A unit of work on any machine weighs this much of a unit of lateness. */
const WORKLOAD_SHARE = 0.1;

/** Temperatures are in units of the objective's scale, and fall by a constant factor. */
export interface Cooling {
  readonly from: number;
  readonly to: number;
  /** From 0 to 1, when it is over. */
  progress(): number;
}

export interface Found {
  readonly snapshot: Snapshot;
  excess: number;
  cost: number;
}

/** Simulated annealing on the sequences. */
export class Annealing {
  /** The best plan since `start`. */
  best!: Found;
  private readonly moves: Moves;
  private readonly kinds: number[];
  private pauseAt = WORK_PER_STEP;
  private readonly isMax: boolean;
  private readonly doubt: number;
  private readonly baseExcessRate: number;

  constructor(
    private readonly plan: TrialPlan,
    private readonly random: Random,
  ) {
    const { shop } = plan;
    this.moves = new Moves(plan, random);
    this.isMax = shop.problem.goal === 'max-lateness';
    const { earlyRate, lateFee } = plan.objective;
    const share = (values: Float64Array): number => values.filter((value) => value > 0).length / shop.jobs;
    this.doubt = DOUBT * Math.min(1, share(earlyRate) ** 2 + 5 * share(lateFee));
    this.baseExcessRate = plan.excessRate;
    const hasChoice = shop.modeMachine.length > shop.jobs || shop.unitCount.some((count) => count > 1);
    const hasRoutes = shop.predecessors.items.length > 0;
    const shares: Record<MoveKind, number> = {
      swap: 8,
      advance: 3,
      postpone: 3,
      advanceRoute: hasRoutes ? 1 : 0,
      postponeRoute: hasRoutes ? 1 : 0,
      reassign: hasChoice ? 5 : 0,
      exchange: hasChoice ? 5 : 0,
      swapTails: hasChoice ? 1 : 0,
      joinFamily: shop.hasChangeovers ? 4 : 0,
      retime: shop.problem.goal === 'jit' ? 2 : 0,
      wander: 2,
      reinsertRoute: 3,
    };
    this.kinds = MOVE_KINDS.flatMap((kind, index) => new Array<number>(shares[kind]).fill(index));
    plan.workloadRate = hasChoice ? (WORKLOAD_SHARE * plan.objective.scale) / shop.meanDuration : 0;
  }

  start(snapshot: Snapshot): void {
    this.plan.load(snapshot);
    this.best = { snapshot: this.plan.save(), excess: Infinity, cost: Infinity };
    this.noteIfBest();
  }

  /** `work` is about how much it will take, if that is little. */
  *cool({ from, to, progress }: Cooling, work = Infinity): Steps {
    const { plan } = this;
    for (let done = progress(); done < 1; done = progress()) {
      const temperature = plan.objective.scale * from * (to / from) ** done;
      for (const until = plan.work + Math.min(WORK_PER_STEP, work / 20); plan.work < until;) {
        this.round(temperature);
        // Broken rules get dearer for as long as they last.
        const rate = plan.excessRate * (plan.excess > 0 ? 1.02 : 0.99);
        plan.excessRate = Math.min(1e4 * this.baseExcessRate, Math.max(this.baseExcessRate / 8, rate));
      }
      if (plan.work < this.pauseAt) continue;
      this.pauseAt = plan.work + WORK_PER_STEP;
      yield;
    }
  }

  private round(temperature: number): void {
    const { plan, moves, kinds, random } = this;
    for (let trial = 0; trial < TRIALS_PER_ROUND; trial++) {
      moves.make(MOVE_KINDS[kinds[random.below(kinds.length)]]);
      const limit = -temperature * Math.log(1 - random.fraction());
      if (plan.settle(limit, limit + this.doubt * temperature)) this.noteIfBest();
    }
  }

  private noteIfBest(): void {
    const { plan, best } = this;
    const { excess } = plan;
    if (excess > best.excess) return;
    if (excess === best.excess && (this.isMax ? plan.cost > 0 : plan.cost >= best.cost)) return;
    best.excess = excess;
    best.cost = this.isMax ? this.lowerTarget() : plan.cost;
    plan.save(best.snapshot);
  }

  /** Returns the greatest lateness, and aims just below it. */
  private lowerTarget(): number {
    const { heads, objective, costs } = this.plan;
    const worst = costs.greatestLateness(heads.end);
    objective.aimAt(worst === -Infinity ? 0 : worst - 1);
    costs.priceAll(heads.end);
    return worst === -Infinity ? 0 : worst;
  }
}
