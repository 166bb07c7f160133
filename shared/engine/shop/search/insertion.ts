import type { Random } from '../../random';
import type { TrialPlan } from './trial-plan';

/** How many jobs of a route one move takes along. */
const MOST_FOLLOWERS = 12;

/** Puts jobs where they would run at about a given time. It goes by the times from before the move, so it only guesses. */
export class Insertion {
  /** By lane and stretch of the order: a link that was found there before, from which the next search is short. */
  private readonly hints: Int32Array;
  private readonly hintShift: number;

  constructor(
    private readonly plan: TrialPlan,
    private readonly random: Random,
  ) {
    const { nodes, lanes } = plan.shop;
    this.hintShift = 33 - Math.clz32(lanes);
    this.hints = new Int32Array(lanes * ((nodes >> this.hintShift) + 1));
  }

  /** The last link on the lane whose job is more than half done at `time`; else the head. It is not one of `job`'s. */
  linkBefore(lane: number, time: number, job: number): number {
    const { shop, sequencing, order } = this.plan;
    const { previous, next } = sequencing;
    const { owner } = shop;
    const head = shop.nodes + lane;
    if (lane < shop.isUnlimited.length && shop.isUnlimited[lane]) return head;
    const hint = (order.position[job] >> this.hintShift) * shop.lanes + lane;
    let link = sequencing.lane[this.hints[hint]] === lane ? this.hints[hint] : head;
    while (link !== head && (owner[link] === job || this.isAfter(owner[link], time))) link = previous[link];
    for (let ahead = next[link]; ahead !== head; ahead = next[ahead]) {
      if (owner[ahead] === job) continue;
      if (this.isAfter(owner[ahead], time)) break;
      link = ahead;
    }
    return (this.hints[hint] = link);
  }

  /** Moves the link behind `anchor`, and the job's other links to suit. Returns when the job would start. */
  moveBehind(link: number, anchor: number, ready: number): number {
    const { shop, sequencing, heads } = this.plan;
    const job = shop.owner[link];
    sequencing.move(link, anchor);
    const start = Math.max(ready, heads.end[shop.owner[anchor]]);
    if (link !== job) this.moveIfElsewhere(job, this.linkBefore(sequencing.lane[job], start, job));
    for (let other = shop.firstToolLink[job]; other < shop.firstToolLink[job + 1]; other++) {
      if (other !== link) this.takeTool(other, start);
    }
    return start;
  }

  /** On the machine on which it would end soonest, with least delay to the job behind it. Returns its start. */
  insertFrom(job: number, ready: number): number {
    const { shop, sequencing, heads } = this.plan;
    let best = -1;
    let least = Infinity;
    for (let mode = shop.firstMode[job]; mode < shop.firstMode[job + 1]; mode++) {
      const machine = shop.modeMachine[mode];
      const anchor = this.linkBefore(machine, ready, job);
      const start = Math.max(ready, heads.end[anchor]) + shop.changeover(machine, anchor, job);
      const end = this.plan.shop.workFrom(machine, start, shop.modeDuration[mode]);
      const behind = sequencing.next[anchor] === job ? sequencing.next[job] : sequencing.next[anchor];
      const push =
        behind < shop.jobs ? Math.max(0, end + shop.changeover(machine, job, behind) - heads.startOf(behind)) : 0;
      const score = end + push + this.random.fraction() * shop.meanDuration * 0.2;
      if (best >= 0 && score >= least) continue;
      best = anchor;
      least = score;
    }
    this.plan.spend(10 * (shop.firstMode[job + 1] - shop.firstMode[job]));
    return this.moveBehind(job, best, ready);
  }

  /** The job now starts at `start`: those on its route that would be pushed find new places behind it. */
  postponeSuccessors(job: number, start: number): void {
    const { shop, heads } = this.plan;
    const { first, items } = shop.successors;
    for (let count = 0; count < MOST_FOLLOWERS && first[job] < first[job + 1]; count++) {
      const end = this.endFrom(job, start);
      job = items[first[job] + this.random.below(first[job + 1] - first[job])];
      if (job >= shop.jobs || heads.startOf(job) >= end + shop.lag[job]) return;
      start = this.insertFrom(job, end + shop.lag[job]);
    }
  }

  /** The job now starts at `start`: those on its route find new places as soon as they can. */
  advanceSuccessors(job: number, start: number): void {
    const { shop, heads } = this.plan;
    const { first, items } = shop.successors;
    for (let count = 0; count < MOST_FOLLOWERS && first[job] < first[job + 1]; count++) {
      const end = this.endFrom(job, start);
      job = items[first[job] + this.random.below(first[job + 1] - first[job])];
      if (job >= shop.jobs) return;
      start = this.insertFrom(job, Math.max(heads.notBefore[job], end + shop.lag[job]));
    }
  }

  /** The job should start at `start`: those on its route that would hold it up find new places before it. */
  advancePredecessors(job: number, start: number): void {
    const { shop, heads } = this.plan;
    const { first, items } = shop.predecessors;
    for (let count = 0; count < MOST_FOLLOWERS && first[job] < first[job + 1]; count++) {
      const endBy = start - shop.lag[job];
      let last = items[first[job]];
      for (let entry = first[job] + 1; entry < first[job + 1]; entry++) {
        if (heads.end[items[entry]] > heads.end[last]) last = items[entry];
      }
      job = last;
      if (heads.end[job] <= endBy) return;
      start = Math.max(heads.notBefore[job], this.startFor(job, endBy));
      this.insertFrom(job, Math.max(heads.notBefore[job], start - heads.duration[job] / 2));
    }
  }

  private endFrom(job: number, start: number): number {
    const { shop, sequencing } = this.plan;
    return this.plan.shop.workFrom(sequencing.lane[job], start, shop.modeDuration[sequencing.mode[job]]);
  }

  private startFor(job: number, end: number): number {
    return this.plan.shop.workFrom(this.plan.sequencing.lane[job], Math.max(0, end), -this.plan.heads.duration[job]);
  }

  private isAfter(job: number, time: number): boolean {
    const { heads } = this.plan;
    return heads.end[job] - heads.duration[job] / 2 > time;
  }

  /** The unit whose other jobs overlap least with this one. */
  private takeTool(link: number, start: number): void {
    const { shop, sequencing, heads } = this.plan;
    const job = shop.owner[link];
    const end = this.endFrom(job, start);
    let best = -1;
    let least = Infinity;
    for (let lane = shop.firstUnit[link]; lane < shop.firstUnit[link] + shop.unitCount[link] && least > 0; lane++) {
      const anchor = this.linkBefore(lane, start + heads.duration[job] / 4, job);
      const behind = shop.owner[sequencing.next[sequencing.next[anchor] === link ? link : anchor]];
      const overlap =
        Math.max(0, heads.end[shop.owner[anchor]] - start) +
        (behind < shop.jobs ? Math.max(0, end - heads.startOf(behind)) : 0);
      if (overlap >= least) continue;
      best = anchor;
      least = overlap;
    }
    this.moveIfElsewhere(link, best);
  }

  private moveIfElsewhere(link: number, anchor: number): void {
    if (this.plan.sequencing.previous[link] !== anchor) this.plan.sequencing.move(link, anchor);
  }
}
