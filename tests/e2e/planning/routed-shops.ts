import type { Job, Project } from '../../../shared/project/project';
import { projectOf, WEEKEND_SHOP } from './shops';

const step = (order: string, operation: string, more: Partial<Job>) => ({
  job: `${order}/${operation}`,
  order,
  operation,
  ...more,
});

/**
 * Both orders are on time only if A is sawn first (0–10) and turned on Lathe 1 (10–20), while B is sawn (10–20) and
 * then turned on Lathe 1 too (20–40). Lathe 2 would take twice as long for A, and cannot turn B.
 */
export const TWO_ORDERS = projectOf([
  step('A', '10', { machine: 'Saw', duration: 10 }),
  step('A', '20', { machine: 'Lathe 1', otherMachines: ['Lathe 2'], duration: 10, otherDurations: [20] }),
  step('A', '30', { machine: 'Pack', duration: 10, due: 30, tool: ['Crate'] }),
  step('B', '10', { machine: 'Saw', duration: 10 }),
  step('B', '20', { machine: 'Lathe 1', duration: 20, due: 40 }),
]);

const ROUTES = [
  ['Saw', 'Lathes', 'Mills', 'Grinder', 'Inspection'],
  ['Laser', 'Press brake', 'Welding', 'Plater', 'Assembly'],
  ['Saw', 'Mills', 'Drill', 'Oven', 'Assembly'],
];

/** Orders of five operations on fifteen machines and a supplier, in one shift, with a little too much work. */
export function routedShop(orders: number): Project {
  const jobs = Array.from({ length: orders }, (_, at) =>
    ROUTES[at % 3].map((machine, place) =>
      step(`WO-${1001 + at}`, `${10 * (place + 1)}`, {
        machine,
        duration: (machine === 'Plater' ? 480 : 45 + ((at * 37 + place * 53) % 120)) * 60,
        quantity: 10 + ((at * 13) % 90),
        due: new Date(Date.UTC(2027, 0, 11 + Math.floor(((at * 7919) % orders) / 5.5))).toISOString().slice(0, 10),
        ...(machine === 'Press brake' && { tool: [`Die ${1 + (at % 2)}`] }),
        extra: {
          Customer: ['Müller & Söhne', 'Northway Hydraulics International', 'Ωμέγα'][at % 3],
          Priority: ['High', 'Normal'][at % 2],
        },
      }),
    ),
  ).flat();
  const workCentres = [
    ...[1, 2, 3].map((number) => ({ name: `Lathe ${number}`, group: 'Lathes' })),
    ...[1, 2].map((number) => ({ name: `Mill ${number}`, group: 'Mills' })),
    { name: 'Oven', count: 2 },
    { name: 'Plater', count: 'unlimited' as const },
  ];
  const project = projectOf(jobs, WEEKEND_SHOP.timeline, { workCentres, extraColumns: ['Customer', 'Priority'] });
  return { ...project, settings: { ...project.settings, method: 'edd', goal: 'tardiness' } };
}

/**
 * One shift from Friday. Both orders need the one Jig for five hours after an hour of sawing and an hour in transit, so
 * the cheaper one, B, has it from 15:00 and ends on Monday at noon.
 */
export const ONE_JIG = projectOf(
  ['A', 'B'].flatMap((order, at) => [
    step(order, '10', { machine: 'Saw', duration: 3600, quantity: 10, due: '2027-01-08', late_cost: 9 - 4 * at }),
    step(order, '20', { machine: 'Mills', duration: 5 * 3600, quantity: 10, lag: 3600, tool: ['Jig'] }),
  ]),
  WEEKEND_SHOP.timeline,
  { workCentres: [1, 2].map((number) => ({ name: `Mill ${number}`, group: 'Mills' })) },
);
