import type { Instant, Plan, PlannedJob } from '../../../shared/project/plan';
import type { Size } from '../../charts/echarts';
import { lengthOf, type TimeWindow } from './time-window';

export interface Row {
  readonly machine: string;
  /** In running order. */
  readonly jobs: readonly PlannedJob[];
}

export function rowsOf(plan: Plan): Row[] {
  const queues = new Map(plan.machines.map((machine): [string, PlannedJob[]] => [machine, []]));
  for (const job of plan.jobs) queues.get(job.machine)?.push(job);
  return [...queues].map(([machine, jobs]) => ({ machine, jobs }));
}

/** The heights within one row: the bars, and under them the lane of due marks. */
export interface Lanes {
  readonly top: number;
  readonly barTop: number;
  readonly barBottom: number;
  readonly dueTop: number;
  readonly bottom: number;
}

const LEAST_ROW_HEIGHT = 48;
const GREATEST_ROW_HEIGHT = 220;
const GREATEST_BAR_HEIGHT = 76;
const NAME_WIDTH = 108;
const LEGEND_HEIGHT = 22;

/** Where times and work centres lie on the chart, in pixels. */
export class Layout {
  readonly left: number;
  readonly axisHeight: number;
  readonly rowHeight: number;
  /** Where the rows end and the legend starts. */
  readonly bottom: number;

  constructor(
    readonly rows: readonly Row[],
    readonly window: TimeWindow,
    readonly size: Size,
    isDated: boolean,
    private readonly scrollTop = 0,
  ) {
    this.left = rows.some((row) => row.machine) ? NAME_WIDTH : 0;
    this.axisHeight = isDated ? 38 : 22;
    this.bottom = size.height - LEGEND_HEIGHT;
    const evenShare = Math.floor((this.bottom - this.axisHeight) / Math.max(rows.length, 1));
    this.rowHeight = Math.max(LEAST_ROW_HEIGHT, Math.min(GREATEST_ROW_HEIGHT, evenShare));
  }

  get fullHeight(): number {
    return this.axisHeight + this.rows.length * this.rowHeight + LEGEND_HEIGHT;
  }

  get timePerPixel(): number {
    return lengthOf(this.window) / Math.max(this.size.width - this.left, 1);
  }

  /** Times far outside the window stop just outside the chart. */
  xOf(instant: Instant): number {
    const x = this.left + (instant - this.window.from) / this.timePerPixel;
    return Math.max(this.left - 12, Math.min(this.size.width + 12, x));
  }

  instantAt(x: number): Instant {
    return this.window.from + (x - this.left) * this.timePerPixel;
  }

  shows(from: Instant, to = from): boolean {
    return to >= this.window.from && from <= this.window.to;
  }

  lanes(row: number): Lanes {
    const top = this.axisHeight + row * this.rowHeight - this.scrollTop;
    const bottom = top + this.rowHeight;
    return {
      top,
      barTop: top + 8,
      barBottom: Math.min(bottom - 13, top + 8 + GREATEST_BAR_HEIGHT),
      dueTop: bottom - (this.rowHeight > 100 ? 14 : 10),
      bottom,
    };
  }

  rowOf(job: PlannedJob): number {
    return this.rows.findIndex((row) => row.machine === job.machine);
  }

  shownRows(): (Row & Lanes)[] {
    return this.rows
      .map((row, index) => ({ ...row, ...this.lanes(index) }))
      .filter(({ top, bottom }) => bottom > this.axisHeight && top < this.bottom);
  }

  /** The job whose bar or changeover is at a point, or within a few pixels of it. */
  jobAt(x: number, y: number): PlannedJob | undefined {
    if (x < this.left || y < this.axisHeight || y > this.bottom) return undefined;
    const row = this.shownRows().find(({ barTop, barBottom }) => y >= barTop - 4 && y <= barBottom);
    const instant = this.instantAt(x);
    const job = row && nearestJob(row.jobs, instant);
    return job && distance(job, instant) <= 3 * this.timePerPixel ? job : undefined;
  }
}

const distance = (job: PlannedJob, instant: Instant): number =>
  Math.max(job.changeoverStart - instant, instant - job.end, 0);

export function nearestJob(jobs: readonly PlannedJob[], instant: Instant): PlannedJob | undefined {
  let nearest = jobs.at(0);
  for (const job of jobs) if (nearest && distance(job, instant) < distance(nearest, instant)) nearest = job;
  return nearest;
}
