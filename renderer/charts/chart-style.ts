import type { EChartsOption, LegendComponentOption, TooltipComponentOption } from 'echarts';
import { color, format } from 'echarts/core';
import { LABEL_SIZE } from '../../shared/charts/sketch';
import type { Palette } from '../theme/palette';

/** ECharts writes the font into an SVG attribute as it is, where a double quote would break the file. */
export const fontFamily = ({ font }: Palette): string => font.replaceAll('"', "'");

// A chart tries several names on each bar, and the same ones each time that it is drawn.
const widths = new Map<string, number>();
const WIDTHS_KEPT = 100_000;
const pen = typeof OffscreenCanvas === 'undefined' ? null : new OffscreenCanvas(1, 1).getContext('2d');

export function textWidth(text: string, palette: Palette, weight = 400): number {
  const font = `${weight} ${LABEL_SIZE}px ${palette.font}`;
  let width = widths.get(font + text);
  if (width !== undefined) return width;
  if (widths.size > WIDTHS_KEPT) widths.clear();
  if (pen) pen.font = font;
  width = (pen?.measureText(text) ?? format.getTextRect(text, font)).width;
  widths.set(font + text, width);
  return width;
}

export function baseOption(palette: Palette): EChartsOption {
  return {
    animation: false,
    backgroundColor: palette.surface,
    textStyle: { fontFamily: fontFamily(palette), fontSize: LABEL_SIZE, color: palette.textMuted },
  };
}

interface AxisStyle {
  readonly axisLine: { lineStyle: { color: string } };
  readonly axisTick: { show: boolean };
  readonly axisLabel: { color: string; fontSize: number; hideOverlap: boolean };
  readonly splitLine: { lineStyle: { color: string; opacity: number } };
  readonly nameTextStyle: { color: string; fontSize: number };
}

export function axisStyle(palette: Palette): AxisStyle {
  return {
    axisLine: { lineStyle: { color: palette.border } },
    axisTick: { show: false },
    axisLabel: { color: palette.textMuted, fontSize: LABEL_SIZE, hideOverlap: true },
    splitLine: { lineStyle: { color: palette.border, opacity: 0.6 } },
    nameTextStyle: { color: palette.textMuted, fontSize: LABEL_SIZE },
  };
}

export function legendStyle(palette: Palette): LegendComponentOption {
  return {
    top: 4,
    right: 12,
    itemWidth: 14,
    itemHeight: 9,
    selectedMode: false,
    textStyle: { color: palette.textMuted, fontSize: LABEL_SIZE },
  };
}

/** Stripes, so that "late" is never told by colour alone. */
export const stripes = (palette: Palette): object => ({
  color: color.modifyAlpha(palette.surface, 0.55),
  dashArrayX: [1, 0],
  dashArrayY: [2, 4],
  rotation: -Math.PI / 4,
});

/** A tooltip for the category under the pointer: a heading, then plain lines. Users' text is never markup. */
export function categoryTooltip(
  palette: Palette,
  linesOf: (category: number, series: number) => readonly string[],
): TooltipComponentOption {
  return {
    trigger: 'axis',
    axisPointer: { type: 'shadow', shadowStyle: { color: color.modifyAlpha(palette.textMuted, 0.12) } },
    confine: true,
    transitionDuration: 0,
    className: 'chart-tooltip',
    backgroundColor: palette.surface,
    borderColor: palette.border,
    textStyle: { color: palette.text, fontSize: 12, fontFamily: palette.font },
    formatter: (pointed): string => {
      const { dataIndex, seriesIndex = 0 } = Array.isArray(pointed) ? pointed[0] : pointed;
      const [heading, ...lines] = linesOf(dataIndex, seriesIndex).map((line) => format.encodeHTML(line));
      return [`<strong>${heading}</strong>`, ...lines].join('<br>');
    },
  };
}
