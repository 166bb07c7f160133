import type { Random } from '../../random';
import { dueTimesOf } from '../timing/due-times';
import type { TrialPlan } from './trial-plan';

/** How many jobs one change of holds may spread to. */
const MOST_VISITS = 60;
/** How often the jobs before one that has made room are let wait at once. */
const WAITING_CHANCE = 0.8;

/**
 * Under `jit` a job is held so that it does not end early. Heads only ever push jobs later; these changes of holds push
 * them earlier, and let them go back when there is room again. They go by the times from before the move.
 */
export class Holds {
  /** By job: the end that it is held for, unless being early is cheaper. 0 if it is never held. */
  readonly wantedEnd: Float64Array;
  /** By node: its end as this move has it, where `seenIn` is the move's number. */
  private readonly newEnd: Float64Array;
  private readonly seenIn: Float64Array;
  private move = 0;
  private visits = 0;

  constructor(
    private readonly plan: TrialPlan,
    private readonly random: Random,
  ) {
    const { problem, none } = plan.shop;
    this.wantedEnd = dueTimesOf(problem).wantedEnd;
    [this.newEnd, this.seenIn] = [new Float64Array(none + 1), new Float64Array(none + 1)];
  }

  /** Suits the holds to the jobs that the move on trial has put elsewhere. */
  followMoves(): void {
    const { sequencing, shop } = this.plan;
    const { journal, journalLength } = sequencing;
    this.begin();
    for (let entry = 0; entry < journalLength; entry += 4) if (journal[entry] < shop.jobs) this.place(journal[entry]);
    if (this.random.fraction() > WAITING_CHANCE) return;
    for (let entry = journalLength - 4; entry >= 0; entry -= 4) {
      if (journal[entry] >= shop.jobs) continue;
      this.letWait(journal[entry + 1]);
      this.letPredecessorsWait(journal[entry]);
    }
  }

  /** Moves the job's end, and those of the jobs before it as far as they must or may follow. */
  shift(job: number, end: number): void {
    const isSooner = end < this.plan.heads.end[job];
    this.begin();
    if (isSooner) return this.endBy(job, end);
    this.setEnd(job, end);
    if (this.random.fraction() < WAITING_CHANCE) this.letPredecessorsWait(job);
  }

  private begin(): void {
    this.move++;
    this.visits = 0;
  }

  /** The job ends when it is wanted, or else makes those on one side of it give way. */
  private place(job: number): void {
    const { heads, sequencing, shop } = this.plan;
    const duration = shop.modeDuration[sequencing.mode[job]];
    let ready = this.endOf(sequencing.previous[job]);
    if (shop.predecessor[job] < shop.jobs) ready = Math.max(ready, this.endOf(shop.predecessor[job]) + shop.lag[job]);
    const soonest = shop.workFrom(sequencing.lane[job], ready, duration + sequencing.changeover[job]);
    const latest = this.lastFreeEnd(job);
    const wanted = this.wantedEnd[job] || Math.min(soonest, heads.end[job]);
    const draw = this.random.fraction();
    let end = Math.max(soonest, Math.min(wanted, latest));
    if (latest < soonest)
      end = draw < 0.4 ? soonest : draw < 0.8 ? latest : Math.round(latest + (soonest - latest) * 5 * (draw - 0.8));
    else if (draw < 0.15 && this.wantedEnd[job] > 0) end = Math.max(soonest, wanted);
    this.setEnd(job, end);
    if (end < soonest) this.makeRoomBefore(job);
  }

  private endBy(node: number, end: number): void {
    if (node >= this.plan.shop.jobs || this.endOf(node) <= end || this.visits++ > MOST_VISITS) return;
    this.setEnd(node, end);
    this.makeRoomBefore(node);
  }

  private makeRoomBefore(job: number): void {
    const { sequencing, shop } = this.plan;
    const { first, items } = shop.predecessors;
    const start = this.startOf(job);
    this.endBy(sequencing.previous[job], this.freeBy(job));
    for (let entry = first[job]; entry < first[job + 1]; entry++) this.endBy(items[entry], start - shop.lag[job]);
  }

  /** An early job ends as late as it can without holding up another. */
  private letWait(job: number): void {
    if (job >= this.plan.shop.jobs || this.endOf(job) >= this.wantedEnd[job] || this.visits++ > MOST_VISITS) return;
    const end = Math.min(this.wantedEnd[job], this.lastFreeEnd(job));
    if (end <= this.endOf(job)) return;
    this.setEnd(job, end);
    this.letPredecessorsWait(job);
  }

  private letPredecessorsWait(job: number): void {
    this.letWait(this.plan.sequencing.previous[job]);
    this.letWait(this.plan.shop.predecessor[job]);
  }

  private lastFreeEnd(job: number): number {
    const { sequencing, shop } = this.plan;
    const behind = sequencing.next[job];
    const follower = shop.successor[job];
    const end = behind < shop.jobs ? this.freeBy(behind) : Infinity;
    return follower < shop.jobs ? Math.min(end, this.startOf(follower) - shop.lag[follower]) : end;
  }

  private setEnd(job: number, end: number): void {
    this.newEnd[job] = end;
    this.seenIn[job] = this.move;
    const hold = Math.max(0, Math.min(end, this.wantedEnd[job]));
    if (hold !== this.plan.sequencing.heldUntil[job]) this.plan.sequencing.hold(job, hold);
  }

  private endOf(node: number): number {
    return this.seenIn[node] === this.move ? this.newEnd[node] : this.plan.heads.end[node];
  }

  private startOf(job: number, before = 0): number {
    const { sequencing, shop } = this.plan;
    return (
      shop.workFrom(
        sequencing.lane[job],
        Math.max(0, this.endOf(job)),
        1 - shop.modeDuration[sequencing.mode[job]] - before,
      ) - 1
    );
  }

  /** When the job before it on its machine must have ended. */
  private freeBy(job: number): number {
    return this.startOf(job, this.plan.sequencing.changeover[job]);
  }
}
