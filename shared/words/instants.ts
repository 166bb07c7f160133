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
