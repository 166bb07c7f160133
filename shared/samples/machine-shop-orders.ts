// A made-up shop: no such customers or parts exist.

const LATHE = 'CNC lathe';
const MILL = '5-axis mill';
export const GRINDER = 'Grinder';

type Part = readonly [machine: string, material: string, setUpMinutes: number, minutesPerPiece: number];

export const PARTS = {
  'Drive shaft Ø40': [LATHE, 'Steel', 30, 7.5],
  'Wheel hub': [LATHE, 'Steel', 45, 9],
  'Valve stem': [LATHE, 'Stainless', 30, 3],
  'Hygienic nozzle': [LATHE, 'Stainless', 45, 4.5],
  'Hose fitting M22': [LATHE, 'Brass', 30, 1.5],
  'Guide bush': [LATHE, 'Brass', 15, 2.25],
  'Belt pulley': [LATHE, 'Aluminium', 30, 4.5],
  'Pump housing': [MILL, 'Aluminium', 60, 22.5],
  'Sensor bracket': [MILL, 'Aluminium', 30, 4.5],
  'Gripper finger': [MILL, 'Aluminium', 30, 7.5],
  'Hydraulic manifold': [MILL, 'Steel', 60, 30],
  'Bearing block': [MILL, 'Steel', 45, 12],
  'Impeller Ø160': [MILL, 'Stainless', 60, 45],
  'Spindle sleeve': [GRINDER, 'Steel', 30, 6],
  'Guide rail 400': [GRINDER, 'Steel', 30, 15],
  'Piston rod': [GRINDER, 'Stainless', 15, 7.5],
  'Seal ring': [GRINDER, 'Stainless', 15, 1.5],
} as const satisfies Record<string, Part>;

/** What an hour late costs with each customer. */
export const CUSTOMERS = {
  'Alderwick Pumps': 40,
  'Brackenfeld Agri': 20,
  'Corvane Robotics': 60,
  'Dunmarsh Hydraulics': 30,
  'Elvara Foodtech': 40,
  'Own stock': 5,
} as const;

/** Days are working days from the plan start, which is day 0. */
interface OrderRules {
  readonly releaseDay?: number;
  readonly deadlineDay?: number;
  readonly after?: number;
  readonly lateFee?: number;
  /** The job is running, with so many pieces made. */
  readonly made?: number;
  readonly note?: string;
}

type Order = readonly [
  number: number,
  part: keyof typeof PARTS,
  quantity: number,
  customer: keyof typeof CUSTOMERS,
  dueDay: number,
  rules?: OrderRules,
];

export const ORDERS: readonly Order[] = [
  [4101, 'Drive shaft Ø40', 60, 'Brackenfeld Agri', 0, { made: 36 }],
  [4102, 'Pump housing', 16, 'Alderwick Pumps', 0, { made: 6 }],
  [4103, 'Spindle sleeve', 20, 'Corvane Robotics', -1, { note: 'Remake after a hardening fault' }],
  [4104, 'Valve stem', 80, 'Alderwick Pumps', 0],
  [4105, 'Sensor bracket', 60, 'Corvane Robotics', 0],
  [4106, 'Piston rod', 20, 'Dunmarsh Hydraulics', 0],
  [4107, 'Wheel hub', 30, 'Brackenfeld Agri', 0],
  [4108, 'Bearing block', 25, 'Brackenfeld Agri', 1],
  [4109, 'Seal ring', 100, 'Elvara Foodtech', 1],
  [4110, 'Hygienic nozzle', 70, 'Elvara Foodtech', 1],
  [4111, 'Hydraulic manifold', 12, 'Dunmarsh Hydraulics', 1, { lateFee: 250, note: 'Penalty clause' }],
  [4112, 'Guide rail 400', 10, 'Corvane Robotics', 1],
  [4113, 'Hose fitting M22', 240, 'Dunmarsh Hydraulics', 1],
  [4114, 'Gripper finger', 40, 'Corvane Robotics', 1],
  [4115, 'Piston rod', 24, 'Dunmarsh Hydraulics', 2],
  [4116, 'Guide bush', 120, 'Brackenfeld Agri', 1],
  [4117, 'Impeller Ø160', 8, 'Alderwick Pumps', 2],
  [4118, 'Spindle sleeve', 25, 'Corvane Robotics', 2],
  [4119, 'Belt pulley', 60, 'Elvara Foodtech', 2],
  [4120, 'Pump housing', 14, 'Alderwick Pumps', 2],
  [4121, 'Seal ring', 120, 'Alderwick Pumps', 2],
  [4122, 'Drive shaft Ø40', 44, 'Alderwick Pumps', 2],
  [4123, 'Bearing block', 20, 'Brackenfeld Agri', 2],
  [4124, 'Guide rail 400', 12, 'Corvane Robotics', 3],
  [4125, 'Valve stem', 100, 'Dunmarsh Hydraulics', 2, { releaseDay: 3, note: 'Bar stock is delayed' }],
  [4126, 'Sensor bracket', 50, 'Elvara Foodtech', 3],
  [4127, 'Piston rod', 16, 'Dunmarsh Hydraulics', 3],
  [4128, 'Wheel hub', 35, 'Brackenfeld Agri', 3],
  [4129, 'Hydraulic manifold', 2, 'Dunmarsh Hydraulics', 3, { note: 'First article' }],
  [4130, 'Spindle sleeve', 30, 'Own stock', 4],
  [4131, 'Hygienic nozzle', 60, 'Elvara Foodtech', 3, { deadlineDay: 3, note: 'Goes by sea' }],
  [4132, 'Gripper finger', 48, 'Corvane Robotics', 3],
  [4133, 'Seal ring', 80, 'Elvara Foodtech', 4],
  [4134, 'Hose fitting M22', 200, 'Own stock', 4],
  [4135, 'Hydraulic manifold', 14, 'Dunmarsh Hydraulics', 4, { after: 4129, note: 'Series' }],
  [4136, 'Guide rail 400', 8, 'Corvane Robotics', 4],
  [4137, 'Belt pulley', 80, 'Brackenfeld Agri', 4],
  [4138, 'Impeller Ø160', 6, 'Elvara Foodtech', 4, { releaseDay: 3, note: 'Castings to come' }],
  [4139, 'Piston rod', 22, 'Dunmarsh Hydraulics', 5],
  [4140, 'Drive shaft Ø40', 40, 'Corvane Robotics', 4],
  [4141, 'Pump housing', 12, 'Alderwick Pumps', 4],
  [4142, 'Spindle sleeve', 20, 'Corvane Robotics', 5],
  [4143, 'Guide bush', 100, 'Own stock', 5],
  [4144, 'Bearing block', 30, 'Own stock', 5],
  [4145, 'Seal ring', 90, 'Alderwick Pumps', 6],
  [4146, 'Valve stem', 90, 'Alderwick Pumps', 5],
  [4147, 'Sensor bracket', 70, 'Corvane Robotics', 7],
  [4148, 'Guide rail 400', 12, 'Corvane Robotics', 6, { releaseDay: 5, note: 'Back from hardening' }],
  [4149, 'Wheel hub', 40, 'Brackenfeld Agri', 6],
  [4150, 'Gripper finger', 36, 'Corvane Robotics', 7],
  [4151, 'Piston rod', 18, 'Dunmarsh Hydraulics', 7],
  [4152, 'Hygienic nozzle', 80, 'Elvara Foodtech', 7],
  [4153, 'Impeller Ø160', 8, 'Alderwick Pumps', 7],
  [4154, 'Spindle sleeve', 25, 'Brackenfeld Agri', 7],
  [4155, 'Hose fitting M22', 220, 'Dunmarsh Hydraulics', 7],
  [4156, 'Hydraulic manifold', 10, 'Dunmarsh Hydraulics', 7],
  [4157, 'Seal ring', 110, 'Own stock', 7],
  [4158, 'Belt pulley', 70, 'Elvara Foodtech', 7],
  [4159, 'Pump housing', 10, 'Alderwick Pumps', 7],
  [4160, 'Drive shaft Ø40', 36, 'Brackenfeld Agri', 7],
];
