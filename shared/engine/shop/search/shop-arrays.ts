import type { Changeovers } from '../../problem';
import type { ShopProblem } from '../../shop-problem';
import { workingTimeOf, type WorkingTime } from '../../working-time';
import { CalendarIndex } from './calendar-index';

/** Lists of lists in two arrays: those of `key` are `items[first[key]]` up to `items[first[key + 1]]`. */
export interface Lists {
  readonly first: Int32Array;
  readonly items: Int32Array;
}

function toLists(lists: readonly (readonly number[])[]): Lists {
  const first = new Int32Array(lists.length + 1);
  lists.forEach((list, key) => (first[key + 1] = first[key] + list.length));
  const items = new Int32Array(first[lists.length]);
  lists.forEach((list, key) => items.set(list, first[key]));
  return { first, items };
}

/**
 * A shop in flat arrays. The *nodes* are the jobs, and then one of no length behind the members of each joint end.
 * A *lane* is a machine or one unit of a tool. Lanes are rings of *links*, numbered so: each node's link on its machine,
 * each lane's head, the link `none`, and each job's links on its tools.
 */
export class ShopArrays {
  readonly jobs: number;
  readonly nodes: number;
  readonly lanes: number;
  readonly none: number;
  readonly links: number;
  /** By link: its node. A head and `none` own themselves. */
  readonly owner: Int32Array;
  /** By node: its tool links run from here to the next node's. */
  readonly firstToolLink: Int32Array;
  /** By tool link: the lanes that it may take. */
  readonly firstUnit: Int32Array;
  readonly unitCount: Int32Array;
  readonly predecessors: Lists;
  readonly successors: Lists;
  /** By node: the first of each, or `none`. */
  readonly predecessor: Int32Array;
  readonly successor: Int32Array;
  /** By node: 1 if it has tools, or more than one predecessor or successor. */
  readonly hasMoreArcs: Uint8Array;
  readonly lag: Float64Array;
  readonly family: Int32Array;
  /** By job: its modes run from here to the next job's. */
  readonly firstMode: Int32Array;
  readonly modeMachine: Int32Array;
  readonly modeDuration: Float64Array;
  /** By machine. */
  readonly clocks: readonly WorkingTime[];
  readonly changeovers: readonly (Changeovers | undefined)[];
  readonly isUnlimited: Uint8Array;
  /** By machine: its calendar, or -1 if it never closes. */
  readonly calendarOf: Int32Array;
  readonly calendars: readonly CalendarIndex[];
  readonly hasChangeovers: boolean;
  readonly meanDuration: number;

  constructor(readonly problem: ShopProblem) {
    const { jobs, shop } = problem;
    const { machines, operations, jointEnds } = shop;
    this.jobs = jobs.length;
    this.nodes = jobs.length + jointEnds.length;

    const before = [...jobs.map((job) => job.after), ...jointEnds];
    const behind = before.map((): number[] => []);
    before.forEach((list, node) => list.forEach((earlier) => behind[earlier].push(node)));
    [this.predecessors, this.successors] = [toLists(before), toLists(behind)];
    this.lag = Float64Array.from(before, (list, node) => (list.length > 0 ? (operations[node]?.lag ?? 0) : 0));
    this.family = Int32Array.from(jobs, (job) => job.family);

    ({ first: this.firstMode, items: this.modeMachine } = toLists(
      operations.map(({ modes }) => modes.map((mode) => mode.machine)),
    ));
    this.modeDuration = new Float64Array(this.modeMachine.length);
    operations.forEach(({ modes }, job) =>
      modes.forEach(({ duration }, at) => (this.modeDuration[this.firstMode[job] + at] = duration)),
    );
    this.meanDuration = Math.max(1, jobs.reduce((sum, job) => sum + job.duration, 0) / jobs.length);
    this.clocks = machines.map(({ calendar }) => workingTimeOf(shop.calendars[calendar]));
    this.changeovers = machines.map((machine) => machine.changeovers);
    this.hasChangeovers = this.changeovers.some((table) => table !== undefined);
    this.isUnlimited = Uint8Array.from(machines, (machine) => Number(machine.unlimited));
    this.calendarOf = Int32Array.from(machines, ({ calendar }, at) => (this.clocks[at].isAlwaysOpen ? -1 : calendar));
    this.calendars = shop.calendars.map((calendar) => new CalendarIndex(calendar));

    const tools = toLists(before.map((_, node) => operations[node]?.tools ?? []));
    const users = shop.toolCounts.map(() => 0);
    for (const tool of tools.items) users[tool]++;
    const units = shop.toolCounts.map((count, tool) => Math.min(count, users[tool]));
    let lanes = machines.length;
    const firstUnits = units.map((count) => (lanes += count) - count);
    this.lanes = lanes;
    this.none = this.nodes + lanes;
    this.predecessor = Int32Array.from(before, (list) => list[0] ?? this.none);
    this.successor = Int32Array.from(behind, (list) => list[0] ?? this.none);
    this.hasMoreArcs = Uint8Array.from(before, (list, node) =>
      Number(list.length > 1 || behind[node].length > 1 || tools.first[node] < tools.first[node + 1]),
    );
    this.links = this.none + 1 + tools.items.length;
    this.firstToolLink = tools.first.map((first) => this.none + 1 + first);
    this.owner = Int32Array.from({ length: this.links }, (_, link) => link);
    for (let job = 0; job < this.jobs; job++)
      this.owner.fill(job, this.firstToolLink[job], this.firstToolLink[job + 1]);
    [this.firstUnit, this.unitCount] = [new Int32Array(this.links), new Int32Array(this.links)];
    tools.items.forEach((tool, index) => {
      this.firstUnit[this.none + 1 + index] = firstUnits[tool];
      this.unitCount[this.none + 1 + index] = units[tool];
    });
  }

  /** The end of so much work on the machine from `start` on; with less than none, the start of work that ends then. */
  workFrom(machine: number, start: number, work: number): number {
    if (this.calendarOf[machine] < 0) return start + work;
    const calendar = this.calendars[this.calendarOf[machine]];
    return calendar.endAt(calendar.workedAt(start) + work);
  }

  workedAt(machine: number, time: number): number {
    return this.calendarOf[machine] < 0 ? time : this.calendars[this.calendarOf[machine]].workedAt(time);
  }

  /** The first moment from `time` on at which the machine can work. */
  openingFrom(machine: number, time: number): number {
    return this.workFrom(machine, time, 1) - 1;
  }

  /** The job's mode on that machine, or -1. */
  modeOn(job: number, machine: number): number {
    for (let mode = this.firstMode[job]; mode < this.firstMode[job + 1]; mode++) {
      if (this.modeMachine[mode] === machine) return mode;
    }
    return -1;
  }

  /** Before job `to`, behind the link `from`, which may be the machine's head. */
  changeover(machine: number, from: number, to: number): number {
    const table = this.changeovers[machine];
    if (table === undefined) return 0;
    return (from < this.jobs ? table.between[this.family[from]] : table.initial)[this.family[to]];
  }
}
