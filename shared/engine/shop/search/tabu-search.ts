import type { Random } from '../../random';
import type { Found } from './annealing';
import { HeadsAndTails } from './heads-and-tails';
import type { Snapshot } from './sequencing';
import type { ShopArrays } from './shop-arrays';

const NODES_PER_STEP = 40_000;
/** Beside a move's estimate, the work that it adds counts for this much. */
const WORKLOAD_SHARE = 0.15;
/** In mean durations: chance decides between moves that differ by less. */
const NOISE = 0.1;

/** Whether the cost is the longest path of a graph whose arcs do not depend on the time. */
export const suitsTabuSearch = ({ problem: { goal, jobs, shop }, hasChangeovers, calendars }: ShopArrays): boolean =>
  goal === 'max-lateness' &&
  !hasChangeovers &&
  calendars.every(({ opens }) => opens.length === 1 && opens[0] === 0) &&
  shop.machines.every(({ unlimited }) => !unlimited) &&
  jobs.every(({ deadline }) => deadline === Infinity) &&
  shop.operations.every(({ tools, pin }) => tools.length === 0 && pin === undefined);

/**
 * Tabu search for the greatest lateness, after Mastrolilli and Gambardella. A move puts a job of one critical path in
 * the best place on any of its machines, judged by the longest path through it. The job may not soon return.
 */
export class TabuSearch {
  private readonly graph: HeadsAndTails;
  /** By mode. */
  private readonly tabuUntil: Float64Array;
  /** By place on a machine without the job: the others, their ends, and their tails from their starts. */
  private readonly others: Int32Array;
  private readonly ends: Float64Array;
  private readonly tails: Float64Array;
  private readonly choice = { job: -1, mode: 0, place: 0, score: 0 };
  private iteration = 0;

  constructor(
    private readonly shop: ShopArrays,
    private readonly random: Random,
  ) {
    this.graph = new HeadsAndTails(shop);
    this.tabuUntil = new Float64Array(shop.modeMachine.length);
    this.others = new Int32Array(shop.jobs);
    [this.ends, this.tails] = [new Float64Array(shop.jobs + 1), new Float64Array(shop.jobs + 1)];
  }

  *improve(from: Snapshot, iterations: number): Generator<void, Found, void> {
    const { graph, choice, shop, random } = this;
    const perStep = Math.ceil(NODES_PER_STEP / shop.nodes);
    graph.load(from);
    let best = { snapshot: graph.save(), excess: 0, cost: graph.lateness };
    for (let count = 0; count < iterations; count++) {
      const path = graph.criticalPath(random);
      choice.job = -1;
      for (const job of path)
        for (let mode = shop.firstMode[job]; mode < shop.firstMode[job + 1]; mode++) this.weigh(job, mode, best.cost);
      if (choice.job < 0) break;
      this.tabuUntil[graph.mode[choice.job]] = this.iteration + 2 + random.below(2 * path.length + 5);
      graph.move(choice.job, choice.mode, choice.place);
      if (graph.lateness < best.cost) best = { snapshot: graph.save(), excess: 0, cost: graph.lateness };
      if (++this.iteration % perStep === 0) yield;
    }
    return best;
  }

  // No circle can arise behind all jobs that may lead to this one, and before all that it may lead to.
  private weigh(job: number, mode: number, bestCost: number): void {
    const { graph, shop, others, ends, tails, choice } = this;
    const { ready, end, tail, routeTail, duration } = graph;
    if (duration[job] === 0) return;
    const sequence = graph.sequences[shop.modeMachine[mode]];
    let count = 0;
    let first = 0;
    let last = sequence.length;
    let present = -1;
    ends[0] = 0;
    for (const other of sequence) {
      if (other === job) {
        present = count;
        continue;
      }
      const mayLead = end[other] <= ready[job];
      const mayFollow = duration[other] + tail[other] <= routeTail[job];
      if (mayLead && !mayFollow) first = count + 1;
      if (mayFollow && !mayLead && last > count) last = count;
      others[count] = other;
      ends[count + 1] = Math.max(ends[count], ready[other]) + duration[other];
      count++;
    }
    tails[count] = -Infinity;
    for (let place = count - 1; place >= first; place--)
      tails[place] = Math.max(tails[place + 1], routeTail[others[place]]) + duration[others[place]];
    const length = shop.modeDuration[mode];
    const isTabu = this.tabuUntil[mode] > this.iteration;
    for (let place = first; place <= Math.min(last, count); place++) {
      if (place === present) continue;
      const estimate = Math.max(ready[job], ends[place]) + length + Math.max(routeTail[job], tails[place]);
      let score = estimate + WORKLOAD_SHARE * (length - duration[job]);
      if (isTabu && estimate >= bestCost) score += 1e3 * shop.meanDuration;
      if (choice.job >= 0 && score >= choice.score) continue;
      score += this.random.fraction() * NOISE * shop.meanDuration;
      if (choice.job >= 0 && score >= choice.score) continue;
      choice.job = job;
      choice.mode = mode;
      choice.place = place;
      choice.score = score;
    }
  }
}
