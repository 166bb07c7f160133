import type { CustomSeriesOption, CustomSeriesRenderItemReturn, EChartsOption } from 'echarts';
import { drawGantt } from '../../shared/charts/gantt/drawing/draw-gantt';
import type { Scene } from '../../shared/charts/gantt/layout/scene';
import { LABEL_SIZE, type Sketch } from '../../shared/charts/sketch';
import { baseOption, fontFamily } from '../charts/chart-style';
import type { Palette } from '../theme/palette';

type Element = Extract<CustomSeriesRenderItemReturn, { type: 'group' }>['children'][number];

export type ScreenScene = Scene & { readonly palette: Palette };

/** Without this, a path would inherit the place of a text that had its index in the last picture. */
const UNMOVED = { x: 0, y: 0, rotation: 0 };

function seriesOf({ pens, labels }: Sketch, layer: number, palette: Palette): CustomSeriesOption {
  const paths = pens
    .filter((pen) => pen.path)
    .map(({ path, ink }): Element => ({
      ...UNMOVED,
      type: 'path',
      shape: { pathData: path },
      style: { fill: 'none', ...ink },
    }));
  const texts = labels.map(({ x, y, upright, ...lettering }): Element => ({
    type: 'text',
    x,
    y,
    rotation: upright ? Math.PI / 2 : 0,
    style: { fontFamily: fontFamily(palette), fontSize: LABEL_SIZE, verticalAlign: 'middle', ...lettering },
  }));
  const children = [...paths, ...texts].map((element, z2) => ({ ...element, z2 }));
  return {
    type: 'custom',
    coordinateSystem: 'none',
    silent: true,
    progressive: 0,
    z: layer,
    // Given a group without children, ECharts would keep those of the last picture.
    data: children.length > 0 ? [0] : [],
    renderItem: () => ({ type: 'group', children }),
  };
}

export const ganttOption = (scene: ScreenScene): EChartsOption => ({
  ...baseOption(scene.palette),
  series: drawGantt(scene).map((sketch, layer) => seriesOf(sketch, layer, scene.palette)),
});
