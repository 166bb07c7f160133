import * as z from 'zod';
import { GOALS, type Changeovers, type Job, type Problem } from './engine/problem';
import type { OpenPeriods, Machine, Mode, Operation, ShopFloor } from './engine/shop-problem';
import type { SolveRequest } from './engine/solver';
import { everyField } from './project/every-field';

const numbers = z.array(z.number());
const limit = z.union([z.number(), z.literal([Infinity, -Infinity])]);
const limits = z.array(limit);

const job = everyField<Job>({
  duration: z.number().nonnegative(),
  earlyBefore: limit,
  due: limit,
  earlyRate: z.number(),
  lateRate: z.number(),
  lateFee: z.number(),
  release: z.number(),
  deadline: limit,
  family: z.number(),
  after: numbers,
});

const changeovers = everyField<Changeovers>({
  initial: limits,
  between: z.array(limits),
  rate: z.number().optional(),
}).optional();

const operation = everyField<Operation>({
  modes: z.array(everyField<Mode>({ machine: z.number(), duration: z.number().nonnegative() })).min(1),
  lag: z.number(),
  tools: numbers,
  pin: z.number().optional(),
  costCalendar: z.number(),
});

const shop = everyField<ShopFloor>({
  calendars: z.array(everyField<OpenPeriods>({ opens: numbers, closes: limits })),
  machines: z.array(everyField<Machine>({ calendar: z.number(), unlimited: z.boolean(), changeovers })),
  toolCounts: numbers,
  operations: z.array(operation),
  jointEnds: z.array(numbers),
  presentMachines: numbers.optional(),
});

const problem = everyField<Problem>({
  goal: z.enum(GOALS),
  noIdle: z.boolean(),
  jobs: z.array(job).min(1),
  changeovers,
  presentOrder: numbers.optional(),
  shop: shop.optional(),
});

export const solveRequestSchema = everyField<SolveRequest>({
  problems: z.array(problem),
  method: z.string().max(1000),
  timeLimitSeconds: z.number().nonnegative(),
  seed: z.number(),
  workers: z.number().int().positive().optional(),
});
