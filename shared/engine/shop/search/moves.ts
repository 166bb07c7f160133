import type { Random } from '../../random';
import { CriticalPath } from './critical-path';
import { Holds } from './holds';
import { Insertion } from './insertion';
import type { TrialPlan } from './trial-plan';

export const MOVE_KINDS = [
  'swap',
  'advance',
  'postpone',
  'advanceRoute',
  'postponeRoute',
  'reassign',
  'exchange',
  'joinFamily',
  'retime',
  'wander',
  'reinsertRoute',
  'swapTails',
] as const;
export type MoveKind = (typeof MOVE_KINDS)[number];

const FAMILY_REACH = 8;
/** A critical path serves for one move per so many of its waits. */
const WAITS_PER_MOVE = 4;
/** Two machines count as between jobs at once if their ends differ by up to this share of a mean duration. */
const TAIL_MISMATCH = 0.25;

/** The neighbourhood: each move puts changes on trial, mostly on the critical path of a costly node. */
export class Moves {
  private readonly path: CriticalPath;
  private readonly insertion: Insertion;
  private readonly holds?: Holds;
  private usesLeft = 0;

  constructor(
    private readonly plan: TrialPlan,
    private readonly random: Random,
  ) {
    this.path = new CriticalPath(plan, random);
    this.insertion = new Insertion(plan, random);
    if (plan.shop.problem.goal === 'jit') this.holds = new Holds(plan, random);
  }

  make(kind: MoveKind): void {
    this.change(kind);
    if (kind !== 'retime') this.holds?.followMoves();
  }

  private change(kind: MoveKind): void {
    const { path, random } = this;
    const { shop, sequencing } = this.plan;
    if (this.usesLeft-- <= 0) {
      path.draw();
      this.usesLeft = path.waitCount / WAITS_PER_MOVE;
    }
    if (kind === 'retime') return this.retime();
    if (kind === 'wander' || path.jobCount === 0) return this.wander();
    const job = path.jobs[random.below(path.jobCount)];
    if (kind === 'reassign') return this.reassign(job);
    if (kind === 'exchange') return this.exchange(job);
    if (kind === 'swapTails') return this.swapTails(job);
    if (kind === 'joinFamily') return this.joinFamily(job);
    if (kind === 'reinsertRoute') return this.reinsertRoute(random.below(2) === 0 ? path.jobs[0] : job);
    if (path.waitCount === 0) return;
    const link = path.waits[random.below(path.waitCount)];
    const blocker = sequencing.previous[link];
    if (shop.owner[blocker] >= shop.jobs) return;
    if (kind === 'swap') this.advance(link, 1, false);
    else if (kind === 'advance') this.advance(link, 1 + this.distance(), false);
    else if (kind === 'postpone') this.postpone(blocker, 1 + this.distance(), false);
    else if (kind === 'advanceRoute') this.advance(link, this.distance(), true);
    else this.postpone(blocker, this.distance(), true);
  }

  /** 1 or more, and seldom many. */
  private distance(): number {
    return Math.floor((1 - this.random.fraction()) ** -0.8);
  }

  private advance(link: number, places: number, withRoute: boolean): void {
    const { shop, sequencing, heads } = this.plan;
    const job = shop.owner[link];
    const ready = withRoute ? 0 : heads.readyAt(job);
    let anchor = sequencing.previous[link];
    for (let place = 0; place < places && shop.owner[anchor] < shop.jobs; place++) {
      if (place > 0 && heads.end[shop.owner[anchor]] <= ready) break;
      anchor = sequencing.previous[anchor];
    }
    const start = this.insertion.moveBehind(link, anchor, ready);
    if (!withRoute) return;
    this.insertion.advancePredecessors(job, Math.max(start, heads.startOf(shop.owner[sequencing.next[link]])));
    if (this.random.below(2) === 0) this.insertion.advanceSuccessors(job, start);
  }

  private postpone(link: number, places: number, withRoute: boolean): void {
    const { shop, sequencing, heads } = this.plan;
    const job = shop.owner[link];
    let anchor = link;
    for (let place = 0; place < places && shop.owner[sequencing.next[anchor]] < shop.jobs; place++) {
      anchor = sequencing.next[anchor];
    }
    if (anchor === link) return;
    const start = this.insertion.moveBehind(link, anchor, heads.readyAt(job));
    if (withRoute) this.insertion.postponeSuccessors(job, Math.max(0, start - heads.duration[job]));
  }

  private otherMachine(job: number): number {
    const { firstMode, modeMachine } = this.plan.shop;
    const others = firstMode[job + 1] - firstMode[job] - 1;
    if (others === 0) return -1;
    const mode = firstMode[job] + this.random.below(others);
    return modeMachine[mode < this.plan.sequencing.mode[job] ? mode : mode + 1];
  }

  /** Some time at which the job could run without holding up its route, and now and then a later one. */
  private timeFor(job: number): number {
    const { heads, shop } = this.plan;
    const ready = heads.readyAt(job);
    const start = heads.startOf(job);
    const draw = this.random.fraction();
    return draw < 0.7
      ? start - (start - ready) * (draw / 0.7) ** 2
      : start + shop.meanDuration * this.distance() * this.random.fraction();
  }

  private reassign(job: number): void {
    const { shop, heads, sequencing } = this.plan;
    const machine = this.otherMachine(job);
    if (machine >= 0) {
      this.insertion.moveBehind(job, this.insertion.linkBefore(machine, this.timeFor(job), job), heads.readyAt(job));
    } else if (shop.firstToolLink[job] < shop.firstToolLink[job + 1]) {
      const link = shop.firstToolLink[job] + this.random.below(shop.firstToolLink[job + 1] - shop.firstToolLink[job]);
      const unit = shop.firstUnit[link] + this.random.below(shop.unitCount[link]);
      sequencing.move(link, this.insertion.linkBefore(unit, this.timeFor(job), job));
    }
  }

  /** Trades places with a job on another machine. */
  private exchange(job: number): void {
    const { shop, sequencing, heads } = this.plan;
    const machine = this.otherMachine(job);
    if (machine < 0) return;
    const anchor = this.insertion.linkBefore(machine, this.timeFor(job), job);
    const other = sequencing.next[anchor];
    const place = sequencing.previous[job];
    if (other >= shop.jobs || place === shop.none || shop.modeOn(other, sequencing.lane[job]) < 0) return;
    this.insertion.moveBehind(job, anchor, heads.readyAt(job));
    this.insertion.moveBehind(other, place, heads.readyAt(other));
  }

  /** Two machines trade their work from about this job's start on, up to where both are between jobs again. */
  private swapTails(job: number): void {
    const { shop, sequencing, heads } = this.plan;
    const { next, previous } = sequencing;
    const machine = this.otherMachine(job);
    const own = sequencing.lane[job];
    if (machine < 0 || shop.isUnlimited[machine] || shop.isUnlimited[own]) return;
    let there = this.insertion.linkBefore(machine, heads.startOf(job), job);
    let here = previous[job];
    let mine = job;
    let theirs = next[there];
    let myEnd = 0;
    let theirEnd = 0;
    for (let count = 0; count < 60; count++) {
      const isMine = theirs >= shop.jobs || (mine < shop.jobs && myEnd <= theirEnd);
      const moved = isMine ? mine : theirs;
      if (moved >= shop.jobs || shop.modeOn(moved, isMine ? machine : own) < 0) return;
      if (isMine) {
        mine = next[moved];
        myEnd = heads.end[moved];
        sequencing.move(moved, there);
        there = moved;
      } else {
        theirs = next[moved];
        theirEnd = heads.end[moved];
        sequencing.move(moved, here);
        here = moved;
      }
      this.plan.spend(6);
      if (count >= 2 && Math.abs(myEnd - theirEnd) < TAIL_MISMATCH * shop.meanDuration * this.random.fraction()) return;
    }
  }

  /** Puts the job, perhaps with the others of its run, beside one of its family nearby. */
  private joinFamily(job: number): void {
    const { shop, sequencing, heads } = this.plan;
    const { previous, next } = sequencing;
    const family = shop.family[job];
    const machine =
      shop.modeMachine[shop.firstMode[job] + this.random.below(shop.firstMode[job + 1] - shop.firstMode[job])];
    const onward = this.random.below(2) === 0 ? next : previous;
    const isKin = (link: number): boolean => link < shop.jobs && shop.family[link] === family;
    let kin = job;
    if (machine === sequencing.lane[job]) while (isKin(kin)) kin = onward[kin];
    else kin = this.insertion.linkBefore(machine, heads.startOf(job), job);
    for (let step = 0; step < FAMILY_REACH && !isKin(kin) && kin !== shop.none; step++) kin = onward[kin];
    if (!isKin(kin) || kin === job) return;
    const withRun = this.random.below(2) === 0;
    if (withRun) while (isKin(previous[job]) && previous[job] !== kin) job = previous[job];
    let anchor = this.random.below(2) === 0 ? kin : previous[kin];
    for (let count = 0; count < FAMILY_REACH && isKin(job) && job !== kin && job !== anchor; count++) {
      if (shop.modeOn(job, machine) < 0) return;
      const behind = next[job];
      const start = this.insertion.moveBehind(job, anchor, heads.readyAt(job));
      if (!withRun) return this.insertion.postponeSuccessors(job, start);
      anchor = job;
      job = behind;
    }
  }

  /** Takes a route from some job before this one on, and puts each of its jobs where it can run soonest. */
  private reinsertRoute(job: number): void {
    const { shop, heads } = this.plan;
    const { first, items } = shop.predecessors;
    while (first[job] < first[job + 1] && this.random.below(4) > 0) {
      job = items[first[job] + this.random.below(first[job + 1] - first[job])];
    }
    const ready = heads.readyAt(job);
    const shift = (this.random.fraction() - 0.6) * 4 * shop.meanDuration * this.distance();
    this.insertion.advanceSuccessors(job, this.insertion.insertFrom(job, Math.max(ready, heads.startOf(job) + shift)));
  }

  /** Moves a job towards its due date, or a little way from it. */
  private retime(): void {
    const { heads, shop } = this.plan;
    const { path, random, holds } = this;
    if (!holds) return;
    const job =
      path.jobCount > 0 && random.below(2) === 0 ? path.jobs[random.below(path.jobCount)] : random.below(shop.jobs);
    const step = Math.ceil(shop.meanDuration * random.fraction() ** 2 * this.distance());
    const end = heads.end[job];
    holds.shift(
      job,
      end < holds.wantedEnd[job] && random.below(4) > 0 ? Math.min(holds.wantedEnd[job], end + step) : end - step,
    );
  }

  /** A move of any job, which crosses plateaus and reaches the changeovers that are on no critical path. */
  private wander(): void {
    const { shop, sequencing } = this.plan;
    let job = this.random.below(shop.jobs);
    if (sequencing.forbiddenChanges > 0 && this.random.below(2) === 0) {
      while (!sequencing.isForbidden[job]) job = job + 1 === shop.jobs ? 0 : job + 1;
      if (sequencing.previous[job] < shop.jobs && this.random.below(2) === 0) job = sequencing.previous[job];
    }
    const draw = this.random.below(shop.hasChangeovers ? 6 : 4);
    if (draw >= 4) this.joinFamily(job);
    else if (draw === 3) this.exchange(job);
    else if (draw === 2) this.reassign(job);
    else if (draw === 1) this.postpone(job, this.distance(), this.random.below(2) === 0);
    else if (sequencing.previous[job] < shop.jobs) this.advance(job, this.distance(), this.random.below(2) === 0);
  }
}
