import { expect, it } from 'vitest';
import { pinNear, pinStep, reorderAt } from '../../../../renderer/gantt/input/moves';
import { plannedJob } from '../charts/drawn';

const jobs = [plannedJob('A', 0, 10), plannedJob('B', 10, 20), plannedJob('C', 20, 40)];
const own = { name: '', place: { machine: '' }, jobs };

it('moves a job past another once the pointer passes its middle', () => {
  const moves = [14, 16, 29, 31].map((pointer) => reorderAt(jobs[0], own, pointer));
  expect(moves).toMatchObject([{ position: 0 }, { position: 1 }, { position: 1 }, { position: 2 }]);
});

it("counts a place on another machine among that machine's jobs", () => {
  const visitor = plannedJob('D', 0, 5, { machine: 'Oven', unit: 1 });
  const oven = { name: 'Oven #2', place: { machine: 'Oven', unit: 2 }, jobs };
  expect(reorderAt(visitor, oven, 31)).toEqual({ kind: 'reorder', key: 'D', position: 3, to: oven.place });
});

it('pins at a round time, and never before the plan start', () => {
  expect(pinNear(jobs[0], own, 23, 5, 0)).toMatchObject({ start: 25 });
  expect(pinNear(jobs[0], own, -23, 5, 0)).toMatchObject({ start: 0 });
});

it('pins more finely as the chart is zoomed in', () => {
  const minutesPerStep = (minutesPerPixel: number) => pinStep(minutesPerPixel * 60_000, true) / 60_000;
  expect([0.1, 1, 3, 100].map(minutesPerStep)).toEqual([1, 5, 15, 60]);
});
