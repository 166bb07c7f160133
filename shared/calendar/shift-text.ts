import type { Calendar, Shift } from '../project/project';

const DAY_NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const GERMAN_DAYS = ['mo', 'di', 'mi', 'do', 'fr', 'sa', 'so'];
const EXAMPLE = 'Write shifts as "Mon-Thu 08:00-17:30; Fri 08:00-12:00,13:00-16:30".';
const DASH = /\s*[-–—]\s*/;
const DAY_MINUTES = 24 * 60;
const LONGEST_NIGHT_MINUTES = 13 * 60;

type Week = Calendar['week'];

/** Minutes after midnight of `HH:mm`, up to `24:00`; NaN for anything else. */
export function minuteOfDay(time: string): number {
  const match = /^(\d\d):([0-5]\d)$/.exec(time);
  const minutes = match ? Number(match[1]) * 60 + Number(match[2]) : NaN;
  return minutes <= DAY_MINUTES ? minutes : NaN;
}

/** Minutes after the midnight that begins the day to which the shift belongs. */
export function shiftMinutes(shift: Shift): { from: number; to: number } {
  const [from, to] = [shift.from, shift.to].map((time) => minuteOfDay(time) + (shift.nextDay ? DAY_MINUTES : 0));
  return { from, to: to > from ? to : to + DAY_MINUTES };
}

/** In `22:00-02:00,02:30-06:00` the second part goes on with the night. In `22:00-06:00,06:00-14:00` it is too long to. */
function withNightsContinued(shifts: readonly Shift[]): Shift[] {
  let night = { from: -Infinity, to: 0 };
  return shifts.map((shift) => {
    const continued = { ...shift, nextDay: true };
    const { from, to } = shiftMinutes(continued);
    const goesOn = from >= night.to && to - night.from <= LONGEST_NIGHT_MINUTES;
    night = goesOn ? { from: night.from, to } : shiftMinutes(shift);
    return goesOn ? continued : shift;
  });
}

function readDay(name: string): number {
  if (GERMAN_DAYS.includes(name.toLowerCase())) return GERMAN_DAYS.indexOf(name.toLowerCase());
  return name.length < 2 ? -1 : DAY_NAMES.findIndex((day) => day.toLowerCase().startsWith(name.toLowerCase()));
}

/** A day, or a range that may wrap round the weekend. */
function readDays(text: string): number[] | undefined {
  const [first, last = first, ...rest] = text.split('-').map(readDay);
  if (first < 0 || last < 0 || rest.length) return undefined;
  return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, step) => (first + step) % 7);
}

function readShift(text: string): Shift | undefined {
  const times = text.split('-').map((time) => (time.includes(':') ? time : `${time}:00`).padStart(5, '0'));
  const [from, to] = times;
  return times.length === 2 && minuteOfDay(from) < DAY_MINUTES && minuteOfDay(to) >= 0 ? { from, to } : undefined;
}

const listItems = (text: string): string[] =>
  text
    .split(DASH)
    .join('-')
    .split(/[\s,]+/)
    .filter(Boolean);

/** Reads `Mon-Thu 08:00-17:30; Fri 08:00-12:00,13:00-16:30`. Hours without days hold for every day. */
export function parseShifts(text: string): { ok: true; week: Week } | { ok: false; message: string } {
  const refuse = (cause: string): { ok: false; message: string } => ({ ok: false, message: `${cause} ${EXAMPLE}` });
  const week = DAY_NAMES.map((): Shift[] => []);
  for (const clause of text.split(/[;\n]|(?<=\d),(?=\s*[a-z])/i).filter((part) => part.trim())) {
    const hoursBegin = clause.search(/\d/);
    if (hoursBegin < 0) return refuse(`"${clause.trim()}" has no working hours.`);
    const days = new Set<number>();
    for (const item of listItems(clause.slice(0, hoursBegin).replace(/:\s*$/, ''))) {
      const named = readDays(item);
      if (!named) return refuse(`"${item}" is not a weekday or a range of weekdays.`);
      for (const day of named) days.add(day);
    }
    const shifts: Shift[] = [];
    for (const item of listItems(clause.slice(hoursBegin))) {
      const shift = readShift(item);
      if (!shift) return refuse(`"${item}" is not a shift from one time of day to another.`);
      shifts.push(shift);
    }
    for (const day of days.size ? days : week.keys()) week[day].push(...withNightsContinued(shifts));
  }
  // In this order a day's hours read the same when they are written out again.
  for (const shifts of week) shifts.sort((a, b) => shiftMinutes(a).from - shiftMinutes(b).from);
  return week.some((shifts) => shifts.length) ? { ok: true, week } : refuse('The shifts hold no working time.');
}

export function formatShifts(week: Week): string {
  const hours = week.map((shifts) => shifts.map(({ from, to }) => `${from}-${to}`).join(','));
  const short = (day: number): string => DAY_NAMES[day].slice(0, 3);
  const clauses: string[] = [];
  for (let first = 0, last = 0; first < hours.length; first = ++last) {
    while (hours[last + 1] === hours[first]) last++;
    if (hours[first]) clauses.push(`${short(first)}${last > first ? `-${short(last)}` : ''} ${hours[first]}`);
  }
  return clauses.join('; ');
}
