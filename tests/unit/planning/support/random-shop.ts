import { DateTime } from 'luxon';
import { GOALS } from '../../../../shared/engine/problem';
import { seededRandom } from '../../../../shared/engine/random';
import type { ChangeoverTable, Job, Timeline } from '../../../../shared/project/project';
import { HOUR, calendarOf, shopOf } from './shops';

const SHIFTS = ['Mon-Sun 22:00-06:00', 'Mon-Sat 08:00-12:00,13:00-17:00', 'Mon-Fri 06:00-14:00; Sat-Sun 00:00-05:00'];
/** Each is two days before the clocks change. */
const PLACES = [
  { zone: 'Europe/Berlin', day: '2027-03-26' },
  { zone: 'America/New_York', day: '2027-11-05' },
];

/** Up to five jobs with any mix of rules. All times are whole hours, or whole halves in a plain plan. */
export function randomShop(seed: number) {
  const random = seededRandom(seed);
  const sometimes = (share: number) => random.fraction() < share;
  const pick = <Item>(items: readonly Item[]) => items[random.below(items.length)];
  const isDated = sometimes(0.5);
  const { zone, day } = pick(PLACES);
  const wallClock = (hours: number) => DateTime.fromISO(day, { zone: 'utc' }).plus({ hours }).toISO()!.slice(0, 16);
  const span = (steps: number) => (isDated ? steps * HOUR : steps / 2);
  const moment = (steps: number) =>
    isDated ? wallClock(3 * steps + random.below(3)).slice(0, sometimes(0.3) ? 10 : 16) : steps / 2;
  const calendar = () => calendarOf(pick(SHIFTS), { holidays: sometimes(0.3) ? [wallClock(24).slice(0, 10)] : [] });
  const timeline: Timeline = isDated
    ? {
        kind: 'dated',
        zone,
        start: wallClock(random.below(12)),
        calendar: calendar(),
        machineCalendars: sometimes(0.5) ? { Saw: calendar() } : {},
      }
    : { kind: 'plain' };

  const cells = () => [0, 1].map(() => (sometimes(0.3) ? null : span(random.below(3))));
  const table: ChangeoverTable = {
    families: ['A', 'B'],
    initial: cells(),
    between: [cells(), cells()],
    otherwise: span(1),
  };
  const hasTwoCentres = sometimes(0.3);
  const rows: Record<string, Partial<Job>> = {};
  for (let index = 0, count = 1 + random.below(5); index < count; index++) {
    const machine = hasTwoCentres ? pick(['Saw', 'Lathe']) : undefined;
    const earlier = Object.keys(rows).filter((id) => rows[id].machine === machine);
    const pieces = { quantity: 3, quantity_done: random.below(3), time_per_piece: span(1), setup_time: span(1) };
    rows[`J${index}`] = {
      machine,
      ...(sometimes(0.25) ? pieces : { duration: span(1 + random.below(4)) }),
      due: index === 0 || sometimes(0.8) ? moment(random.below(20) - 3) : undefined,
      early_cost: pick([undefined, 0, 0.1, 2]),
      late_cost: pick([undefined, 0, 0.7, 3]),
      late_fee: pick([undefined, undefined, 2.5]),
      release: sometimes(0.25) ? moment(random.below(12) - 2) : undefined,
      deadline: sometimes(0.2) ? moment(6 + random.below(16)) : undefined,
      pinned_start: sometimes(0.15) ? moment(random.below(14) - 2) : undefined,
      state: sometimes(0.1) ? 'running' : index > 0 && sometimes(0.1) ? 'done' : undefined,
      family: pick(['A', 'A', 'B', 'B', undefined]),
      after: earlier.length && sometimes(0.25) ? [pick(earlier)] : undefined,
    };
  }
  const changeovers = sometimes(0.5) ? table : undefined;
  return shopOf(rows, { timeline, changeovers, goal: pick(GOALS), noIdle: sometimes(0.15) });
}
