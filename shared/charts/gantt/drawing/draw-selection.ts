import type { PlannedJob } from '../../../project/plan';
import { linksOf } from '../../plan-links';
import { shortened, Sketch, type Pen } from '../../sketch';
import type { Scene } from '../layout/scene';
import { LEAST_TIE_HEIGHT, spacing } from './draw-marks';
import { ARROW, DOT, DUE_MARK } from './symbols';

/** More would hide the bars. */
const MOST_LINKS = 200;

/** From the end of each followed job to the row of the next, and along that row for as long as the next one waits. */
export function drawLinks({ layout, palette, plan, followed }: Scene): Sketch {
  const sketch = new Sketch();
  if (!followed || followed.size > MOST_LINKS) return sketch;
  const links = linksOf(plan);
  const inkOf = (colour: string): Record<'line' | 'tip', Pen> => ({
    line: sketch.pen({ stroke: colour, lineWidth: 1.4 }),
    tip: sketch.pen({ fill: colour }),
  });
  const [kept, broken] = [inkOf(palette.accent), inkOf(palette.late)];
  const middleOf = (job: PlannedJob): number => {
    const { barTop, barBottom } = layout.heightsOf(job);
    return Math.max(0, Math.min(layout.size.height, (barTop + barBottom) / 2));
  };
  function join(first: PlannedJob, next: PlannedJob): void {
    if (!layout.shows(Math.min(first.end, next.start), Math.max(first.end, next.start))) return;
    const [fromX, fromY, toX, toY] = [layout.xOf(first.end), middleOf(first), layout.xOf(next.start), middleOf(next)];
    const { line, tip } = next.start < first.end ? broken : kept;
    line.line(fromX, fromY, fromX, toY);
    line.line(fromX, toY, toX, toY);
    tip.symbol(fromX, fromY, DOT);
    tip.symbol(toX, toY, toX - fromX > 7 ? ARROW : DOT);
  }
  for (const job of [...followed].flatMap((key) => links.byKey.get(key) ?? [])) {
    for (const first of links.before(job)) if (followed.has(first.key)) join(first, job);
  }
  return sketch;
}

/** Veils the rows whose machine cannot run the lifted job, and says why. */
export function drawRefusals({ layout, palette, measure, lifted }: Scene): Sketch {
  const sketch = new Sketch();
  const veil = sketch.pen({ fill: palette.closed, opacity: lifted?.showsReasons ? 0.88 : 0.55 });
  for (const { subject, lane, top, bottom } of lifted ? layout.shownRows() : []) {
    const reason = lifted?.whyNot(subject);
    if (reason === undefined) continue;
    veil.box(layout.left, top, layout.size.width, bottom - 1);
    if (!lifted?.showsReasons || lane > 0) continue;
    const text = shortened(reason, layout.size.width - layout.left - 16, measure);
    sketch.text(text, layout.size.width - 8, (top + bottom) / 2, { fill: palette.textMuted, align: 'right' });
  }
  return sketch;
}

function drawDueTie(sketch: Sketch, { layout, palette }: Scene, job: PlannedJob): void {
  if (job.due === undefined) return;
  const { top, barBottom, dueTop, bottom } = layout.heightsOf(job);
  const [due, end, lane] = [layout.xOf(job.due), layout.xOf(job.end), layout.isRoomy ? dueTop + 4 : bottom - 2];
  if (job.dueDayStart !== undefined) {
    sketch.pen({ fill: palette.good, opacity: 0.25 }).box(layout.xOf(job.dueDayStart), dueTop, due, bottom - 1);
  }
  sketch.pen({ stroke: palette.text, lineDash: [3, 2] }).line(due, top + 2, due, lane);
  const tie = sketch.pen({ stroke: palette.text });
  if (dueTop - barBottom >= LEAST_TIE_HEIGHT && layout.shows(job.due) && layout.shows(job.end)) {
    tie.line(end, barBottom, due, dueTop);
  } else {
    tie.line(end, barBottom, end, lane);
    tie.line(end, lane, due, lane);
  }
  sketch.pen({ fill: palette.text }).symbol(due, dueTop, DUE_MARK);
}

/** Outlines the selected jobs, and ties the current one, or the end of its order, to its due date. */
export function drawSelection(scene: Scene): Sketch {
  const { layout, palette, plan, selected, current, lifted } = scene;
  const sketch = new Sketch();
  const outline = sketch.pen({ stroke: palette.text, lineWidth: 2 });
  for (const { jobs, barTop, barBottom } of selected?.size ? layout.shownRows() : []) {
    const hasRoom = spacing();
    for (const job of jobs) {
      if (!selected?.has(job.key) || !layout.shows(job.start, job.end) || !hasRoom(layout.xOf(job.start))) continue;
      outline.box(layout.xOf(job.start) - 1, barTop - 1, layout.xOf(job.end), barBottom + 1);
    }
  }
  if (lifted?.ghost) {
    const { from, to, row } = lifted.ghost;
    const { top, barTop, barBottom, bottom } = layout.heights(row);
    const pen = sketch.pen({ fill: palette.accent, opacity: 0.35 });
    const right = Math.max(layout.xOf(to), layout.xOf(from) + 3);
    pen.box(layout.xOf(from), Math.max(top, barTop - 4), right, Math.min(bottom, barBottom + 4));
  }
  if (current) drawDueTie(sketch, scene, linksOf(plan).dated(current));
  return sketch;
}
