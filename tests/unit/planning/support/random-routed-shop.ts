import { GOALS } from '../../../../shared/engine/problem';
import { seededRandom } from '../../../../shared/engine/random';
import type { ChangeoverRule, Job, Project, Timeline, WorkCentre } from '../../../../shared/project/project';
import { HOUR, calendarOf, shopOf } from './shops';

/** Thursday 7 January 2027, 00:00 UTC. A dated shop counts in hours from here, and a plain one in units from 0. */
export const MIDNIGHT = Date.parse('2027-01-07T00:00Z');
export const DAY_HOURS = { shifts: 'Mon-Sat 08:00-12:00,13:00-15:00', hours: [8, 9, 10, 11, 13, 14] };
export const EVENING_HOURS = { shifts: 'Mon-Sat 11:00-13:00,18:00-21:00', hours: [11, 12, 18, 19, 20] };

/** Orders of up to three operations with any mix of rules, in whole hours or units. Rows are in the route's order. */
export function randomRoutedShop(seed: number, mostJobs = 4): Project {
  const random = seededRandom(seed);
  const sometimes = (share: number) => random.fraction() < share;
  const pick = <Item>(items: readonly Item[]) => items[random.below(items.length)];
  const isDated = sometimes(0.6);
  const span = (hours: number) => (isDated ? hours * HOUR : hours);
  const moment = (steps: number, mayBeDay = false) => {
    const text = new Date(MIDNIGHT + (8 + 3 * steps + random.below(3)) * HOUR * 1000).toISOString();
    return isDated ? text.slice(0, mayBeDay && sometimes(0.3) ? 10 : 16) : steps;
  };
  const timeline: Timeline = isDated
    ? {
        kind: 'dated',
        zone: 'UTC',
        start: `2027-01-07T${pick(['06', '08', '10', '16'])}:00`,
        calendar: calendarOf(DAY_HOURS.shifts),
        machineCalendars: sometimes(0.6) ? { Mill: calendarOf(EVENING_HOURS.shifts) } : {},
      }
    : { kind: 'plain' };
  const workCentres: WorkCentre[] = [
    { name: 'Saw', count: pick([1, 1, 1, 2, 'unlimited'] as const) },
    { name: 'Mill', group: 'Cutters' },
    { name: 'Lathe', group: 'Cutters', speed: pick([1, 0.5]) },
    { name: 'Jig', count: pick([1, 1, 2]) },
  ];

  const rows: Record<string, Partial<Job>> = {};
  const count = 2 + random.below(mostJobs - 1);
  for (let order = 1; Object.keys(rows).length < count; order++) {
    const earlier = Object.keys(rows);
    const terms = {
      due: order === 1 || sometimes(0.8) ? moment(random.below(12) - 1, true) : undefined,
      early_cost: pick([undefined, 0, 0.5, 2]),
      late_cost: pick([undefined, 0.5, 3]),
      late_fee: pick([undefined, undefined, 2.5]),
    };
    const deadline = terms.due !== undefined && sometimes(0.2) ? moment(4 + random.below(10), true) : undefined;
    const isRepeated = sometimes(0.5);
    const length = Math.min(1 + random.below(3), count - earlier.length);
    for (let index = 0, operation = 0; index < length; index++) {
      operation += index > 0 && sometimes(0.2) ? 0 : 10;
      const machines = pick([['Saw'], ['Saw'], ['Mill'], ['Mill'], ['Lathe'], ['Cutters'], ['Saw', 'Mill']]);
      const isRunning = index === 0 && machines.length === 1 && machines[0] !== 'Cutters' && sometimes(0.15);
      rows[`O${order}/${index}`] = {
        order: `O${order}`,
        operation: String(operation),
        machine: machines[0],
        ...(machines.length > 1 && { otherMachines: machines.slice(1), otherDurations: [span(1 + random.below(3))] }),
        duration: span(sometimes(0.1) ? 0 : 1 + random.below(3)),
        ...((index === 0 || isRepeated) && { ...terms, deadline }),
        release: sometimes(0.15) ? moment(random.below(6)) : undefined,
        pinned_start: sometimes(0.08) ? moment(3 + random.below(8)) : undefined,
        lag: sometimes(0.2) ? span(pick([1, 2, 5])) : undefined,
        tool: !isRunning && sometimes(0.35) ? ['Jig'] : undefined,
        family: pick(['A', 'B', 'B', undefined]),
        after: !isRunning && earlier.length > 0 && sometimes(0.15) ? [pick(earlier)] : undefined,
        state: isRunning ? 'running' : undefined,
      };
    }
  }
  const rules: ChangeoverRule[] = [
    { machine: pick(['Cutters', 'Saw']), from: 'A', to: 'B', time: pick([span(2), 'forbidden'] as const) },
    { machine: 'Mill', from: pick(['A', 'B']), to: 'B', time: span(random.below(2)) },
  ];
  const cells = () => [0, 1].map(() => span(random.below(2)));
  const changeovers = sometimes(0.4)
    ? { families: ['A', 'B'], initial: cells(), between: [cells(), cells()], otherwise: 0, rules }
    : undefined;
  const goal = pick([...GOALS, 'jit'] as const);
  return { ...shopOf(rows, { timeline, changeovers, goal, changeoverCost: pick([undefined, 1.5]) }), workCentres };
}
