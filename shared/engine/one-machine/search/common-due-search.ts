import type { Steps } from '../../method';
import type { Problem } from '../../problem';
import type { Random } from '../../random';
import type { Incumbent } from './incumbent';
import { ACROSS, EARLY, LATE, VShape } from './v-shape';

const MOVES_PER_YIELD = 5000;
const FIRST_MOVES_PER_JOB = 30;
const GROWTH = 1.3;
const MOST_MOVES_PER_JOB = 20_000;
/** The hottest start, as a share of the mean cost of a job. */
const MOST_HEAT = 0.1;

/** Anneals the choice of early and late jobs for a common due date, again and again, each time more slowly. */
export function* commonDueSteps(problem: Problem, incumbent: Incumbent): Steps {
  const annealing = new Annealing(problem, incumbent.random);
  const { length } = problem.jobs;
  // Checking a plan takes about as long as five moves per job.
  const yieldsPerOffer = Math.ceil((20 * length) / MOVES_PER_YIELD);
  let yields = 0;
  for (let perJob = FIRST_MOVES_PER_JOB; ; perJob = Math.min(perJob * GROWTH, MOST_MOVES_PER_JOB)) {
    const moves = Math.ceil(perJob * length);
    const heat = (incumbent.random.fraction() ** 2 * MOST_HEAT * annealing.cost) / length;
    for (let made = 0; made < moves; made += MOVES_PER_YIELD) {
      const share = Math.min(MOVES_PER_YIELD, moves - made);
      annealing.cool(share, heat * (1 - made / moves) ** 2, heat * (1 - (made + share) / moves) ** 2);
      if (yields++ % yieldsPerOffer === 0 && annealing.bestCost < incumbent.bestCost())
        incumbent.offer(annealing.bestSequence());
      yield;
    }
  }
}

class Annealing {
  cost: number;
  bestCost: number;
  private readonly shape: VShape;
  private readonly bestSides: Uint8Array;

  constructor(
    problem: Problem,
    private readonly random: Random,
  ) {
    const { jobs } = problem;
    const shape = new VShape(problem);
    const fitForEarly = jobs.map((job) => (job.lateRate + 1) / (job.earlyRate + 1));
    for (const job of [...jobs.keys()].sort((a, b) => fitForEarly[b] - fitForEarly[a])) {
      if (job !== shape.across && shape.price(job, EARLY, shape.across, ACROSS) < shape.cost) shape.move(job, EARLY);
    }
    this.shape = shape;
    this.bestSides = shape.sideOf.slice();
    this.cost = shape.cost;
    this.bestCost = shape.cost;
  }

  bestSequence(): number[] {
    return this.shape.sequence(this.bestSides);
  }

  cool(moves: number, fromHeat: number, toHeat: number): void {
    const { shape, random } = this;
    const { sideOf } = shape;
    for (let move = 0; move < moves; move++) {
      const one = random.below(sideOf.length);
      if (one === shape.across) continue;
      let other = random.below(sideOf.length);
      let oneSide = EARLY + LATE - sideOf[one];
      let otherSide = sideOf[one];
      if (other === shape.across || move % 8 === 0) {
        other = shape.across;
        oneSide = ACROSS;
        otherSide = random.below(2);
      } else if (sideOf[other] === sideOf[one]) {
        other = shape.across;
        otherSide = ACROSS;
      }
      const cost = shape.price(one, oneSide, other, otherSide);
      const heat = fromHeat + ((toHeat - fromHeat) * move) / moves;
      if (cost > this.cost) {
        if (cost - this.cost > 10 * heat || cost - this.cost > -heat * Math.log(1 - random.fraction())) continue;
        this.keepIfBest();
      }
      shape.move(one, oneSide);
      shape.move(other, otherSide);
      this.cost = cost;
    }
    this.keepIfBest();
  }

  private keepIfBest(): void {
    if (this.cost >= this.bestCost) return;
    this.bestCost = this.cost;
    this.bestSides.set(this.shape.sideOf);
  }
}
