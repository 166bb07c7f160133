import { CostFunctions } from './cost-functions';
import type { Costs } from './costs';
import type { Sequence } from './sequence';
import { SequenceTiming } from './sequence-timing';

/**
 * SequenceTiming with waiting and releases, by forward and backward piecewise-linear cost functions. A change is priced by
 * extending the function of the jobs before it through the changed jobs, and joining that of the jobs after it.
 */
export class WaitingTiming extends SequenceTiming {
  readonly waits = true;
  private readonly forward: CostFunctions;
  private readonly backward: CostFunctions;

  constructor(costs: Costs, sequence: Sequence) {
    super(costs, sequence);
    this.forward = new CostFunctions(costs, false);
    this.backward = new CostFunctions(costs, true);
  }

  protected priceJobs(trial: Int32Array, from: number, to: number): number {
    const { costs, forward, backward } = this;
    const { jobs, count } = this.sequence;
    this.extendChains(from, to);
    // The trial's functions are stacked on top of the sequence's own, and then forgotten.
    const { depth } = forward;
    let previous = jobs[from - 1];
    for (let position = from; position < to; position++) {
      const source = position === from ? from - 1 : forward.depth;
      forward.push(source, trial[position], costs.changeover(previous, trial[position]));
      previous = trial[position];
    }
    const cost = forward.join(forward.depth, costs.changeover(previous, jobs[to]), backward, count + 1 - to);
    forward.depth = depth;
    this.countChainWork();
    return cost;
  }

  /** Only the functions around the change are made again. The times spread from there, in both directions. */
  protected findTimes(from: number, to: number): void {
    const { costs, forward, backward, end, costBefore, changeover } = this;
    const { jobs, count } = this.sequence;
    forward.depth = Math.min(forward.depth, from - 1);
    backward.depth = Math.min(backward.depth, count + 1 - to);
    this.extendChains(to, to);
    forward.join(to - 1, changeover[to], backward, count + 1 - to);
    for (let position = to - 1; position > 0; position--) {
      end[position] = forward.bestTimeBy(
        position,
        position === to - 1 ? forward.joinTime : this.readyFor(position + 1),
      );
    }
    for (let position = to; position <= count; position++) {
      const start = -backward.bestTimeBy(count + 1 - position, -end[position - 1] - changeover[position]);
      end[position] = start + costs.duration[jobs[position]];
    }
    for (let position = 1; position <= count; position++) {
      costBefore[position + 1] = costBefore[position] + costs.at(jobs[position], end[position]);
    }
    this.findPressures();
    this.work += 8 * count;
    this.countChainWork();
  }

  /** Makes the functions of the jobs before `from`, and of those from `to` on. */
  private extendChains(from: number, to: number): void {
    const { forward, backward, changeover } = this;
    const { jobs, count } = this.sequence;
    for (let position = forward.depth + 1; position < from; position++) {
      forward.push(forward.depth, jobs[position], changeover[position]);
    }
    for (let position = count - backward.depth; position >= to; position--) {
      backward.push(backward.depth, jobs[position], changeover[position + 1]);
    }
  }

  /** When the machine must be free for the job at this position and its changeover. */
  private readyFor(position: number): number {
    return this.end[position] - this.costs.duration[this.sequence.jobs[position]] - this.changeover[position];
  }

  /** The least pressures that hold every job in place: late jobs push to the left, and early jobs to the right. */
  private findPressures(): void {
    const { costs, end, pressure } = this;
    const { jobs, count } = this.sequence;
    for (let position = count; position > 0; position--) {
      const job = jobs[position];
      const pushes = end[position] > costs.firstEnd[job] && end[position - 1] === this.readyFor(position);
      pressure[position] = pushes ? Math.max(0, pressure[position + 1] + costs.slopeAfter(job, end[position] - 1)) : 0;
    }
    for (let position = 1; position < count; position++) {
      if (end[position] < this.readyFor(position + 1)) continue;
      const push = pressure[position] - costs.slopeAfter(jobs[position], end[position]);
      pressure[position + 1] = Math.max(pressure[position + 1], push);
    }
  }

  private countChainWork(): void {
    this.work += 3 * (this.forward.work + this.backward.work);
    this.forward.work = 0;
    this.backward.work = 0;
  }
}
