import { calendarOf } from '../../calendar/working-clock';
import type { Solver } from '../../engine/solver';
import type { Edit } from '../../project/edits/edit';
import { unusedNames } from '../../project/job-keys';
import type { Plan } from '../../project/plan';
import type { Calendar, Period, Project, Shop, ShopWithPlan, Timeline, WorkCentre } from '../../project/project';
import { workCentreNamed } from '../../project/work-centres';
import { type LatenessChanges, latenessChanges } from '../orders/late-orders';
import { type SolveOptions, planShop } from '../solve/plan-shop';
import { type Refusal, refuse } from '../validate/fault';

export type MoreCapacity =
  // Without `centres`, in the whole plant.
  | { readonly kind: 'overtime'; readonly periods: readonly Period[]; readonly centres?: readonly string[] }
  // Of a work centre or a tool.
  | { readonly kind: 'one-more'; readonly name: string };

/** If no plan obeys every rule even so, the plan's verdict says why. */
export interface CapacityTrial extends LatenessChanges {
  readonly ok: true;
  readonly more: MoreCapacity;
  readonly plan: Plan;
  /** Orders that are left out of `becomeOnTime`, because searching on saves them without more capacity too. */
  readonly savedAnyway: number;
}

function withOvertime(timeline: Timeline, periods: readonly Period[], centres?: readonly string[]): Timeline {
  if (timeline.kind === 'plain') return timeline;
  const longer = (calendar: Calendar): Calendar => ({ ...calendar, overtime: [...calendar.overtime, ...periods] });
  const own = (centres ?? Object.keys(timeline.machineCalendars)).map((name) => [
    name,
    longer(calendarOf(timeline, name)),
  ]);
  return {
    ...timeline,
    calendar: centres ? timeline.calendar : longer(timeline.calendar),
    machineCalendars: { ...timeline.machineCalendars, ...Object.fromEntries(own) },
  };
}

function withOneMore(shop: Shop, name: string): WorkCentre[] {
  const { workCentres = [] } = shop;
  const old = workCentreNamed(shop, name);
  const more = old.count === 'unlimited' ? old : { ...old, count: (old.count ?? 1) + 1 };
  return workCentres.includes(old)
    ? workCentres.map((centre) => (centre === old ? more : centre))
    : [...workCentres, more];
}

function withCapacity<Some extends Shop>(shop: Some, more: MoreCapacity): Some {
  return more.kind === 'overtime'
    ? { ...shop, timeline: withOvertime(shop.timeline, more.periods, more.centres) }
    : { ...shop, workCentres: withOneMore(shop, more.name) };
}

/** Plans the shop with more capacity, from its present plan, and says which orders that saves. */
export async function tryCapacity(
  shop: ShopWithPlan,
  more: MoreCapacity,
  solver: Solver,
  options: SolveOptions = {},
): Promise<CapacityTrial | Refusal> {
  if (!shop.plan) return refuse({ message: 'There is no plan to compare with. Plan first.' });
  // Two runs share the time limit, unless the present plan is proven best and needs no second one.
  const isProven = shop.plan.verdict.status === 'optimal';
  const settings = { ...shop.settings, timeLimitSeconds: shop.settings.timeLimitSeconds / (isProven ? 1 : 2) };
  const larger = withCapacity({ ...shop, settings }, more);
  // A method for one machine no longer applies when there are two, but a dispatch rule is kept, to compare like with like.
  const own = await planShop(larger, solver, options);
  const needsAuto = !own.ok && own.faults.some(({ kind }) => kind === 'method');
  const result = needsAuto
    ? await planShop({ ...larger, settings: { ...settings, method: 'auto' } }, solver, options)
    : own;
  if (!result.ok) return result;
  const { plan } = result;
  const without = isProven ? undefined : await planShop({ ...shop, settings }, solver, options);
  const anyway = new Set(
    without?.ok ? latenessChanges(shop.plan, without.plan).becomeOnTime.map(({ key }) => key) : [],
  );
  const { becomeOnTime, becomeLate } = latenessChanges(shop.plan, plan);
  const saved = becomeOnTime.filter(({ key }) => !anyway.has(key));
  return { ok: true, more, plan, becomeOnTime: saved, becomeLate, savedAnyway: becomeOnTime.length - saved.length };
}

const becoming = ({ timeline, workCentres = [] }: Shop, plan: Plan | undefined): Edit[] => [
  { kind: 'set-timeline', timeline },
  { kind: 'set-work-centres', workCentres },
  ...(plan ? [{ kind: 'adopt-plan', plan } as const] : []),
];

/**
 * `adopt` makes the trial the project, and keeps the present plan as a scenario. `save` keeps the trial as a scenario,
 * and leaves the project as it is. No scenario is replaced: `name` gets a number if it is taken.
 */
export function keepTrial(
  project: Project,
  { more, plan }: CapacityTrial,
  how: 'adopt' | 'save',
  wanted: string,
): { edit: Edit; name: string } {
  const taken = new Set(project.scenarios.map((scenario) => scenario.name));
  const name = unusedNames(taken, 1, (number) => (number === 1 ? wanted : `${wanted} (${number})`))();
  const [change, save] = [becoming(withCapacity(project, more), plan), { kind: 'save-scenario', name } as const];
  const edits = how === 'adopt' ? [save, ...change] : [...change, save, ...becoming(project, project.plan)];
  return { edit: { kind: 'batch', edits }, name };
}
