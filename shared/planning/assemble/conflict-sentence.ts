import type { Conflict } from '../../engine/outcome';
import { changeoverTime } from '../../engine/problem';
import { type Queue, heldDeadline, heldRelease } from '../compile/queue';
import { wordInstant } from '../../words/instants';
import { wordLength } from '../../words/lengths';
import { listNames } from '../../words/names';
import { wordDeadline, wordHold, wordRelease } from './rule-sentences';

const JOBS_DESCRIBED = 6;

type Member = Conflict[number];

/** Two held jobs that need the same time. */
function collision(queue: Queue, conflict: Conflict): string | undefined {
  const { axis, jobs } = queue;
  const held = conflict.flatMap(({ job: index }) => {
    const { hold, source, duration } = jobs[index];
    return hold ? { index, hold, id: source.job, end: hold.at + duration } : [];
  });
  if (conflict.length !== 2 || held.length !== 2) return undefined;
  const [first, second] = held.sort((a, b) => a.hold.at - b.hold.at || a.index - b.index);
  const changeover = changeoverTime(queue, first.index, second.index);
  if (first.end + changeover <= second.hold.at) return undefined;
  if (first.hold.kind === second.hold.kind && first.hold.at === second.hold.at) {
    return `${first.id} and ${second.id} are both ${wordHold(first.hold, axis)}.`;
  }
  const until = wordInstant(axis.endAt(first.end), axis.zone);
  const then =
    changeover > 0 ? `, with a changeover of ${wordLength(changeover / axis.ticksPerUnit, axis.zone)} to follow` : '';
  return `${first.id} is ${wordHold(first.hold, axis)} and ends at ${until}${then}, but ${second.id} is ${wordHold(second.hold, axis)}.`;
}

function describeMember({ axis, jobs }: Queue, { job: index, rules }: Member, members: ReadonlySet<number>): string {
  const job = jobs[index];
  const { hold, release, deadline, duration } = job;
  const facts = [`takes ${wordLength(duration / axis.ticksPerUnit, axis.zone)}`];
  if (hold) facts.push(`is ${wordHold(hold, axis)}`);
  if (hold ? release > hold.at : release > 0 && rules.includes('release')) {
    facts.push(`may not start before ${wordRelease(job, axis)}`);
  }
  if (hold ? deadline < hold.at + duration : deadline !== Infinity && rules.includes('deadline')) {
    facts.push(`has a deadline at ${wordDeadline(job, axis)}${deadline < 0 ? ', before the plan start' : ''}`);
  }
  const awaited = job.after.filter((other) => members.has(other)).map((other) => jobs[other].source.job);
  if (awaited.length) facts.push(`must wait for ${listNames(awaited)}`);
  return `${job.source.job} ${listNames(facts)}`;
}

/** One job's own rules already leave it too little time, whatever the work centre does. */
const hasNoRoom = ({ jobs }: Queue, conflict: Conflict): boolean =>
  conflict.some(({ job }) => heldRelease(jobs[job]) + jobs[job].duration > heldDeadline(jobs[job]));

function circumstances(queue: Queue, conflict: Conflict): string {
  const members = new Set(conflict.map(({ job }) => job));
  const ids = conflict.map(({ job }) => queue.jobs[job].source.job);
  const facts = conflict.slice(0, JOBS_DESCRIBED).map((member) => describeMember(queue, member, members));
  if (ids.length > JOBS_DESCRIBED) facts.push(`${listNames(ids.slice(JOBS_DESCRIBED))} must fit in too`);
  if (queue.changeovers && !hasNoRoom(queue, conflict)) facts.push('changeovers take time too');
  if (queue.noIdle && !hasNoRoom(queue, conflict)) facts.push('the work centre may never wait');
  return `These rules cannot all hold: ${facts.join('; ')}.`;
}

function remedy(queue: Queue, conflict: Conflict): string {
  const { jobs, noIdle } = queue;
  const members = conflict.map(({ job, rules }) => ({ ...jobs[job], rules }));
  const isHeld = (kind: string): boolean => members.some(({ hold }) => hold?.kind === kind);
  const ways = [
    isHeld('pinned') && 'move or remove a pin',
    isHeld('frozen') && 'freeze fewer hours',
    isHeld('running') && 'correct which job is running',
    members.some(({ deadline, rules }) => deadline !== Infinity && rules.includes('deadline')) && 'move a deadline',
    members.some(({ release, rules }) => release > 0 && rules.includes('release')) && 'release a job sooner',
    members.some(({ rules }) => rules.includes('after')) && 'let a job go without waiting',
    noIdle && !hasNoRoom(queue, conflict) && 'allow waiting',
  ].filter(Boolean);
  return ways.length ? ` To get a plan, ${ways.join(', or ')}.` : '';
}

/** Names the jobs and rules that cannot all hold, and the ways out. */
export function conflictSentence(queue: Queue, conflict: Conflict): string {
  const cause = collision(queue, conflict) ?? circumstances(queue, conflict);
  return `${queue.machine && `${queue.machine}: `}${cause}${remedy(queue, conflict)}`;
}
