import type { EChartsOption } from 'echarts';
import { baseOption } from '../../charts/chart-style';
import { drawBars } from './draw-bars';
import { drawAxis, drawBackdrop, drawRowNames } from './draw-frame';
import { drawLegend } from './draw-legend';
import { drawMarks, drawSelection, drawTies } from './draw-marks';
import type { Scene } from '../layout/scene';
import { timeAxis } from '../layout/time-ticks';

/** Holds only what is in the window, so its size depends on the screen and not on the number of jobs. */
export function ganttOption(scene: Scene): EChartsOption {
  const { layout, zone, palette } = scene;
  const axis = timeAxis(layout.window, Math.max(layout.size.width - layout.left, 1), zone);
  const backToFront = [
    drawBackdrop(scene, axis),
    drawTies(scene),
    ...drawBars(scene),
    drawSelection(scene),
    drawMarks(scene),
    drawRowNames(scene),
    drawAxis(scene, axis),
    drawLegend(scene),
  ];
  return { ...baseOption(palette), series: backToFront.map((sketch, layer) => sketch.toSeries(layer)) };
}
