import type { BarSeriesOption, EChartsOption } from 'echarts';
import type { Plan, PlannedJob } from '../../shared/project/plan';
import { axisStyle, baseOption, categoryTooltip, LABEL_SIZE, stripes, timingOf } from '../charts/chart-style';
import { countOf, formatDue, formatInstant, formatLateness, formatNumber } from '../format/locale';
import type { Palette } from '../theme/palette';
import type { Band } from './bands';

export type DeviationShape = 'order' | 'worst' | 'histogram';

type Bar = NonNullable<BarSeriesOption['data']>[number];

const GRID = { left: 12, right: 16, top: 30, bottom: 6, outerBoundsMode: 'same' } as const;

/** A job without a due date cannot deviate from it. */
export function deviatingJobs(plan: Plan, shape: DeviationShape): PlannedJob[] {
  const jobs = plan.jobs.filter((job) => job.due !== undefined);
  return shape === 'worst' ? jobs.sort((a, b) => b.lateness - a.lateness) : jobs;
}

function bar(value: number, lateness: number, palette: Palette, isSelected = false): Bar {
  return {
    value,
    itemStyle: {
      color: palette[timingOf(lateness)],
      ...(lateness > 0 && { decal: stripes(palette) }),
      ...(isSelected && { borderColor: palette.text, borderWidth: 2 }),
    },
  };
}

/** A bar per job: late above the line, early below it. */
export function deviationOption(
  jobs: readonly PlannedJob[],
  zone: string | undefined,
  selected: ReadonlySet<string>,
  palette: Palette,
): EChartsOption {
  const axis = axisStyle(palette);
  const side = (value: number): string => (value > 0 ? 'late' : 'early');
  return {
    ...baseOption(palette),
    grid: GRID,
    tooltip: categoryTooltip(palette, (index) => {
      const job = jobs[index];
      const title = job.machine ? `${job.job} · ${job.machine}` : job.job;
      const dates = [`Ends ${formatInstant(job.end, zone)}`, `Due ${formatDue(job, zone)}`];
      return [title, formatLateness(job.lateness, zone), ...dates];
    }),
    xAxis: {
      ...axis,
      type: 'category',
      data: jobs.map((job) => job.job),
      axisLine: { lineStyle: { color: palette.textMuted } },
      axisLabel: { ...axis.axisLabel, rotate: jobs.length > 14 ? 90 : 0, width: 64, overflow: 'truncate' },
    },
    yAxis: {
      ...axis,
      type: 'value',
      splitNumber: 4,
      name: zone ? 'Working hours from the due date' : 'Time from the due date',
      nameTextStyle: { ...axis.nameTextStyle, align: 'left' },
      axisLabel: {
        ...axis.axisLabel,
        formatter: (value) => (value === 0 ? 'On time' : `${formatNumber(Math.abs(value))} ${side(value)}`),
      },
    },
    series: {
      type: 'bar',
      barMaxWidth: 44,
      barCategoryGap: '25%',
      barMinHeight: 3,
      emphasis: { disabled: true },
      data: jobs.map((job) => bar(job.lateness, job.lateness, palette, selected.has(job.key))),
    },
  };
}

export function histogramOption(bands: readonly Band[], zone: string | undefined, palette: Palette): EChartsOption {
  const axis = axisStyle(palette);
  const range = ({ nearest, furthest }: Band): string => `${formatNumber(nearest)}–${formatNumber(furthest)}`;
  const name = (band: Band, joint: string): string =>
    band.side === 0 ? 'On time' : `${range(band)}${zone ? ' h' : ''}${joint}${band.side > 0 ? 'late' : 'early'}`;
  return {
    ...baseOption(palette),
    grid: GRID,
    tooltip: categoryTooltip(palette, (index) => [name(bands[index], ' '), countOf(bands[index].keys.length, 'job')]),
    xAxis: { ...axis, type: 'category', data: bands.map((band) => name(band, '\n')) },
    yAxis: {
      ...axis,
      type: 'value',
      name: 'Jobs',
      minInterval: 1,
      splitNumber: 4,
      axisLabel: { ...axis.axisLabel, formatter: (value) => formatNumber(value) },
    },
    series: {
      type: 'bar',
      barMaxWidth: 96,
      barCategoryGap: '8%',
      emphasis: { disabled: true },
      label: {
        show: true,
        position: 'top',
        color: palette.text,
        fontSize: LABEL_SIZE,
        formatter: ({ value }) => (value ? formatNumber(Number(value)) : ''),
      },
      data: bands.map((band) => bar(band.keys.length, band.side, palette)),
    },
  };
}
