import type { BarSeriesOption, CustomSeriesOption, EChartsOption } from 'echarts';
import { datedEnds, endName } from '../../shared/charts/deviation';
import { tint } from '../../shared/charts/palette';
import { punctualityOf } from '../../shared/charts/punctuality';
import { LABEL_SIZE } from '../../shared/charts/sketch';
import type { Plan, PlannedJob } from '../../shared/project/plan';
import { placeName } from '../../shared/project/work-centres';
import { countedNoun } from '../../shared/words/figures';
import { capitalised } from '../../shared/words/names';
import { axisStyle, baseOption, categoryTooltip, stripes } from '../charts/chart-style';
import { countOf, formatByTheCalendar, formatDue, formatInstant, formatLateness, formatNumber } from '../format/locale';
import { machineName } from '../format/plan-words';
import type { Palette } from '../theme/palette';
import type { Band } from './bands';

export type DeviationShape = 'order' | 'worst' | 'histogram';

type Bar = NonNullable<BarSeriesOption['data']>[number];

const GRID = { left: 12, right: 16, top: 8, bottom: 2, outerBoundsMode: 'same' } as const;

export function deviatingJobs(plan: Plan, shape: DeviationShape): PlannedJob[] {
  const jobs = datedEnds(plan);
  return shape === 'worst' ? jobs.sort((a, b) => b.lateness - a.lateness) : jobs;
}

function bar(value: number, lateness: number, palette: Palette): Bar {
  return {
    value,
    itemStyle: {
      color: palette[punctualityOf(lateness)],
      ...(lateness > 0 && { decal: stripes(palette) }),
    },
  };
}

/** A job that is on time has no bar to outline, so the selection lies behind the bars. */
function selectionBands(categories: readonly number[], palette: Palette): CustomSeriesOption {
  return {
    type: 'custom',
    silent: true,
    z: 1,
    tooltip: { show: false },
    data: categories.map((category) => [category, 0]),
    renderItem: ({ coordSys }, api) => {
      const { y, height } = coordSys as unknown as { y: number; height: number };
      const [middle] = api.coord([api.value(0), 0]);
      const [width] = [api.size?.([1, 0]) ?? 0].flat();
      const style = { fill: tint(palette.accent, 0.22, palette) };
      return { type: 'rect', shape: { x: middle - width / 2, y, width, height }, style };
    },
  };
}

/** A bar per job: late above the line, early below it. */
export function deviationOption(
  jobs: readonly PlannedJob[],
  { zone, selected, namesMachines }: { zone?: string; selected: ReadonlySet<string>; namesMachines: boolean },
  palette: Palette,
): EChartsOption {
  const axis = axisStyle(palette);
  const startsQueue = (index: number): boolean => jobs[index]?.machine !== jobs[index - 1]?.machine;
  return {
    ...baseOption(palette),
    grid: GRID,
    tooltip: categoryTooltip(palette, (index) => {
      const job = jobs[index];
      const title = job.machine ? `${job.job} · ${placeName(job)}` : job.job;
      const dates = [`Ends ${formatInstant(job.end, zone)}`, `Due ${formatDue(job, zone)}`];
      return [title, formatLateness(job.lateness, zone), formatByTheCalendar(job, zone), ...dates].filter(Boolean);
    }),
    xAxis: [
      {
        ...axis,
        type: 'category',
        data: jobs.map(endName),
        axisLine: { lineStyle: { color: palette.textMuted } },
        axisLabel: { ...axis.axisLabel, rotate: jobs.length > 14 ? 90 : 0, width: 64, overflow: 'truncate' },
      },
      {
        ...axis,
        type: 'category',
        show: namesMachines,
        data: jobs.map((job) => machineName(job.machine)),
        axisLine: { show: false },
        axisPointer: { show: false },
        axisLabel: { ...axis.axisLabel, color: palette.text, fontWeight: 600, align: 'left', interval: startsQueue },
        splitLine: { show: true, interval: startsQueue, lineStyle: { color: palette.onTime } },
      },
    ],
    yAxis: {
      ...axis,
      type: 'value',
      splitNumber: 4,
      name: zone ? 'Working time' : 'Time',
      nameLocation: 'middle',
      axisLabel: {
        ...axis.axisLabel,
        formatter: (value) => formatLateness(value, zone),
      },
    },
    series: [
      {
        type: 'bar',
        barMaxWidth: 44,
        barCategoryGap: '25%',
        barMinHeight: 3,
        emphasis: { disabled: true },
        data: jobs.map((job) => bar(job.lateness, job.lateness, palette)),
      },
      selectionBands(
        jobs.flatMap((job, index) => (selected.has(job.key) ? [index] : [])),
        palette,
      ),
    ],
  };
}

export function histogramOption(
  bands: readonly Band[],
  plan: Pick<Plan, 'zone' | 'jobs'>,
  palette: Palette,
): EChartsOption {
  const [{ zone }, noun] = [plan, countedNoun(plan)];
  const axis = axisStyle(palette);
  const range = ({ nearest, furthest }: Band): string => `${formatNumber(nearest)}–${formatNumber(furthest)}`;
  const name = (band: Band, joint: string): string =>
    band.side === 0 ? 'On time' : `${range(band)}${zone ? ' h' : ''}${joint}${band.side > 0 ? 'late' : 'early'}`;
  return {
    ...baseOption(palette),
    grid: GRID,
    tooltip: categoryTooltip(palette, (index) => [name(bands[index], ' '), countOf(bands[index].keys.length, noun)]),
    xAxis: { ...axis, type: 'category', data: bands.map((band) => name(band, '\n')) },
    yAxis: {
      ...axis,
      type: 'value',
      name: capitalised(`${noun}s`),
      nameLocation: 'middle',
      boundaryGap: [0, '10%'],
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
