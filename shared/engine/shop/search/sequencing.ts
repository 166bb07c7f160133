import type { ShopArrays } from './shop-arrays';

/** All that is needed to set up the same sequences again. */
export interface Snapshot {
  /** The nodes, each behind all that it waits for. */
  readonly order: Int32Array;
  readonly mode: Int32Array;
  /** By link. */
  readonly lane: Int32Array;
  /** By job: it waits so as not to end before this. */
  readonly heldUntil: Float64Array;
}

/** The sequence on every lane, as a search changes it. Changes are on trial until they are kept or undone. */
export class Sequencing {
  /** By link. One that is on no ring, as on an unlimited machine, points to `none`. */
  readonly previous: Int32Array;
  readonly next: Int32Array;
  readonly lane: Int32Array;
  /** By job. */
  readonly mode: Int32Array;
  readonly heldUntil: Float64Array;
  /** By node: the changeover before it. A forbidden one takes no time, and is counted. */
  readonly changeover: Float64Array;
  readonly isForbidden: Uint8Array;
  forbiddenChanges = 0;
  changeoverCost = 0;
  /** The jobs that are not behind their `usualPrevious`, if those are given. */
  partings = 0;
  usualPrevious?: Int32Array;
  private readonly isParted: Uint8Array;
  /** The links that the changes on trial have moved, or given another predecessor. */
  readonly touched: number[] = [];
  touchedCount = 0;
  /** Four numbers for each change on trial: the link, and its former predecessor, lane and mode. */
  readonly journal: number[] = [];
  journalLength = 0;
  private readonly formerHolds: number[] = [];
  private readonly changeoverRate: Float64Array;
  private readonly costBefore: Float64Array;

  constructor(readonly shop: ShopArrays) {
    [this.previous, this.next, this.lane] = [0, 1, 2].map(() => new Int32Array(shop.links));
    [this.mode, this.heldUntil] = [new Int32Array(shop.jobs), new Float64Array(shop.jobs)];
    [this.changeover, this.costBefore] = [new Float64Array(shop.nodes), new Float64Array(shop.nodes)];
    [this.isForbidden, this.isParted] = [new Uint8Array(shop.nodes), new Uint8Array(shop.nodes)];
    this.changeoverRate = Float64Array.from(shop.changeovers, (table) => table?.rate ?? 0);
  }

  load({ order, mode, lane, heldUntil }: Snapshot): void {
    const { nodes, jobs, lanes, none, firstToolLink } = this.shop;
    for (const links of [this.previous, this.next]) links.fill(none);
    this.lane.fill(-1);
    for (let head = nodes; head < nodes + lanes; head++) {
      this.previous[head] = this.next[head] = head;
      this.lane[head] = head - nodes;
    }
    this.mode.set(mode);
    this.heldUntil.set(heldUntil);
    for (const job of order) {
      if (job >= jobs) continue;
      this.link(job, this.previous[nodes + lane[job]], lane[job]);
      for (let link = firstToolLink[job]; link < firstToolLink[job + 1]; link++) {
        this.link(link, this.previous[nodes + lane[link]], lane[link]);
      }
    }
    this.keep();
  }

  /** Puts the link behind `anchor`, which may be on another lane. A job must be able to run on that machine. */
  move(link: number, anchor: number): void {
    if (anchor === link) return;
    const lane = this.lane[anchor];
    this.record(link);
    this.touch(this.next[link]);
    if (link < this.shop.jobs && lane !== this.lane[link]) this.mode[link] = this.shop.modeOn(link, lane);
    this.unlink(link);
    this.link(link, anchor, lane);
    this.touch(this.next[link]);
  }

  hold(job: number, until: number): void {
    this.record(job);
    this.heldUntil[job] = until;
  }

  /** Whether the job of that entry in the journal had another hold. */
  isHoldChanged(entry: number): boolean {
    return this.formerHolds[entry >> 2] !== this.heldUntil[this.journal[entry]];
  }

  keep(): void {
    this.touchedCount = this.journalLength = 0;
  }

  undo(): void {
    const { journal } = this;
    for (let entry = this.journalLength - 4; entry >= 0; entry -= 4) {
      const link = journal[entry];
      this.unlink(link);
      this.link(link, journal[entry + 1], journal[entry + 2]);
      if (link >= this.shop.jobs) continue;
      this.mode[link] = journal[entry + 3];
      this.heldUntil[link] = this.formerHolds[entry >> 2];
    }
    this.keep();
  }

  private record(link: number): void {
    const { journal } = this;
    const isJob = link < this.shop.jobs;
    this.formerHolds[this.journalLength >> 2] = isJob ? this.heldUntil[link] : 0;
    journal[this.journalLength++] = link;
    journal[this.journalLength++] = this.previous[link];
    journal[this.journalLength++] = this.lane[link];
    journal[this.journalLength++] = isJob ? this.mode[link] : 0;
    this.touch(link);
  }

  private touch(link: number): void {
    if (this.shop.owner[link] < this.shop.nodes) this.touched[this.touchedCount++] = link;
  }

  private unlink(link: number): void {
    const { previous, next } = this;
    const before = previous[link];
    const behind = next[link];
    if (before === this.shop.none) return;
    next[before] = behind;
    previous[behind] = before;
    if (this.shop.hasChangeovers || this.usualPrevious) this.setUp(behind);
  }

  private link(link: number, anchor: number, lane: number): void {
    const { previous, next, shop } = this;
    this.lane[link] = lane;
    if (link < shop.jobs && shop.isUnlimited[lane]) {
      previous[link] = next[link] = shop.none;
    } else {
      previous[link] = anchor;
      next[link] = next[anchor];
      previous[next[anchor]] = link;
      next[anchor] = link;
    }
    if (!shop.hasChangeovers && !this.usualPrevious) return;
    this.setUp(link);
    this.setUp(next[link]);
  }

  private setUp(job: number): void {
    if (job >= this.shop.jobs) return;
    const parted = this.usualPrevious && this.usualPrevious[job] !== this.previous[job] ? 1 : 0;
    this.partings += parted - this.isParted[job];
    this.isParted[job] = parted;
    const machine = this.lane[job];
    const time = this.shop.changeover(machine, this.previous[job], job);
    const forbidden = time === Infinity ? 1 : 0;
    this.changeover[job] = forbidden ? 0 : time;
    const cost = this.changeover[job] * this.changeoverRate[machine];
    this.forbiddenChanges += forbidden - this.isForbidden[job];
    this.changeoverCost += cost - this.costBefore[job];
    this.isForbidden[job] = forbidden;
    this.costBefore[job] = cost;
  }
}
