import type { Steps } from '../../method';
import { dueTimesOf } from '../timing/due-times';
import { firstStartEndingFrom } from '../timing/sequence-graph';
import { Pins } from './pins';
import type { Snapshot } from './sequencing';
import type { ShopArrays } from './shop-arrays';

/** A free machine takes the job with the greatest `merit`, less what it loses by each of these. */
export interface Priorities {
  /** By job. */
  readonly merit: Float64Array;
  /** By job: it has slack until then. */
  readonly startBy: Float64Array;
  /** For each unit of time. */
  slackLoss: number;
  waitLoss: number;
  changeoverLoss: number;
}

/** A machine looks at so many of the jobs that can start, those with the least slack. */
const MOST_CANDIDATES = 40;
const WORK_PER_STEP = 100_000;
const FORBIDDEN_LOSS = 1e6;

/** Runs the shop forward in time, as a foreman would: whenever a machine is free, it takes the most urgent job. */
export class Simulation {
  readonly plan: Snapshot;
  /** By node. */
  readonly end: Float64Array;
  changeoverCost = 0;
  forbiddenChanges = 0;
  work = 0;
  /** Jobs with the same machines share a queue, which is sorted by `startBy`, last first. Pinned ones have their own. */
  private readonly queues: number[][] = [];
  private readonly queueOf: Int32Array;
  private readonly queuesAt: number[][][];
  /** By job: its first start by its release, pin or due date. */
  private readonly notBefore: Float64Array;
  private readonly ready: Float64Array;
  private readonly waitsFor: Int32Array;
  private readonly lastOn: Int32Array;
  /** By lane. */
  private readonly free: Float64Array;
  /** By machine: when it next chooses. */
  private readonly wakeAt: Float64Array;
  private readonly pins: Pins;
  /** By machine: the job that it stands idle for, or -1. By job: 1 if some machine does so, as one is enough. */
  private readonly awaited: Int32Array;
  private readonly isAwaited: Uint8Array;
  private placed = 0;
  private pauseAt = WORK_PER_STEP;

  constructor(
    private readonly shop: ShopArrays,
    private readonly priorities: Priorities,
  ) {
    const { jobs, shop: floor } = shop.problem;
    const heldUntil = dueTimesOf(shop.problem).payersWantedEnd.slice();
    this.plan = {
      order: new Int32Array(shop.nodes),
      mode: new Int32Array(shop.jobs),
      lane: new Int32Array(shop.links),
      heldUntil,
    };
    [this.end, this.ready] = [new Float64Array(shop.nodes), new Float64Array(shop.nodes)];
    this.waitsFor = new Int32Array(shop.nodes);
    [this.free, this.wakeAt] = [new Float64Array(shop.lanes), new Float64Array(floor.machines.length)];
    this.lastOn = new Int32Array(floor.machines.length);
    [this.awaited, this.isAwaited] = [new Int32Array(floor.machines.length), new Uint8Array(shop.jobs)];
    this.queuesAt = floor.machines.map(() => []);
    this.pins = new Pins(shop);
    const known = new Map<string, number>();
    this.queueOf = Int32Array.from(floor.operations, ({ modes, pin }) => {
      const key = `${pin !== undefined} ${modes.map(({ machine }) => machine).join()}`;
      if (!known.has(key)) {
        const queue: number[] = [];
        known.set(key, this.queues.push(queue) - 1);
        for (const { machine } of modes) this.queuesAt[machine].push(queue);
      }
      return known.get(key) ?? 0;
    });
    this.notBefore = heldUntil.map((end, job) => {
      const { pin, modes } = floor.operations[job];
      const start = pin ?? firstStartEndingFrom(shop.clocks[modes[0].machine], end, modes[0].duration);
      return Math.max(jobs[job].release, start);
    });
  }

  *run(): Steps {
    const { shop, wakeAt, waitsFor } = this;
    const { first } = shop.predecessors;
    this.placed = this.changeoverCost = this.forbiddenChanges = 0;
    this.free.fill(0);
    this.awaited.fill(-1);
    this.isAwaited.fill(0);
    this.lastOn.fill(shop.none);
    wakeAt.fill(Infinity);
    this.ready.fill(0).set(this.notBefore);
    for (let node = 0; node < shop.nodes; node++) waitsFor[node] = first[node + 1] - first[node];
    for (let job = 0; job < shop.jobs; job++) if (waitsFor[job] === 0) this.enqueue(job);
    while (this.placed < shop.nodes) {
      this.advance(this.pauseAt);
      if (this.work < this.pauseAt) continue;
      this.pauseAt = this.work + WORK_PER_STEP;
      yield;
    }
  }

  private advance(untilWork: number): void {
    const { wakeAt } = this;
    while (this.placed < this.shop.nodes && this.work < untilWork) {
      let machine = 0;
      for (let other = 1; other < wakeAt.length; other++) if (wakeAt[other] < wakeAt[machine]) machine = other;
      this.work += 6 + (wakeAt.length >> 4);
      this.choose(machine, wakeAt[machine]);
    }
  }

  private enqueue(job: number): void {
    const { shop, wakeAt } = this;
    const { startBy } = this.priorities;
    const queue = this.queues[this.queueOf[job]];
    let place = queue.length;
    for (; place > 0 && startBy[queue[place - 1]] < startBy[job]; place--) queue[place] = queue[place - 1];
    queue[place] = job;
    this.work += (queue.length - place) >> 3;
    for (let mode = shop.firstMode[job]; mode < shop.firstMode[job + 1]; mode++) {
      const machine = shop.modeMachine[mode];
      const time = Math.max(this.free[machine], this.ready[job]);
      if (time < wakeAt[machine]) wakeAt[machine] = time;
    }
  }

  /** Starts the best job; or, if that one is still to arrive, waits for the next arrival. */
  private choose(machine: number, now: number): void {
    const { shop, pins, awaited, isAwaited } = this;
    const { merit, startBy, slackLoss, waitLoss, changeoverLoss } = this.priorities;
    const opening = shop.openingFrom(machine, now);
    if (opening > now) return void (this.wakeAt[machine] = opening);
    if (awaited[machine] >= 0) isAwaited[awaited[machine]] = 0;
    awaited[machine] = -1;
    const pinned = pins.nextOn(machine, now + 1);
    let best = -1;
    let bestScore = -Infinity;
    let bestReady = 0;
    let arrival = Infinity;
    for (const queue of this.queuesAt[machine]) {
      let place = queue.length - 1;
      for (let seen = 0; place >= 0 && seen < MOST_CANDIDATES; place--) {
        const job = queue[place];
        const isPinned = pins.has(job);
        if (best >= 0 && bestReady <= now && queue.length - place > 2 * MOST_CANDIDATES && !isPinned) break;
        let ready = this.readyWithTools(job, machine, now);
        const changeover = shop.hasChangeovers ? shop.changeover(machine, this.lastOn[machine], job) : 0;
        if (pinned >= 0 && !isPinned && this.holdsUp(job, pinned, machine, now))
          ready = Math.max(ready, pins.startOf[pinned]);
        let score = merit[job] - (changeover < Infinity ? changeover * changeoverLoss : FORBIDDEN_LOSS);
        if (startBy[job] > now) score -= (startBy[job] - now) * slackLoss;
        if (ready <= now) seen++;
        else {
          if (ready < arrival) arrival = ready;
          if (isAwaited[job]) continue;
          score -= (ready - now) * waitLoss;
        }
        if (isPinned) score = ready <= now ? FORBIDDEN_LOSS - ready : -Infinity;
        if (score <= bestScore) continue;
        best = job;
        bestScore = score;
        bestReady = ready;
      }
      this.work += (queue.length - place) >> 1;
    }
    if (best >= 0 && bestReady <= now) return this.start(best, machine, now);
    this.wakeAt[machine] = arrival;
    if (best >= 0) isAwaited[(awaited[machine] = best)] = 1;
  }

  private holdsUp(job: number, pinned: number, machine: number, start: number): boolean {
    const { shop } = this;
    const onward = shop.changeover(machine, job, pinned);
    const end = this.endOn(job, machine, start);
    return shop.workFrom(machine, end, onward < Infinity ? onward : 0) > this.pins.startOf[pinned];
  }

  private startOn(job: number, machine: number, now: number): number {
    const changeover = this.shop.changeover(machine, this.lastOn[machine], job);
    if (changeover === 0 || changeover === Infinity) return now;
    return Math.max(now, this.shop.workFrom(machine, this.free[machine], changeover));
  }

  private endOn(job: number, machine: number, now: number): number {
    const { shop } = this;
    const start = this.startOn(job, machine, now);
    return Math.max(start, shop.workFrom(machine, start, shop.modeDuration[shop.modeOn(job, machine)]));
  }

  /** A unit that a pinned job needs before this one would end is not to be had until that has started. */
  private unitReadyAt(unit: number, job: number, machine: number, now: number): number {
    const { pins, free } = this;
    const pinned = free[unit] > now || pins.has(job) ? -1 : pins.nextOn(unit, now);
    return pinned >= 0 && this.endOn(job, machine, now) > pins.startOf[pinned] ? pins.startOf[pinned] + 1 : free[unit];
  }

  private soonestUnit(link: number, machine: number, now: number): number {
    const { firstUnit, unitCount, owner } = this.shop;
    if (this.pins.has(owner[link])) return this.pins.unitOf[link];
    let best = firstUnit[link];
    let soonest = Infinity;
    for (let unit = best; unit < firstUnit[link] + unitCount[link] && soonest > now; unit++) {
      const ready = this.unitReadyAt(unit, owner[link], machine, now);
      if (ready >= soonest) continue;
      best = unit;
      soonest = ready;
    }
    return best;
  }

  private readyWithTools(job: number, machine: number, now: number): number {
    const { firstToolLink } = this.shop;
    let ready = this.ready[job];
    for (let link = firstToolLink[job]; link < firstToolLink[job + 1]; link++)
      ready = Math.max(ready, this.unitReadyAt(this.soonestUnit(link, machine, now), job, machine, now));
    return ready;
  }

  private start(job: number, machine: number, now: number): void {
    const { shop, plan, free } = this;
    const queue = this.queues[this.queueOf[job]];
    for (let place = queue.lastIndexOf(job) + 1; place < queue.length; place++) queue[place - 1] = queue[place];
    queue.pop();
    let changeover = shop.changeover(machine, this.lastOn[machine], job);
    if (changeover === Infinity) [changeover, this.forbiddenChanges] = [0, this.forbiddenChanges + 1];
    this.changeoverCost += changeover * (shop.changeovers[machine]?.rate ?? 0);
    plan.mode[job] = shop.modeOn(job, machine);
    plan.lane[job] = machine;
    const end = this.endOn(job, machine, now);
    for (let link = shop.firstToolLink[job]; link < shop.firstToolLink[job + 1]; link++) {
      free[(plan.lane[link] = this.soonestUnit(link, machine, now))] = end;
    }
    if (!shop.isUnlimited[machine]) this.wakeAt[machine] = free[machine] = end;
    this.lastOn[machine] = job;
    this.finish(job, end);
  }

  private finish(node: number, end: number): void {
    const { first, items } = this.shop.successors;
    this.end[node] = end;
    this.plan.order[this.placed++] = node;
    for (let entry = first[node]; entry < first[node + 1]; entry++) {
      const follower = items[entry];
      this.ready[follower] = Math.max(this.ready[follower], end + this.shop.lag[follower]);
      if (--this.waitsFor[follower] > 0) continue;
      if (follower < this.shop.jobs) this.enqueue(follower);
      else this.finish(follower, this.ready[follower]);
    }
  }
}
