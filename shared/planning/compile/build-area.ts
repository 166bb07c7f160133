import { isWholeDay } from '../../calendar/moments';
import { SECOND_MS } from '../../calendar/zone';
import type { Job, Moment, Shop, ShopWithPlan } from '../../project/project';
import { placeNamed } from '../../project/work-centres';
import type { Area, AreaJob, AreaMachine, DueDate } from './area';
import { areaChangeovers } from './area-changeovers';
import { areaTime, costCentre } from './area-time';
import type { Axis } from './axis';
import { holdOf, withToolsInUse } from './holds';
import { countOf } from './linked-jobs';
import type { OpenJob } from './open-jobs';
import { isPriced } from './scales';

/** What all areas of a shop share. */
export interface Common {
  readonly shop: Shop;
  readonly scarceTools: ReadonlyMap<string, number>;
  readonly ticksPerUnit: number;
  /** Makes the rates and fees whole. A rate then counts per tick, so a fee is multiplied to match. */
  readonly rateScale: number;
}

function dueDate(due: Moment, axis: Axis): DueDate {
  const instant = axis.instantOf(due, 'end');
  const dayStart = typeof due === 'string' && isWholeDay(due) ? axis.instantOf(due, 'start') : undefined;
  return { instant, dayStart, from: axis.ticksAt(dayStart ?? instant), to: axis.ticksAt(instant) };
}

function releaseOf({ source: { release, state }, lag, waitsFor }: OpenJob, axis: Axis): number {
  if (release !== undefined && state !== 'running') return Math.max(axis.start, axis.instantOf(release, 'start'));
  return axis.start + (waitsFor.length ? 0 : axis.zone === undefined ? lag : axis.ticksIn(lag) * SECOND_MS);
}

/** By work centre, the highest unit that is not like the others: a job is held or frozen on it, or it is set up. */
function unitsInUse({ changeovers, plan, settings }: ShopWithPlan, jobs: readonly OpenJob[]): Map<string, number> {
  const places = [
    ...jobs.flatMap(({ source }) => source.heldOn ?? []),
    ...(plan && settings.freezeHours > 0 ? plan.jobs : []),
    ...Object.keys(changeovers?.setUpFor ?? {}).map(placeNamed),
  ];
  const highest = new Map<string, number>();
  for (const { machine, unit = 1 } of places) highest.set(machine, Math.max(unit, highest.get(machine) ?? 0));
  return highest;
}

/** The units of each work centre. Of a large count, only those in use and one more for each job. */
function unitsByCentre(shop: Shop, jobs: readonly OpenJob[]): Map<string, (number | undefined)[]> {
  const inUse = unitsInUse(shop, jobs);
  const wanted = new Map<string, number>();
  for (const { work } of jobs)
    for (const centre of work.keys()) wanted.set(centre, (wanted.get(centre) ?? inUse.get(centre) ?? 0) + 1);
  return new Map(
    [...wanted].map(([centre, units]) => {
      const count = countOf(shop, centre);
      const hasUnits = count > 1 && count < Infinity;
      return [centre, hasUnits ? Array.from({ length: Math.min(count, units) }, (_, index) => index + 1) : [undefined]];
    }),
  );
}

export function buildArea({ shop, scarceTools, ticksPerUnit, rateScale }: Common, open: readonly OpenJob[]): Area {
  const { goal, noIdle, dueMargin = 0, changeoverCost = 0 } = shop.settings;
  const indexOf = new Map(open.map(({ source }, index) => [source, index]));
  const indicesOf = (jobs: readonly Job[]): number[] => jobs.flatMap((job) => indexOf.get(job) ?? []);
  const costCentres = open.map((job) => costCentre(job, (source) => open[indexOf.get(source) ?? 0]));
  const time = areaTime(
    shop,
    open,
    costCentres.filter((_, job) => open[job].terms.due !== undefined),
    ticksPerUnit,
  );
  const { axis } = time;
  const table = areaChangeovers(
    shop,
    open.map(({ source }) => source),
    axis,
    isPriced(shop) ? Math.round(changeoverCost * rateScale) : 0,
  );

  const machines: AreaMachine[] = [];
  const machinesAt = new Map(
    [...unitsByCentre(shop, open)].map(([machine, units]) => {
      const [calendar, unlimited] = [time.calendarIndex(machine), countOf(shop, machine) === Infinity];
      const add = (unit?: number): number =>
        machines.push({
          machine,
          unit,
          calendar,
          unlimited,
          changeovers: unlimited ? undefined : table.on({ machine, unit }),
        }) - 1;
      return [machine, units.map(add)];
    }),
  );
  const toolNames = [...new Set(open.flatMap(({ source }) => source.tool ?? []))].filter((name) =>
    scarceTools.has(name),
  );
  const toolIndex = new Map(toolNames.map((name, index) => [name, index]));

  const jobs = open.map((job, index): AreaJob => {
    const { source, terms, work, waitsFor } = job;
    const modes = [...work].flatMap(
      ([centre, span]) => machinesAt.get(centre)?.map((machine) => ({ machine, duration: axis.ticksIn(span) })) ?? [],
    );
    const date = terms.due === undefined ? undefined : dueDate(terms.due, time.workingAxis(costCentres[index]));
    const margin = axis.ticksIn(dueMargin);
    const releaseInstant = releaseOf(job, axis);
    const deadlineInstant = terms.deadline === undefined ? undefined : axis.instantOf(terms.deadline, 'end');
    return {
      duration: modes.reduce((shortest, { duration }) => Math.min(shortest, duration), Infinity),
      earlyBefore: date ? date.from - margin : -Infinity,
      due: date ? date.to - margin : Infinity,
      earlyRate: Math.round(terms.earlyCost * rateScale),
      lateRate: Math.round(terms.lateCost * rateScale),
      lateFee: Math.round(terms.lateFee * rateScale) * axis.ticksPerUnit,
      release: axis.ticksAt(releaseInstant),
      deadline: deadlineInstant === undefined ? Infinity : axis.ticksAt(deadlineInstant),
      family: table.families[index],
      after: indicesOf(waitsFor),
      modes,
      lag: waitsFor.length ? axis.ticksIn(job.lag) : 0,
      tools: [...new Set(source.tool)].flatMap((name) => toolIndex.get(name) ?? []),
      costCalendar: time.calendarIndex(costCentres[index]),
      source,
      hold: holdOf(source, modes, { axis, machines }),
      date,
      releaseInstant,
      deadlineInstant,
    };
  });

  const jointEnds = open.flatMap(({ jointEnd }) => (jointEnd ? [indicesOf(jointEnd)] : []));
  const isOneMachine = machines.length === 1 && !machines[0].unlimited && toolNames.length === 0;
  const standsAlone =
    isOneMachine && jointEnds.length === 0 && time.horizon === Infinity && jobs.every(({ lag }) => lag === 0);
  const tools = toolNames.map((name) => ({ name, count: scarceTools.get(name) ?? 1 }));
  const { calendars, horizon } = time;
  return withToolsInUse({
    goal,
    // A job that waits out a lag still links its work centre to the one before.
    noIdle: noIdle && standsAlone && jobs.every(({ source }) => source.lagEnd === undefined),
    standsAlone,
    axis,
    calendars,
    horizon,
    machines,
    tools,
    jobs,
    jointEnds,
  });
}
