import { HOUR_MS } from '../../../calendar/zone';
import type { PlannedJob } from '../../../project/plan';
import { tint } from '../../palette';
import { linksOf } from '../../plan-links';
import { Sketch, type Pen } from '../../sketch';
import type { Heights } from '../layout/layout';
import type { Scene } from '../layout/scene';
import type { TimeWindow } from '../layout/time-window';
import { piecesOf, visiblePauses, type Piece } from './bar-pieces';
import { barColours, barInk } from './colours';
import { drawLabel } from './draw-label';
import { Slivers } from './slivers';
import { bandHeight, drawDots, drawStripes } from './symbols';

const LEAST_BAR_PIXELS = 4;
/** How much of its colour a job keeps while others are highlighted. */
const DIMMED = 0.3;

/** Draws either the jobs that are dimmed or the others, so that a veil can lie between the two. */
export function drawBars(scene: Scene, isDimmed: boolean): Sketch[] {
  const { layout, palette, highlighted, plan } = scene;
  if (isDimmed && !highlighted) return [];
  const faded = (colour: string): string => (isDimmed ? tint(colour, DIMMED, palette) : colour);
  const [bars, bands] = [new Sketch(), new Sketch()];
  const changeovers = bars.pen({ fill: faded(palette.changeover) });
  const pauseVeils = bands.pen({ fill: palette.closed, opacity: 0.85 });
  const stripes = bands.pen({ stroke: faded(palette.late), lineWidth: 1.2 });
  const dots = bands.pen({ fill: faded(palette.early) });
  const [colourOf, links] = [barColours(scene), linksOf(plan)];
  const pens = new Map<string, { bar: Pen; sliver: Pen }>();
  const pausesByMachine = new Map<string, TimeWindow[]>();

  function pensFor(colour: string): { bar: Pen; sliver: Pen } {
    let found = pens.get(colour);
    if (found) return found;
    const { fill, stroke } = barInk(colour, palette);
    const bar = bars.pen({ fill: faded(fill), stroke: isDimmed ? tint(stroke, 1.5 * DIMMED, palette) : stroke });
    pens.set(colour, (found = { bar, sliver: bars.pen({ fill: faded(tint(colour, 0.8, palette)) }) }));
    return found;
  }

  function workingPieces({ machine }: PlannedJob, from: number, to: number): Piece[] {
    let pauses = pausesByMachine.get(machine);
    if (!pauses) pausesByMachine.set(machine, (pauses = visiblePauses(scene.closed(machine), layout)));
    return piecesOf({ from, to }, pauses, layout);
  }

  function drawChangeover(job: PlannedJob, { barTop, barBottom }: Heights): void {
    const inset = (barBottom - barTop) / 4;
    for (const { left, right } of workingPieces(job, job.changeoverStart, job.start)) {
      changeovers.box(left, barTop + inset, Math.max(right, left + 1), barBottom - inset);
    }
  }

  /** One bar from start to end, which is pale where the work pauses. */
  function drawBar(job: PlannedJob, pieces: readonly Piece[], row: Heights): void {
    const [start, end] = [layout.xOf(job.start), layout.xOf(job.end)];
    const { lateness } = links.dated(job);
    pensFor(colourOf(job)).bar.box(start, row.barTop, Math.max(start, end - 1), row.barBottom);
    let paused = start;
    for (const { left, right } of [...pieces, { left: end, right: end }]) {
      if (left > paused) pauseVeils.box(paused, row.barTop + 1, left, row.barBottom);
      paused = right;
      if (lateness > 0 && right > left) drawStripes(stripes, left, right - 1, row.barBottom, bandHeight(row));
      if (lateness < 0) drawDots(dots, left, right, row.barBottom, bandHeight(row));
    }
    drawLabel(bands, scene, job, {
      pieces,
      row,
      fill: isDimmed ? tint(palette.textMuted, 0.75, palette) : palette.text,
    });
  }

  // Taken first, so that late work lies on top of a column of slivers and early work at its foot.
  const [lateSliver] = [palette.late, palette.onTime, palette.early].map((colour) => pensFor(colour).sliver);
  const leastBar = (LEAST_BAR_PIXELS * layout.timePerPixel) / (plan.zone ? HOUR_MS : 1);

  for (const row of layout.shownRows()) {
    const slivers = new Slivers();
    for (const job of row.jobs) {
      if (!layout.shows(job.changeoverStart, job.end) || isDimmed === (highlighted?.has(job.key) ?? true)) continue;
      if (row.subject.place && job.changeover >= leastBar / 8) drawChangeover(job, row);
      const pieces = workingPieces(job, job.start, job.end);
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
