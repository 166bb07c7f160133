import type { EChartsOption } from 'echarts';
import type { DayLoad } from '../../shared/planning/load/work-load';
import { tint } from '../../shared/charts/palette';
import { axisStyle, baseOption, categoryTooltip, legendStyle } from '../charts/chart-style';
import { formatDay, formatLength, formatNumber } from '../format/locale';
import type { Palette } from '../theme/palette';
import { percentUsed } from './load-words';

function describeDay(day: DayLoad, zone: string | undefined, isUnlimited: boolean): string[] {
  const length = (amount: number): string => formatLength(amount, zone);
  return [
    zone ? formatDay(day.from, zone) : `${formatNumber(day.from)} to ${formatNumber(day.to)}`,
    day.capacity > 0
      ? `Capacity ${length(day.capacity)}, ${percentUsed([day])} % used`
      : isUnlimited
        ? 'Unlimited capacity'
        : 'Closed',
    ...(day.work > 0 ? [`Planned work ${length(day.work)}`] : []),
    ...(day.changeover > 0 ? [`Changeovers ${length(day.changeover)}`] : []),
    `Work due ${length(day.due)}`,
  ];
}

/** A plan never exceeds capacity, so the work that falls due is shown too: that is where overload appears. */
export function loadOption(
  days: readonly DayLoad[],
  zone: string | undefined,
  palette: Palette,
  isUnlimited = false,
): EChartsOption {
  const axis = axisStyle(palette);
  const bars = { type: 'bar', barMaxWidth: 56, barGap: '-100%', emphasis: { disabled: true } } as const;
  const marks = { type: 'line', lineStyle: { opacity: 0 }, showAllSymbol: true, emphasis: { disabled: true } } as const;
  const isOver = (day: DayLoad): boolean => !isUnlimited && day.due > day.capacity;
  return {
    ...baseOption(palette),
    grid: { left: 12, right: 16, top: 32, bottom: 6, outerBoundsMode: 'same' },
    legend: legendStyle(palette),
    tooltip: categoryTooltip(palette, (index) => describeDay(days[index], zone, isUnlimited)),
    xAxis: {
      ...axis,
      type: 'category',
      axisLabel: { ...axis.axisLabel, interval: days.length > 14 ? 6 : 0 },
      data: days.map((day) => formatDay(day.from, zone)),
    },
    yAxis: {
      ...axis,
      type: 'value',
      name: zone ? 'Hours' : 'Time',
      nameLocation: 'middle',
      splitNumber: 4,
      axisLabel: { ...axis.axisLabel, formatter: (value) => formatNumber(value) },
    },
    series: [
      {
        ...bars,
        name: 'Capacity',
        itemStyle: { color: tint(palette.onTime, 0.16, palette), borderColor: palette.onTime, borderWidth: 1 },
        data: days.map((day) => day.capacity || null),
      },
      {
        ...bars,
        name: 'Planned work',
        stack: 'used',
        color: tint(palette.accent, 0.65, palette),
        data: days.map((day) => day.work),
      },
      {
        ...bars,
        name: 'Changeovers',
        stack: 'used',
        color: palette.changeover,
        data: days.map((day) => day.changeover),
      },
      {
        ...marks,
        name: 'Work due',
        symbol: 'circle',
        symbolSize: 7,
        color: palette.text,
        data: days.map((day) => (day.due > 0 && !isOver(day) ? day.due : null)),
      },
      {
        ...marks,
        name: 'More due than capacity',
        symbol: 'triangle',
        symbolSize: 11,
        color: palette.late,
        data: days.map((day) => (isOver(day) ? day.due : null)),
      },
    ],
  };
}
