import type { Rectangle } from 'electron';

export const MINIMUM_SIZE = { width: 900, height: 560 };
const FIRST_SIZE = { width: 1366, height: 768 };

function overlap(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}

/** Puts the window wholly on the screen that held most of it, or in the middle of the first if that one is gone. */
export function fitBounds(remembered: Rectangle | undefined, screens: readonly Rectangle[]): Rectangle {
  const held = (screen: Rectangle): number => (remembered ? overlap(remembered, screen) : 0);
  const screen = screens.reduce((best, next) => (held(next) > held(best) ? next : best));
  const width = Math.min((remembered ?? FIRST_SIZE).width, screen.width);
  const height = Math.min((remembered ?? FIRST_SIZE).height, screen.height);
  const place = (axis: 'x' | 'y', room: number): number =>
    remembered && held(screen) > 0
      ? Math.max(screen[axis], Math.min(remembered[axis], screen[axis] + room))
      : screen[axis] + Math.floor(room / 2);
  return { x: place('x', screen.width - width), y: place('y', screen.height - height), width, height };
}
