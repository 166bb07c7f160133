import { textWidth } from '../../charts/chart-style';
import { formatNumber } from '../../format/locale';
import { machineName } from '../../format/plan-words';
import type { Scene } from '../layout/scene';
import { Sketch } from './sketch';
import { NOW_MARK } from './symbols';
import type { Tick, TimeAxis } from '../layout/time-ticks';

/** Closed hours, the lines between days and rows, and the line of the present moment. */
export function drawBackdrop({ layout, palette, closed, now }: Scene, axis: TimeAxis): Sketch {
  const sketch = new Sketch(palette);
  const shade = sketch.pen({ fill: palette.closed });
  const lines = sketch.pen({ stroke: palette.border, opacity: 0.7 });
  for (const { machine, top, bottom } of layout.shownRows()) {
    for (const { from, to } of closed(machine)) {
      if (to - from >= layout.timePerPixel / 2) shade.box(layout.xOf(from), top, layout.xOf(to), bottom);
    }
    for (const { at } of axis.ticks) lines.line(layout.xOf(at), top, layout.xOf(at), bottom);
    lines.line(0, bottom - 1, layout.size.width, bottom - 1);
  }
  if (now !== undefined && layout.shows(now)) {
    sketch.pen({ stroke: palette.accent, lineWidth: 2 }).line(layout.xOf(now), 0, layout.xOf(now), layout.bottom);
  }
  return sketch;
}

export function drawRowNames({ layout, palette }: Scene): Sketch {
  const sketch = new Sketch(palette);
  if (layout.left === 0) return sketch;
  sketch.pen({ fill: palette.surface }).box(0, 0, layout.left, layout.bottom);
  const lines = sketch.pen({ stroke: palette.border });
  lines.line(layout.left - 1, 0, layout.left - 1, layout.bottom);
  for (const { machine, jobs, top, bottom } of layout.shownRows()) {
    const [middle, width] = [(top + bottom) / 2, layout.left - 16];
    const late = jobs.reduce((count, job) => count + Number(job.lateness > 0), 0);
    sketch.text(machineName(machine), 12, middle - 8, { fill: palette.text, fontWeight: 600, width });
    sketch.text(jobs.length < 1000 ? `${late} of ${jobs.length} late` : `${formatNumber(late)} late`, 12, middle + 7, {
      fill: palette.textMuted,
      width,
    });
    lines.line(0, bottom - 1, layout.left, bottom - 1);
  }
  return sketch;
}

export function drawAxis({ layout, palette, now }: Scene, axis: TimeAxis): Sketch {
  const sketch = new Sketch(palette);
  const { axisHeight, left, size } = layout;
  sketch.pen({ fill: palette.surfaceAlt }).box(0, 0, size.width, axisHeight);
  const lines = sketch.pen({ stroke: palette.border });
  lines.line(0, axisHeight - 1, size.width, axisHeight - 1);

  /** Names the stretch from each tick to the next, where it has the room. */
  function nameStretches(ticks: readonly Tick[], y: number, isPeriod: boolean): void {
    ticks.forEach(({ at, label }, index) => {
      const from = Math.max(left, layout.xOf(at));
      const to = Math.min(size.width, layout.xOf(ticks[index + 1]?.at ?? Infinity));
      if (layout.shows(at)) lines.line(from, y - 9, from, y + 9);
      if (textWidth(label, palette, isPeriod ? 600 : 400) + (isPeriod ? 8 : 2) > to - from) return;
      if (isPeriod) sketch.text(label, from + 6, y, { fill: palette.text, fontWeight: 600 });
      else sketch.text(label, (from + to) / 2, y, { fill: palette.textMuted, align: 'center' });
    });
  }

  nameStretches(axis.periods, 10, true);
  if (axis.labelsStretches) nameStretches(axis.ticks, axisHeight - 10, false);
  else {
    for (const { at, label } of axis.ticks) {
      const [x, half] = [layout.xOf(at), textWidth(label, palette) / 2];
      if (x - half < left || x + half > size.width) continue;
      lines.line(x, axisHeight - 4, x, axisHeight);
      sketch.text(label, x, axisHeight - 11, { fill: palette.textMuted, align: 'center' });
    }
  }

  if (now !== undefined && layout.shows(now)) {
    sketch.pen({ fill: palette.accent }).symbol(layout.xOf(now), axisHeight + 2, NOW_MARK);
  }
  return sketch;
}
