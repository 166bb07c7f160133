import * as z from 'zod';
import { isMoment, isWholeDay } from '../../calendar/moments';
import { minuteOfDay } from '../../calendar/shift-text';
import { isKnownZone } from '../../calendar/zone';
import { GOALS } from '../../engine/problem';
import { everyField } from '../every-field';
import { BROKEN_RULES, type Plan, type PlannedJob } from '../plan';
import { COLUMNS } from '../project';
import type {
  ChangeoverRule,
  ChangeoverTable,
  Expectation,
  Job,
  Project,
  RoutingStep,
  Scenario,
  Settings,
  StepTimes,
  WorkCentre,
} from '../project';

// The schema holds the shape. What a planner can type, such as a negative duration or a repeated id, must still save
// and open: planning's validation reports that.

const dateText = z.string().refine(isMoment, 'expected a date such as 2027-01-04 or 2027-01-04T08:00');
const day = z.string().refine((text) => isMoment(text) && isWholeDay(text), 'expected a day such as 2027-01-06');
const timeOfDay = z.string().refine((text) => minuteOfDay(text) >= 0, 'expected a time such as 08:00');
const zone = z.string().refine(isKnownZone, 'expected a known time zone such as Europe/Berlin');
const moment = z.union([z.number(), z.string()], 'expected a number or a date');
const strings = z.array(z.string());

const texts = z.record(z.string(), z.string());

const timeFields = {
  duration: z.number().optional(),
  time_per_piece: z.number().optional(),
  setup_time: z.number().optional(),
};

const stepFields = {
  assembly: z.string().optional(),
  operation: z.string().optional(),
  step: z.number().optional(),
  machine: z.string().optional(),
  otherMachines: strings.optional(),
  ...timeFields,
  otherDurations: z.array(z.number()).optional(),
  family: z.string().optional(),
  lag: z.number().optional(),
  tool: strings.optional(),
  extra: texts.optional(),
};

const place = z.object({ machine: z.string(), unit: z.number().optional() });
const progressFields = {
  quantity_done: z.number().optional(),
  state: z.enum(['waiting', 'running', 'done']).optional(),
};

const expectation = everyField<Expectation>({
  before: z.object(progressFields),
  place,
  start: z.number(),
  setUpFor: z.string().optional(),
  headStart: z.number().optional(),
});

const piecesPerCycle = z.number().positive().optional();
const routingStep = everyField<RoutingStep>({
  ...stepFields,
  piecesPerCycle,
  otherTimes: z.array(everyField<StepTimes>({ ...timeFields, piecesPerCycle })).optional(),
});

const job = everyField<Job>({
  key: z.string(),
  job: z.string(),
  order: z.string().optional(),
  ...stepFields,
  quantity: z.number().optional(),
  ...progressFields,
  due: moment.optional(),
  early_cost: z.number().optional(),
  late_cost: z.number().optional(),
  late_fee: z.number().optional(),
  release: moment.optional(),
  deadline: moment.optional(),
  after: strings.optional(),
  pinned_start: moment.optional(),
  heldOn: place.optional(),
  expected: expectation.optional(),
  lagEnd: dateText.optional(),
  promised: z.boolean().optional(),
  formerExtras: texts.optional(),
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

const changeoverRule = everyField<ChangeoverRule>({
  machine: z.string().optional(),
  from: z.string().optional(),
  to: z.string(),
  time: z.union([z.number(), z.literal('forbidden')]),
});

const changeovers = everyField<ChangeoverTable>({
  families: strings,
  initial: changeoverRow,
  between: z.array(changeoverRow),
  otherwise: z.number(),
  rules: z.array(changeoverRule).optional(),
  setUpFor: texts.optional(),
  timeLeft: z.record(z.string(), z.number().nonnegative()).optional(),
}).refine(
  ({ families, initial, between }) => [initial, between, ...between].every((row) => row.length === families.length),
  'expected a row and a column for each family',
);

const workCentre = everyField<WorkCentre>({
  name: z.string(),
  count: z.union([z.number(), z.literal('unlimited')]).optional(),
  group: z.string().optional(),
  speed: z.number().optional(),
});

const settings = everyField<Settings>({
  goal: z.enum(GOALS),
  noIdle: z.boolean(),
  method: z.string(),
  timeLimitSeconds: z.number(),
  freezeHours: z.number(),
  earlyCost: z.number().optional(),
  lateCost: z.number().optional(),
  changeoverCost: z.number().optional(),
  priorities: z.object({ header: z.string(), weights: z.record(z.string(), z.number()) }).optional(),
  dueMargin: z.number().optional(),
  operationSlack: z.number().optional(),
});

const plannedJob = everyField<PlannedJob>({
  key: z.string(),
  job: z.string(),
  machine: z.string(),
  unit: z.number().optional(),
  order: z.string().optional(),
  operation: z.string().optional(),
  waitsFor: strings.optional(),
  ready: z.number().optional(),
  tools: strings.optional(),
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
  broken: z.array(z.enum(BROKEN_RULES)).optional(),
});

const plan = everyField<Plan>({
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
  promisesInConflict: strings.optional(),
  basis: z.string(),
});

const shop = {
  timeline,
  settings,
  changeovers: changeovers.optional(),
  workCentres: z.array(workCentre).optional(),
  jobs,
};

export const projectSchema = everyField<Project>({
  name: z.string(),
  ...shop,
  extraColumns: strings,
  gridColumns: z.array(z.object({ id: z.string(), hidden: z.boolean().optional(), width: z.number().optional() })),
  plan: plan.optional(),
  routings: z.array(z.object({ part: z.string(), steps: z.array(routingStep) })).optional(),
  report: z.object({ readAt: z.number(), countsPieces: z.boolean(), listsOrders: z.boolean() }).optional(),
  scenarios: z.array(everyField<Scenario>({ name: z.string(), ...shop, plan })),
});
