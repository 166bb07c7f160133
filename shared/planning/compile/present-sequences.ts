import type { Sequences } from '../../engine/outcome';
import { topologicalOrder } from '../../engine/precedence';
import { PartialSchedule } from '../../engine/shop/timing/partial-schedule';
import type { Plan } from '../../project/plan';
import { type Schedule, linkedOrder, plannedSchedule, sequencesOf } from '../schedule/schedule';
import { type Slot, Timetable } from '../schedule/timetable';
import { type Area, costTime, heldStart, modeOn, timeOn } from './area';
import type { Ticks } from './axis';
import { SequenceWalk } from './sequence-walk';
import { toShopProblem } from './to-problem';

/** When each job must end for its own date, and for those of the jobs that wait for it. */
function neededEnds(area: Area): Ticks[] {
  const { jobs } = area;
  const needed = jobs.map((job) => (job.due === Infinity ? Infinity : costTime(area, job).endAt(job.due)));
  for (const job of topologicalOrder(area).reverse()) {
    for (const earlier of jobs[job].after)
      needed[earlier] = Math.min(needed[earlier], needed[job] - jobs[job].duration - jobs[job].lag);
  }
  return needed;
}

/** Puts each job that is not planned before the first that is needed later. */
function withNewJobs(area: Area, { order: known, machine, end }: Schedule): number[] {
  if (known.length === area.jobs.length) return [...known];
  const needed = neededEnds(area);
  const added = [...area.jobs.keys()].filter((job) => machine[job] < 0).sort((a, b) => needed[a] - needed[b] || a - b);
  const order: number[] = [];
  let next = 0;
  for (const job of known) {
    // Across machines, a far date that happens to run early says nothing of the others' sequences.
    const time = area.standsAlone ? needed[job] : end[job];
    while (next < added.length && time !== Infinity && needed[added[next]] < time) order.push(added[next++]);
    order.push(job);
  }
  return [...order, ...added.slice(next)];
}

/** Whether every held job is at the place that the plan gave it, and can start on time there. */
function keepsHolds(area: Area, order: readonly number[], { machine, start }: Schedule): boolean {
  const { jobs } = area;
  const held = jobs.flatMap(({ hold }, job) => (hold ? { hold, job } : []));
  const isAsPlanned = held.every(
    ({ hold, job }) =>
      hold.modes.some((mode) => mode.machine === machine[job]) && heldStart(area, hold, machine[job]) === start[job],
  );
  if (held.length === 0 || !isAsPlanned) return isAsPlanned;
  const earliest = new PartialSchedule(toShopProblem(area));
  for (const job of order) earliest.append(job, modeOn(jobs[job], machine[job]));
  return held.every(({ job }) => earliest.start[job] === start[job]);
}

function walkAroundHolds(area: Area, order: readonly number[], planned: Schedule): Schedule {
  const timetable = new Timetable(area);
  const walk = new SequenceWalk(area, timetable, planned);
  for (const index of order) {
    const job = area.jobs[index];
    if (job.hold) continue;
    const modes = planned.machine[index] < 0 ? job.modes : [modeOn(job, planned.machine[index])];
    const endOf = ({ machine, start }: Slot): Ticks =>
      timeOn(area, machine).after(start, modeOn(job, machine).duration);
    const [soonest] = modes.flatMap((mode) => walk.nextSlot(index, mode, 0) ?? []).sort((a, b) => endOf(a) - endOf(b));
    // Behind a forbidden change there is no slot. The engine will find it a better place than the last.
    const [{ machine }] = modes;
    const sequence = timetable.sequences[machine];
    const start = Math.max(timetable.readyAt(index), timetable.end[sequence.at(-1) ?? -1] ?? 0);
    walk.place(index, soonest ?? { machine, index: sequence.length, start });
  }
  return timetable.toSchedule();
}

/** The plan's sequences, made to fit the jobs, links and pins that have come since. Nothing if every job is new. */
export function presentSequences(area: Area, plan: Plan): Required<Sequences> | undefined {
  const planned = plannedSchedule(area, plan);
  if (planned.order.length === 0) return undefined;
  const order = linkedOrder(area, withNewJobs(area, planned));
  const machine = planned.machine.map((on, job) =>
    on < 0 && area.jobs[job].modes.length === 1 ? area.jobs[job].modes[0].machine : on,
  );
  const fits = machine.every((on) => on >= 0) && keepsHolds(area, order, { ...planned, machine });
  return sequencesOf(fits ? { order, machine } : walkAroundHolds(area, order, planned));
}
