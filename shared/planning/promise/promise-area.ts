import type { Sequences } from '../../engine/outcome';
import { topologicalOrder } from '../../engine/precedence';
import { ALWAYS_OPEN, type Mode } from '../../engine/shop-problem';
import { PartialSchedule } from '../../engine/shop/timing/partial-schedule';
import { type Area, changeoverOn, followersOf, heldStart, modeOn, timeOn, withJobs } from '../compile/area';
import type { Ticks } from '../compile/axis';
import { toShopProblem } from '../compile/to-problem';
import { type Schedule, sequencesOf } from '../schedule/schedule';

/** No job or order that this schedule has on time may be late, and no late one later. */
export function hurtingNoJob(area: Area, { machine, end }: Schedule): Area {
  const groups = new Map(area.jointEnds.flatMap((members) => members.map((job) => [job, members])));
  return withJobs(area, (job, index) => {
    const members = groups.get(index) ?? [index];
    const { date } = area.jobs[members[0]];
    if (!date || machine[index] < 0) return job;
    const allowed = Math.max(area.axis.ticksAt(date.instant), ...members.map((member) => end[member]));
    return { ...job, deadline: Math.min(job.deadline, allowed) };
  });
}

/** The last start of each scheduled job at which all can keep their sequences, deadlines and holds. */
function latestStarts(area: Area, { order, machine }: Schedule): Ticks[] {
  const { jobs } = area;
  const [latest, followers] = [jobs.map(() => Infinity), followersOf(area)];
  const nextOn = area.machines.map(() => -1);
  const toolUsers: number[][] = area.tools.map(() => []);
  for (const job of [...order].reverse()) {
    const [{ hold, deadline, tools }, on, next] = [jobs[job], machine[job], nextOn[machine[job]]];
    const time = timeOn(area, on);
    const changeover = next < 0 ? 0 : changeoverOn(area, on, job, next);
    const by = Math.min(
      deadline,
      next < 0 ? Infinity : changeover > 0 ? time.latestStart(latest[next], changeover) : latest[next],
      ...followers[job].map((follower) => latest[follower] - jobs[follower].lag),
      ...tools.map((tool) => latest[toolUsers[tool].at(-area.tools[tool].count) ?? -1] ?? Infinity),
    );
    latest[job] = hold ? heldStart(area, hold, on) : time.latestStart(by, modeOn(jobs[job], on).duration);
    if (!area.machines[on].unlimited) nextOn[on] = job;
    for (const tool of tools) toolUsers[tool].push(job);
  }
  return latest;
}

/** The current sequences with each new job at the first place where every other can still keep its deadline. */
export function earliestInsertion(area: Area, current: Schedule): Required<Sequences> {
  const { jobs } = area;
  const [latest, machine] = [latestStarts(area, current), [...current.machine]];
  const added = topologicalOrder(area).filter((job) => machine[job] < 0);
  const placed = new PartialSchedule(toShopProblem(area));
  // The jobs still to come on each machine and each tool, the next one last.
  const reversed = [...current.order].reverse();
  const onMachine = area.machines.map(({ unlimited }, on) =>
    unlimited ? [] : reversed.filter((job) => machine[job] === on),
  );
  const onTool = area.tools.map((_, tool) => reversed.filter((job) => jobs[job].tools.includes(tool)));
  const order: number[] = [];

  const fits = (job: number, mode: Mode): boolean => {
    const [end, next] = [placed.endOn(job, mode), onMachine[mode.machine].at(-1)];
    const changeover = next === undefined ? 0 : changeoverOn(area, mode.machine, job, next);
    if (changeover === Infinity || placed.changeoverTo(job, mode.machine) === Infinity) return false;
    if (next !== undefined && timeOn(area, mode.machine).after(end, changeover) > latest[next]) return false;
    return jobs[job].tools.every((tool) => onTool[tool].every((other) => end <= latest[other]));
  };
  const append = (job: number, mode: Mode): void => {
    placed.append(job, mode);
    machine[job] = mode.machine;
    order.push(job);
  };
  const appendNewJobs = (mustFit: boolean): void => {
    for (let job = added.at(0); job !== undefined; job = added.at(0)) {
      const next = job;
      const fitting = jobs[job].modes.filter((mode) => fits(next, mode));
      if (fitting.length === 0 && mustFit) return;
      append(
        job,
        (fitting.length ? fitting : jobs[job].modes).reduce((a, b) =>
          placed.endOn(next, b) < placed.endOn(next, a) ? b : a,
        ),
      );
      added.shift();
    }
  };
  for (const job of current.order) {
    appendNewJobs(true);
    append(job, modeOn(jobs[job], machine[job]));
    onMachine[machine[job]].pop();
    for (const tool of jobs[job].tools) onTool[tool].pop();
  }
  appendNewJobs(false);
  return sequencesOf({ order, machine });
}

/** An area whose cost is the latest end of these jobs: they alone have a due date, at 0. */
export function endingSoonest(area: Area, last: readonly number[]): Area {
  const dated = withJobs(area, (job, index) => ({
    ...job,
    due: last.includes(index) ? 0 : Infinity,
    costCalendar: area.calendars.length,
  }));
  return { ...dated, goal: 'max-lateness', calendars: [...area.calendars, ALWAYS_OPEN], jointEnds: [] };
}
