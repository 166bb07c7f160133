import { HORIZON_YEARS } from '../../calendar/working-clock';
import { toJobArrays } from '../../engine/one-machine/job-arrays';
import { jobCost } from '../../engine/problem';
import { LARGEST_EXACT } from '../../project/exact-numbers';
import { listNames } from '../../words/names';
import type { Fault } from '../validate/fault';
import { type Area, timeOn } from './area';
import type { Ticks } from './axis';
import { scaleDown } from './scale-down';

function longestChangeover({ machines }: Area): Ticks {
  const tables = machines.flatMap(({ changeovers }) => changeovers ?? []);
  const rows = [...tables.map(({ initial }) => initial), ...[...new Set(tables.map(({ between }) => between))].flat()];
  return rows.reduce(
    (longest, row) => row.reduce((most, time) => (time < Infinity ? Math.max(most, time) : most), longest),
    0,
  );
}

/** When linked machines are done if they run one job at a time, and when at the least if they share the work evenly. */
function shopEnds(area: Area, changeover: Ticks): { latest: Ticks; soonest: Ticks } {
  const loads = area.machines.map(() => 0);
  let [lastWait, serial, soonest] = [0, 0, 0];
  for (const { modes, lag, release, hold, earlyBefore } of area.jobs) {
    lastWait = Math.max(lastWait, release, hold?.at ?? 0, area.goal === 'jit' ? earlyBefore : 0);
    serial += lag + changeover + Math.max(...modes.map(({ duration }) => duration));
    soonest = Math.max(
      soonest,
      ...modes.map(({ machine, duration }) => timeOn(area, machine).after(release + lag, duration)),
    );
    for (const { machine, duration } of modes)
      loads[machine] += area.machines[machine].unlimited ? 0 : duration / modes.length;
  }
  loads.forEach((load, machine) => (soonest = Math.max(soonest, timeOn(area, machine).after(0, Math.ceil(load)))));
  return { latest: area.horizon < Infinity ? area.horizon : lastWait + serial, soonest };
}

/** Refuses an area whose work would outrun the calendar, or exact arithmetic. */
export function sizeFaults(area: Area, costScale: number): Fault[] {
  const { problem, timeUnit, costUnit } = scaleDown(area);
  const changeover = longestChangeover(area);
  const alone = area.standsAlone ? toJobArrays(problem).horizon * timeUnit : 0;
  const { latest, soonest } = area.standsAlone ? { latest: alone, soonest: alone } : shopEnds(area, changeover);
  const centres = [...new Set(area.machines.map(({ machine }) => machine))].filter(Boolean);
  const place = centres.length ? ` on ${listNames(centres, 3)}` : '';
  if (soonest > area.horizon || !area.axis.reaches(soonest + 1)) {
    const longest = area.jobs.reduce((a, b) => (b.duration > a.duration ? b : a)).source.job;
    const cause = `The work${place} does not fit into the calendar within ${HORIZON_YEARS} years of the plan start.`;
    return [{ message: `${cause} Add shifts, or check the durations and their unit: the longest job is ${longest}.` }];
  }
  const horizon = latest / timeUnit;
  const rate = area.machines.find(({ changeovers }) => changeovers?.rate)?.changeovers?.rate ?? 0;
  let [farthest, dearest] = [horizon, (area.jobs.length * changeover * rate) / costUnit];
  for (const job of problem.jobs) {
    for (const time of [job.due, job.deadline]) if (time !== Infinity) farthest = Math.max(farthest, Math.abs(time));
    if (problem.goal === 'max-lateness') continue;
    dearest += Math.max(jobCost(problem.goal, job, 0), jobCost(problem.goal, job, horizon));
  }
  if (Math.max(farthest * timeUnit, dearest, (dearest * costUnit) / costScale) <= LARGEST_EXACT) return [];
  const cause = `The times and costs${place} are too large, or have too many digits, for exact arithmetic.`;
  return [{ message: `${cause} Round them, or give them in larger units.` }];
}
