import { BarChart, CustomChart, LineChart } from 'echarts/charts';
import { GridComponent, LegendComponent, TooltipComponent } from 'echarts/components';
import { init, use, type EChartsType } from 'echarts/core';
import { CanvasRenderer, SVGRenderer } from 'echarts/renderers';
import type { Size } from '../../shared/charts/sketch';

use([BarChart, CustomChart, LineChart, GridComponent, LegendComponent, TooltipComponent, CanvasRenderer, SVGRenderer]);

export const chartOnScreen = (element: HTMLElement, size: Size): EChartsType => init(element, null, size);

export const chartAsSvg = (size: Size): EChartsType => init(null, null, { ...size, renderer: 'svg', ssr: true });

export const chartOffScreen = (size: Size): EChartsType =>
  init(document.createElement('div'), null, { ...size, devicePixelRatio: 2 });
