import { leastGain, type Costs } from './costs';
import type { Descent } from './descent';
import { MoveFinder } from './move-finder';
import type { Sequence } from './sequence';
import { CandidateMoves, SWAP } from './candidate-moves';
import type { SearchParameters } from './parameters';
import type { SequenceTiming } from './sequence-timing';

const MOVES_TO_PRICE = 8;

/**
 * Moves jobs and blocks of jobs and swaps pairs, under every rule. It takes each job whose neighbours have changed,
 * prices its most promising moves exactly, and makes the first that gains.
 */
export class BlockDescent implements Descent {
  private readonly candidates = new CandidateMoves(MOVES_TO_PRICE);
  private readonly finder: MoveFinder;
  private readonly trial: Int32Array;
  /** The jobs as they were last timed. */
  private readonly timed: Int32Array;
  /** A circular queue of the jobs to look at. */
  private readonly queue: Int32Array;
  private readonly isQueued: Uint8Array;
  private head = 0;
  private queued = 0;

  constructor(
    costs: Costs,
    private readonly sequence: Sequence,
    private readonly timing: SequenceTiming,
    private readonly parameters: Pick<SearchParameters, 'longestBlock' | 'play'>,
  ) {
    this.finder = new MoveFinder(costs, sequence, timing, this.candidates, parameters.play);
    this.trial = sequence.jobs.slice();
    this.timed = sequence.jobs.slice();
    this.queue = new Int32Array(costs.count);
    this.isQueued = new Uint8Array(costs.count);
  }

  get cost(): number {
    return this.timing.cost;
  }

  get work(): number {
    return this.timing.work;
  }

  restart(settled?: Int32Array): void {
    const { jobs, count, position } = this.sequence;
    for (let index = 0; index < count; index++) {
      if (!settled) this.enqueue(index);
      else if (jobs[position[settled[index]] - 1] !== (index > 0 ? settled[index - 1] : count)) {
        this.enqueueAround(position[settled[index]]);
        if (index > 0) this.enqueue(settled[index - 1]);
      }
    }
    let from = 1;
    let to = count + 1;
    while (from < to && jobs[from] === this.timed[from]) from++;
    while (from < to && jobs[to - 1] === this.timed[to - 1]) to--;
    if (from < to) this.retime(from, to);
  }

  step(): boolean {
    if (this.queued === 0) return false;
    const job = this.queue[this.head];
    this.head = (this.head + 1) % this.queue.length;
    this.queued--;
    this.isQueued[job] = 0;
    this.finder.findJobMoves(this.sequence.position[job]);
    if (this.makeListedMove() || this.parameters.longestBlock === 1) return true;
    this.finder.findBlockMoves(this.sequence.position[job], this.parameters.longestBlock);
    this.makeListedMove();
    return true;
  }

  private makeListedMove(): boolean {
    const { candidates } = this;
    const { size } = candidates;
    candidates.size = 0;
    for (let rank = 0; rank < size; rank++) {
      if (this.tryMove(candidates.from[rank], candidates.middle[rank], candidates.to[rank])) return true;
    }
    return false;
  }

  private tryMove(from: number, middle: number, to: number): boolean {
    const { sequence, timing, trial, cost } = this;
    if (middle === SWAP) sequence.writeSwap(trial, from, to - 1);
    else sequence.writeExchange(trial, from, middle, to);
    const limit = cost + leastGain(cost);
    const price = timing.price(trial, from, to, limit);
    if (price >= limit) return false;
    // A move that saves changeover time need only break even: it makes room for later gains.
    if (price > cost - leastGain(cost) && timing.addedChangeovers(trial, from, to) >= 0) return false;
    sequence.copy(trial, from, to);
    this.retime(from, to);
    this.enqueueAround(from);
    this.enqueueAround(middle === SWAP ? from + 1 : from + to - middle);
    if (middle === SWAP) this.enqueueAround(to - 1);
    this.enqueueAround(to);
    return true;
  }

  private retime(from: number, to: number): void {
    this.timing.retime(from, to);
    for (let position = from; position < to; position++) this.timed[position] = this.sequence.jobs[position];
  }

  private enqueueAround(place: number): void {
    this.enqueue(this.sequence.jobs[place - 1]);
    this.enqueue(this.sequence.jobs[place]);
  }

  private enqueue(job: number): void {
    if (job === this.sequence.count || this.isQueued[job]) return;
    this.isQueued[job] = 1;
    this.queue[(this.head + this.queued++) % this.queue.length] = job;
  }
}
