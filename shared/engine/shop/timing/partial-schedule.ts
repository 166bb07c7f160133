import type { Mode, ShopProblem } from '../../shop-problem';
import { workingTimeOf, type WorkingTime } from '../../working-time';

/** A job that runs out of turn, or behind a forbidden change, outweighs any missed date. */
const IMPOSSIBLE = 2 ** 44;

/** Jobs appended one by one to their machines and tools, each as early as those before it allow. By job. */
export class PartialSchedule {
  readonly start: Float64Array;
  /** -1 until the job is placed. */
  readonly end: Float64Array;
  excess = 0;
  changeoverCost = 0;
  private readonly clocks: WorkingTime[];
  private readonly lastOn: Int32Array;
  /** When each of a tool's units is free. */
  private readonly toolsFree: Float64Array[];

  constructor(private readonly problem: ShopProblem) {
    const { machines, calendars, toolCounts } = problem.shop;
    this.start = new Float64Array(problem.jobs.length);
    this.end = new Float64Array(problem.jobs.length).fill(-1);
    this.clocks = machines.map(({ calendar }) => workingTimeOf(calendars[calendar]));
    this.lastOn = new Int32Array(machines.length).fill(-1);
    this.toolsFree = toolCounts.map((count) => new Float64Array(Math.min(count, problem.jobs.length)));
  }

  changeoverTo(job: number, machine: number): number {
    const { jobs, shop } = this.problem;
    const [{ changeovers }, last] = [shop.machines[machine], this.lastOn[machine]];
    return changeovers
      ? (last < 0 ? changeovers.initial : changeovers.between[jobs[last].family])[jobs[job].family]
      : 0;
  }

  /** `units` names one for each of the job's tools; without them it takes those that are free. */
  startOn(job: number, { machine, duration }: Mode, units?: readonly number[]): number {
    const { jobs, shop } = this.problem;
    const { lag, tools, pin } = shop.operations[job];
    const [clock, last, changeover] = [this.clocks[machine], this.lastOn[machine], this.changeoverTo(job, machine)];
    let ready = clock.after(last < 0 ? 0 : this.end[last], changeover === Infinity ? 0 : changeover);
    ready = Math.max(ready, jobs[job].release, pin === undefined ? 0 : clock.nextOpening(pin));
    for (const earlier of jobs[job].after) if (this.end[earlier] >= 0) ready = Math.max(ready, this.end[earlier] + lag);
    for (let index = 0; index < tools.length; index++) {
      ready = Math.max(ready, this.toolsFree[tools[index]][units?.[index] ?? this.unitFreeBy(tools[index], ready)]);
    }
    return clock.earliestStart(ready, duration);
  }

  endOn(job: number, mode: Mode): number {
    return this.clocks[mode.machine].after(this.startOn(job, mode), mode.duration);
  }

  /** The unit that became free last by then, which leaves the others for jobs that could start sooner; else the next. */
  unitFreeBy(tool: number, time: number): number {
    const free = this.toolsFree[tool];
    let best = 0;
    for (let unit = 1; unit < free.length; unit++) {
      if (free[best] > time ? free[unit] < free[best] : free[unit] <= time && free[unit] > free[best]) best = unit;
    }
    return best;
  }

  append(job: number, mode: Mode, units?: readonly number[]): void {
    const { jobs, shop } = this.problem;
    const { tools, pin } = shop.operations[job];
    const { unlimited, changeovers } = shop.machines[mode.machine];
    const [clock, changeover, start] = [
      this.clocks[mode.machine],
      this.changeoverTo(job, mode.machine),
      this.startOn(job, mode, units),
    ];
    const end = clock.after(start, mode.duration);
    this.excess += Math.max(0, end - jobs[job].deadline) + (pin === undefined ? 0 : start - clock.nextOpening(pin));
    if (changeover === Infinity || jobs[job].after.some((earlier) => this.end[earlier] < 0)) this.excess += IMPOSSIBLE;
    if (changeover < Infinity) this.changeoverCost += changeover * (changeovers?.rate ?? 0);
    [this.start[job], this.end[job]] = [start, end];
    if (!unlimited) this.lastOn[mode.machine] = job;
    tools.forEach((tool, index) => (this.toolsFree[tool][units?.[index] ?? this.unitFreeBy(tool, start)] = end));
  }
}
