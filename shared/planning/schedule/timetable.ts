import type { Mode } from '../../engine/shop-problem';
import { type Area, changeoverOn, heldStart, modeOn, timeOn } from '../compile/area';
import type { Ticks } from '../compile/axis';
import { type Schedule, inTimeOrder } from './schedule';
import { ToolHolders, countBefore } from './tool-holders';

/** A place for a job: `index` counts in its machine's sequence. */
export interface Slot {
  readonly machine: number;
  readonly index: number;
  readonly start: Ticks;
}

export interface SlotLimits {
  readonly firstIndex?: number;
  readonly lastIndex?: number;
  /** The most that the job may add to its machine's changeover time. */
  readonly addedChangeover?: Ticks;
}

/** Jobs at fixed times on their machines and tools, and the idle time between them in which another would fit. */
export class Timetable {
  /** By job; -1 while it has no place. */
  readonly machine: number[];
  readonly start: Ticks[];
  readonly end: Ticks[];
  /** By machine. One that is unlimited has none. */
  readonly sequences: number[][];
  readonly tools: ToolHolders;
  /** How many places have been tried, for those who must bound their work. */
  tried = 0;

  constructor(
    private readonly area: Area,
    schedule?: Schedule,
  ) {
    [this.machine, this.start, this.end] = [-1, 0, 0].map((unplaced) => area.jobs.map(() => unplaced));
    this.sequences = area.machines.map(() => []);
    this.tools = new ToolHolders(area, this.start, this.end);
    for (const job of schedule?.order ?? []) {
      const machine = schedule?.machine[job] ?? 0;
      this.place(job, { machine, index: this.sequences[machine].length, start: schedule?.start[job] ?? 0 });
    }
  }

  place(job: number, { machine, index, start }: Slot): void {
    [this.machine[job], this.start[job]] = [machine, start];
    this.end[job] = timeOn(this.area, machine).after(start, modeOn(this.area.jobs[job], machine).duration);
    if (!this.area.machines[machine].unlimited) this.sequences[machine].splice(index, 0, job);
    this.tools.add(job);
  }

  /** Puts the running, pinned and frozen jobs at their times, on the machine that `wanted` names if they may. */
  placeHeldJobs(wanted: Schedule): void {
    const { area } = this;
    const rank = new Map(wanted.order.map((job, position) => [job, position]));
    const held = area.jobs.flatMap(({ hold, duration }, job) => (hold ? { job, hold, duration } : []));
    held.sort(
      (a, b) => a.hold.at - b.hold.at || a.duration - b.duration || (rank.get(a.job) ?? 0) - (rank.get(b.job) ?? 0),
    );
    for (const { job, hold } of held) {
      const isFree = (mode: Mode): boolean =>
        this.earliestSlot(job, mode, hold.at)?.start === heldStart(area, hold, mode.machine);
      const { machine } =
        hold.modes.find((mode) => mode.machine === wanted.machine[job]) ?? hold.modes.find(isFree) ?? hold.modes[0];
      this.place(job, { machine, index: this.sequences[machine].length, start: heldStart(area, hold, machine) });
    }
  }

  /** Returns the place that it had. */
  remove(job: number): Slot {
    const [machine, start] = [this.machine[job], this.start[job]];
    const sequence = this.sequences[machine];
    const index = Math.max(0, sequence.indexOf(job, countBefore(sequence, this.start, start)));
    sequence.splice(index, 1);
    this.tools.remove(job);
    this.machine[job] = -1;
    return { machine, index, start };
  }

  /** By its release, and by those of the jobs that it waits for that have a place. */
  readyAt(job: number): Ticks {
    const { after, release, lag } = this.area.jobs[job];
    return after.reduce(
      (ready, earlier) => (this.machine[earlier] < 0 ? ready : Math.max(ready, this.end[earlier] + lag)),
      release,
    );
  }

  /** By its deadline, and by those of its followers that have a place. */
  neededBy(job: number, followers: readonly number[]): Ticks {
    const { jobs } = this.area;
    return followers.reduce(
      (by, next) => (this.machine[next] < 0 ? by : Math.min(by, this.start[next] - jobs[next].lag)),
      jobs[job].deadline,
    );
  }

  /** When the machine is set up for the job, if that came at this index. Infinity behind a forbidden change. */
  setUpAt(job: number, machine: number, index: number): Ticks {
    const previous = this.sequences[machine][index - 1] ?? -1;
    const changeover = changeoverOn(this.area, machine, previous, job);
    return changeover === Infinity
      ? changeover
      : timeOn(this.area, machine).after(previous < 0 ? 0 : this.end[previous], changeover);
  }

  /** Whether the neighbours of a place that has been left can follow each other as they are timed. */
  closesUp({ machine, index }: Slot): boolean {
    const next = this.sequences[machine][index];
    return next === undefined || this.setUpAt(next, machine, index) <= this.start[next];
  }

  addedChangeover(job: number, { machine, index }: Omit<Slot, 'start'>): Ticks {
    const [previous = -1, next] = [this.sequences[machine][index - 1], this.sequences[machine][index]];
    const time = (from: number, to: number | undefined): Ticks =>
      to === undefined ? 0 : changeoverOn(this.area, machine, from, to);
    return time(previous, job) + time(job, next) - time(previous, next);
  }

  /** The first idle time from `from` on that holds the job. One of no length goes behind others at that moment. */
  earliestSlot(job: number, { machine, duration }: Mode, from: Ticks, limits: SlotLimits = {}): Slot | undefined {
    const [sequence, time] = [this.sequences[machine], timeOn(this.area, machine)];
    const last = Math.min(sequence.length, limits.lastIndex ?? Infinity);
    for (
      let index = Math.max(countBefore(sequence, this.start, from), limits.firstIndex ?? 0);
      index <= last;
      index++
    ) {
      const [setUp, by] = [this.setUpAt(job, machine, index), this.mustEndBy(job, machine, index)];
      if (!this.allows(job, { machine, index }, limits) || setUp === Infinity) continue;
      for (let start = time.earliestStart(Math.max(from, setUp), duration); start <= by;) {
        const end = time.after(start, duration);
        if (end > by || (index < last && this.end[sequence[index]] === start)) break;
        const holders = this.tools.inTheWay(job, start, end);
        if (!holders) return { machine, index, start };
        this.tried++;
        start = time.earliestStart(Math.min(...holders.map((other) => this.end[other])), duration);
      }
    }
    return undefined;
  }

  /** The place that starts exactly then, if it is idle for long enough. */
  slotAt(job: number, mode: Mode, start: Ticks): Slot | undefined {
    const index = countBefore(this.sequences[mode.machine], this.start, start);
    const slot = this.earliestSlot(job, mode, start, { lastIndex: index });
    return slot?.start === start ? slot : undefined;
  }

  /** The last idle time that holds the job by `until`. One of no length goes before others at that moment. */
  latestSlot(job: number, { machine, duration }: Mode, until: Ticks, limits: SlotLimits = {}): Slot | undefined {
    const [sequence, time, first] = [this.sequences[machine], timeOn(this.area, machine), limits.firstIndex ?? 0];
    for (
      let index = Math.max(first, Math.min(countBefore(sequence, this.start, until), limits.lastIndex ?? Infinity));
      index >= first;
      index--
    ) {
      const [setUp, by] = [this.setUpAt(job, machine, index), Math.min(until, this.mustEndBy(job, machine, index))];
      if (!this.allows(job, { machine, index }, limits) || by < 0) continue;
      for (let start = time.latestStart(by, duration); start >= setUp;) {
        const end = time.after(start, duration);
        if (index > first && this.start[sequence[index - 1]] === end) break;
        const holders = this.tools.inTheWay(job, start, end);
        if (!holders) return { machine, index, start };
        start = time.latestStart(Math.max(...holders.map((other) => this.start[other])), duration);
      }
    }
    return undefined;
  }

  toSchedule(): Schedule {
    const { machine, start, end, area } = this;
    const outside = [...machine.keys()].filter((job) => area.machines[machine[job]]?.unlimited);
    return inTimeOrder(area, {
      order: [...this.sequences.flat(), ...outside],
      machine: [...machine],
      start: [...start],
      end: [...end],
    });
  }

  private allows(job: number, place: Omit<Slot, 'start'>, { addedChangeover = Infinity }: SlotLimits): boolean {
    this.tried++;
    return addedChangeover === Infinity || this.addedChangeover(job, place) <= addedChangeover;
  }

  /** For the next job on the machine to start on time. Under 0 if it cannot. */
  private mustEndBy(job: number, machine: number, index: number): Ticks {
    const next = this.sequences[machine][index];
    if (next === undefined) return Infinity;
    const changeover = changeoverOn(this.area, machine, job, next);
    return changeover === 0 ? this.start[next] : timeOn(this.area, machine).latestStart(this.start[next], changeover);
  }
}
