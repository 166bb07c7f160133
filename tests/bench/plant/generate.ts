import { seededRandom, type Random } from '../../../shared/engine/random';
import { emptyProject } from '../../../shared/project/new-project';
import type { Calendar, ChangeoverTable, Job, Project, Shift, WorkCentre } from '../../../shared/project/project';

export interface PlantOptions {
  /** Eight families with changeovers on three groups, and fixtures and setters as tools. */
  readonly families?: boolean;
  /** So many times the orders, on so many times the machines. */
  readonly wider?: number;
  /** So many times the orders, over so many times the weeks. */
  readonly longer?: number;
}

const MONDAY = Date.UTC(2027, 0, 4);
const [ORDERS, DAYS, FAMILIES, FIXTURES] = [300, 20, 8, 12];
const MEAN_CHANGEOVER_MINUTES = 35;

/** In the order in which most routes pass them. `load` is the share of a group's four weeks that its work takes. */
const GROUPS = [
  { name: 'Saw', machines: 2, hours: 8, load: 0.7 },
  { name: 'Lathe', machines: 4, hours: 16, load: 0.8, changesOver: true },
  { name: 'Mill', machines: 4, hours: 16, load: 0.9, changesOver: true, tool: 'Fixture' },
  { name: 'Drill', machines: 3, hours: 8, load: 0.65 },
  { name: 'Weld', machines: 2, hours: 16, load: 0.75, tool: 'Setter' },
  { name: 'Grind', machines: 3, hours: 16, load: 0.8 },
  { name: 'Paint', machines: 2, hours: 16, load: 0.7, changesOver: true },
  { name: 'Assembly', machines: 2, hours: 16, load: 0.6, tool: 'Setter' },
  { name: 'Inspection', machines: 2, hours: 8, load: 0.6 },
];

const fiveDays = (...shifts: Shift[]): Calendar => ({
  week: [shifts, shifts, shifts, shifts, shifts, [], []],
  holidays: [],
  downtime: [],
  overtime: [],
});
const TWO_SHIFTS = fiveDays({ from: '06:00', to: '14:00' }, { from: '14:00', to: '22:00' });
const DAY_SHIFT = fiveDays({ from: '07:00', to: '12:00' }, { from: '12:30', to: '15:30' });

const workingDay = (day: number) =>
  new Date(MONDAY + (day + 2 * Math.floor(day / 5)) * 86_400_000).toISOString().slice(0, 10);
const between = (random: Random, low: number, high: number) => low + random.below(high - low + 1);

/** Three to seven groups, five on average. Large groups are visited more often, and some routes leave the usual order. */
function drawRoute(random: Random, order: number) {
  const chosen = GROUPS.map((group, place) => ({ group, place, draw: random.fraction() ** (1 / group.machines) }))
    .sort((a, b) => b.draw - a.draw)
    .slice(0, 3 + (order % 5));
  return chosen
    .map(({ group, place }) => ({ group, place: place + 3 * random.fraction(), size: 1 + 7 * random.fraction() ** 2 }))
    .sort((a, b) => a.place - b.place);
}

function drawChangeovers(random: Random): ChangeoverTable {
  const families = Array.from({ length: FAMILIES }, (_, family) => `F${family + 1}`);
  const row = (from: number) =>
    families.map((_, to) => (to === from ? 0 : 60 * between(random, 10, 2 * MEAN_CHANGEOVER_MINUTES - 10)));
  const none = families.map(() => null);
  const rules = GROUPS.filter((group) => group.changesOver).flatMap(({ name: machine }) =>
    [undefined, ...families].flatMap((from, place) =>
      row(place - 1).map((time, to) => ({ machine, from, to: families[to], time })),
    ),
  );
  return { families, initial: none, between: families.map(() => none), otherwise: 0, rules };
}

/**
 * A dated job shop: 300 orders with 1,500 operations in odd minutes, on 24 machines in nine groups and two calendars.
 * The busiest group is 90 % loaded for four weeks, counting a changeover before every other job. One operation in seven
 * has a lag of up to a day. Due dates are whole days, and a tenth of the orders are overdue or due within two days.
 */
export function plant(seed: number, { families = false, wider = 1, longer = 1 }: PlantOptions = {}): Project {
  const random = seededRandom(seed);
  const routes = Array.from({ length: ORDERS * wider * longer }, (_, order) => drawRoute(random, order));
  const minutesPerSize = new Map(
    GROUPS.map((group) => {
      const steps = routes.flat().filter((step) => step.group === group);
      const changeovers = families && group.changesOver ? (steps.length * MEAN_CHANGEOVER_MINUTES) / 2 : 0;
      const minutes = group.load * group.machines * wider * DAYS * longer * group.hours * 60 - changeovers;
      return [group, minutes / steps.reduce((sum, step) => sum + step.size, 0)];
    }),
  );

  const jobs = routes.flatMap((route, index) => {
    const order = `WO-${1001 + index}`;
    const due = workingDay(random.below(10) === 0 ? between(random, -3, 1) : between(random, 2, DAYS * longer - 1));
    const lateCost = between(random, 2, 20);
    const terms = { due, late_cost: lateCost, early_cost: between(random, 1, Math.min(5, lateCost)) };
    const [family, fixture] = [`F${1 + random.below(FAMILIES)}`, `Fixture ${1 + random.below(FIXTURES * wider)}`];
    return route.map(({ group, size }, step): Job => {
      const [operation, lag] = [String(10 * (step + 1)), random.below(7) === 0 ? 1800 * between(random, 1, 48) : 0];
      return {
        key: `k${index}-${step}`,
        job: `${order}/${operation}`,
        order,
        operation,
        machine: group.name,
        duration: 60 * (Math.floor(size * minutesPerSize.get(group)!) | 1),
        ...terms,
        ...(step > 0 && lag > 0 && { lag }),
        ...(families && { family }),
        ...(families && group.tool && { tool: [group.tool === 'Fixture' ? fixture : group.tool] }),
      };
    });
  });

  const machines = GROUPS.flatMap((group) =>
    Array.from({ length: group.machines * wider }, (_, unit) => ({ name: `${group.name} ${unit + 1}`, group })),
  );
  const workCentres: WorkCentre[] = machines.map(({ name, group }) => ({ name, group: group.name }));
  if (families) workCentres.push({ name: 'Setter', count: 3 * wider });
  const project = emptyProject({
    kind: 'dated',
    start: '2027-01-04T06:00',
    zone: 'Europe/Berlin',
    calendar: TWO_SHIFTS,
    machineCalendars: Object.fromEntries(
      machines.filter(({ group }) => group.hours === 8).map(({ name }) => [name, DAY_SHIFT]),
    ),
  });
  return {
    ...project,
    name: `Plant ${seed}`,
    jobs,
    workCentres,
    ...(families && { changeovers: drawChangeovers(random) }),
  };
}
