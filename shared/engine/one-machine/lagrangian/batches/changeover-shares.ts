/** Runs are looked at whole up to about this many jobs, and in pieces beyond. That takes a span of periods, within limits. */
const [WHOLE_JOBS, LEAST_SPAN, MOST_SPAN] = [22, 5, 20];
const BINS = 24;

export interface FamilyTerms {
  /** The machine time of each of the family's jobs. */
  readonly occupied: Float64Array;
  /** `[job × periods + period]`: how much more the job pays if it ends in that period than where it pays least. */
  readonly regret: Float64Array;
  /** By job: the most that it may take on. */
  readonly ceiling: Float64Array;
  /** By period: what the changeover into a run is worth at least, if the run's first job ends in that period. */
  readonly entry: Float64Array;
  /** By period: the price of a unit of time. */
  readonly prices: Float64Array;
  readonly period: number;
}

/**
 * Shares the changeovers into one family out among its jobs, by the dual ascent of facility location (Erlenkotter). The
 * shares are such that no run of the family's jobs can collect more of them, less the jobs' regrets and the price of its
 * idle time, than its changeover is worth. So every plan pays their sum, by changeovers or by regrets.
 *
 * A run that spans k periods must fill about k − 1 of them. That is priced at a rent, so what it can collect is at most
 * Σ max(0, share − least regret in the span + rent × time) − rent × filling, at any rent up to the price of idle time.
 */
export class ChangeoverShares {
  readonly shares: Float64Array;
  /** Elementary steps that the caller has not yet taken off. */
  work = 0;
  private readonly periods: number;
  private readonly span: number;
  /** By `first period × span + further periods`: the rent, and how much more such a run may collect. */
  private readonly rent: Float64Array;
  private readonly slack: Float64Array;
  /** The span may begin in the middle of a period, or end in the middle of a job. */
  private readonly unfilled: number;
  private readonly least: Float64Array;
  private readonly gainIn = new Float64Array(BINS + 1);
  private readonly timeIn = new Float64Array(BINS + 1);

  constructor(private readonly terms: FamilyTerms) {
    this.periods = terms.prices.length;
    const meanTime = terms.occupied.reduce((sum, time) => sum + time) / terms.occupied.length;
    const span = (this.span = Math.max(
      LEAST_SPAN,
      Math.min(MOST_SPAN, Math.ceil((WHOLE_JOBS * meanTime) / terms.period)),
    ));
    this.shares = new Float64Array(terms.occupied.length);
    this.least = this.shares.slice();
    this.rent = new Float64Array(this.periods * span);
    this.slack = Float64Array.from(this.rent, (_, run) => this.allowance(Math.floor(run / span), run % span));
    this.unfilled = terms.occupied.reduce((most, time) => Math.max(most, time), terms.period);
  }

  /** Looks for the rents that leave the runs from this period the most slack. */
  chooseRents(first: number): void {
    const { least, shares, gainIn, timeIn, periods, span } = this;
    const { occupied, regret, prices, period } = this.terms;
    least.fill(Infinity);
    for (let further = 0, dearest = Infinity; further < span && first + further < periods; further++) {
      dearest = Math.min(dearest, prices[first + further]);
      gainIn.fill(0);
      timeIn.fill(0);
      for (let job = 0; job < least.length; job++) {
        const gain = shares[job] - (least[job] = Math.min(least[job], regret[job * periods + first + further]));
        if (gain + dearest * occupied[job] <= 0) continue;
        // The job is worth taking at the rents from dearest × (bin / BINS)² on.
        const bin = gain >= 0 ? 0 : Math.min(BINS, Math.ceil(BINS * Math.sqrt(-gain / (dearest * occupied[job]))));
        gainIn[bin] += gain;
        timeIn[bin] += occupied[job];
      }
      const run = first * span + further;
      let [gain, spare] = [0, Math.min(0, this.unfilled - further * period)];
      for (let bin = 0; bin <= BINS; bin++) {
        const rent = dearest * (bin / BINS) ** 2;
        const slack = this.allowance(first, further) - (gain += gainIn[bin]) - rent * (spare += timeIn[bin]);
        if (slack <= this.slack[run]) continue;
        this.slack[run] = slack;
        this.rent[run] = rent;
      }
    }
    this.work += span * (2 * least.length + BINS);
  }

  /** Raises the job's share by as much as the runs allow, up to `step`. */
  raise(job: number, step: number): void {
    const { rent, slack, periods, span } = this;
    const { regret, occupied, ceiling } = this.terms;
    const [old, time, row] = [this.shares[job], occupied[job], job * periods];
    let share = Math.min(old + step, ceiling[job]);
    for (let first = 0; first < periods && share > old; first++) {
      for (let last = first, run = first * span, least = Infinity; last < Math.min(periods, first + span); run++) {
        least = Math.min(least, regret[row + last++]);
        share = Math.min(share, slack[run] + Math.max(old, least - rent[run] * time));
      }
    }
    this.work += periods * span;
    if (share <= old) return;
    for (let first = 0; first < periods; first++) {
      for (let last = first, run = first * span, least = Infinity; last < Math.min(periods, first + span); run++) {
        least = Math.min(least, regret[row + last++]);
        slack[run] -= Math.max(0, share - Math.max(old, least - rent[run] * time));
      }
    }
    this.shares[job] = share;
  }

  /** A piece of a longer run has no changeover of its own. */
  private allowance(first: number, further: number): number {
    return further < this.span - 1 ? this.terms.entry[first] : 0;
  }
}
