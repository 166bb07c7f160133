import type { Resource } from './resources';

/** The summed prices of some resources with one calendar. */
export interface Tariff {
  readonly uses: readonly number[];
  /** By tick: the price of a unit of time, and of all the time before. */
  price: Float64Array;
  before: Float64Array;
}

/** A price for each resource in each tick of its working time, up to a horizon; beyond it, time is free. */
export class TimePrices {
  readonly prices: Float64Array;
  /** Beside each price: the time that is asked for, less the time that there is. */
  readonly excess: Float64Array;
  /** Where each resource's prices begin, and where the last end. */
  readonly offsets = [0];
  private readonly tariffs = new Map<string, Tariff>();

  constructor(
    readonly resources: readonly Resource[],
    readonly tick: number,
    horizon: number,
  ) {
    resources.forEach(({ clock }, index) =>
      this.offsets.push(this.offsets[index] + Math.floor(clock.workedAt(horizon) / tick)),
    );
    this.prices = new Float64Array(this.offsets[resources.length]);
    this.excess = this.prices.slice();
  }

  /** It can be read up to this working time, and two ticks on. */
  tariffFor(uses: readonly number[], until: number): Tariff {
    const tariff = this.tariffs.get(uses.join()) ?? { uses, price: new Float64Array(), before: new Float64Array() };
    this.tariffs.set(uses.join(), tariff);
    const ticks = Math.floor(until / this.tick) + 3;
    if (ticks > tariff.price.length) [tariff.price, tariff.before] = [new Float64Array(ticks), new Float64Array(ticks)];
    return tariff;
  }

  /** Takes over the prices of a grid with other ticks. */
  copyFrom(other: TimePrices, otherPrices: Float64Array): void {
    const { offsets, prices } = this;
    for (let resource = 0; resource < this.resources.length; resource++) {
      for (let at = offsets[resource]; at < offsets[resource + 1]; at++) {
        const from = other.offsets[resource] + Math.floor(((at - offsets[resource] + 0.5) * this.tick) / other.tick);
        prices[at] = from < other.offsets[resource + 1] ? otherPrices[from] : 0;
      }
    }
  }

  /** Brings the tariffs up to date and clears the demand. Returns what all the time that there is would fetch. */
  open(): number {
    const { offsets, prices, excess, tick } = this;
    let worth = 0;
    this.resources.forEach(({ units }, resource) => {
      let sum = 0;
      for (let at = offsets[resource], end = offsets[resource + 1]; at < end; at++) sum += prices[at];
      worth += sum * units * tick;
      excess.fill(-units * tick, offsets[resource], offsets[resource + 1]);
    });
    this.updateTariffs();
    return worth;
  }

  updateTariffs(): void {
    for (const tariff of this.tariffs.values()) this.sumUp(tariff);
  }

  /** Asks for the working time from `start` to `end`, or gives it back. */
  demand(uses: readonly number[], start: number, end: number, sign: 1 | -1): void {
    const { offsets, excess, tick } = this;
    const [first, last] = [Math.floor(start / tick), Math.floor(end / tick)];
    for (const resource of uses) {
      const offset = offsets[resource];
      const ticks = offsets[resource + 1] - offset;
      for (let at = first, stop = Math.min(last, ticks); at < stop; at++) excess[offset + at] += sign * tick;
      if (first < ticks) excess[offset + first] -= sign * (start - first * tick);
      if (last < ticks) excess[offset + last] += sign * (end - last * tick);
    }
  }

  private sumUp({ uses, price, before }: Tariff): void {
    const { offsets, prices, tick } = this;
    price.fill(0);
    for (const resource of uses) {
      const offset = offsets[resource];
      const ticks = Math.min(price.length, offsets[resource + 1] - offset);
      for (let at = 0; at < ticks; at++) price[at] += prices[offset + at];
    }
    for (let at = 1, sum = 0; at < price.length; at++) before[at] = sum += price[at - 1] * tick;
  }
}
