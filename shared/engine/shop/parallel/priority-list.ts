import type { ParallelProblem } from './identical-machines';

/** A list of jobs, each of which takes the machine that is free first; and the price of changing it. */
export class PriorityList {
  /** Change it, and then call `keepIfWithin`. */
  readonly trial: Int32Array;
  readonly jobs: Int32Array;
  /** Jobs placed so far. */
  work = 0;
  private readonly machines: number;
  private readonly duration: Float64Array;
  private readonly due: Float64Array;
  private readonly lateRate: Float64Array;
  private readonly lateFee: Float64Array;
  /** Before each position: the machines' loads, least first, and the cost. */
  private readonly loadsAt: Float64Array;
  private readonly costAt: Float64Array;
  private readonly trialLoads: Float64Array;
  private readonly trialCosts: Float64Array;

  constructor({ jobs, machines }: ParallelProblem) {
    [this.trial, this.jobs] = [new Int32Array(jobs.length), new Int32Array(jobs.length)];
    this.machines = machines;
    [this.duration, this.due, this.lateRate, this.lateFee] = (['duration', 'due', 'lateRate', 'lateFee'] as const).map(
      (field) => Float64Array.from(jobs, (job) => job[field]),
    );
    [this.costAt, this.trialCosts] = [0, 1].map(() => new Float64Array(jobs.length + 1));
    [this.loadsAt, this.trialLoads] = [0, 1].map(() => new Float64Array((jobs.length + 1) * this.machines));
  }

  get cost(): number {
    return this.costAt[this.jobs.length];
  }

  load(list: ArrayLike<number>): void {
    this.trial.set(list);
    this.keepIfWithin(0, this.jobs.length - 1, Infinity, Infinity);
  }

  /**
   * The trial differs from `first` to `last`. It is kept if the cost rises by no more than `limit`, and put back
   * otherwise, or as soon as the jobs so far have lost `hopeless`.
   */
  keepIfWithin(first: number, last: number, limit: number, hopeless: number): boolean {
    const { trial, jobs, machines, loadsAt, costAt, trialLoads, trialCosts } = this;
    const end = this.place(first, last, hopeless);
    const rise = trialCosts[end] - costAt[end];
    this.work += 4 + end - first;
    if (rise > limit) {
      for (let at = first; at <= last; at++) trial[at] = jobs[at];
      return false;
    }
    for (let at = first; at <= last; at++) jobs[at] = trial[at];
    for (let at = (first + 1) * machines; at < (end + 1) * machines; at++) loadsAt[at] = trialLoads[at];
    for (let at = first + 1; at <= end; at++) costAt[at] = trialCosts[at];
    if (rise !== 0) for (let at = end + 1; at < costAt.length; at++) costAt[at] += rise;
    return true;
  }

  /** Returns the position at which it stopped: from there on the loads are as before, or the trial is hopeless. */
  private place(first: number, last: number, hopeless: number): number {
    const { trial, machines, duration, due, lateRate, lateFee, loadsAt, costAt, trialLoads, trialCosts } = this;
    let cost = costAt[first];
    for (let at = first * machines; at < (first + 1) * machines; at++) trialLoads[at] = loadsAt[at];
    for (let position = first; position < trial.length; position++) {
      const job = trial[position];
      const from = position * machines;
      const to = from + machines;
      const end = trialLoads[from] + duration[job];
      let rank = 1;
      for (; rank < machines && trialLoads[from + rank] < end; rank++)
        trialLoads[to + rank - 1] = trialLoads[from + rank];
      trialLoads[to + rank - 1] = end;
      for (; rank < machines; rank++) trialLoads[to + rank] = trialLoads[from + rank];
      if (end > due[job]) cost += (end - due[job]) * lateRate[job] + lateFee[job];
      trialCosts[position + 1] = cost;
      if (position < last) continue;
      for (rank = 0; rank < machines && trialLoads[to + rank] === loadsAt[to + rank];) rank++;
      if (rank === machines || cost - costAt[position + 1] > hopeless) return position + 1;
    }
    return trial.length;
  }
}
