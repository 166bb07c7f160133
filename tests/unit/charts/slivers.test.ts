import { expect, it } from 'vitest';
import { Pen } from '../../../shared/charts/sketch';
import { Slivers } from '../../../shared/charts/gantt/drawing/slivers';

it('shares a column of pixels among its jobs, with the late ones on top and standing out', () => {
  const [late, early] = [new Pen({}), new Pen({})];
  const slivers = new Slivers();
  for (const pen of [early, late, early, early]) slivers.add({ left: 10.1, right: 10.3 }, pen);
  slivers.add({ left: 11, right: 12 }, early);
  slivers.draw([late, early], late, { top: 0, barTop: 4, barBottom: 39, dueTop: 42, bottom: 50 });
  expect(late.path).toBe('M10 0H11V10H10Z');
  expect(early.path).toBe('M10 10H11V40H10Z' + 'M11 6H12V40H11Z');
});
