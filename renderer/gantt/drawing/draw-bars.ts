import { HOUR_MS } from '../../../shared/calendar/zone';
import type { PlannedJob } from '../../../shared/project/plan';
import { tint } from '../../charts/chart-style';
import { piecesOf, visiblePauses, type Piece } from './bar-pieces';
import { barColours, barInk } from './colours';
import { drawLabel } from './draw-label';
import type { Lanes } from '../layout/layout';
import type { Scene } from '../layout/scene';
import { Sketch, type Pen } from './sketch';
import { Slivers } from './slivers';
import { drawDots, drawStripes } from './symbols';
import type { TimeWindow } from '../layout/time-window';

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
      sliver: bars.pen({ fill: tint(colour, 0.8, palette) }),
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

  function drawBar(job: PlannedJob, pieces: readonly Piece[], lanes: Lanes): void {
    const middle = (lanes.barTop + lanes.barBottom) / 2;
    pieces.forEach(({ left, right }, index) => {
      pensFor(colourOf(job)).bar.box(left, lanes.barTop, Math.max(left, right - 1), lanes.barBottom);
      if (index > 0) pauseLinks.line(pieces[index - 1].right, middle, left, middle);
      if (job.lateness > 0) drawStripes(stripes, left, right - 1, lanes.barBottom);
      if (job.lateness < 0) drawDots(dots, left, right, lanes.barBottom);
    });
    if (pieces.length > 0) drawLabel(bands, scene, job, pieces, lanes);
  }

  // Taken first, so that late work lies on top of a column of slivers and early work at its foot.
  const [lateSliver] = [palette.late, palette.onTime, palette.early].map((colour) => pensFor(colour).sliver);
  const leastBar = (LEAST_BAR_PIXELS * layout.timePerPixel) / (scene.zone ? HOUR_MS : 1);

  for (const row of layout.shownRows()) {
    const pauses = visiblePauses(scene.closed(row.machine), layout);
    const slivers = new Slivers();
    for (const job of row.jobs) {
      if (!layout.shows(job.changeoverStart, job.end)) continue;
      if (job.changeover >= leastBar / 8) drawChangeover(job, pauses, row);
      const pieces = piecesOf({ from: job.start, to: job.end }, pauses, layout);
      if (job.duration >= leastBar) drawBar(job, pieces, row);
      else {
        // A pause too short to be drawn must not count as work.
        const width = (LEAST_BAR_PIXELS * job.duration) / leastBar;
        for (const { left, right } of pieces)
          slivers.add({ left, right: Math.min(right, left + width) }, pensFor(colourOf(job)).sliver);
      }
    }
    slivers.draw(
      [...pens.values()].map(({ sliver }) => sliver),
      lateSliver,
      row,
    );
  }
  return [bars, bands];
}
