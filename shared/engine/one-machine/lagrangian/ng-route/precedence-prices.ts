import type { Problem } from '../../../problem';
import type { PathModel } from './path-model';

const MOST_PERIODS = 24;
const MOST_PRICES = 2400;

const periodsFor = (links: number): number => Math.max(1, Math.min(MOST_PERIODS, Math.floor(MOST_PRICES / links)));

export function precedencePriceCount({ jobs }: Problem): number {
  const links = jobs.reduce((sum, { after }) => sum + after.length, 0);
  return links * periodsFor(links);
}

/**
 * The Lagrangian relaxation of `after`. Each link has a price for each of a few periods: the earlier job pays for the
 * time up to its end, and the later job earns that up to its start. So a plan that keeps the link never pays more.
 */
export class PrecedencePrices {
  private readonly links: readonly { first: number; second: number }[];
  readonly isLinked: Uint8Array;
  /** By job: no end pays a lower toll. */
  readonly leastToll: Float64Array;
  private readonly likelyEnds: Float64Array;
  private readonly periods: number;
  private readonly period: number;
  /** Rows of sums of prices up to the start of each period: by link, by the job that ends, and by the job that starts. */
  private readonly byLink: Float64Array;
  private readonly paid: Float64Array;
  private readonly earned: Float64Array;
  private readonly open: Float64Array;

  /** Both jobs of a link count from the first one's likely end, so that their tolls are small where they matter. */
  constructor(
    { jobs }: Problem,
    private readonly model: PathModel,
    likelyEnds: Float64Array,
  ) {
    this.likelyEnds = likelyEnds.map((end) => end / model.tick);
    this.links = jobs.flatMap(({ after }, second) => after.map((first) => ({ first, second })));
    this.periods = periodsFor(this.links.length);
    this.period = (model.horizon + 1) / this.periods;
    this.isLinked = new Uint8Array(jobs.length);
    for (const { first, second } of this.links) this.isLinked[first] = this.isLinked[second] = 1;
    this.leastToll = new Float64Array(jobs.length);
    this.byLink = new Float64Array(this.links.length * (this.periods + 1));
    this.paid = new Float64Array(jobs.length * (this.periods + 1));
    this.open = new Float64Array(this.periods + 1);
    this.earned = this.paid.slice();
  }

  /** Takes these prices, after raising any that is under 0. */
  charge(prices: Float64Array): void {
    const { periods, byLink, paid, earned, leastToll } = this;
    const width = periods + 1;
    for (const sums of [paid, earned, leastToll]) sums.fill(0);
    this.links.forEach(({ first, second }, link) => {
      byLink[link * width] = 0;
      for (let period = 0, index = link * periods; period < periods; period++, index++) {
        prices[index] = Math.max(0, prices[index]);
        byLink[link * width + period + 1] = byLink[link * width + period] + prices[index];
      }
      const origin = this.sumAt(byLink, link, this.likelyEnds[first]);
      for (let edge = 0; edge < width; edge++) {
        const toll = (byLink[link * width + edge] -= origin);
        paid[first * width + edge] += toll;
        earned[second * width + edge] += toll;
      }
      leastToll[first] += byLink[link * width];
      leastToll[second] -= byLink[link * width + periods];
    });
  }

  toll(job: number, end: number): number {
    return this.sumAt(this.paid, job, end) - this.sumAt(this.earned, job, end - this.model.duration[job]);
  }

  /** For `openTolls`: adds up the links from a job that has run to one that is left. */
  leave(isLeft: Uint8Array): void {
    const { links, open, byLink } = this;
    open.fill(0);
    for (let link = 0; link < links.length; link++) {
      if (isLeft[links[link].first] || !isLeft[links[link].second]) continue;
      for (let edge = 0; edge < open.length; edge++) open[edge] += byLink[link * open.length + edge];
    }
  }

  /** Once `job` has run too, and ended at `time`: what the later jobs of those links earn at least. */
  openTolls(job: number, time: number): number {
    const own = this.isLinked[job] ? this.sumAt(this.paid, job, time) - this.sumAt(this.earned, job, time) : 0;
    return own + this.sumAt(this.open, 0, time);
  }

  /** `ends` holds, by job, the ticks at which a relaxed plan ends it. */
  findSlope(ends: readonly number[][], prices: Float64Array, slope: Float64Array): void {
    const { periods, period: length } = this;
    this.links.forEach(({ first, second }, link) => {
      for (let period = 0; period < periods; period++) {
        const passed = (time: number): number => Math.max(0, Math.min(1, time / length - period));
        let sum = (ends[second].length - ends[first].length) * passed(this.likelyEnds[first]);
        for (const end of ends[first]) sum += passed(end);
        for (const end of ends[second]) sum -= passed(end - this.model.duration[second]);
        slope[link * periods + period] = prices[link * periods + period] > 0 ? sum : Math.max(0, sum);
      }
    });
  }

  private sumAt(sums: Float64Array, row: number, time: number): number {
    const place = Math.max(0, Math.min(time, this.model.horizon)) / this.period;
    const period = place | 0;
    const at = row * (this.periods + 1) + period;
    return sums[at] + (place - period) * (sums[at + 1] - sums[at]);
  }
}
