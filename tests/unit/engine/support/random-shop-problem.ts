import { GOALS, makeJob, type Changeovers, type Goal, type Job } from '../../../../shared/engine/problem';
import { seededRandom, type Random } from '../../../../shared/engine/random';
import {
  ALWAYS_OPEN,
  type Machine,
  type OpenPeriods,
  type Operation,
  type ShopProblem,
} from '../../../../shared/engine/shop-problem';

export const SHOP_FEATURES = [
  'modes',
  'calendar',
  'twoCalendars',
  'lag',
  'assembly',
  'tools',
  'toolCounts',
  'unlimited',
  'pin',
  'release',
  'deadline',
  'fee',
  'window',
  'changeovers',
  'pricedChangeovers',
  'forbiddenChangeovers',
  'jointEnds',
  'zeroDuration',
  'zeroRate',
  'datedSteps',
  'overdue',
] as const;
export type ShopFeature = (typeof SHOP_FEATURES)[number];

export interface ShopOptions {
  jobs?: number;
  machines?: number;
  goal?: Goal;
  features?: readonly ShopFeature[];
}

const FAMILIES = 3;
const TOOLS = 2;

/** Seeded draws, and the features that are switched on. */
class Draws {
  constructor(
    readonly random: Random,
    private readonly features: readonly ShopFeature[],
  ) {}

  between = (low: number, high: number) => low + this.random.below(high - low + 1);
  has = (...features: ShopFeature[]) => features.some((feature) => this.features.includes(feature));
  sometimes = (feature: ShopFeature, oneIn: number) => this.has(feature) && this.random.below(oneIn) === 0;
}

function drawCalendar({ between }: Draws, until: number): OpenPeriods {
  const opens = [between(0, 1) * between(1, 3)];
  const closes: number[] = [];
  for (let period = 0; opens[period] < until; period++) {
    closes.push(opens[period] + between(2, 8));
    opens.push(closes[period] + between(1, 4));
  }
  return { opens, closes: [...closes, Infinity] };
}

function drawChangeovers({ between, has, sometimes }: Draws, rate: number): Changeovers | undefined {
  if (!has('changeovers', 'pricedChangeovers', 'forbiddenChangeovers') || between(0, 3) === 0) return undefined;
  const time = (from: number, to: number) =>
    from === to && between(0, 3) > 0 ? 0 : sometimes('forbiddenChangeovers', 5) ? Infinity : between(0, 4);
  const row = (from: number) => Array.from({ length: FAMILIES }, (_, to) => time(from, to));
  return { initial: row(-1), between: Array.from({ length: FAMILIES }, (_, from) => row(from)), ...(rate && { rate }) };
}

/** Routes, and with `assembly` any links. A job may wait for one of a higher number. */
function drawLinks({ random, sometimes }: Draws, count: number): number[][] {
  const ranks = Array.from({ length: count }, () => random.fraction());
  const ranked = [...ranks.keys()].sort((a, b) => ranks[a] - ranks[b]);
  const after = ranks.map((): number[] => []);
  ranked.forEach((job, place) => {
    after[job] = ranked
      .slice(0, place)
      .filter((_, other) =>
        other === place - 1 ? random.below(2) === 0 : sometimes('assembly', Math.max(3, count / 2)),
      );
  });
  return after;
}

/** The same small shop for the same seed. Whatever the options leave open is drawn too. It may have no plan. */
export function randomShopProblem(seed: number, options: ShopOptions = {}): ShopProblem {
  const random = seededRandom(seed);
  const draws = new Draws(random, options.features ?? SHOP_FEATURES.filter(() => random.below(3) === 0));
  const { between, has, sometimes } = draws;
  const count = options.jobs ?? between(2, 5);
  const machineCount = options.machines ?? between(1, 3);
  const goal = options.goal ?? GOALS[random.below(GOALS.length)];
  const span = 4 + Math.ceil((4 * count) / Math.sqrt(machineCount));

  const calendars = [has('calendar') ? drawCalendar(draws, 3 * span) : ALWAYS_OPEN];
  if (has('twoCalendars')) calendars.push(drawCalendar(draws, 3 * span));
  const rate = has('pricedChangeovers') && (goal === 'jit' || goal === 'tardiness') ? between(1, 3) : 0;
  const machines = Array.from({ length: machineCount }, (): Machine => {
    const unlimited = sometimes('unlimited', 3);
    const changeovers = unlimited ? undefined : drawChangeovers(draws, rate);
    return { calendar: random.below(calendars.length), unlimited, ...(changeovers && { changeovers }) };
  });
  const toolCounts = has('tools', 'toolCounts')
    ? Array.from({ length: TOOLS }, () => (sometimes('toolCounts', 2) ? 2 : 1))
    : [];

  const after = drawLinks(draws, count);
  const operations = after.map((links): Operation => {
    const [first, isInstant] = [random.below(machineCount), sometimes('zeroDuration', 3)];
    const modes = [...machines.keys()]
      .filter((machine) => machine === first || sometimes('modes', 2))
      .map((machine) => ({ machine, duration: isInstant && between(0, 5) > 0 ? 0 : between(1, 5) }));
    return {
      modes,
      lag: links.length > 0 && sometimes('lag', 2) ? between(1, 5) : 0,
      tools: [...toolCounts.keys()].filter(() => random.below(2) === 0),
      ...(sometimes('pin', Math.max(4, count / 2)) && { pin: between(0, span) }),
      costCalendar: modes.length > 1 ? 0 : machines[first].calendar,
    };
  });

  const isLast = after.map((_, job) => !after.some((links) => links.includes(job)));
  const joint = has('jointEnds') ? [...after.keys()].filter((job) => isLast[job] && between(0, 3) > 0).slice(0, 3) : [];
  const drawRate = () => (sometimes('zeroRate', 3) ? 0 : between(1, 5));
  const jobs = operations.map(({ modes }, job): Job => {
    const duration = Math.min(...modes.map((mode) => mode.duration));
    const isDated = joint.indexOf(job) < 1 && (isLast[job] ? between(0, 7) > 0 : sometimes('datedSteps', 2));
    const due = !isDated ? Infinity : sometimes('overdue', 3) ? between(-4, 0) : between(1, span);
    const release = sometimes('release', 3) ? between(1, span >> 1) : 0;
    return makeJob({
      duration,
      due,
      earlyBefore: isDated ? due - (sometimes('window', 2) ? between(1, 5) : 0) : -Infinity,
      earlyRate: drawRate(),
      lateRate: drawRate(),
      lateFee: isDated && sometimes('fee', 2) ? between(1, 20) : 0,
      release,
      deadline: sometimes('deadline', 3) ? release + duration + between(0, span + 4) : Infinity,
      family: machines.some((machine) => machine.changeovers) ? random.below(FAMILIES) : 0,
      after: after[job],
    });
  });
  const jointEnds = joint.length > 1 ? [joint] : [];
  return { goal, noIdle: false, jobs, shop: { calendars, machines, toolCounts, operations, jointEnds } };
}
