import type { WorkingTime } from '../../working-time';
import { endOfWork } from '../bounds/indexed-shop';

/** From one job's end, as a working time on one axis, to the moment that another may follow, on another. */
export interface CalendarLink {
  readonly from: WorkingTime;
  readonly to: WorkingTime;
  /** It passes on `delayClock`. */
  readonly delay: number;
  readonly delayClock: WorkingTime;
}

const readyAt = ({ from, delay, delayClock }: CalendarLink, end: number): number =>
  endOfWork(delayClock, from.endAt(end), delay);

export const followLink = (link: CalendarLink, end: number): number => link.to.workedAt(readyAt(link, end));

/** Whether it only adds its delay. */
const isShift = ({ from, to, delay, delayClock }: CalendarLink): boolean =>
  (from === to && (delay === 0 || delayClock === to)) ||
  (from.isAlwaysOpen && to.isAlwaysOpen && delayClock.isAlwaysOpen);

/** The last end of the stretch from `end` on in which the link is linear, with a slope of 0 or 1. */
function endOfStretch(link: CalendarLink, end: number): number {
  const [time, ready] = [link.from.endAt(end), readyAt(link, end)];
  const { from, to, delayClock } = link;
  const roomAtEnd = Math.min(from.nextChange(time), delayClock.nextChange(time)) - time;
  return end + Math.min(roomAtEnd, Math.min(to.nextChange(ready), delayClock.nextChange(ready)) - ready);
}

/** The least that the link adds to any end from `first` to `last`, where its result counts as at least `floor`. */
export function leastGain(link: CalendarLink, first: number, last: number, floor: number): number {
  if (isShift(link)) return link.delay;
  let least = Infinity;
  for (let end = first; end <= last; end++) {
    end = Math.min(last, endOfStretch(link, end));
    least = Math.min(least, Math.max(floor, followLink(link, end)) - end);
  }
  return least;
}

export function mostGain(link: CalendarLink, first: number, last: number): number {
  if (isShift(link)) return link.delay;
  let most = -Infinity;
  for (let end = first; end <= last; end = endOfStretch(link, end) + 1)
    most = Math.max(most, followLink(link, end) - end);
  return most;
}

/** Where to cut the ends from `first` to `last`, so as to close in on the stretch that holds `end`: the last of the lower part. */
export function cutNear(link: CalendarLink, first: number, last: number, end: number): number {
  let start = first;
  while (endOfStretch(link, start) < end) start = endOfStretch(link, start) + 1;
  const stop = endOfStretch(link, start);
  return last - stop > start - first ? stop : start - 1;
}
