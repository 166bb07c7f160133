import type { Conflict } from '../../engine/outcome';
import { wordInstant } from '../../words/instants';
import { wordLength } from '../../words/lengths';
import { listNames } from '../../words/names';
import { type Area, type AreaJob, changeoverOn, heldStart, modesOf, timeOn } from '../compile/area';
import type { Ticks } from '../compile/axis';
import { wordDeadline, wordHold, wordRelease } from './rule-sentences';

const JOBS_DESCRIBED = 6;

type Member = Conflict[number];

const length = ({ axis }: Area, ticks: Ticks): string => wordLength(ticks / axis.ticksPerUnit, axis.zone);

const centresOf = ({ machines }: Area, jobs: readonly AreaJob[]): string[] => [
  ...new Set(jobs.flatMap(modesOf).map(({ machine }) => machines[machine].machine)),
];

/** Two held jobs that need the same machine at the same time. */
function collision(area: Area, conflict: Conflict): string | undefined {
  const { axis, jobs } = area;
  const held = conflict.flatMap(({ job: index }) => {
    const { hold, source } = jobs[index];
    if (hold?.modes.length !== 1) return [];
    const [{ machine, duration }] = hold.modes;
    return { index, hold, machine, id: source.job, end: timeOn(area, machine).after(hold.at, duration) };
  });
  if (conflict.length !== 2 || held.length !== 2) return undefined;
  const [first, second] = held.sort((a, b) => a.hold.at - b.hold.at || a.index - b.index);
  const { machine } = first;
  const changeover = changeoverOn(area, machine, first.index, second.index);
  if (machine !== second.machine || area.machines[machine].unlimited || changeover === Infinity) return undefined;
  if (timeOn(area, machine).after(first.end, changeover) <= heldStart(area, second.hold, machine)) return undefined;
  if (first.hold.kind === second.hold.kind && first.hold.at === second.hold.at) {
    return `${first.id} and ${second.id} are both ${wordHold(first.hold, area)}.`;
  }
  const until = wordInstant(axis.endAt(first.end), axis.zone);
  const then = changeover > 0 ? `, with a changeover of ${length(area, changeover)} to follow` : '';
  return `${first.id} is ${wordHold(first.hold, area)} and ends at ${until}${then}, but ${second.id} is ${wordHold(second.hold, area)}.`;
}

function describeMember(
  area: Area,
  { job: index, rules }: Member,
  members: ReadonlySet<number>,
  namesCentres: boolean,
): string {
  const { axis, jobs } = area;
  const job = jobs[index];
  const { hold, release, deadline, duration, lag, source } = job;
  const centres = namesCentres ? centresOf(area, [job]).filter(Boolean) : [];
  const atLeast = modesOf(job).some((mode) => mode.duration > duration) ? 'at least ' : '';
  const facts = [`takes ${atLeast}${length(area, duration)}${centres.length ? ` on ${centres.join(' or ')}` : ''}`];
  if (hold) facts.push(`is ${wordHold(hold, area)}`);
  if (hold ? release > hold.at : release > 0 && rules.includes('release'))
    facts.push(`may not start before ${wordRelease(job, axis)}`);
  if (
    deadline !== Infinity &&
    (hold && area.standsAlone ? deadline < hold.at + duration : rules.includes('deadline'))
  ) {
    const kind = source.promised ? 'was promised for' : 'has a deadline at';
    facts.push(`${kind} ${wordDeadline(job, axis)}${deadline < 0 ? ', before the plan start' : ''}`);
  }
  const awaited = job.after.filter((other) => members.has(other)).map((other) => jobs[other].source.job);
  if (awaited.length)
    facts.push(`must wait for ${listNames(awaited)}${lag > 0 ? ` plus a lag of ${length(area, lag)}` : ''}`);
  const shared = job.tools.filter((tool) =>
    [...members].some((other) => other !== index && jobs[other].tools.includes(tool)),
  );
  if (shared.length) facts.push(`needs ${listNames(shared.map((tool) => area.tools[tool].name))}`);
  return `${source.job} ${listNames(facts)}`;
}

/** One job's own rules already leave it too little time, whatever the work centre does. */
const hasNoRoom = ({ jobs }: Area, conflict: Conflict): boolean =>
  conflict.some(({ job }) => {
    const { release, hold, duration, deadline } = jobs[job];
    return Math.max(release, hold?.at ?? 0) + duration > Math.min(deadline, (hold?.at ?? Infinity) + duration);
  });

/** The changeover tables of the machines on which these jobs may run. */
function changeoverRows({ jobs, machines }: Area, conflict: Conflict): (readonly number[])[] {
  const used = new Set(conflict.flatMap(({ job }) => modesOf(jobs[job]).map(({ machine }) => machine)));
  return [...used]
    .flatMap((machine) => machines[machine].changeovers ?? [])
    .flatMap(({ initial, between }) => [initial, ...between]);
}

const forbidsChanges = (area: Area, conflict: Conflict): boolean =>
  !hasNoRoom(area, conflict) && changeoverRows(area, conflict).some((row) => row.includes(Infinity));

function circumstances(area: Area, conflict: Conflict, namesCentres: boolean): string {
  const members = new Set(conflict.map(({ job }) => job));
  const ids = conflict.map(({ job }) => area.jobs[job].source.job);
  const facts = conflict.slice(0, JOBS_DESCRIBED).map((member) => describeMember(area, member, members, namesCentres));
  if (ids.length > JOBS_DESCRIBED) facts.push(`${listNames(ids.slice(JOBS_DESCRIBED))} must fit in too`);
  if (forbidsChanges(area, conflict)) facts.push('some changes of family are forbidden');
  else if (changeoverRows(area, conflict).length && !hasNoRoom(area, conflict)) facts.push('changeovers take time too');
  if (area.noIdle && !hasNoRoom(area, conflict)) facts.push('the work centre may never wait');
  return `These rules cannot all hold: ${facts.join('; ')}.`;
}

function remedy(area: Area, conflict: Conflict): string {
  const { jobs, noIdle } = area;
  const members = conflict.map(({ job, rules }) => ({ ...jobs[job], rules }));
  const isHeld = (kind: string): boolean => members.some(({ hold }) => hold?.kind === kind);
  const limited = members.filter(({ deadline, rules }) => deadline !== Infinity && rules.includes('deadline'));
  const ways = [
    isHeld('pinned') && 'move or remove a pin',
    isHeld('frozen') && 'freeze fewer hours',
    isHeld('running') && 'correct which job is running',
    limited.some(({ source }) => !source.promised) && 'move a deadline',
    limited.some(({ source }) => source.promised) && 'turn a promise back into a due date by clearing its deadline',
    members.some(({ release, rules }) => release > 0 && rules.includes('release')) && 'release a job sooner',
    members.some(({ rules, source }) => rules.includes('after') && source.after) && 'let a job go without waiting',
    forbidsChanges(area, conflict) && 'allow a forbidden change',
    noIdle && !hasNoRoom(area, conflict) && 'allow waiting',
  ].filter(Boolean);
  return ways.length ? ` To get a plan, ${ways.join(', or ')}.` : '';
}

/** Names the jobs and rules that cannot all hold, and the ways out. */
export function conflictSentence(area: Area, conflict: Conflict): string {
  const centres = centresOf(
    area,
    conflict.map(({ job }) => area.jobs[job]),
  );
  const cause = collision(area, conflict) ?? circumstances(area, conflict, centres.length > 1);
  return `${centres.length === 1 && centres[0] ? `${centres[0]}: ` : ''}${cause}${remedy(area, conflict)}`;
}
