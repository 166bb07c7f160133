import type { Conflict, RankedSolution } from '../outcome';
import type { Problem } from '../problem';
import { SharedCell } from './shared-cell';

/** Plans are ranked by how far they break the rules (0: not at all), and then by cost. */
export interface Rank {
  readonly excess: number;
  readonly cost: number;
}

const NO_PLAN: Rank = { excess: Infinity, cost: Infinity };
const RULES = ['release', 'deadline', 'after'] as const;
const [CHANGES, CLOSED, CLAIMED] = [0, 1, 2];
const FLAG_BYTES = 16;

export const outranks = (a: Rank, b: Rank): boolean =>
  a.excess < b.excess || (a.excess === b.excess && a.cost < b.cost);

const planWidth = (problem: Problem): number => 2 + (problem.shop ? 3 : 2) * problem.jobs.length;
const writerBytes = (problem: Problem): number => SharedCell.bytes(planWidth(problem)) + SharedCell.bytes(1);

export const sharedBestBytes = (problem: Problem, writers: number): number =>
  FLAG_BYTES + SharedCell.bytes(problem.jobs.length) + writers * writerBytes(problem);

/** The same for a single thread. */
export const unsharedBest = (problem: Problem): SharedBest =>
  new SharedBest(problem, new ArrayBuffer(sharedBestBytes(problem, 1)), 0);

/** One thread's view of all that is known about a problem. Each writer has its own cells; a reader takes the best. */
export class SharedBest {
  private readonly flags: Int32Array;
  private readonly conflictCell: SharedCell;
  private readonly planCells: SharedCell[] = [];
  private readonly boundCells: SharedCell[] = [];
  private seenChanges = 0;
  private seenRank = NO_PLAN;
  private seenBound = -Infinity;
  private leader = 0;
  private copiedPlan: RankedSolution | undefined;

  constructor(
    readonly problem: Problem,
    memory: ArrayBufferLike,
    private readonly writer: number,
  ) {
    this.flags = new Int32Array(memory, 0, 3);
    this.conflictCell = new SharedCell(memory, FLAG_BYTES, problem.jobs.length);
    for (let offset = sharedBestBytes(problem, 0); offset < memory.byteLength; offset += writerBytes(problem)) {
      this.boundCells.push(new SharedCell(memory, offset, 1));
      this.planCells.push(new SharedCell(memory, offset + SharedCell.bytes(1), planWidth(problem)));
    }
  }

  /** Grows with every plan, bound or conflict that any thread posts. */
  get changes(): number {
    return Atomics.load(this.flags, CHANGES);
  }

  get rank(): Rank {
    this.catchUp();
    return this.seenRank;
  }

  /** Of the best plan that obeys every rule, or Infinity. */
  get cost(): number {
    const { excess, cost } = this.rank;
    return excess === 0 ? cost : Infinity;
  }

  get bound(): number {
    this.catchUp();
    return this.seenBound;
  }

  /** No more work is wanted. */
  get isClosed(): boolean {
    return Atomics.load(this.flags, CLOSED) === 1;
  }

  close(): void {
    Atomics.store(this.flags, CLOSED, 1);
  }

  /** True for the first thread to ask. */
  claim(): boolean {
    return Atomics.exchange(this.flags, CLAIMED, 1) === 0;
  }

  plan(): RankedSolution | undefined {
    if (!outranks(this.rank, this.copiedPlan ?? NO_PLAN)) return this.copiedPlan;
    const count = this.problem.jobs.length;
    this.copiedPlan = this.planCells[this.leader].read((values) => ({
      excess: values[0],
      cost: values[1],
      order: Array.from(new Int32Array(values.subarray(2, 2 + count))),
      starts: Array.from(values.subarray(2 + count, 2 + 2 * count)),
      ...(this.problem.shop && { machines: Array.from(new Int32Array(values.subarray(2 + 2 * count))) }),
    }));
    return this.copiedPlan;
  }

  conflict(): Conflict | undefined {
    return this.conflictCell.read((masks) =>
      Array.from(masks, (mask, job) => ({ job, rules: RULES.filter((_, bit) => mask & (1 << bit)) })).filter(
        ({ job }) => masks[job] > 0,
      ),
    );
  }

  postPlan(plan: RankedSolution): void {
    if (!outranks(plan, this.rank)) return;
    this.post(this.planCells[this.writer], (values) => {
      values.set([plan.excess, plan.cost]);
      values.set(plan.order, 2);
      values.set(plan.starts, 2 + plan.order.length);
      if (plan.machines) values.set(plan.machines, 2 + 2 * plan.order.length);
    });
    this.copiedPlan = plan;
  }

  postBound(bound: number): void {
    if (bound > this.bound) this.post(this.boundCells[this.writer], (values) => values.fill(bound));
  }

  /** Only one thread may post a problem's conflict. */
  postConflict(conflict: Conflict): void {
    this.post(this.conflictCell, (masks) => {
      masks.fill(0);
      // The bit past the rules marks a job that takes part with no rule of its own.
      for (const { job, rules } of conflict) {
        masks[job] = rules.reduce((mask, rule) => mask | (1 << RULES.indexOf(rule)), 1 << RULES.length);
      }
    });
  }

  private post(cell: SharedCell, fill: (values: Float64Array) => void): void {
    cell.write(fill);
    Atomics.add(this.flags, CHANGES, 1);
  }

  private catchUp(): void {
    const { changes } = this;
    if (changes === this.seenChanges) return;
    this.seenChanges = changes;
    this.planCells.forEach((cell, writer) => {
      const rank = cell.read((values) => ({ excess: values[0], cost: values[1] }));
      if (rank && outranks(rank, this.seenRank)) [this.seenRank, this.leader] = [rank, writer];
      this.seenBound = Math.max(this.seenBound, this.boundCells[writer].read((values) => values[0]) ?? -Infinity);
    });
  }
}
