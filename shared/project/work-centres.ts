import { machinesOf } from './cell-value';
import type { Job, Place, RouteStep, Shop, WorkCentre } from './project';

type Described = Pick<Shop, 'workCentres'>;

interface Directory {
  readonly byName: ReadonlyMap<string, WorkCentre>;
  readonly members: ReadonlyMap<string, readonly string[]>;
}

const NONE: readonly WorkCentre[] = [];
const directories = new WeakMap<readonly WorkCentre[], Directory>();

function directoryOf({ workCentres = NONE }: Described): Directory {
  let directory = directories.get(workCentres);
  if (directory) return directory;
  const members = new Map<string, string[]>();
  for (const { name, group } of workCentres) if (group) members.set(group, [...(members.get(group) ?? []), name]);
  directory = { byName: new Map(workCentres.map((centre) => [centre.name, centre])), members };
  directories.set(workCentres, directory);
  return directory;
}

/** A work centre or tool that the table does not list has the defaults. */
export const workCentreNamed = (shop: Described, name: string): WorkCentre =>
  directoryOf(shop).byName.get(name) ?? { name };

/** The work centres that a name in `machine` stands for: a group's members, or itself. */
export const membersOf = (shop: Described, name: string): readonly string[] =>
  directoryOf(shop).members.get(name) ?? [name];

/** The work centres on which a job may run. */
export const centresOf = (job: RouteStep, shop: Described): string[] => [
  ...new Set(machinesOf(job).flatMap((name) => membersOf(shop, name))),
];

/** Whether there is more than one work centre for it, or one with a count. */
export function hasChoice(job: RouteStep, shop: Described): boolean {
  const [first, ...others] = centresOf(job, shop);
  return others.length > 0 || Number(workCentreNamed(shop, first).count) > 1;
}

export const isHeld = ({ state, pinned_start: pin }: Job): boolean => state === 'running' || pin !== undefined;

/** "Oven #2". */
export const placeName = ({ machine, unit }: Place): string =>
  unit === undefined ? machine : `${machine} #${unit}`.trim();

export function placeNamed(name: string): Place {
  const [, machine = name, unit] = /^(.*?) ?#(\d+)$/.exec(name) ?? [];
  return unit ? { machine, unit: Number(unit) } : { machine };
}

/** "Oven" is "Oven #1" while there are several, so what is noted of it may be under either name. Its own comes first. */
export const placeNames = (place: Place): string[] =>
  (place.unit ?? 1) > 1
    ? [placeName(place)]
    : [placeName(place), placeName({ ...place, unit: place.unit ? undefined : 1 })];

export const isSamePlace = (a: Place, b: Place): boolean => a.machine === b.machine && (a.unit ?? 1) === (b.unit ?? 1);

/** The names in `tool` that no job gives as its work centre. */
export function toolNames(shop: Pick<Shop, 'jobs' | 'workCentres'>): string[] {
  const centres = new Set(shop.jobs.flatMap(machinesOf));
  return [...new Set(shop.jobs.flatMap(({ tool = [] }) => tool))].filter((name) => !centres.has(name));
}

/** Every work centre that a job, the table or a calendar names, without groups and tools, as they first appear. */
export function workCentreNames(shop: Pick<Shop, 'jobs' | 'workCentres' | 'timeline'>): string[] {
  const tools = new Set(toolNames(shop));
  const described = [
    ...(shop.workCentres ?? []).map(({ name }) => name),
    ...(shop.timeline.kind === 'dated' ? Object.keys(shop.timeline.machineCalendars) : []),
  ];
  const named = new Set([...shop.jobs.flatMap(machinesOf), ...described.filter((name) => !tools.has(name))]);
  return [...new Set([...named].flatMap((name) => membersOf(shop, name)))];
}

export const groupNames = (shop: Described): string[] => [...directoryOf(shop).members.keys()];
