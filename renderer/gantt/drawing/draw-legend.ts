import type { PlannedJob } from '../../../shared/project/plan';
import { textWidth } from '../../charts/chart-style';
import { barInk, familyColour } from './colours';
import type { Scene } from '../layout/scene';
import { Sketch } from './sketch';
import { drawDots, drawStripes, DUE_MARK, EXCLAMATION, PIN, WARNING } from './symbols';

const SWATCH = 16;

/** Explains only what the plan holds, as far as there is room. */
export function drawLegend({ layout, palette, colouring, families, zone, now }: Scene): Sketch {
  const sketch = new Sketch(palette);
  const { width, height } = layout.size;
  const [top, bottom] = [layout.bottom + 6, layout.bottom + 17];
  sketch.pen({ fill: palette.surface }).box(0, layout.bottom, width, height);
  let x = 12;

  function entry(label: string, drawSwatch: () => void): void {
    const next = x + SWATCH + textWidth(label, palette) + 19;
    if (next <= width) {
      drawSwatch();
      sketch.text(label, x + SWATCH + 5, top + 6, { fill: palette.textMuted });
    }
    x = next;
  }
  const box = (colour: string): void => sketch.pen(barInk(colour, palette)).box(x, top, x + SWATCH, bottom);
  const anyJob = (test: (job: PlannedJob) => unknown): boolean => layout.rows.some((row) => row.jobs.some(test));

  if (colouring === 'lateness') {
    entry('Early', () => {
      box(palette.early);
      drawDots(sketch.pen({ fill: palette.early }), x, x + SWATCH + 1, bottom);
    });
    entry('On time', () => box(palette.onTime));
  }
  entry('Late', () => {
    if (colouring === 'lateness') box(palette.late);
    drawStripes(sketch.pen({ stroke: palette.late }), x, x + SWATCH, bottom);
  });
  entry('Due', () => sketch.pen({ fill: palette.onTime }).symbol(x + 10, top + 2, DUE_MARK));
  if (anyJob((job) => job.changeover > 0)) {
    entry('Changeover', () => sketch.pen({ fill: palette.changeover }).box(x + 6, top + 2, x + SWATCH, bottom - 1));
  }
  if (zone)
    entry('Closed', () => sketch.pen({ fill: palette.closed, stroke: palette.border }).box(x, top, x + SWATCH, bottom));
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
