import { instantToDay, momentToInstant } from '../../calendar/moments';
import type { Instant } from '../../project/plan';

export interface Tick {
  readonly at: number;
  readonly label: string;
}

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

/** Multiples of 1, 2 or 5 times a power of ten: at most about `most` of them. */
export function roundValues(from: number, to: number, most: number): number[] {
  const least = (to - from) / most;
  const step =
    [1, 2, 5, 10].map((factor) => factor * 10 ** Math.floor(Math.log10(least))).find((size) => size >= least) ?? 1;
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, count) => (first + count) * step);
}

/** Midnights, or full hours when the plan is short. */
export function dateTicks(from: Instant, to: Instant, zone: string, locale: string, most: number): Tick[] {
  const hours = [1, 2, 3, 6, 12].find((step) => (to - from) / (step * HOUR_MS) <= most);
  const days = Math.ceil((to - from) / DAY_MS / most);
  const stepMs = hours ? hours * HOUR_MS : (days > 3 ? Math.ceil(days / 7) * 7 : days) * DAY_MS;
  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: zone });
  const date = format(days > 14 ? { dateStyle: 'medium' } : { weekday: 'short', day: 'numeric', month: 'short' });
  const time = format({ timeStyle: 'short' });
  const ticks: Tick[] = [];
  // Steps are taken on the wall clock, so that a change of the clocks moves no tick off its hour.
  for (let wall = Date.parse(instantToDay(from, zone)) + (hours ? 0 : DAY_MS); ; wall += stepMs) {
    const at = momentToInstant(new Date(wall).toISOString().slice(0, 16), zone);
    if (!(at <= to)) return ticks;
    if (at >= from) ticks.push({ at, label: (wall % DAY_MS === 0 ? date : time).format(at) });
  }
}
