import type { Solution } from '../outcome';
import type { Problem } from '../problem';
import type { OpenPeriods, ShopFloor } from '../shop-problem';
import { addJob } from './job-cost';

/** Measures a calendar without the arithmetic that the methods use. */
class Ruler {
  private readonly before: number[] = [0];

  constructor(private readonly calendar: OpenPeriods) {
    calendar.opens.forEach((from, period) => this.before.push(this.before[period] + calendar.closes[period] - from));
  }

  /** The open time from 0 to `time`. */
  worked(time: number): number {
    const { opens, closes } = this.calendar;
    let period = -1;
    for (let stride = 2 ** (31 - Math.clz32(opens.length)); stride >= 1; stride /= 2) {
      if (period + stride < opens.length && opens[period + stride] <= time) period += stride;
    }
    return period < 0 ? 0 : this.before[period] + Math.min(time, closes[period]) - opens[period];
  }

  /** Whether the unit of time that begins at `time` is open. */
  isOpen(time: number): boolean {
    return this.worked(time + 1) > this.worked(time);
  }

  /** The first time from `start` on by which `work` is done. */
  endOf(start: number, work: number): number {
    const { opens, closes } = this.calendar;
    if (opens.length === 1 || work === 0) return start + work;
    const target = this.worked(start) + work;
    let period = 0;
    for (let stride = 2 ** (31 - Math.clz32(closes.length)); stride >= 1; stride /= 2) {
      if (period + stride < closes.length && this.before[period + stride] < target) period += stride;
    }
    return opens[period] + target - this.before[period];
  }
}

const rulers = new WeakMap<OpenPeriods, Ruler>();

function rulerOf(calendar: OpenPeriods): Ruler {
  let ruler = rulers.get(calendar);
  if (!ruler) rulers.set(calendar, (ruler = new Ruler(calendar)));
  return ruler;
}

/** A tool with a count of k passes its jobs along k chains, each job ending by the start of the next. */
function faultInTools(shop: ShopFloor, starts: Float64Array, ends: Float64Array): string | undefined {
  const users: number[][] = shop.toolCounts.map(() => []);
  shop.operations.forEach(({ tools }, job) => tools.forEach((tool) => users[tool].push(job)));
  for (const [tool, jobs] of users.entries()) {
    let holders: number[] = [];
    for (const job of jobs.sort((a, b) => starts[a] - starts[b] || ends[a] - ends[b])) {
      holders = [...holders.filter((holder) => ends[holder] > starts[job]), job];
      if (holders.length > shop.toolCounts[tool]) return `Job ${job} starts while tool ${tool} is in use.`;
    }
  }
  return undefined;
}

function costOfJobs({ goal, jobs }: Problem, shop: ShopFloor, ends: Float64Array): number {
  const paidAt = ends.slice();
  for (const members of shop.jointEnds)
    for (const job of members) paidAt[members[0]] = Math.max(paidAt[members[0]], ends[job]);
  let total: number | undefined;
  jobs.forEach((job, index) => {
    const ruler = rulerOf(shop.calendars[shop.operations[index].costCalendar]);
    if (job.due !== Infinity) total = addJob(goal, total, job, ruler.worked(paidAt[index]));
  });
  return total ?? 0;
}

/** The first thing that is wrong with a shop's solution, whose order holds each job once, behind those it waits for. */
export function findShopFault(problem: Problem, shop: ShopFloor, solution: Solution): string | undefined {
  const { jobs } = problem;
  const [starts, ends] = [new Float64Array(jobs.length), new Float64Array(jobs.length)];
  const lastOn = new Int32Array(shop.machines.length).fill(-1);
  let changeoverCost = 0;
  for (const [position, job] of solution.order.entries()) {
    const { modes, lag, pin } = shop.operations[job];
    const mode = modes.find(({ machine }) => machine === solution.machines?.[position]);
    if (!mode) return `Job ${job} is on a machine that cannot run it.`;
    const { calendar, unlimited, changeovers } = shop.machines[mode.machine];
    const ruler = rulerOf(shop.calendars[calendar]);
    const start = solution.starts[position];
    if (!Number.isSafeInteger(start)) return `Job ${job} does not start at a whole time.`;
    if (start < jobs[job].release) return `Job ${job} starts before its release.`;
    if (!ruler.isOpen(start) && (mode.duration > 0 || !ruler.isOpen(start - 1)))
      return `Job ${job} starts in closed time.`;
    if (pin !== undefined && (!ruler.isOpen(start) || ruler.worked(start) !== ruler.worked(pin)))
      return `Job ${job} misses its pin.`;
    starts[job] = start;
    ends[job] = ruler.endOf(start, mode.duration);
    if (ends[job] > jobs[job].deadline) return `Job ${job} misses its deadline.`;
    for (const earlier of jobs[job].after)
      if (start < ends[earlier] + lag) return `Job ${job} does not wait for job ${earlier}.`;
    if (unlimited) continue;
    const last = lastOn[mode.machine];
    const free = last < 0 ? 0 : ends[last];
    const changeover =
      (last < 0 ? changeovers?.initial : changeovers?.between[jobs[last].family])?.[jobs[job].family] ?? 0;
    if (start < free || ruler.worked(start) - ruler.worked(free) < changeover)
      return `Job ${job} starts before its machine is ready.`;
    changeoverCost += changeover * (changeovers?.rate ?? 0);
    lastOn[mode.machine] = job;
  }
  const cost = costOfJobs(problem, shop, ends) + changeoverCost;
  return (
    faultInTools(shop, starts, ends) ??
    (cost === solution.cost ? undefined : `The plan costs ${cost}, not ${solution.cost}.`)
  );
}
