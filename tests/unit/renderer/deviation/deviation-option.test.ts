import type { BarSeriesOption } from 'echarts';
import { describe, expect, it } from 'vitest';
import { bandsOf } from '../../../../renderer/deviation/bands';
import { deviatingJobs, deviationOption, histogramOption } from '../../../../renderer/deviation/deviation-option';
import { PALETTE, plannedJob, planOf, textsOf } from '../charts/drawn';

const PLAIN = { selected: new Set<string>(), namesMachines: false };
const plan = planOf([
  plannedJob('early', 0, 10, { due: 40 }),
  plannedJob('filler', 10, 20),
  plannedJob('exact', 20, 30, { due: 30 }),
  plannedJob('<i>late</i>', 30, 40, { due: 35 }),
]);

describe('the deviation plot', () => {
  it('leaves out jobs without a due date, and can put the worst first', () => {
    expect(deviatingJobs(plan, 'order').map((job) => job.lateness)).toEqual([-30, 0, 5]);
    expect(deviatingJobs(plan, 'worst').map((job) => job.lateness)).toEqual([5, 0, -30]);
  });

  it('puts early and late on opposite sides, and names the sides', () => {
    const option = deviationOption(deviatingJobs(plan, 'order'), PLAIN, PALETTE);
    expect((option.series as BarSeriesOption[])[0].data).toMatchObject([
      { value: -30, itemStyle: { color: PALETTE.early } },
      { value: 0, itemStyle: { color: PALETTE.onTime } },
      { value: 5, itemStyle: { color: PALETTE.late } },
    ]);
    expect(textsOf(option)).toEqual(expect.arrayContaining(['30 early', 'On time', '10 late']));
  });

  it('escapes an id in its tooltip', () => {
    const { tooltip } = deviationOption(deviatingJobs(plan, 'worst'), PLAIN, PALETTE);
    const html = (tooltip as { formatter: (pointed: object) => string }).formatter([{ dataIndex: 0 }]);
    expect(html).toBe('<strong>&lt;i&gt;late&lt;/i&gt;</strong><br>5 late<br>Ends 40<br>Due 35');
  });
});

describe('the histogram', () => {
  const endingAt = (...latenesses: number[]) => latenesses.map((by) => plannedJob(String(by), 0, 0, { due: -by }));

  it('counts each job once, and never mixes early, on time and late', () => {
    const filled = bandsOf(endingAt(-20, -0.1, 0, 0.1, 5, 5.1, 80)).filter((band) => band.keys.length > 0);
    expect(filled).toEqual([
      { side: -1, nearest: 15, furthest: 20, keys: ['-20'] },
      { side: -1, nearest: 0, furthest: 5, keys: ['-0.1'] },
      { side: 0, nearest: 0, furthest: 0, keys: ['0'] },
      { side: 1, nearest: 0, furthest: 5, keys: ['0.1', '5'] },
      { side: 1, nearest: 5, furthest: 10, keys: ['5.1'] },
      { side: 1, nearest: 75, furthest: 80, keys: ['80'] },
    ]);
  });

  it('is one bar when every job is on time', () => {
    const texts = textsOf(histogramOption(bandsOf(endingAt(0, 0, 0)), planOf([]), PALETTE));
    expect(texts.filter((text) => /early|late|On time/.test(text))).toEqual(['On time']);
  });
});
