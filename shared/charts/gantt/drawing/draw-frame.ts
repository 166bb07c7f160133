import { dateFormat } from '../../../words/instants';
import { numbersIn } from '../../../words/numbers';
import { Sketch } from '../../sketch';
import type { Heights } from '../layout/layout';
import type { RowSubject } from '../layout/rows';
import type { Scene } from '../layout/scene';
import type { Tick, TimeAxis } from '../layout/time-ticks';
import { NOW_MARK } from './symbols';

/** A line from an order's start to its end shows its waits. For an order out of sight, the row says where it lies. */
function drawOrderSpan(
  sketch: Sketch,
  { layout, palette, plan, locale }: Scene,
  { jobs }: RowSubject,
  row: Heights,
): void {
  const [start, end] = [jobs[0].start, jobs.reduce((last, job) => Math.max(last, job.end), -Infinity)];
  const y = (row.barTop + row.barBottom) / 2;
  if (layout.shows(start, end))
    return sketch.pen({ stroke: palette.onTime }).line(layout.xOf(start), y, layout.xOf(end), y);
  const day = (at: number): string =>
    plan.zone ? dateFormat(locale, plan.zone, { day: 'numeric', month: 'short' }).format(at) : numbersIn(locale)(at);
  if (end < layout.window.from) sketch.text(`‹ Ends ${day(end)}`, layout.left + 6, y, { fill: palette.textMuted });
  else sketch.text(`Starts ${day(start)} ›`, layout.size.width - 6, y, { fill: palette.textMuted, align: 'right' });
}

/** Closed hours, the lines between days and rows, and the line of the present moment. */
export function drawBackdrop(scene: Scene, axis: TimeAxis): Sketch {
  const { layout, palette, closed, now } = scene;
  const sketch = new Sketch();
  const shade = sketch.pen({ fill: palette.closed });
  const lines = sketch.pen({ stroke: palette.border, opacity: 0.7 });
  const strongLines = sketch.pen({ stroke: palette.onTime, opacity: 0.55 });
  const rows = layout.shownRows();
  for (const row of rows) {
    const { subject, top, bottom } = row;
    for (const { from, to } of closed(subject.place?.machine ?? '')) {
      const [left, right] = [layout.xOf(from), layout.xOf(to)];
      if (right - left >= 0.5) shade.box(left, top, right, bottom);
    }
    const next = layout.rows.list[row.index + 1]?.subject;
    if (next !== subject)
      (next?.group === subject.group ? lines : strongLines).line(0, bottom - 1, layout.size.width, bottom - 1);
    if (!subject.place && row.lane === 0) drawOrderSpan(sketch, scene, subject, row);
  }
  const foot = rows.at(-1)?.bottom ?? 0;
  for (const { at } of axis.ticks) lines.line(layout.xOf(at), 0, layout.xOf(at), foot);
  for (const { at } of axis.periods) strongLines.line(layout.xOf(at), 0, layout.xOf(at), foot);
  if (now !== undefined && layout.shows(now)) {
    sketch.pen({ stroke: palette.accent, lineWidth: 2 }).line(layout.xOf(now), 0, layout.xOf(now), layout.bottom);
  }
  return sketch;
}

export function drawAxis({ layout, palette, measure, now }: Scene, axis: TimeAxis): Sketch {
  const sketch = new Sketch();
  const { axisHeight, left, size } = layout;
  sketch.pen({ fill: palette.surfaceAlt }).box(0, 0, size.width, axisHeight);
  const lines = sketch.pen({ stroke: palette.border });
  lines.line(0, axisHeight - 1, size.width, axisHeight - 1);

  /** Names the stretch from each tick to the next, where it has the room. */
  function nameStretches(ticks: readonly Tick[], y: number, isPeriod: boolean): void {
    ticks.forEach(({ at, label }, index) => {
      const from = Math.max(left, layout.xOf(at));
      const to = Math.min(size.width, layout.xOf(ticks[index + 1]?.at ?? Infinity));
      const width = measure(label, isPeriod ? 600 : 400) + (isPeriod ? 8 : 2);
      if (layout.shows(at)) lines.line(from, y - 8, from, y + 8);
      // The first period's name may reach back over the names of the rows.
      const x = isPeriod && index === 0 && to - left > 36 ? Math.max(0, Math.min(from, to - width)) : from;
      if (width > to - x + 0.01) return;
      if (isPeriod) sketch.text(label, x + 5, y, { fill: palette.text, fontWeight: 600 });
      else sketch.text(label, (from + to) / 2, y, { fill: palette.textMuted, align: 'center' });
    });
  }

  nameStretches(axis.periods, 9, true);
  if (axis.labelsStretches) nameStretches(axis.ticks, axisHeight - 9, false);
  else {
    let taken = 0;
    for (const { at, label } of axis.ticks) {
      const [x, half] = [layout.xOf(at), measure(label) / 2];
      if (x < left || x - half < taken || x + half > size.width) continue;
      taken = x + half + 6;
      lines.line(x, axisHeight - 3, x, axisHeight);
      sketch.text(label, x, axisHeight - 9, { fill: palette.textMuted, align: 'center' });
    }
  }

  if (now !== undefined && layout.shows(now)) {
    sketch.pen({ fill: palette.accent }).symbol(layout.xOf(now), axisHeight + 2, NOW_MARK);
  }
  return sketch;
}
