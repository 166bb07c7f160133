import { expect, it } from 'vitest';
import { pinNear, pinStep, reorderAt } from '../../../../renderer/gantt/input/moves';
import { plannedJob } from '../charts/drawn';

const queue = [plannedJob('A', 0, 10), plannedJob('B', 10, 20), plannedJob('C', 20, 40)];

it('moves a job past another once the pointer passes its middle', () => {
  const moves = [14, 16, 29, 31].map((pointer) => reorderAt(queue[0], queue, pointer));
  expect(moves).toMatchObject([{ position: 0 }, { position: 1 }, { position: 1 }, { position: 2 }]);
});

it('pins at a round time, and never before the plan start', () => {
  expect(pinNear(queue[0], 23, 5, 0)).toMatchObject({ start: 25 });
  expect(pinNear(queue[0], -23, 5, 0)).toMatchObject({ start: 0 });
});

it('pins more finely as the chart is zoomed in', () => {
  const minutesPerStep = (minutesPerPixel: number) => pinStep(minutesPerPixel * 60_000, true) / 60_000;
  expect([0.1, 1, 3, 100].map(minutesPerStep)).toEqual([1, 5, 15, 60]);
});
