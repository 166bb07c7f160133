import type { EChartsOption } from 'echarts';
import { chartSvg } from '../../../../renderer/charts/chart-image';
import type { Palette } from '../../../../renderer/theme/palette';
import type { Plan, PlannedJob } from '../../../../shared/project/plan';

export const PALETTE: Palette = {
  dark: false,
  font: 'sans-serif',
  surface: '#ffffff',
  surfaceAlt: '#f7f7f7',
  border: '#dddddd',
  text: '#111111',
  textMuted: '#555555',
  accent: '#006666',
  early: '#0000cc',
  onTime: '#888888',
  late: '#cc3300',
  good: '#007700',
  warning: '#885500',
  closed: '#eeeeee',
  changeover: '#cc9900',
};

export const SIZE = { width: 1000, height: 300 };

export function plannedJob(job: string, start: number, end: number, more: Partial<PlannedJob> = {}): PlannedJob {
  const lateness = more.due === undefined ? 0 : end - more.due;
  const times = { start, end, duration: end - start, changeover: 0, changeoverStart: start };
  return { key: job, job, machine: '', ...times, lateness, calendarLateness: lateness, cost: 0, ...more };
}

export function planOf(jobs: PlannedJob[], more: Partial<Plan> = {}): Plan {
  return {
    goal: 'jit',
    start: 0,
    cost: 0,
    verdict: { status: 'feasible', lowerBound: 0 },
    method: 'auto',
    seconds: 0,
    machines: [...new Set(jobs.map((job) => job.machine))],
    jobs,
    figures: {
      jobs: jobs.length,
      onTime: jobs.filter((job) => job.lateness <= 0).length,
      worstLateness: 0,
      totalLateness: 0,
      worstCalendarLateness: 0,
      totalCalendarLateness: 0,
      totalEarliness: 0,
      totalChangeover: 0,
    },
    notices: [],
    basis: '',
    ...more,
  };
}

export const svgOf = (option: EChartsOption) => chartSvg({ option, size: SIZE });

/** Every text of the chart, as ECharts really draws it. */
export const textsOf = (option: EChartsOption) =>
  [...svgOf(option).matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => text);
