import type { Random } from '../../random';
import type { TrialPlan } from './trial-plan';

const MOST_NODES = 200;
const RANDOM_TRIES = 8;

/** Why a costly node ends when it does: the chain of jobs behind which it waits. Only a change there can help it. */
export class CriticalPath {
  /** The costly node, or -1 if there is none. */
  target = -1;
  /** The links on the path whose job waits for the one before it on that lane, last first. */
  readonly waits = new Int32Array(MOST_NODES);
  waitCount = 0;
  /** The jobs on the path, last first. */
  readonly jobs = new Int32Array(MOST_NODES);
  jobCount = 0;

  constructor(
    private readonly plan: TrialPlan,
    private readonly random: Random,
  ) {}

  /** Draws a costly node and follows its path. */
  draw(): void {
    const { heads, shop, sequencing } = this.plan;
    const { first, items } = shop.predecessors;
    this.target = this.drawCostly();
    this.waitCount = this.jobCount = 0;
    for (let node = this.target; node >= 0 && node < shop.nodes && this.jobCount < MOST_NODES;) {
      if (node < shop.jobs) this.jobs[this.jobCount++] = node;
      let cause = -1;
      let ready = heads.notBefore[node];
      for (let entry = first[node]; entry < first[node + 1]; entry++) {
        const time = heads.end[items[entry]] + shop.lag[node];
        if (time < ready) continue;
        ready = time;
        cause = items[entry];
      }
      let waiting = node;
      let free = heads.machineReadyAt(node);
      for (let link = shop.firstToolLink[node]; link < shop.firstToolLink[node + 1]; link++) {
        const time = heads.end[shop.owner[sequencing.previous[link]]];
        if (time <= free) continue;
        free = time;
        waiting = link;
      }
      if (free > ready || (free === ready && this.random.below(2) === 0)) {
        cause = shop.owner[sequencing.previous[waiting]];
        if (cause < shop.nodes) this.waits[this.waitCount++] = waiting;
      }
      node = cause;
    }
    this.plan.spend(2 * this.jobCount);
  }

  private drawCostly(): number {
    const priced = this.plan.costs.priced;
    if (priced.length === 0) return -1;
    // While a rule is broken, the nodes that break it get half of the attention.
    const isOverrunOnly = this.plan.costs.overrun > 0 && this.random.below(2) === 0;
    let index = 0;
    for (let tries = 0; tries < priced.length + RANDOM_TRIES; tries++) {
      index = tries < RANDOM_TRIES ? this.random.below(priced.length) : index + 1 === priced.length ? 0 : index + 1;
      if (this.isCostly(priced[index], isOverrunOnly)) return priced[index];
      this.plan.spend(tries & 1);
    }
    return -1;
  }

  private isCostly(node: number, isOverrunOnly: boolean): boolean {
    const { heads, objective, costs } = this.plan;
    if (heads.end[node] > costs.lastEnd[node]) return true;
    if (isOverrunOnly || objective.due[node] === Infinity) return false;
    return objective.cost(node, objective.workedAt(node, heads.end[node])) > 0;
  }
}
