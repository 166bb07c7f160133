import type { Mode } from '../../engine/shop-problem';
import type { Job } from '../../project/project';
import { type Area, type AreaMachine, type Hold, heldStart, timeOn, withJobs } from './area';
import type { Axis } from './axis';

export function holdOf(
  source: Job,
  modes: readonly Mode[],
  { axis, machines }: { axis: Axis; machines: readonly AreaMachine[] },
): Hold | undefined {
  const { state, pinned_start: pin, heldOn } = source;
  const instant = pin === undefined ? -Infinity : axis.instantOf(pin, 'start');
  if (state !== 'running' && instant < axis.start) return undefined;
  const onCentre = modes.filter(({ machine }) => machines[machine].machine === heldOn?.machine);
  const onUnit = onCentre.filter(({ machine }) => machines[machine].unit === heldOn?.unit);
  const left = [onUnit, onCentre].find((some) => some.length > 0) ?? modes;
  return state === 'running'
    ? { kind: 'running', at: 0, modes: left }
    : { kind: 'pinned', at: axis.ticksAt(instant), modes: left };
}

/** A pinned job with a choice may not slip by going to a machine that is closed: it keeps those that open first. */
export function withPinsOnOpenMachines(area: Area): Area {
  const isConcerned = (hold: Hold | undefined): hold is Hold => hold?.kind === 'pinned' && hold.modes.length > 1;
  if (area.calendars.length < 2 || !area.jobs.some(({ hold }) => isConcerned(hold))) return area;
  return withJobs(area, (job) => {
    const { hold } = job;
    if (!isConcerned(hold)) return job;
    const starts = hold.modes.map(({ machine }) => heldStart(area, hold, machine));
    const first = Math.min(...starts);
    return { ...job, hold: { ...hold, modes: hold.modes.filter((_, mode) => starts[mode] === first) } };
  });
}

/** A running job has its tools already, even if its machine is closed at the plan start. */
export function withToolsInUse(area: Area): Area {
  const ends: number[][] = area.tools.map(() => []);
  const isPaused = area.tools.map(() => false);
  for (const { hold, tools } of area.jobs) {
    if (hold?.kind !== 'running') continue;
    const [{ machine, duration }] = hold.modes;
    const start = heldStart(area, hold, machine);
    for (const tool of tools) {
      ends[tool].push(timeOn(area, machine).after(start, duration));
      isPaused[tool] ||= start > 0;
    }
  }
  const freeAt = area.tools.map(({ count }, tool) =>
    isPaused[tool] && ends[tool].length >= count ? Math.min(...ends[tool]) : 0,
  );
  if (freeAt.every((time) => time === 0)) return area;
  return withJobs(area, (job) =>
    job.hold?.kind === 'running'
      ? job
      : { ...job, release: Math.max(job.release, ...job.tools.map((tool) => freeAt[tool])) },
  );
}
