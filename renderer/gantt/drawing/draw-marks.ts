import { punctualityOf } from '../../../shared/charts/punctuality';
import type { Scene } from '../layout/scene';
import { Sketch, type Pen } from './sketch';
import { DUE_MARK, EXCLAMATION, PIN, WARNING } from './symbols';

/** Says whether a symbol at a place would be the first within a few pixels. */
function spacing(): (x: number) => boolean {
  const taken = new Set<number>();
  return (x) => taken.size < taken.add(Math.round(x / 7)).size;
}

/** Due marks under the bars; pins and broken rules on top of them. */
export function drawMarks({ layout, palette }: Scene): Sketch {
  const sketch = new Sketch(palette);
  const dueMarks = {
    onTime: sketch.pen({ fill: palette.onTime }),
    early: sketch.pen({ fill: palette.early }),
    late: sketch.pen({ fill: palette.late }),
  };
  const pins = sketch.pen({ fill: palette.text, stroke: palette.surface });
  const warnings = sketch.pen({ fill: palette.late, stroke: palette.surface });
  const exclamations = sketch.pen({ stroke: palette.surface, lineWidth: 1.6 });

  for (const { jobs, barTop, dueTop } of layout.shownRows()) {
    const hasRoom = { onTime: spacing(), early: spacing(), late: spacing(), pin: spacing(), warning: spacing() };
    for (const job of jobs) {
      const timing = punctualityOf(job.lateness);
      if (job.due !== undefined && layout.shows(job.due) && hasRoom[timing](layout.xOf(job.due))) {
        dueMarks[timing].symbol(layout.xOf(job.due), dueTop, DUE_MARK);
      }
      if (!layout.shows(job.start, job.end)) continue;
      const [left, right] = [layout.xOf(job.start), layout.xOf(job.end)];
      if (job.held && hasRoom.pin(left)) pins.symbol(Math.min(left + 5, right), barTop + 7, PIN);
      if (job.broken?.length && hasRoom.warning(right)) {
        const x = Math.max(left, Math.min(right, layout.size.width) - 8);
        warnings.symbol(x, barTop + 6, WARNING);
        exclamations.symbol(x, barTop + 6, EXCLAMATION);
      }
    }
  }
  return sketch;
}

const LEAST_TIE_HEIGHT = 24;
const MOST_TIES = 150;

/** Where a row has the room, a line leads from the end of each job to its due date. */
export function drawTies({ layout, palette }: Scene): Sketch {
  const sketch = new Sketch(palette);
  const pen = (stroke: string): Pen => sketch.pen({ stroke, opacity: 0.45 });
  const ties = { onTime: pen(palette.onTime), early: pen(palette.early), late: pen(palette.late) };
  for (const { jobs, barBottom, dueTop } of layout.shownRows()) {
    if (dueTop - barBottom < LEAST_TIE_HEIGHT) break;
    const shown = jobs.filter((job) => layout.shows(job.end));
    for (const { due, end, lateness } of shown.length <= MOST_TIES ? shown : []) {
      if (due === undefined) continue;
      // A line to a date out of sight ends where it leaves the chart, at its true slope.
      const edge = Math.max(layout.window.from, Math.min(layout.window.to, due));
      const share = edge === due ? 1 : (edge - end) / (due - end);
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

/** Outlines the selected jobs, and ties the current one to its due date. */
export function drawSelection({ layout, palette, selected, current, ghost }: Scene): Sketch {
  const sketch = new Sketch(palette);
  const outline = sketch.pen({ stroke: palette.text, lineWidth: 2 });
  for (const { jobs, barTop, barBottom } of layout.shownRows()) {
    const hasRoom = spacing();
    for (const job of jobs) {
      if (!selected.has(job.key) || !layout.shows(job.start, job.end) || !hasRoom(layout.xOf(job.start))) continue;
      outline.box(layout.xOf(job.start) - 1, barTop - 1, layout.xOf(job.end), barBottom + 1);
    }
  }
  if (!current) return sketch;

  const { top, barTop, barBottom, dueTop, bottom } = layout.lanes(layout.rowOf(current));
  if (ghost) {
    const pen = sketch.pen({ fill: palette.accent, opacity: 0.35 });
    pen.box(
      layout.xOf(ghost.from),
      barTop - 4,
      Math.max(layout.xOf(ghost.to), layout.xOf(ghost.from) + 3),
      barBottom + 4,
    );
  }
  if (current.due !== undefined) {
    const [due, end, lane] = [layout.xOf(current.due), layout.xOf(current.end), dueTop + 4];
    if (current.dueDayStart !== undefined) {
      sketch.pen({ fill: palette.good, opacity: 0.25 }).box(layout.xOf(current.dueDayStart), dueTop, due, bottom - 1);
    }
    sketch.pen({ stroke: palette.text, lineDash: [3, 2] }).line(due, top + 2, due, lane);
    const tie = sketch.pen({ stroke: palette.text });
    if (dueTop - barBottom >= LEAST_TIE_HEIGHT && layout.shows(current.due) && layout.shows(current.end)) {
      tie.line(end, barBottom, due, dueTop);
    } else {
      tie.line(end, barBottom, end, lane);
      tie.line(end, lane, due, lane);
    }
    sketch.pen({ fill: palette.text }).symbol(due, dueTop, DUE_MARK);
  }
  return sketch;
}
