import { describe, expect, it } from 'vitest';
import { TimeScale } from '../../../shared/charts/gantt/layout/time-scale';
import { timeAxis } from '../../../shared/charts/gantt/layout/time-ticks';
import { keepWithin, revealing, wholePlan, zoomed } from '../../../shared/charts/gantt/layout/time-window';
import { plannedJob, planOf } from '../renderer/charts/drawn';

const between = (from: string, to: string) => ({ from: Date.parse(from), to: Date.parse(to) });

describe('the time axis', () => {
  it('counts a plain plan in round numbers', () => {
    const { ticks } = timeAxis({ from: -3, to: 430 }, 500, new TimeScale(undefined), 'en');
    expect(ticks.map((tick) => tick.label)).toEqual(['0', '100', '200', '300', '400']);
  });

  it("follows the project's wall clock over the night that the clocks go forward", () => {
    const window = between('2027-03-28T00:00+01:00', '2027-03-28T23:00+02:00');
    const { ticks, periods } = timeAxis(window, 300, new TimeScale('Europe/Berlin'), 'de-DE');
    expect(ticks.map((tick) => tick.label)).toEqual(['0:00', '6:00', '12:00', '18:00']);
    expect(ticks[1].at - ticks[0].at).toBe(5 * 3_600_000);
    expect(periods.map((period) => period.label)).toEqual(['So., 28. März']);
  });

  it.each([1, 10, 100, 1000, 10_000])('has a readable number of ticks over %i days', (days) => {
    const { ticks } = timeAxis({ from: 0, to: days * 86_400_000 }, 1000, new TimeScale('Asia/Kolkata'), 'en');
    expect(ticks.length).toBeGreaterThanOrEqual(4);
    expect(ticks.length).toBeLessThanOrEqual(50);
  });
});

describe('the window of time', () => {
  it('takes in a due date near the work, but not one far away', () => {
    const jobs = [plannedJob('A', 0, 50, { due: 120 }), plannedJob('B', 50, 100, { due: 9000 })];
    expect(wholePlan(planOf(jobs), new TimeScale(undefined))).toEqual({ from: -1, to: 121 });
  });

  it('zooms around the pointer, down to a shortest length', () => {
    expect(zoomed({ from: 0, to: 100 }, 2, 20, 1)).toEqual({ from: 10, to: 60 });
    expect(zoomed({ from: 0, to: 100 }, 1000, 0, 10)).toEqual({ from: 0, to: 10 });
  });

  it('cannot be panned off the plan', () => {
    expect(keepWithin({ from: 90, to: 130 }, { from: 0, to: 100 })).toEqual({ from: 60, to: 100 });
  });

  it('moves only for a job that cannot be seen', () => {
    const window = { from: 0, to: 100 };
    expect(revealing(window, { from: 80, to: 90 })).toBe(window);
    expect(revealing(window, { from: 290, to: 310 })).toEqual({ from: 250, to: 350 });
  });
});
