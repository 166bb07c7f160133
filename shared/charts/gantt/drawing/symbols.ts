import type { Pen } from '../../sketch';
import type { Heights } from '../layout/layout';

// Steps for `Pen.symbol`, each begun at the symbol's lowest or pointing tip.
export const DUE_MARK = 'l4 7h-8z';
export const NOW_MARK = 'l5 -6h-10z';
export const PIN = 'l-3.4 -7a4.2 4.2 0 1 1 6.8 0z';
export const WARNING = 'h-6.5l6.5 -12l6.5 12z';
export const EXCLAMATION = 'm0 -1.5v-1.5m0 -1v-4';
export const ARROW = 'l-7 -4v8z';
export const DOT = 'm-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0 -5 0z';

export const bandHeight = ({ barTop, barBottom }: Heights): number =>
  Math.max(3, Math.min(6, Math.floor((barBottom - barTop) / 4)));

/** The band along the foot of a late bar. */
export function drawStripes(pen: Pen, left: number, right: number, bottom: number, height: number): void {
  for (let x = left; x + height <= right; x += 4) pen.line(x, bottom, x + height, bottom - height);
  if (height > 3) pen.line(left, bottom - height, right, bottom - height);
}

/** The band along the foot of an early bar. */
export function drawDots(pen: Pen, left: number, right: number, bottom: number, height: number): void {
  const top = bottom - Math.floor((2 * height) / 3);
  for (let x = left + 2; x + 3 <= right; x += 5) pen.box(x, top, x + 2, top + 2);
}
