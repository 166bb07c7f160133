import type { PlannedJob } from '../../../project/plan';
import { Sketch } from '../../sketch';
import type { Scene } from '../layout/scene';
import { barInk, familyColour } from './colours';
import { showsDueMarks } from './draw-marks';
import { drawDots, drawStripes, DUE_MARK, EXCLAMATION, PIN, WARNING } from './symbols';

const SWATCH = 16;

/** Explains only what the plan holds, as far as there is room. */
export function drawLegend(scene: Scene): Sketch {
  const { layout, palette, measure, plan, colouring = 'lateness', families = [], now } = scene;
  const sketch = new Sketch();
  const { width, height } = layout.size;
  const [top, bottom] = [layout.bottom + 5, layout.bottom + 16];
  sketch.pen({ fill: palette.surface }).box(0, layout.bottom, width, height);
  let x = 12;

  function entry(label: string, drawSwatch: () => void): void {
    const next = x + SWATCH + measure(label) + 19;
    if (next <= width) {
      drawSwatch();
      sketch.text(label, x + SWATCH + 5, top + 6, { fill: palette.textMuted });
    }
    x = next;
  }
  const box = (colour: string): void => sketch.pen(barInk(colour, palette)).box(x, top, x + SWATCH, bottom);
  const anyJob = (test: (job: PlannedJob) => unknown): boolean => plan.jobs.some(test);
  const hasRoutes = anyJob((job) => job.order !== undefined && job.operation !== undefined);

  if (colouring === 'lateness') {
    entry(hasRoutes ? 'Order early' : 'Early', () => {
      box(palette.early);
      drawDots(sketch.pen({ fill: palette.early }), x, x + SWATCH + 1, bottom, 6);
    });
    entry('On time', () => box(palette.onTime));
  }
  entry(hasRoutes ? 'Order late' : 'Late', () => {
    if (colouring === 'lateness') box(palette.late);
    drawStripes(sketch.pen({ stroke: palette.late }), x, x + SWATCH, bottom, 6);
  });
  if (showsDueMarks(scene) || scene.current)
    entry('Due', () => sketch.pen({ fill: palette.onTime }).symbol(x + 10, top + 2, DUE_MARK));
  if (!layout.rows.isByOrder && anyJob((job) => job.changeover > 0)) {
    entry('Changeover', () => sketch.pen({ fill: palette.changeover }).box(x + 6, top + 2, x + SWATCH, bottom - 1));
  }
  if (plan.machines.some((machine) => scene.closed(machine).length > 0))
    entry(layout.scale.foldsIn(layout.window).length > 0 ? 'Closed, folded' : 'Closed', () =>
      sketch.pen({ fill: palette.closed, stroke: palette.border }).box(x, top, x + SWATCH, bottom),
    );
  if (anyJob((job) => job.held)) {
    entry('Pinned, running or frozen', () => sketch.pen({ fill: palette.text }).symbol(x + 10, bottom + 1, PIN));
  }
  if (anyJob((job) => job.broken?.length)) {
    entry('Breaks a rule', () => {
      sketch.pen({ fill: palette.late }).symbol(x + 9, bottom, WARNING);
      sketch.pen({ stroke: palette.surface, lineWidth: 1.6 }).symbol(x + 9, bottom, EXCLAMATION);
    });
  }
  if (now !== undefined && layout.shows(now)) {
    entry('Now', () => sketch.pen({ fill: palette.accent }).box(x + 12, top, x + 14, bottom + 1));
  }
  if (colouring === 'family') families.forEach((family, index) => entry(family, () => box(familyColour(index))));
  return sketch;
}
