import type { Mode } from '../../engine/shop-problem';
import type { Schedule } from '../schedule/schedule';
import type { Slot, Timetable } from '../schedule/timetable';
import type { Area } from './area';
import type { Ticks } from './axis';

/** Lays out the free jobs of a planned schedule one after another, around the held jobs at their times. */
export class SequenceWalk {
  /** By machine: the index behind its last free job. */
  private readonly reached: number[];
  /** By tool: the start of its last free job. */
  private readonly lastTaken: Ticks[];
  private readonly rank: ReadonlyMap<number, number>;

  constructor(
    private readonly area: Area,
    private readonly timetable: Timetable,
    private readonly planned: Schedule,
  ) {
    this.reached = area.machines.map(() => 0);
    this.lastTaken = area.tools.map(() => 0);
    this.rank = new Map(planned.order.map((job, position) => [job, position]));
    timetable.placeHeldJobs(planned);
  }

  /** Its first place from `earliest` on, behind the held jobs that come before its planned start or that it would delay. */
  nextSlot(job: number, mode: Mode, earliest: Ticks): Slot | undefined {
    const { timetable, planned, rank } = this;
    const sequence = timetable.sequences[mode.machine];
    const wasBefore = (held: number): boolean =>
      timetable.start[held] < planned.start[job] ||
      (timetable.end[held] === planned.start[job] && Number(rank.get(held)) < Number(rank.get(job)));
    let firstIndex = this.reached[mode.machine];
    while (firstIndex < sequence.length && wasBefore(sequence[firstIndex])) firstIndex++;
    const from = Math.max(
      earliest,
      timetable.readyAt(job),
      ...this.area.jobs[job].tools.map((tool) => this.lastTaken[tool]),
    );
    const here = timetable.earliestSlot(job, mode, from, { firstIndex, lastIndex: firstIndex });
    return here ?? timetable.earliestSlot(job, mode, from, { firstIndex });
  }

  place(job: number, slot: Slot): void {
    this.timetable.place(job, slot);
    if (!this.area.machines[slot.machine].unlimited) this.reached[slot.machine] = slot.index + 1;
    for (const tool of this.area.jobs[job].tools) this.lastTaken[tool] = slot.start;
  }
}
