import { punctualityOf } from '../../punctuality';
import type { Scene } from '../layout/scene';
import { Sketch, type Pen } from '../../sketch';
import { DUE_MARK, EXCLAMATION, PIN, WARNING } from './symbols';

/** Says whether a symbol at a place would be the first within a few pixels. */
export function spacing(): (x: number) => boolean {
  const taken = new Set<number>();
  return (x) => taken.size < taken.add(Math.round(x / 7)).size;
}

/** A machine's row shows due marks only where it has a strip for them. */
export const showsDueMarks = ({ layout }: Scene): boolean => layout.isRoomy || layout.rows.isByOrder;

/** Due marks under the bars; pins and broken rules on top of them. */
export function drawMarks(scene: Scene): Sketch {
  const { layout, palette } = scene;
  const sketch = new Sketch();
  const dueMarks = {
    onTime: sketch.pen({ fill: palette.onTime }),
    early: sketch.pen({ fill: palette.early }),
    late: sketch.pen({ fill: palette.late }),
  };
  const pins = sketch.pen({ fill: palette.text, stroke: palette.surface });
  const warnings = sketch.pen({ fill: palette.late, stroke: palette.surface });
  const exclamations = sketch.pen({ stroke: palette.surface, lineWidth: 1.6 });

  for (const { jobs, top, barTop, dueTop } of layout.shownRows()) {
    const foot = Math.max(top + 11, barTop + 7);
    const hasRoom = { onTime: spacing(), early: spacing(), late: spacing(), pin: spacing(), warning: spacing() };
    for (const job of jobs) {
      const timing = punctualityOf(job.lateness);
      const due = showsDueMarks(scene) ? job.due : undefined;
      if (due !== undefined && layout.shows(due) && hasRoom[timing](layout.xOf(due))) {
        dueMarks[timing].symbol(layout.xOf(due), dueTop, DUE_MARK);
      }
      if (!layout.shows(job.start, job.end)) continue;
      const [left, right] = [layout.xOf(job.start), layout.xOf(job.end)];
      if (job.held && hasRoom.pin(left)) pins.symbol(Math.min(left + 5, right), foot, PIN);
      if (job.broken?.length && hasRoom.warning(right)) {
        const x = Math.max(left, Math.min(right, layout.size.width) - 8);
        warnings.symbol(x, foot - 1, WARNING);
        exclamations.symbol(x, foot - 1, EXCLAMATION);
      }
    }
  }
  return sketch;
}

export const LEAST_TIE_HEIGHT = 24;
const MOST_TIES = 150;

/** Where a row has the room, a line leads from the end of each job to its due date. */
export function drawTies({ layout, palette }: Scene): Sketch {
  const sketch = new Sketch();
  const pen = (stroke: string): Pen => sketch.pen({ stroke, opacity: 0.45 });
  const ties = { onTime: pen(palette.onTime), early: pen(palette.early), late: pen(palette.late) };
  for (const { jobs, barBottom, dueTop } of layout.shownRows()) {
    if (dueTop - barBottom < LEAST_TIE_HEIGHT) break;
    const shown = jobs.filter((job) => layout.shows(job.end));
    for (const { due, end, lateness } of shown.length <= MOST_TIES ? shown : []) {
      if (due === undefined) continue;
      // A line to a date out of sight ends where it leaves the chart, at its true slope.
      const edge = Math.max(layout.window.from, Math.min(layout.window.to, due));
      const [from, to, cut] = [end, due, edge].map((instant) => layout.scale.positionOf(instant));
      const share = edge === due ? 1 : (cut - from) / (to - from);
      ties[punctualityOf(lateness)].line(
        layout.xOf(end),
        barBottom,
        layout.xOf(edge),
        barBottom + share * (dueTop - barBottom),
      );
    }
  }
  return sketch;
}
