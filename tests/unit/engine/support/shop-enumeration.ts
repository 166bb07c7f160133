// The oracle for shops: every sequence on every choice of machines, at every whole time that could pay. It walks the
// calendars unit by unit and shares no code with the engine. Quick for five jobs, and bearable for six or seven.
import type { Sequences } from '../../../../shared/engine/outcome';
import type { Mode, ShopProblem } from '../../../../shared/engine/shop-problem';

interface Placed {
  readonly job: number;
  readonly machine: number;
  readonly start: number;
  readonly end: number;
  readonly changeoverCost: number;
}

class Enumeration {
  best = Infinity;
  private readonly placed: Placed[] = [];
  /** By job; -1 until it is placed. */
  private readonly ends: number[];
  private readonly workedBy: number[][];

  constructor(
    private readonly problem: ShopProblem,
    private readonly given?: Sequences,
  ) {
    this.ends = problem.jobs.map(() => -1);
    this.workedBy = problem.shop.calendars.map(() => [0]);
  }

  /** Adds jobs in the order of their starts. */
  extend(mayWait: boolean): void {
    const { problem, placed, ends } = this;
    const cost = this.costSoFar();
    if (cost >= this.best) return;
    if (placed.length === ends.length) this.best = cost === -Infinity ? 0 : cost;
    for (const [job, { after, deadline }] of problem.jobs.entries()) {
      if (ends[job] >= 0 || after.some((earlier) => ends[earlier] < 0)) continue;
      for (const mode of problem.shop.operations[job].modes) {
        if (!this.isInTurn(job, mode.machine)) continue;
        for (const next of this.placings(job, mode)) {
          if (next.end > deadline) break;
          placed.push(next);
          ends[job] = next.end;
          this.extend(mayWait);
          placed.pop();
          ends[job] = -1;
          // Waiting can only pay while the job is early: any later start may be brought forward at no cost.
          if (!mayWait || !this.isEarly(job, next.end)) break;
        }
      }
    }
  }

  private worked(calendar: number, time: number): number {
    const { opens, closes } = this.problem.shop.calendars[calendar];
    const table = this.workedBy[calendar];
    for (let unit = table.length - 1; unit < time; unit++)
      table.push(table[unit] + Number(opens.some((from, period) => from <= unit && unit < closes[period])));
    return table[Math.max(0, time)];
  }

  private isInTurn(job: number, machine: number): boolean {
    if (!this.given) return true;
    const { order, machines = [] } = this.given;
    const position = order.indexOf(job);
    const waitsFor = (other: number, at: number) => machines[at] === machine && this.ends[other] < 0;
    const isFree = this.problem.shop.machines[machine].unlimited || !order.slice(0, position).some(waitsFor);
    return machines[position] === machine && isFree;
  }

  /** Every way to start the job on the machine behind all that are placed, from the earliest on. */
  private *placings(job: number, { machine, duration }: Mode): Generator<Placed> {
    const { jobs, shop } = this.problem;
    const { lag, tools, pin } = shop.operations[job];
    const { calendar, unlimited, changeovers } = shop.machines[machine];
    const worked = (time: number) => this.worked(calendar, time);
    const last = unlimited ? undefined : this.placed.filter((other) => other.machine === machine).at(-1);
    const changeover =
      (last ? changeovers?.between[jobs[last.job].family] : changeovers?.initial)?.[jobs[job].family] ?? 0;
    if (changeover === Infinity) return;
    const free = last?.end ?? 0;
    const waits = jobs[job].after.map((earlier) => this.ends[earlier] + lag);
    for (let start = Math.max(free, jobs[job].release, this.placed.at(-1)?.start ?? 0, ...waits); ; start++) {
      if (pin !== undefined && worked(start) > worked(pin)) return;
      const isOpen = worked(start + 1) > worked(start);
      if (!isOpen && (duration > 0 || pin !== undefined || worked(start) === worked(start - 1))) continue;
      if (worked(start) - worked(free) < changeover || start < (pin ?? 0)) continue;
      const holders = (tool: number) =>
        this.placed.filter((other) => other.end > start && shop.operations[other.job].tools.includes(tool)).length;
      if (tools.some((tool) => holders(tool) >= shop.toolCounts[tool])) continue;
      let end = start;
      while (worked(end) - worked(start) < duration) end++;
      yield { job, machine, start, end, changeoverCost: changeover * (changeovers?.rate ?? 0) };
    }
  }

  private payersWith(job: number): readonly number[] {
    return this.problem.shop.jointEnds.find((members) => members.includes(job)) ?? [job];
  }

  private isEarly(job: number, end: number): boolean {
    const [payer] = this.payersWith(job);
    return this.worked(this.problem.shop.operations[payer].costCalendar, end) < this.problem.jobs[payer].earlyBefore;
  }

  /** Exact once all jobs are placed. Until then, one that is still to come is at least as late as the last start. */
  private costSoFar(): number {
    const { goal, jobs, shop } = this.problem;
    const now = this.placed.at(-1)?.start ?? 0;
    const costs = jobs.flatMap((job, index) => {
      if (job.due === Infinity) return [];
      const ends = this.payersWith(index).map((member) => this.ends[member]);
      const isOver = !ends.includes(-1);
      const end = this.worked(shop.operations[index].costCalendar, Math.max(isOver ? 0 : now, ...ends));
      if (goal === 'max-lateness') return end - job.due;
      if (end > job.due) return goal === 'late-jobs' ? 1 : job.lateFee + job.lateRate * (end - job.due);
      return goal === 'jit' && isOver ? job.earlyRate * Math.max(0, job.earlyBefore - end) : 0;
    });
    if (goal === 'max-lateness') return Math.max(...costs);
    return [...costs, ...this.placed.map((each) => each.changeoverCost)].reduce((sum, cost) => sum + cost, 0);
  }
}

/**
 * The least cost of any plan; Infinity if there is none. With `given`, only of plans in which each machine runs those
 * jobs in that sequence; the tools may still pass between them in any way.
 */
export function shopOptimumByEnumeration(problem: ShopProblem, given?: Sequences): number {
  const enumeration = new Enumeration(problem, given);
  enumeration.extend(false);
  if (problem.goal === 'jit' && enumeration.best < Infinity) enumeration.extend(true);
  return enumeration.best;
}
