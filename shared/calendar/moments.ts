import { DAY_MS, MINUTE_MS, SECOND_MS, offsetAt, wallToInstant } from './zone';

const MOMENT = /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d):([0-5]\d)(?::([0-5]\d))?(Z|([+-])(\d\d):([0-5]\d))?)?$/;

interface Reading {
  readonly wall: number;
  readonly offset?: number;
}

function parseMoment(text: string): Reading | undefined {
  const match = MOMENT.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour = 0, minute = 0, second = 0, suffix, sign, offsetHours = 0, offsetMinutes = 0] =
    match;
  const date = new Date(0);
  const midnight = date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  const time = (Number(hour) * 60 + Number(minute)) * MINUTE_MS + Number(second) * SECOND_MS;
  if (date.getUTCMonth() !== Number(month) - 1 || time > DAY_MS) return undefined;
  const offset = (sign === '-' ? -1 : 1) * (Number(offsetHours) * 60 + Number(offsetMinutes)) * MINUTE_MS;
  return { wall: midnight + time, offset: suffix ? offset : undefined };
}

// A table repeats a few hundred dates many times, and each is read again after every edit.
const readings = new Map<string, Reading | undefined>();
const READINGS_KEPT = 200_000;

function readMoment(text: string): Reading | undefined {
  if (readings.size > READINGS_KEPT) readings.clear();
  if (!readings.has(text)) readings.set(text, parseMoment(text));
  return readings.get(text);
}

export const isMoment = (text: string): boolean => readMoment(text) !== undefined;

export const isWholeDay = (moment: string): boolean => !moment.includes('T');

/** `edge` chooses the midnight that starts or ends a whole day. NaN if the text is no moment. */
export function momentToInstant(moment: string, zone: string, edge: 'start' | 'end' = 'start'): number {
  const reading = readMoment(moment);
  if (!reading) return NaN;
  if (reading.offset !== undefined) return reading.wall - reading.offset;
  return wallToInstant(reading.wall + (edge === 'end' && isWholeDay(moment) ? DAY_MS : 0), zone);
}

const wallText = (wall: number): string => new Date(wall).toISOString().slice(0, 19);

function offsetText(offset: number): string {
  return (offset < 0 ? '-' : '+') + wallText(Math.abs(offset)).slice(11, 16);
}

/** ISO 8601 with seconds and an offset. */
export function instantToIso(instant: number, zone: string): string {
  // The format has no room for the odd seconds of some old offsets.
  const offset = Math.round(offsetAt(instant, zone) / MINUTE_MS) * MINUTE_MS;
  return wallText(instant + offset) + offsetText(offset);
}

export const instantToDay = (instant: number, zone: string): string =>
  wallText(instant + offsetAt(instant, zone)).slice(0, 10);

/** The shortest text that reads back as the same second. */
export function instantToMoment(instant: number, zone: string): string {
  const offset = offsetAt(instant, zone);
  const text = wallText(instant + offset).replace(/:00$/, '');
  return wallToInstant(instant + offset, zone) === instant ? text : text + offsetText(offset);
}
