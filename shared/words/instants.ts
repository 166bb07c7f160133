import { instantToMoment } from '../calendar/moments';
import type { Instant } from '../project/plan';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** "09:00 on 4 Jan 2027", which reads the same in every country. `zone` is absent in a plain plan. */
export function wordInstant(instant: Instant, zone: string | undefined): string {
  if (zone === undefined) return String(instant);
  const [day, time] = instantToMoment(instant, zone).split('T');
  const [year, month, date] = day.split('-').map(Number);
  return `${time} on ${date} ${MONTHS[month - 1]} ${year}`;
}

// Making an Intl format costs a hundred times more than using one.
const formats = new Map<string, Intl.DateTimeFormat>();

export function dateFormat(locale: string, zone: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const name = `${locale} ${zone} ${JSON.stringify(options)}`;
  let format = formats.get(name);
  if (!format) formats.set(name, (format = new Intl.DateTimeFormat(locale, { ...options, timeZone: zone })));
  return format;
}
