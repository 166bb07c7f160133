import { endOfWork, firstStartOf, lastStartOf, type IndexedMode } from '../bounds/indexed-shop';
import type { Rivalry } from './rivalry';
import { FIRST, UNDECIDED, type Subproblem } from './subproblem';

/**
 * Narrows a subproblem's windows and modes along routes and between pairs of rivals, and orders the pairs that fit
 * only one way round. Once it has settled, the earliest starts keep every precedence that is decided.
 */
export class WindowPropagation {
  work = 0;
  private readonly queue: number[] = [];
  private readonly isQueued: Uint8Array;

  constructor(private readonly rivalry: Rivalry) {
    this.isQueued = new Uint8Array(rivalry.rivalsOf.length);
  }

  get isSettled(): boolean {
    return this.queue.length === 0;
  }

  readonly touch = (job: number): void => {
    if (this.isQueued[job]) return;
    this.isQueued[job] = 1;
    this.queue.push(job);
  };

  /** For a time that is a lower limit. */
  raise(times: number[], job: number, time: number): void {
    if (time <= times[job]) return;
    times[job] = time;
    this.touch(job);
  }

  lower(times: number[], job: number, time: number): void {
    if (time >= times[job]) return;
    times[job] = time;
    this.touch(job);
  }

  /** False if no plan is left. */
  settle(node: Subproblem): boolean {
    const { queue, isQueued } = this;
    let hasPlan = true;
    for (const job of queue) {
      hasPlan &&= this.fit(node, job);
      isQueued[job] = 0;
      hasPlan &&= this.pushNeighbours(node, job);
    }
    queue.length = 0;
    return hasPlan;
  }

  /** Makes the job's four times agree with the modes that still fit. */
  private fit(node: Subproblem, job: number): boolean {
    const modes = node.modes[job];
    let earliestStart = Infinity;
    let earliestEnd = Infinity;
    let latestStart = -Infinity;
    let latestEnd = -Infinity;
    for (const mode of modes) {
      const { clock, duration } = mode;
      const tooSoon = clock.isAlwaysOpen
        ? node.earliestEnd[job] - 1 - duration
        : clock.latestStart(node.earliestEnd[job] - 1, duration);
      const ready = modes.length > 1 ? this.readyOn(node, mode) : this.setUpFor(node, mode);
      const first = firstStartOf(mode, Math.max(node.earliestStart[job], tooSoon + 1, ready));
      const last = lastStartOf(mode, node.latestStart[job], node.latestEnd[job]);
      if (first > last) {
        node.modes[job] = node.modes[job].filter((other) => other !== mode);
        continue;
      }
      earliestStart = Math.min(earliestStart, first);
      earliestEnd = Math.min(earliestEnd, endOfWork(clock, first, duration));
      latestStart = Math.max(latestStart, last);
      latestEnd = Math.max(latestEnd, endOfWork(clock, last, duration));
    }
    node.earliestStart[job] = earliestStart;
    node.earliestEnd[job] = earliestEnd;
    node.latestStart[job] = latestStart;
    node.latestEnd[job] = latestEnd;
    return node.modes[job].length > 0;
  }

  private setUpFor(node: Subproblem, { job, machine, clock }: IndexedMode): number {
    return node.previous[job] === FIRST ? endOfWork(clock, 0, this.rivalry.changeover(machine, FIRST, job)) : 0;
  }

  /** When a machine that the job might choose is done with the jobs that would have to come first there. */
  private readyOn(node: Subproblem, { job, machine, clock, duration }: IndexedMode): number {
    const { rivalry } = this;
    const end = endOfWork(clock, node.earliestStart[job], duration);
    let ready = 0;
    for (const { job: other } of rivalry.shop.modesOn[machine]) {
      if (other === job || node.machineOf(other) !== machine) continue;
      const mayLead =
        !node.precedes(other, job) &&
        endOfWork(clock, end, rivalry.gap(node, machine, job, other)) <= node.latestStart[other];
      if (mayLead) continue;
      if (node.precedes(job, other)) return Infinity;
      ready = Math.max(ready, rivalry.readyBehind(node, machine, other, job));
    }
    this.work += rivalry.shop.modesOn[machine].length;
    return ready;
  }

  private pushNeighbours(node: Subproblem, job: number): boolean {
    const { rivalry } = this;
    const { jobs, shop } = rivalry.shop.problem;
    for (const earlier of jobs[job].after)
      this.lower(node.latestEnd, earlier, node.latestStart[job] - shop.operations[job].lag);
    for (const later of rivalry.shop.followers[job])
      this.raise(node.earliestStart, later, node.earliestEnd[job] + shop.operations[later].lag);
    this.work += 4 + rivalry.rivalsOf[job].length;
    for (const rival of rivalry.rivalsOf[job]) if (!this.separate(node, job, rival)) return false;
    return true;
  }

  private separate(node: Subproblem, a: number, b: number): boolean {
    const { rivalry } = this;
    const machine = rivalry.commonMachine(node, a, b);
    if (node.precedes(a, b)) return this.keepInTurn(node, machine, a, b);
    if (node.precedes(b, a)) return this.keepInTurn(node, machine, b, a);
    if (machine < 0 && !rivalry.shareTool(a, b)) return true;
    if (!this.mayLead(node, machine, a, b)) node.addPrecedence(b, a, this.touch);
    else if (!this.mayLead(node, machine, b, a)) node.addPrecedence(a, b, this.touch);
    return true;
  }

  private mayLead(node: Subproblem, machine: number, first: number, second: number): boolean {
    return this.rivalry.readyBehind(node, machine, first, second) <= node.latestStart[second];
  }

  private keepInTurn(node: Subproblem, machine: number, first: number, second: number): boolean {
    const gap = this.rivalry.gap(node, machine, first, second);
    if (gap === Infinity) return false;
    const { clock } = node.modes[first][0];
    this.raise(
      node.earliestStart,
      second,
      gap === 0 ? node.earliestEnd[first] : endOfWork(clock, node.earliestEnd[first], gap),
    );
    this.lower(
      node.latestEnd,
      first,
      gap === 0 ? node.latestStart[second] : clock.latestStart(node.latestStart[second], gap),
    );
    const previous = node.previous[second];
    if (
      machine < 0 ||
      previous === UNDECIDED ||
      previous === first ||
      (previous !== FIRST && node.precedes(first, previous))
    )
      return true;
    // Nothing comes between `second` and the job just before it.
    if (previous === FIRST || node.precedes(previous, first)) return false;
    node.addPrecedence(first, previous, this.touch);
    return true;
  }
}
