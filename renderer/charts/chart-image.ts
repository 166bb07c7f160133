import type { EChartsOption } from 'echarts';
import type { Size } from '../../shared/charts/sketch';
import { chartAsSvg, chartOffScreen } from './echarts';

export interface ChartPicture {
  readonly option: EChartsOption;
  readonly size: Size;
}

export function chartSvg({ option, size }: ChartPicture): string {
  const chart = chartAsSvg(size);
  try {
    chart.setOption(option);
    return chart.renderToSVGString();
  } finally {
    chart.dispose();
  }
}

export function chartPng({ option, size }: ChartPicture): Uint8Array<ArrayBuffer> {
  const chart = chartOffScreen(size);
  try {
    chart.setOption(option);
    const [, base64] = chart.getDataURL({ type: 'png' }).split(',');
    return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  } finally {
    chart.dispose();
  }
}
