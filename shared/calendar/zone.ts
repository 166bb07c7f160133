import { IANAZone } from 'luxon';

export const SECOND_MS = 1000;
export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
export const DAY_MS = 86_400_000;
export const HOUR_SECONDS = 3600;

/** No zone changes its clocks twice within this long. */
const STRETCH_MS = 4 * DAY_MS;

interface Stretch {
  readonly before: number;
  readonly changeAt: number;
  readonly after: number;
}

const stretchesByZone = new Map<string, Map<number, Stretch>>();

export const isKnownZone = (zone: string): boolean => IANAZone.create(zone).isValid;

export const computerZone = (): string => new Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC';

function measureStretch(zone: string, index: number, known: ReadonlyMap<number, Stretch>): Stretch {
  const offset = (instant: number): number => Math.round(IANAZone.create(zone).offset(instant) * 60) * SECOND_MS;
  let [from, to] = [index * STRETCH_MS, (index + 1) * STRETCH_MS];
  const before = known.get(index - 1)?.after ?? offset(from);
  const after = known.get(index + 1)?.before ?? offset(to);
  while (before !== after && to - from > SECOND_MS) {
    const middle = from + Math.floor((to - from) / SECOND_MS / 2) * SECOND_MS;
    if (offset(middle) === before) from = middle;
    else to = middle;
  }
  return { before, changeAt: to, after };
}

/** Milliseconds by which the zone's clocks are ahead of UTC. Asking the system is slow, so answers are kept. */
export function offsetAt(instant: number, zone: string): number {
  let stretches = stretchesByZone.get(zone);
  if (!stretches) stretchesByZone.set(zone, (stretches = new Map()));
  const index = Math.floor(instant / STRETCH_MS);
  let stretch = stretches.get(index);
  if (!stretch) stretches.set(index, (stretch = measureStretch(zone, index, stretches)));
  return instant < stretch.changeAt ? stretch.before : stretch.after;
}

/**
 * The instant at which the zone's clocks show `wall`, a reading counted as if it were UTC.
 * A time that occurs twice is the first; one that the clocks skip moves forward with them.
 */
export function wallToInstant(wall: number, zone: string): number {
  const before = offsetAt(wall - DAY_MS, zone);
  if (offsetAt(wall - before, zone) === before) return wall - before;
  const after = offsetAt(wall + DAY_MS, zone);
  return offsetAt(wall - after, zone) === after ? wall - after : wall - before;
}

/** The day on the zone's calendar, counted from 1 January 1970. */
export const dayNumber = (instant: number, zone: string): number =>
  Math.floor((instant + offsetAt(instant, zone)) / DAY_MS);

export const dayStart = (day: number, zone: string): number => wallToInstant(day * DAY_MS, zone);
