import { instantToMoment } from '../calendar/moments';
import type { Instant } from '../project/plan';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** "A, B and C", cut short when there are many. */
export function listNames(names: readonly (string | number)[], most = 8): string {
  const shown = names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

export const workCentreName = (machine: string): string => machine || 'the unnamed work centre';

/** "09:00 on 4 Jan 2027", which reads the same in every country. `zone` is absent in a plain plan. */
export function wordInstant(instant: Instant, zone: string | undefined): string {
  if (zone === undefined) return String(instant);
  const [day, time] = instantToMoment(instant, zone).split('T');
  const [year, month, date] = day.split('-').map(Number);
  return `${time} on ${date} ${MONTHS[month - 1]} ${year}`;
}

export const wordLength = (length: number, zone: string | undefined): string =>
  zone === undefined ? String(length) : `${Number(length.toFixed(2)) || Number(length.toPrecision(1))} h`;
