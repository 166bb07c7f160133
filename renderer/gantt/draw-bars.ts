import type { PlannedJob } from '../../shared/project/plan';
import { piecesOf, visiblePauses } from './bar-pieces';
import { barColours, barInk } from './colours';
import { drawLabel } from './draw-label';
import type { Lanes } from './layout';
import type { Scene } from './scene';
import { Sketch, type Pen } from './sketch';
import { drawDots, drawStripes } from './symbols';
import type { TimeWindow } from './time-window';

/** A narrower bar is a sliver: a solid mark with no outline, and at most one of its kind to a pixel. */
const LEAST_BAR_PIXELS = 4;

export function drawBars(scene: Scene): Sketch[] {
  const { layout, palette } = scene;
  const [bars, bands] = [new Sketch(palette), new Sketch(palette)];
  const changeovers = bars.pen({ fill: palette.changeover });
  const pauseLinks = bars.pen({ stroke: palette.onTime, lineDash: [2, 2] });
  const stripes = bands.pen({ stroke: palette.late, lineWidth: 1.2 });
  const dots = bands.pen({ fill: palette.early });
  const colourOf = barColours(scene);
  const pens = new Map<string, { bar: Pen; sliver: Pen }>();

  function pensFor(colour: string): { bar: Pen; sliver: Pen } {
    const found = pens.get(colour) ?? {
      bar: bars.pen(barInk(colour, palette)),
      sliver: bars.pen({ fill: colour }),
    };
    pens.set(colour, found);
    return found;
  }

  function drawChangeover(job: PlannedJob, pauses: readonly TimeWindow[], { barTop, barBottom }: Lanes): void {
    const inset = (barBottom - barTop) / 4;
    for (const { left, right } of piecesOf({ from: job.changeoverStart, to: job.start }, pauses, layout)) {
      changeovers.box(left, barTop + inset, Math.max(right, left + 1), barBottom - inset);
    }
  }

  function drawBar(job: PlannedJob, pauses: readonly TimeWindow[], lanes: Lanes): void {
    const pieces = piecesOf({ from: job.start, to: job.end }, pauses, layout);
    const middle = (lanes.barTop + lanes.barBottom) / 2;
    pieces.forEach(({ left, right }, index) => {
      pensFor(colourOf(job)).bar.box(left, lanes.barTop, Math.max(left, right - 1), lanes.barBottom);
      if (index > 0) pauseLinks.line(pieces[index - 1].right, middle, left, middle);
      if (job.lateness > 0) drawStripes(stripes, left, right - 1, lanes.barBottom);
      if (job.lateness < 0) drawDots(dots, left, right, lanes.barBottom);
    });
    if (pieces.length > 0) drawLabel(bands, scene, job, pieces, lanes);
  }

  for (const row of layout.shownRows()) {
    const pauses = visiblePauses(scene.closed(row.machine), layout);
    const paintedTo = new Map<Pen, number>();
    for (const job of row.jobs) {
      if (!layout.shows(job.changeoverStart, job.end)) continue;
      if (job.start - job.changeoverStart >= layout.timePerPixel / 2) drawChangeover(job, pauses, row);
      if (job.end - job.start >= LEAST_BAR_PIXELS * layout.timePerPixel) {
        drawBar(job, pauses, row);
        continue;
      }
      const { sliver } = pensFor(colourOf(job));
      const left = Math.round(layout.xOf(job.start));
      const right = Math.max(left + 1, Math.round(layout.xOf(job.end)));
      if (right <= (paintedTo.get(sliver) ?? -Infinity)) continue;
      paintedTo.set(sliver, right);
      // With no room for a band, a late sliver stands taller and an early one lower.
      sliver.box(left, row.barTop + 2 - 5 * Math.sign(job.lateness), right, row.barBottom + 1);
    }
  }
  return [bars, bands];
}
