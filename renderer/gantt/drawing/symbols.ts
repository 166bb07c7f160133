import type { Pen } from './sketch';

// Steps for `Pen.symbol`, each begun at the symbol's lowest or pointing tip.
export const DUE_MARK = 'l4 7h-8z';
export const NOW_MARK = 'l5 -6h-10z';
export const PIN = 'l-3.4 -7a4.2 4.2 0 1 1 6.8 0z';
export const WARNING = 'h-6.5l6.5 -12l6.5 12z';
export const EXCLAMATION = 'm0 -1.5v-1.5m0 -1v-4';

export const BAND_HEIGHT = 6;

/** The band along the foot of a late bar. */
export function drawStripes(pen: Pen, left: number, right: number, bottom: number): void {
  for (let x = left; x + BAND_HEIGHT <= right; x += 4) pen.line(x, bottom, x + BAND_HEIGHT, bottom - BAND_HEIGHT);
  pen.line(left, bottom - BAND_HEIGHT, right, bottom - BAND_HEIGHT);
}

/** The band along the foot of an early bar. */
export function drawDots(pen: Pen, left: number, right: number, bottom: number): void {
  for (let x = left + 2; x + 3 <= right; x += 5) pen.box(x, bottom - 4, x + 2, bottom - 2);
}
