import type { Sketch } from '../../sketch';
import type { Scene } from '../layout/scene';
import { timeAxis } from '../layout/time-ticks';
import { drawBars } from './draw-bars';
import { drawAxis, drawBackdrop } from './draw-frame';
import { drawLegend } from './draw-legend';
import { drawMarks, drawTies } from './draw-marks';
import { drawNames } from './draw-names';
import { drawLinks, drawRefusals, drawSelection } from './draw-selection';

/** The chart's layers from back to front. They hold only what is in sight, however many jobs there are. */
export function drawGantt(scene: Scene): Sketch[] {
  const { layout, locale, highlighted } = scene;
  const axis = timeAxis(layout.window, Math.max(layout.size.width - layout.left, 1), layout.scale, locale);
  const [dimmed, refusals, bright] = [drawBars(scene, true), drawRefusals(scene), drawBars(scene, false)];
  return [
    drawBackdrop(scene, axis),
    drawTies(scene),
    // The jobs that follow a moved one stay in plain sight, even in a row that refuses it.
    ...(highlighted ? [...dimmed, refusals, ...bright] : [...bright, refusals]),
    drawLinks(scene),
    drawSelection(scene),
    drawMarks(scene),
    drawNames(scene),
    drawAxis(scene, axis),
    drawLegend(scene),
  ];
}
