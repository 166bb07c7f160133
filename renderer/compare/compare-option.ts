import type { EChartsOption } from 'echarts';
import type { ComparedMethod } from '../../shared/planning/compare/compare-methods';
import { LABEL_SIZE } from '../../shared/charts/sketch';
import { axisStyle, baseOption } from '../charts/chart-style';
import { formatCost } from '../format/locale';
import type { Palette } from '../theme/palette';

/** A bar of cost for each method that found a plan, the cheapest on top. */
export function compareOption(rows: readonly ComparedMethod[], palette: Palette): EChartsOption {
  const axis = axisStyle(palette);
  const planned = rows.filter((row) => row.aboveBest !== undefined);
  return {
    ...baseOption(palette),
    grid: { left: 8, right: 64, top: 7, bottom: 2, outerBoundsMode: 'same' },
    xAxis: {
      ...axis,
      type: 'value',
      position: 'top',
      name: 'Cost',
      nameLocation: 'middle',
      nameGap: 9,
      axisLabel: { show: false },
      axisLine: { show: false },
      splitLine: { show: false },
      max: ({ max }) => Math.max(max, 0) || 1,
    },
    yAxis: {
      ...axis,
      type: 'category',
      inverse: true,
      data: planned.map((row) => row.name),
      axisLabel: { ...axis.axisLabel, interval: 0 },
    },
    series: {
      type: 'bar',
      barMaxWidth: 16,
      barMinHeight: 2,
      silent: true,
      label: {
        show: true,
        position: 'right',
        color: palette.text,
        fontSize: LABEL_SIZE,
        formatter: ({ dataIndex }) => formatCost(planned[dataIndex].plan.cost, planned[dataIndex].plan),
      },
      data: planned.map(({ plan, aboveBest }) => ({
        value: plan.cost,
        itemStyle: { color: aboveBest === 0 ? palette.accent : palette.onTime },
      })),
    },
  };
}
