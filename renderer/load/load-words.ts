import { shortfallOf } from '../../shared/planning/load/bottleneck';
import { shareUsed, type DayLoad, type Load } from '../../shared/planning/load/work-load';
import { formatDay, formatLength } from '../format/locale';
import { machineName } from '../format/plan-words';

export const loadId = ({ kind, name }: Load): string => `${kind} ${name}`;

export const loadName = ({ kind, name }: Load): string => (kind === 'plant' ? 'All work centres' : machineName(name));

export const percentUsed = (days: readonly DayLoad[]): number => Math.round(100 * shareUsed(days));

export function describeLoad(load: Load, zone: string | undefined): string {
  if (load.count === Infinity) return `${loadName(load)} has unlimited capacity.`;
  const shortfall = shortfallOf(load);
  const used = `${loadName(load)}: ${percentUsed(load.days)} % of capacity is used.`;
  if (!shortfall) return `${used} The work that is due fits.`;
  return `${used} By ${formatDay(shortfall.day, zone)}, ${formatLength(shortfall.length, zone)} more work is due than fits.`;
}
