import * as z from 'zod';
import { isMoment, isWholeDay } from '../calendar/moments';
import { minuteOfDay } from '../calendar/shift-text';
import { isKnownZone } from '../calendar/zone';
import { GOALS } from '../engine/problem';
import type { Plan } from './plan';
import { COLUMNS, type Project } from './project';

// The schema holds the shape. What a planner can type, such as a negative duration or a repeated id, must still save
// and open: planning's validation reports that.

const dateText = z.string().refine(isMoment, 'expected a date such as 2027-01-04 or 2027-01-04T08:00');
const day = z.string().refine((text) => isMoment(text) && isWholeDay(text), 'expected a day such as 2027-01-06');
const timeOfDay = z.string().refine((text) => minuteOfDay(text) >= 0, 'expected a time such as 08:00');
const zone = z.string().refine(isKnownZone, 'expected a known time zone such as Europe/Berlin');
const moment = z.union([z.number(), z.string()], 'expected a number or a date');
const strings = z.array(z.string());

const job = z.object({
  key: z.string(),
  job: z.string(),
  machine: z.string().optional(),
  duration: z.number().optional(),
  quantity: z.number().optional(),
  time_per_piece: z.number().optional(),
  setup_time: z.number().optional(),
  quantity_done: z.number().optional(),
  state: z.enum(['waiting', 'running', 'done']).optional(),
  due: moment.optional(),
  early_cost: z.number().optional(),
  late_cost: z.number().optional(),
  late_fee: z.number().optional(),
  release: moment.optional(),
  deadline: moment.optional(),
  family: z.string().optional(),
  after: strings.optional(),
  pinned_start: moment.optional(),
  extra: z.record(z.string(), z.string()).optional(),
  unread: z.partialRecord(z.enum(COLUMNS), z.object({ text: z.string(), reason: z.string() }).optional()).optional(),
  typed: z.array(z.union([z.enum(COLUMNS), z.templateLiteral(['extra:', z.string()])])).optional(),
  row: z.number().optional(),
});

const jobs = z.array(job).superRefine((all, context) => {
  const keys = new Set<string>();
  all.forEach(({ key }, index) => {
    if (keys.has(key)) context.addIssue({ code: 'custom', path: [index, 'key'], message: 'expected a key of its own' });
    keys.add(key);
  });
});

const periods = z.array(z.object({ from: dateText, to: dateText, note: z.string().optional() }));

const calendar = z.object({
  week: z.array(z.array(z.object({ from: timeOfDay, to: timeOfDay, nextDay: z.boolean().optional() }))).length(7),
  holidays: z.array(day),
  downtime: periods,
  overtime: periods,
});

const timeline = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('plain') }),
  z.object({
    kind: z.literal('dated'),
    start: dateText,
    zone,
    calendar,
    machineCalendars: z.record(z.string(), calendar),
  }),
]);

const changeoverRow = z.array(z.number().nullable());

const changeovers = z
  .object({
    families: strings,
    initial: changeoverRow,
    between: z.array(changeoverRow),
    otherwise: z.number(),
    setUpFor: z.record(z.string(), z.string()).optional(),
  })
  .refine(
    ({ families, initial, between }) => [initial, between, ...between].every((row) => row.length === families.length),
    'expected a row and a column for each family',
  );

const settings = z.object({
  goal: z.enum(GOALS),
  noIdle: z.boolean(),
  method: z.string(),
  timeLimitSeconds: z.number(),
  freezeHours: z.number(),
});

const plannedJob = z.object({
  key: z.string(),
  job: z.string(),
  machine: z.string(),
  start: z.number(),
  end: z.number(),
  due: z.number().optional(),
  dueDayStart: z.number().optional(),
  duration: z.number(),
  changeover: z.number(),
  changeoverStart: z.number(),
  lateness: z.number(),
  calendarLateness: z.number(),
  cost: z.number(),
  held: z.enum(['pinned', 'running', 'frozen']).optional(),
  broken: z.array(z.enum(['release', 'deadline', 'after', 'pinned_start', 'no-idle'])).optional(),
});

const plan: z.ZodType<Plan> = z.object({
  goal: z.enum(GOALS),
  zone: zone.optional(),
  start: z.number(),
  cost: z.number(),
  verdict: z.discriminatedUnion('status', [
    z.object({ status: z.enum(['optimal', 'feasible']), lowerBound: z.number() }),
    z.object({ status: z.enum(['infeasible', 'unknown']), conflict: strings }),
  ]),
  method: z.string(),
  seconds: z.number(),
  machines: strings,
  jobs: z.array(plannedJob),
  figures: z.object({
    jobs: z.number(),
    onTime: z.number(),
    worstLateness: z.number(),
    totalLateness: z.number(),
    worstCalendarLateness: z.number(),
    totalCalendarLateness: z.number(),
    totalEarliness: z.number(),
    totalChangeover: z.number(),
  }),
  notices: strings,
  basis: z.string(),
});

const shop = { timeline, settings, changeovers: changeovers.optional(), jobs };

export const projectSchema: z.ZodType<Project> = z.object({
  name: z.string(),
  ...shop,
  extraColumns: strings,
  gridColumns: z.array(z.object({ id: z.string(), hidden: z.boolean().optional(), width: z.number().optional() })),
  plan: plan.optional(),
  scenarios: z.array(z.object({ name: z.string(), ...shop, plan })),
});
