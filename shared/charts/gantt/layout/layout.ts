import type { Instant, PlannedJob } from '../../../project/plan';
import type { Measure, Size } from '../../sketch';
import type { Row } from './rows';
import type { TimeScale } from './time-scale';
import { lengthOf, type TimeWindow } from './time-window';

/** The heights within one row: the bars, and under them the due marks. */
export interface Heights {
  readonly top: number;
  readonly barTop: number;
  readonly barBottom: number;
  readonly dueTop: number;
  readonly bottom: number;
}

const LEAST_ROW_HEIGHT = 16;
/** From here on, a row has a strip for its due marks and a second line under its name. */
const ROOMY_ROW_HEIGHT = 36;
const GREATEST_ROW_HEIGHT = 220;
const GREATEST_BAR_HEIGHT = 76;
const LEGEND_HEIGHT = 20;
const LEAST_NAME_WIDTH = 92;
/** For "57 h 30 min late" beside an order's name. */
export const LATENESS_WIDTH = 96;

const axisHeightOf = ({ zone }: TimeScale): number => (zone ? 32 : 22);

/** The height of a chart that shows so many rows at a chosen height. */
export const chartHeight = (rows: number, rowHeight: number, scale: TimeScale): number =>
  axisHeightOf(scale) + rows * rowHeight + LEGEND_HEIGHT;

function columnWidth(names: readonly string[], most: number, measure: Measure): number {
  const longest = names.reduce((length, name) => Math.max(length, name.length), 0);
  // Ten thousand orders are not all measured.
  const candidates = names
    .filter((name) => name.length >= longest / 2)
    .sort((a, b) => b.length - a.length)
    .slice(0, 40);
  return longest && Math.min(most, Math.ceil(Math.max(...candidates.map((name) => measure(name, 600)))) + 18);
}

/** Rows, with what is worked out once for them and not for each picture. */
export class RowSet {
  readonly groupWidth: number;
  readonly nameWidth: number;
  readonly isByOrder: boolean;
  private readonly indexByKey = new Map<string, number>();

  constructor(
    readonly list: readonly Row[],
    measure: Measure,
  ) {
    this.isByOrder = list.some(({ subject }) => !subject.place);
    this.groupWidth = columnWidth(
      list.map(({ subject }) => subject.group ?? ''),
      96,
      measure,
    );
    const namesWidth = (isGrouped: boolean): number =>
      columnWidth(
        list.map(({ subject }) => (isGrouped === (subject.group !== undefined) ? subject.name : '')),
        170,
        measure,
      );
    // A name that has no group takes the groups' column too.
    const width = Math.max(this.groupWidth + namesWidth(true), namesWidth(false));
    this.nameWidth =
      width && (this.isByOrder ? width + LATENESS_WIDTH : Math.max(width - this.groupWidth, LEAST_NAME_WIDTH));
    list.forEach(({ jobs }, index) => jobs.forEach(({ key }) => this.indexByKey.set(key, index)));
  }

  /** −1 for a job that has no row here. */
  indexOf({ key }: PlannedJob): number {
    return this.indexByKey.get(key) ?? -1;
  }
}

/** Where times and rows lie on the chart, in pixels. */
export class Layout {
  readonly left: number;
  readonly axisHeight: number;
  readonly rowHeight: number;
  /** Where the rows end and the legend starts. */
  readonly bottom: number;
  /** The instants in sight. */
  readonly window: TimeWindow;
  /** Outside the folds. */
  readonly timePerPixel: number;

  constructor(
    readonly rows: RowSet,
    readonly scale: TimeScale,
    private readonly positions: TimeWindow,
    readonly size: Size,
    private readonly scrollTop = 0,
  ) {
    this.left = rows.groupWidth + rows.nameWidth;
    this.axisHeight = axisHeightOf(scale);
    this.bottom = size.height - LEGEND_HEIGHT;
    const evenShare = Math.floor((this.bottom - this.axisHeight) / Math.max(rows.list.length, 1));
    this.rowHeight = Math.max(LEAST_ROW_HEIGHT, Math.min(GREATEST_ROW_HEIGHT, evenShare));
    this.window = scale.instants(positions);
    this.timePerPixel = lengthOf(positions) / Math.max(size.width - this.left, 1);
  }

  get isRoomy(): boolean {
    return this.rowHeight >= ROOMY_ROW_HEIGHT;
  }

  get fullHeight(): number {
    return chartHeight(this.rows.list.length, this.rowHeight, this.scale);
  }

  /** Times far outside the window stop just outside the chart. */
  xOf(instant: Instant): number {
    const x = this.left + (this.scale.positionOf(instant) - this.positions.from) / this.timePerPixel;
    return Math.max(this.left - 12, Math.min(this.size.width + 12, x));
  }

  positionAt(x: number): number {
    return this.positions.from + (x - this.left) * this.timePerPixel;
  }

  instantAt(x: number): Instant {
    return this.scale.instantAt(this.positionAt(x));
  }

  shows(from: Instant, to = from): boolean {
    return to >= this.window.from && from <= this.window.to;
  }

  heights(row: number): Heights {
    const top = this.axisHeight + row * this.rowHeight - this.scrollTop;
    const bottom = top + this.rowHeight;
    const barTop = top + Math.min(8, Math.floor((this.rowHeight - 8) / 5));
    if (!this.isRoomy) return { top, barTop, barBottom: bottom - 1 - (barTop - top), dueTop: bottom - 9, bottom };
    const barBottom = Math.min(bottom - 12, barTop + GREATEST_BAR_HEIGHT);
    return { top, barTop, barBottom, dueTop: bottom - (this.rowHeight > 100 ? 14 : 10), bottom };
  }

  heightsOf(job: PlannedJob): Heights {
    return this.heights(this.rows.indexOf(job));
  }

  /** Above the first row that is the first, and below the last the last. */
  rowAt(y: number): number {
    const row = Math.floor((y - this.axisHeight + this.scrollTop) / this.rowHeight);
    return Math.max(0, Math.min(this.rows.list.length - 1, row));
  }

  shownRows(): (Row & Heights & { readonly index: number })[] {
    const first = this.rowAt(this.axisHeight);
    return this.rows.list
      .slice(first, this.rowAt(this.bottom - 1) + 1)
      .map((row, at) => ({ ...row, ...this.heights(first + at), index: first + at }));
  }

  /** The job whose bar or changeover is at a point, or within a few pixels of it. */
  jobAt(x: number, y: number): PlannedJob | undefined {
    if (x < this.left || y < this.axisHeight || y > this.bottom) return undefined;
    const row = this.rowAt(y);
    const { barTop, barBottom } = this.heights(row);
    if (y < barTop - 4 || y > barBottom + 2) return undefined;
    const startOf = (job: PlannedJob): Instant => (this.rows.isByOrder ? job.start : job.changeoverStart);
    const pixelsAway = (job: PlannedJob): number => Math.max(this.xOf(startOf(job)) - x, x - this.xOf(job.end), 0);
    const job = nearestJob(this.rows.list[row]?.jobs ?? [], pixelsAway);
    return job && pixelsAway(job) <= 3 ? job : undefined;
  }
}

export function nearestJob(jobs: readonly PlannedJob[], distance: (job: PlannedJob) => number): PlannedJob | undefined {
  let [nearest, least] = [jobs.at(0), Infinity];
  for (const job of jobs) {
    const away = distance(job);
    if (away < least) [nearest, least] = [job, away];
  }
  return nearest;
}
