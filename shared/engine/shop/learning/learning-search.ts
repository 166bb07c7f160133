import type { IndexedShop } from '../bounds/indexed-shop';
import { Arcs } from './arcs';
import { BranchingRule } from './branching-rule';
import { ConflictAnalysis } from './conflict-analysis';
import { CostLimit } from './cost-limit';
import { truthOf, type DisjunctiveModel } from './disjunctive-model';
import { Nogoods } from './nogoods';
import { ARC, BROKEN_ARC, CIRCLE, KINDS, NOGOOD, Trail, type Literals } from './trail';

const CLASHES_PER_RESTART = 2000;
/** The nogoods are halved once they pass this number, which grows with the clashes. */
const [FIRST_NOGOODS, NOGOODS_PER_CLASH] = [5000, 0.05];

/** Looks for a plan within a cost limit, and learns a nogood from each dead end. */
export class LearningSearch {
  isRefuted = false;
  private readonly trail: Trail;
  private readonly arcs: Arcs;
  private readonly cost: CostLimit;
  private readonly nogoods: Nogoods;
  private readonly rule: BranchingRule;
  private readonly analysis: ConflictAnalysis;
  /** How many events the arcs have seen, and how many the nogoods. */
  private arcsDone = 0;
  private nogoodsDone = 0;
  private ownWork = 0;
  private clashes = 0;
  private nextRestart = CLASHES_PER_RESTART;

  constructor(
    shop: IndexedShop,
    private readonly model: DisjunctiveModel,
    private readonly nogoodBytes: number,
  ) {
    const trail = (this.trail = new Trail(model.least));
    const rule = (this.rule = new BranchingRule(model, trail.least));
    this.arcs = new Arcs(model, trail);
    this.cost = new CostLimit(shop, model.firstPayer, trail);
    this.nogoods = new Nogoods(trail);
    this.analysis = new ConflictAnalysis(trail, this, rule);
    for (let view = 0; view < model.firstChoice; view++)
      this.isRefuted ||= trail.least[view] + trail.least[view ^ 1] > 0 || !this.arcs.propagate(view);
  }

  get work(): number {
    return this.ownWork + this.arcs.work + this.nogoods.work + this.analysis.work;
  }

  get limit(): number {
    return this.cost.limit;
  }

  lowerLimit(limit: number): void {
    if (limit >= this.cost.limit) return;
    this.backtrack(0);
    this.cost.limit = limit;
  }

  /** Once a plan is found. */
  startOf(job: number): number {
    return this.trail.least[2 * job];
  }

  /** Goes on for about so much work. */
  advance(work: number): 'refuted' | 'found' | 'open' {
    const { trail, nogoods } = this;
    for (const until = this.work + work; this.work < until && !this.isRefuted;) {
      if (!this.propagate()) this.learn();
      else if (trail.level === 0 && this.hasTooManyNogoods()) nogoods.halve();
      else if (this.clashes >= this.nextRestart) {
        this.nextRestart = this.clashes + CLASHES_PER_RESTART;
        this.backtrack(0);
      } else {
        const view = this.rule.pick();
        if (view < 0) return 'found';
        this.ownWork += this.model.pairs.length;
        // Without a limit, what is wanted is any plan, and the roomier order leads to one.
        const chosen = this.limit < Infinity ? view : view ^ 1;
        trail.decide(chosen, truthOf(chosen));
      }
    }
    return this.isRefuted ? 'refuted' : 'open';
  }

  explain(event: number, value: number, into: Literals): void {
    const reason = this.trail.reason[event];
    const kind = reason & (KINDS - 1);
    const index = (reason - kind) / KINDS;
    if (kind === ARC) this.arcs.explain(index, value, into);
    else if (kind === BROKEN_ARC) this.arcs.explainBreak(index, event, into);
    else if (kind === NOGOOD) this.nogoods.explain(index, this.trail.view[event], into);
    else if (kind === CIRCLE) this.arcs.explainCircle(into);
    else this.cost.explain(this.trail.view[event], value, event, into);
  }

  private hasTooManyNogoods(): boolean {
    const { count, bytes } = this.nogoods;
    return count > FIRST_NOGOODS + NOGOODS_PER_CLASH * this.clashes || bytes > this.nogoodBytes;
  }

  private learn(): void {
    const { analysis } = this;
    this.isRefuted = this.trail.level === 0;
    if (this.isRefuted) return;
    analysis.analyse();
    this.backtrack(analysis.backLevel);
    this.nogoods.learn(analysis.nogood, analysis.levels);
    this.rule.noteClash();
    this.clashes++;
  }

  private backtrack(level: number): void {
    this.trail.backtrack(level);
    this.arcsDone = this.nogoodsDone = Math.min(this.nogoodsDone, this.trail.size);
  }

  /** The cheapest reasoning first, and of a view's events only the last. False on a clash. */
  private propagate(): boolean {
    const { trail, arcs, nogoods } = this;
    const { latest } = trail;
    const { firstPayer, firstChoice } = this.model;
    for (let isCostStale = trail.level === 0; ;) {
      if (this.arcsDone < trail.size) {
        const view = trail.view[this.arcsDone];
        this.ownWork += 4;
        if (latest[view] !== this.arcsDone++) continue;
        if (view >= firstPayer && view < firstChoice && (view & 1) === 0) isCostStale = true;
        if (!arcs.propagate(view)) return false;
      } else if (isCostStale) {
        isCostStale = false;
        this.ownWork += 2 * (firstChoice - firstPayer);
        if (!this.cost.propagate()) return false;
      } else if (this.nogoodsDone < trail.size) {
        const view = trail.view[this.nogoodsDone];
        if (latest[view] === this.nogoodsDone++ && !nogoods.propagate(view)) return false;
      } else return true;
    }
  }
}
