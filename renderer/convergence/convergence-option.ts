import type { EChartsOption } from 'echarts';
import { axisStyle, baseOption, legendStyle } from '../charts/chart-style';
import { formatNumber } from '../format/locale';
import type { ProgressPoint } from '../stores/planning';
import type { Palette } from '../theme/palette';

/** The cost comes down and the bound goes up. Between them is what might still be gained. */
export function convergenceOption(points: readonly ProgressPoint[], seconds: number, palette: Palette): EChartsOption {
  const drawn = [...points, ...points.slice(-1).map((last) => ({ ...last, seconds: Math.max(seconds, last.seconds) }))];
  const line = { type: 'line', step: 'end', showSymbol: false, silent: true } as const;
  return {
    ...baseOption(palette),
    backgroundColor: 'transparent',
    grid: { left: 1, right: 1, top: 3, bottom: 3, outerBoundsMode: 'none' },
    xAxis: { type: 'value', show: false, min: 'dataMin', max: 'dataMax' },
    yAxis: { type: 'value', show: false, min: 'dataMin', max: 'dataMax' },
    series: [
      { ...line, name: 'Cost', color: palette.accent, data: drawn.map((point) => [point.seconds, point.cost]) },
      {
        ...line,
        name: 'Bound',
        color: palette.textMuted,
        lineStyle: { type: [3, 2], width: 1.5 },
        data: drawn.map((point) => [point.seconds, point.lowerBound]),
      },
    ],
  };
}

/** The same with axes and a legend, to be read away from the window. */
export function labelledConvergenceOption(points: readonly ProgressPoint[], palette: Palette): EChartsOption {
  const style = axisStyle(palette);
  const axis = {
    ...style,
    type: 'value',
    axisLabel: { ...style.axisLabel, formatter: (value: number) => formatNumber(value) },
  } as const;
  return {
    ...convergenceOption(points, 0, palette),
    backgroundColor: palette.surface,
    legend: { ...legendStyle(palette), itemWidth: 24, itemStyle: { opacity: 0 } },
    grid: { left: 80, right: 24, top: 36, bottom: 52 },
    xAxis: { ...axis, name: 'Seconds', nameLocation: 'middle', nameGap: 26 },
    yAxis: { ...axis, scale: true },
  };
}
