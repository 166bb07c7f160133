import type { ShopProblem } from '../../shop-problem';
import { workingTimeOf } from '../../working-time';
import { dueTimesOf } from '../timing/due-times';
import { firstStartEndingFrom } from '../timing/sequence-graph';
import type { Rule } from './rule-queues';
import { Timetable, type Slot } from './timetable';

/** How many jobs back a job looks for a gap. A limit keeps long queues from taking quadratic time. */
const LOOK_BACK = 60;

/** `append` puts a job behind its machine's last; `fill-gaps` in the first gap from which it would not be early. */
export type Placement = 'append' | 'fill-gaps';

/** Places pinned jobs, and then the rule's choice, one by one, on the machine on which it ends soonest. */
export function listSchedule(problem: ShopProblem, rule: Rule, placement: Placement): Timetable {
  const { jobs, shop } = problem;
  const table = new Timetable(problem, placement === 'append' ? 0 : LOOK_BACK);
  const clocks = shop.machines.map(({ calendar }) => workingTimeOf(shop.calendars[calendar]));
  const { payersWantedEnd } = dueTimesOf(problem);
  const ready = rule(table);
  const followers = jobs.map((): number[] => []);
  jobs.forEach(({ after }, job) => after.forEach((earlier) => followers[earlier].push(job)));
  const waitsFor = jobs.map(({ after }) => after.length);
  /** Jobs that a forbidden change holds up: all, and by machine and family. */
  const heldUp = new Set<number>();
  const heldUpAt = shop.machines.map(() => new Map<number, Set<number>>());

  function soonestSlot(job: number, from: number, isForced: boolean): Slot | undefined {
    const wanted = placement === 'fill-gaps' ? payersWantedEnd[job] : 0;
    let best: Slot | undefined;
    for (const mode of shop.operations[job].modes) {
      const notEarly = shop.operations[job].pin ?? firstStartEndingFrom(clocks[mode.machine], wanted, mode.duration);
      const slot = table.firstSlot(job, mode, Math.max(from, notEarly), isForced);
      if (slot && (!best || slot.end < best.end)) best = slot;
    }
    return best;
  }

  function holdUp(job: number, isHeld: boolean): void {
    const { family } = jobs[job];
    for (const { machine } of shop.operations[job].modes) {
      const held = heldUpAt[machine].get(family) ?? new Set();
      heldUpAt[machine].set(family, held);
      for (const set of [held, heldUp]) set[isHeld ? 'add' : 'delete'](job);
    }
  }

  function retryOneOfEachFamily(machine: number): void {
    for (const [job] of heldUpAt[machine].values()) {
      if (job === undefined || table.changeover(machine, table.lastOn(machine), job) === Infinity) continue;
      holdUp(job, false);
      ready.push(job);
    }
  }

  const pinOf = (job: number): number => shop.operations[job].pin ?? Infinity;
  const pinned = [...jobs.keys()].filter((job) => pinOf(job) < Infinity);
  for (const job of pinned.sort((a, b) => pinOf(a) - pinOf(b) || jobs[a].duration - jobs[b].duration)) {
    table.place(job, soonestSlot(job, 0, false) ?? (soonestSlot(job, 0, true) as Slot));
  }
  waitsFor.forEach((count, job) => count === 0 && ready.push(job));
  for (;;) {
    const chosen = ready.take();
    const [job] = chosen === undefined ? heldUp : [chosen];
    if (job === undefined) return table;
    if (chosen === undefined) holdUp(job, false);
    if (pinOf(job) === Infinity) {
      const slot = soonestSlot(job, table.readyAt(job), chosen === undefined);
      if (!slot) {
        holdUp(job, true);
        continue;
      }
      table.place(job, slot);
      retryOneOfEachFamily(slot.mode.machine);
    }
    for (const follower of followers[job]) if (--waitsFor[follower] === 0) ready.push(follower);
  }
}
