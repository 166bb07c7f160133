import type { ShopArrays } from './shop-arrays';

/** Where and when pinned jobs take a machine or a unit of a tool, which a simulation must keep free for them. */
export class Pins {
  /** By job; Infinity if it has no pin. */
  readonly startOf: Float64Array;
  /** By a pinned job's tool link. */
  readonly unitOf: Int32Array;
  /** By lane: its pinned jobs, by start. */
  private readonly jobsOn: number[][];

  constructor(shop: ShopArrays) {
    const { operations } = shop.problem.shop;
    const { firstToolLink, firstUnit, unitCount } = shop;
    this.startOf = Float64Array.from(operations, ({ pin, modes }) =>
      pin === undefined ? Infinity : shop.openingFrom(modes[0].machine, pin),
    );
    this.unitOf = new Int32Array(shop.links);
    this.jobsOn = Array.from({ length: shop.lanes }, () => []);
    const free = new Float64Array(shop.lanes);
    const pinned = [...operations.keys()].filter((job) => this.has(job));
    for (const job of pinned.sort((a, b) => this.startOf[a] - this.startOf[b])) {
      const [start, { machine, duration }] = [this.startOf[job], operations[job].modes[0]];
      if (!shop.isUnlimited[machine]) this.jobsOn[machine].push(job);
      for (let link = firstToolLink[job]; link < firstToolLink[job + 1]; link++) {
        let unit = firstUnit[link];
        while (free[unit] > start && unit + 1 < firstUnit[link] + unitCount[link]) unit++;
        this.jobsOn[(this.unitOf[link] = unit)].push(job);
        free[unit] = shop.workFrom(machine, start, duration);
      }
    }
  }

  has(job: number): boolean {
    return this.startOf[job] < Infinity;
  }

  /** The lane's first pinned job that starts at `time` or later, or -1. */
  nextOn(lane: number, time: number): number {
    for (const job of this.jobsOn[lane]) if (this.startOf[job] >= time) return job;
    return -1;
  }
}
