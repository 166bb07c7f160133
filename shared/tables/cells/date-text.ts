import { lookUpIn, plainText } from '../languages/languages';
import { foldText, unquoted } from './cell';

export interface WrittenTime {
  /** Since midnight; 86,400 for `24:00`. */
  readonly seconds: number;
  /** Minutes east of UTC. */
  readonly offset?: number;
}

/** The numbers in a date, not yet checked against the calendar. */
export interface WrittenDate {
  readonly year?: number;
  readonly month: number;
  readonly day: number;
  /** `open`: written with slashes or dashes and the year last, so that day and month could be the other way round. */
  readonly style: 'fixed' | 'dotted' | 'open';
  /** All that follows the date. */
  readonly rest: string;
}

const MONTH_NAMES = [
  'jan january januar janner',
  'feb february februar febr',
  'mar march marz mrz maerz',
  'apr april',
  'may mai',
  'jun june juni',
  'jul july juli',
  'aug august',
  'sep sept september',
  'oct october okt oktober',
  'nov november',
  'dec december dez dezember',
];
const MONTHS = new Map(MONTH_NAMES.flatMap((names, index) => names.split(' ').map((name) => [name, index + 1])));
const foreignMonth = lookUpIn(({ months }) => months.map((names, index) => [index + 1, names]));
const foreignWeekday = lookUpIn(({ weekdays }) => [['weekday', weekdays]]);

const WEEKDAY =
  /^(?:mon?|tue?|wed?|thu?|fri?|sat?|sun?|di|mi|do|so|tues|thurs?|[a-z]+(?:day|tag)|mittwoch)\.?,? (?:den )?/;
const YEAR = String.raw`(?<year>\d{4}|\d\d)(?![\d:]| ?[ap]m| uhr)`;
const NAME = String.raw`(?<month>[a-z]{3,12})\.?`;
const DAY = String.raw`(?<day>\d\d?)(?!\d)(?:st|nd|rd|th|er|o(?= ))?`;

const SHAPES: readonly (readonly [RegExp, WrittenDate['style']])[] = [
  [/^(?<year>\d{4})(?:[-/]|[.年] ?)(?<month>\d\d?)(?:[-/]|[.月] ?)(?<day>\d\d?)(?!\d)[日号.]?/, 'fixed'],
  [/^(?<month>\d\d?)月(?<day>\d\d?)日/, 'fixed'],
  [/^(?<year>(?:19|20)\d\d)(?<month>[01]\d)(?<day>[0-3]\d)(?=$|[t ]|\d{6}$)/, 'fixed'],
  [new RegExp(String.raw`^(?<day>\d\d?)\. ?(?<month>\d\d?)\.(?: ?${YEAR}\.?)?`), 'dotted'],
  [new RegExp(String.raw`^(?<day>\d\d?)(?<mark>[-/])(?<month>\d\d?)(?:\k<mark>${YEAR})?(?![-/\d])`), 'open'],
  [new RegExp(String.raw`^(?<year>\d{4})[-/ ]${NAME}[-/ ]${DAY}`), 'fixed'],
  [new RegExp(String.raw`^${DAY}\.?[-/ ]?(?:of |de )?${NAME}(?:(?:,?[-/ ]?| del? )${YEAR})?`), 'fixed'],
  [new RegExp(String.raw`^${NAME}[-/ ]?${DAY}(?:,?[-/ ]?${YEAR})?`), 'fixed'],
];

function fullYear(digits: string | undefined): number | undefined {
  if (digits === undefined) return undefined;
  return Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 70 ? 2000 : 1900);
}

/** The first year of Japan's present era, less one. */
const REIWA = 2018;
const BEFORE_TIME = /^(?: ?r\.?(?= |$))?(?:t|,? ?(?:(?:at|um|-|\/|a las|as?|alle|ore|om|o|godz\.) )?)/;

/** A weekday may follow the date in Chinese and Japanese, as in `2027/3/5(金)`. */
const withoutClosingWeekday = (rest: string): string =>
  rest.replace(/^ ?\(?([^ -~]{1,3})\)?(?= |$|\d)/, (all, word: string) => (foreignWeekday(word) ? '' : all));

function dateAtStart(text: string): WrittenDate | undefined {
  for (const [shape, style] of SHAPES) {
    const match = shape.exec(text);
    if (!match?.groups) continue;
    const month =
      Number(match.groups.month) ||
      (MONTHS.get(match.groups.month) ?? foreignMonth(match.groups.month) ?? Number(match.groups.month));
    if (Number.isNaN(month)) continue;
    const rest = withoutClosingWeekday(text.slice(match[0].length)).replace(BEFORE_TIME, '');
    return { year: fullYear(match.groups.year), month, day: Number(match.groups.day), style, rest };
  }
  return undefined;
}

/** OData's `/Date(1803945600000)/` counts milliseconds in UTC. It writes a date without a time as midnight. */
const withoutTicks = (text: string): string =>
  text.replace(/^\\?\/date\((\d{12,13})(?:[+-]\d{4})?\)\\?\/$/, (_, ticks: string) =>
    `${wallClockText(Number(ticks))}z`.replace('T00:00z', '').toLowerCase(),
  );

export function splitDate(written: string): WrittenDate | undefined {
  if (written.length > 80) return undefined;
  const text = withoutTicks(plainText(unquoted(written)));
  if (/^\d/.test(text)) return dateAtStart(text);
  // "mar" is a Tuesday only before a whole date.
  const [opening, word = ''] = /^([a-z-]+)\.?,? (?:le )?/.exec(text) ?? [];
  const afterWeekday = opening && foreignWeekday(word) ? dateAtStart(text.slice(opening.length)) : undefined;
  if (afterWeekday?.year) return afterWeekday;
  return dateAtStart(
    text
      .replace(WEEKDAY, '')
      .replace(/^(?:令和|r(?=\d\d?[./]\d\d?[./]))(\d+)/, (_, year: string) => String(REIWA + Number(year))),
  );
}

const TIME =
  /^(\d\d?)(?:[:.hu]?(\d\d)(?:[:.]?(\d\d)(?:[.,]\d+)?)?)? ?(?:([ap])\.? ?m\.?|(uhr|uur|hs?))? ?(z|utc|gmt)?(?:([+-])(\d\d?):?(\d\d)?(?: \([^()]+\))?)?$/;

/** `下午2点30分` and `午後2時30分` become `2:30 pm`. */
const withLatinClock = (text: string): string =>
  text
    .replace(/(\d)[時时点點](?:(\d\d?)分?)?$/, (_, hour: string, minute = '0') => `${hour}:${minute.padStart(2, '0')}`)
    .replace(
      /^(?:(上午|午前)|下午|午後) ?(.*)/,
      (_, morning: string | undefined, time: string) => `${time} ${morning ? 'am' : 'pm'}`,
    );

/** Reads `8:30`, `8.30 Uhr`, `083000`, `8 pm`, `24:00:00` and `08:30+01:00`. */
export function splitTime(written: string): WrittenTime | undefined {
  const match = TIME.exec(withLatinClock(foldText(written)).replace(/^(?:12 )?noon$/, '12:00'));
  if (!match) return undefined;
  const [, hour, minute, second = 0, half, word, utc, sign, offsetHours, offsetMinutes = 0] = match;
  if (minute === undefined && !half && !word) return undefined;
  if (Number(minute) > 59 || Number(second) > 59 || Number(offsetHours) > 14) return undefined;
  if (half === 'a' && Number(hour) > 12) return undefined;
  const hours = half && Number(hour) <= 12 ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour);
  const seconds = hours * 3600 + Number(minute ?? 0) * 60 + Number(second);
  if (seconds > 86_400) return undefined;
  if (sign) return { seconds, offset: Number(`${sign}1`) * (Number(offsetHours) * 60 + Number(offsetMinutes)) };
  return utc ? { seconds, offset: 0 } : { seconds };
}

/** `2027-01-04T08:00`, with seconds only if there are any, for a wall-clock time counted as if it were UTC. */
export const wallClockText = (milliseconds: number): string =>
  new Date(milliseconds).toISOString().slice(0, 19).replace(/:00$/, '');

/** The day from which spreadsheets count, in epoch milliseconds. */
export const SERIAL_EPOCH = Date.UTC(1899, 11, 30);

export function serialDateText(serial: number, withTime: boolean): string {
  const text = wallClockText(SERIAL_EPOCH + Math.round(serial * 86_400) * 1000).replace('T', ' ');
  return withTime ? text : text.replace(/ 00:00$/, '');
}
