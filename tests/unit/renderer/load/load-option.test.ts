import type { SeriesOption } from 'echarts';
import { expect, it } from 'vitest';
import { loadOption } from '../../../../renderer/load/load-option';
import { percentUsed } from '../../../../renderer/load/load-words';
import { PALETTE } from '../charts/drawn';

const day = (capacity: number, work: number, changeover: number, due: number) => ({
  from: 0,
  to: 1,
  capacity,
  work,
  changeover,
  due,
});

it('counts changeovers as used capacity, and a closed plant as unused', () => {
  expect(percentUsed([day(8, 5, 1, 0), day(0, 0, 0, 3)])).toBe(75);
  expect(percentUsed([day(0, 0, 0, 0)])).toBe(0);
});

it('marks the days on which more is due than fits', () => {
  const series = loadOption([day(8, 8, 0, 8), day(8, 8, 0, 11)], undefined, PALETTE).series as SeriesOption[];
  const dataOf = (name: string) => series.find((one) => one.name === name)?.data;
  expect(dataOf('Work due')).toEqual([8, null]);
  expect(dataOf('More due than capacity')).toEqual([null, 11]);
});
