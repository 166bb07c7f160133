// A made-up shop: no such customers or parts exist.
import type { RouteStep, WorkCentre } from '../project/project';
import { MINUTE } from './working-week';

const HOUR = 60 * MINUTE;

export const LATHES = 'Lathes';
export const GRINDER = 'Grinder';
export const PAINT_BOOTH = 'Paint booth';
const ROTARY_TABLE = 'Rotary table';

export const WORK_CENTRES: readonly WorkCentre[] = [
  { name: 'Saw' },
  { name: 'Lathe 1', group: LATHES },
  { name: 'Lathe 2', group: LATHES, speed: 0.75 },
  { name: 'Mill 1' },
  { name: 'Mill 2' },
  { name: 'Hardening shop', count: 'unlimited' },
  { name: GRINDER },
  { name: PAINT_BOOTH },
  { name: 'Bench', count: 2 },
  { name: ROTARY_TABLE },
];

/** An operation for so many pieces. */
type Operation = (quantity: number) => RouteStep;

function byThePiece(operation: string, machine: string, setUp: number, perPiece: number, more?: RouteStep): Operation {
  return () => ({ operation, machine, setup_time: setUp * MINUTE, time_per_piece: perPiece * MINUTE, ...more });
}

/** Either mill will do, but the second takes half as long again for each piece. */
function milling(operation: string, perPiece: number, more?: RouteStep): Operation {
  return (quantity) => ({
    operation,
    machine: 'Mill 1',
    otherMachines: ['Mill 2'],
    duration: (30 + quantity * perPiece) * MINUTE,
    otherDurations: [(30 + quantity * perPiece * 1.5) * MINUTE],
    ...more,
  });
}

/** A supplier: an hour on the road, then one shift, whatever the quantity. */
function hardening(operation: string): Operation {
  return () => ({ operation, machine: 'Hardening shop', duration: 8 * HOUR, lag: HOUR });
}

const DRIED = { lag: 6 * HOUR };

export const ROUTES = {
  'Drive shaft': [
    byThePiece('10 Saw', 'Saw', 15, 1.5),
    byThePiece('20 Turn', LATHES, 30, 9, { family: 'Steel' }),
    milling('30 Keyway', 3),
    hardening('40 Harden'),
    byThePiece('50 Grind', GRINDER, 30, 4.5),
  ],
  'Guide bush': [
    byThePiece('10 Saw', 'Saw', 15, 0.75),
    byThePiece('20 Turn', LATHES, 30, 4.5, { family: 'Brass' }),
    byThePiece('30 Grind', GRINDER, 15, 1.5),
  ],
  'Pipe flange': [
    byThePiece('10 Saw', 'Saw', 15, 1.5),
    byThePiece('20 Turn', LATHES, 30, 6, { family: 'Steel' }),
    milling('30 Drill', 6, { tool: [ROTARY_TABLE] }),
    byThePiece('40 Paint', PAINT_BOOTH, 15, 1.5, { family: 'Black' }),
    byThePiece('50 Pack', 'Bench', 15, 0.75, DRIED),
  ],
  'Motor bracket': [
    byThePiece('10 Saw', 'Saw', 15, 1.5),
    milling('20 Mill', 9),
    byThePiece('30 Paint', PAINT_BOOTH, 15, 1.5, { family: 'White' }),
    byThePiece('40 Pack', 'Bench', 15, 0.75, DRIED),
  ],
  // The housing and the shaft are made side by side, and then put together.
  'Gear pump': [
    byThePiece('10 Saw housing', 'Saw', 15, 3, { assembly: '1' }),
    milling('20 Mill housing', 24, { assembly: '1', tool: [ROTARY_TABLE] }),
    byThePiece('10 Turn shaft', LATHES, 30, 18, { assembly: '2', family: 'Steel' }),
    byThePiece('20 Grind shaft', GRINDER, 30, 9, { assembly: '2' }),
    byThePiece('10 Assemble', 'Bench', 30, 30, { assembly: '0' }),
    byThePiece('20 Paint', PAINT_BOOTH, 15, 6, { assembly: '0', family: 'Blue' }),
    byThePiece('30 Test', 'Bench', 15, 15, { assembly: '0', ...DRIED }),
  ],
} satisfies Record<string, readonly Operation[]>;

export const PRIORITIES = { High: 3, Normal: 1, Low: 0.5 } as const;

/** Days are working days from the plan start, which is day 0. An order that is under way has operations done. */
type Order = readonly [
  number: number,
  part: keyof typeof ROUTES,
  quantity: number,
  customer: string,
  priority: keyof typeof PRIORITIES,
  dueDay: number,
  operationsDone?: number,
];

export const ORDERS: readonly Order[] = [
  [701, 'Drive shaft', 40, 'Brackenfeld Agri', 'Normal', 1, 2],
  [702, 'Pipe flange', 40, 'Dunmarsh Hydraulics', 'Normal', 1, 1],
  [703, 'Guide bush', 80, 'Elvara Foodtech', 'Normal', 1],
  [704, 'Motor bracket', 40, 'Corvane Robotics', 'High', 1],
  [705, 'Gear pump', 10, 'Alderwick Pumps', 'High', 1],
  [706, 'Pipe flange', 60, 'Alderwick Pumps', 'Normal', 2],
  [707, 'Drive shaft', 40, 'Corvane Robotics', 'Normal', 2],
  [708, 'Guide bush', 120, 'Own stock', 'Low', 2],
  [709, 'Motor bracket', 60, 'Elvara Foodtech', 'Normal', 2],
  [710, 'Gear pump', 15, 'Dunmarsh Hydraulics', 'Normal', 2],
  [711, 'Drive shaft', 60, 'Brackenfeld Agri', 'Normal', 2],
  [712, 'Pipe flange', 40, 'Elvara Foodtech', 'Normal', 3],
  [713, 'Guide bush', 100, 'Brackenfeld Agri', 'Normal', 3],
  [714, 'Motor bracket', 40, 'Own stock', 'Low', 3],
  [715, 'Gear pump', 10, 'Alderwick Pumps', 'Normal', 4],
  [716, 'Drive shaft', 20, 'Corvane Robotics', 'High', 4],
  [717, 'Pipe flange', 60, 'Dunmarsh Hydraulics', 'Normal', 4],
];
