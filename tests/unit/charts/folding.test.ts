import { expect, it } from 'vitest';
import { HOUR_MS } from '../../../shared/calendar/zone';
import { foldedScale } from '../../../shared/charts/gantt/layout/closed-time';
import { openingWindow } from '../../../shared/charts/gantt/layout/opening-window';
import { timeAxis } from '../../../shared/charts/gantt/layout/time-ticks';
import { lengthOf } from '../../../shared/charts/gantt/layout/time-window';
import { datedTimeline, ROUND_THE_CLOCK } from '../../../shared/project/new-project';
import type { Calendar } from '../../../shared/project/project';
import { plannedJob, planOf } from '../renderer/charts/drawn';

/** 8 January 2027 is a Friday. */
const january = (day: number, hour: number) => Date.UTC(2027, 0, day, hour);
const weekdays = (from: string, to: string): Calendar => ({
  ...ROUND_THE_CLOCK,
  week: [0, 1, 2, 3, 4, 5, 6].map((day) => (day < 5 ? [{ from, to }] : [])),
});
const run = (machine: string, day: number, from: number, to: number) =>
  plannedJob(`${machine} ${day} ${from}`, january(day, from), january(day, to), { machine, duration: to - from });

function scaleOf(jobs: ReturnType<typeof run>[], machineCalendars = {}) {
  const plan = planOf(jobs, { zone: 'UTC', start: january(8, 8) });
  const timeline = { ...datedTimeline(plan.start, 'UTC', weekdays('08:00', '16:00')), machineCalendars };
  return { plan, scale: foldedScale(plan, timeline) };
}

const SAW = [run('Saw', 8, 8, 16), run('Saw', 11, 8, 16)];
const WEEKEND = { from: january(8, 12), to: january(11, 12) };

it('gives a weekend no more room than a few minutes of work, and finds each instant again', () => {
  const { scale } = scaleOf(SAW);
  expect(lengthOf(scale.positions(WEEKEND)) / HOUR_MS).toBeCloseTo(8.2);
  for (let hour = 0; hour < 200; hour++) {
    expect(scale.instantAt(scale.positionOf(january(6, hour)))).toBeCloseTo(january(6, hour), -1);
  }
});

it('folds only the time in which every work centre is closed', () => {
  const { scale } = scaleOf([...SAW, run('Mill', 8, 14, 22)], { Mill: weekdays('14:00', '22:00') });
  expect(scale.foldsIn(WEEKEND)).toEqual([{ from: january(8, 22), to: january(11, 8) }]);
});

it('folds in spite of a furnace that never closes, but hides none of its jobs', () => {
  const { scale } = scaleOf([...SAW, run('Furnace', 8, 10, 30), run('Furnace', 9, 10, 14)], {
    Furnace: ROUND_THE_CLOCK,
  });
  expect(scale.foldsIn(WEEKEND)).toEqual([
    { from: january(8, 16), to: january(9, 10) },
    { from: january(9, 14), to: january(11, 8) },
  ]);
});

it('names neither the days nor the hours that are folded away', () => {
  const { periods, ticks } = timeAxis(WEEKEND, 300, scaleOf(SAW).scale, 'en-GB');
  expect(periods.map(({ at }) => new Date(at).getUTCDate())).toEqual([8, 11]);
  expect(ticks.map(({ at }) => new Date(at).getUTCHours())).toEqual([12, 14, 8, 10]);
});

it('opens on the next few days: from the plan start, or from now once the plan is under way', () => {
  const days = [8, 11, 12, 13, 14, 15, 18, 19, 20, 21, 22];
  const { plan, scale } = scaleOf(
    days.flatMap((day) => [8, 10, 12, 14].map((hour) => run('Saw', day, hour, hour + 1))),
  );
  const shownDays = (now: number) =>
    Object.values(scale.instants(openingWindow(plan, scale, now))).map((at) => new Date(at).getUTCDate());
  expect(shownDays(january(1, 0))[1]).toBe(12);
  expect(shownDays(january(18, 9))).toEqual([18, 20]);
  expect(shownDays(january(30, 0))[1]).toBe(12);
});
