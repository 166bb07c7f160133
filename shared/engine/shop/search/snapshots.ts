import type { Sequences } from '../../outcome';
import { dueTimesOf } from '../timing/due-times';
import { PartialSchedule } from '../timing/partial-schedule';
import { timeShopSequences, type TimedSequences } from '../timing/time-sequences';
import type { Snapshot } from './sequencing';
import type { ShopArrays } from './shop-arrays';

/** With `starts`, a job that is early there is held only so long, and tools are shared out as those times need. */
export function toSnapshot(
  shop: ShopArrays,
  { order, machines = [] }: Sequences,
  starts?: readonly number[],
): Snapshot {
  const { problem } = shop;
  const { jointEnds, operations } = problem.shop;
  const { wantedEnd, payersWantedEnd } = dueTimesOf(problem);
  const [mode, lane] = [new Int32Array(shop.jobs), new Int32Array(shop.links)];
  const [heldUntil, ends] = [new Float64Array(shop.jobs), new Float64Array(shop.jobs)];
  const schedule = new PartialSchedule(problem);
  const toolFree = new Float64Array(shop.lanes);
  const positions = [...order.keys()];
  order.forEach((job, position) => {
    mode[job] = Math.max(shop.firstMode[job], shop.modeOn(job, machines[position]));
    lane[job] = shop.modeMachine[mode[job]];
    if (!starts) schedule.append(job, operations[job].modes[mode[job] - shop.firstMode[job]]);
    ends[job] = starts
      ? shop.clocks[lane[job]].after(starts[position], shop.modeDuration[mode[job]])
      : schedule.end[job];
    heldUntil[job] = starts ? Math.min(wantedEnd[job], ends[job]) : payersWantedEnd[job];
  });
  const startAt = (position: number): number => starts?.[position] ?? schedule.start[order[position]];
  positions.sort((a, b) => startAt(a) - startAt(b) || ends[order[a]] - ends[order[b]] || a - b);
  for (const position of positions) {
    const job = order[position];
    for (let link = shop.firstToolLink[job]; link < shop.firstToolLink[job + 1]; link++) {
      const units = toolFree.subarray(shop.firstUnit[link], shop.firstUnit[link] + shop.unitCount[link]);
      lane[link] = shop.firstUnit[link] + units.reduce((best, free, unit) => (free < units[best] ? unit : best), 0);
      toolFree[lane[link]] = ends[job];
    }
  }
  for (const members of starts ? jointEnds : []) {
    const last = members.reduce((a, b) => (ends[b] > ends[a] ? b : a));
    for (const member of members) if (member !== last) heldUntil[member] = 0;
  }
  const nodes = [...positions.map((position) => order[position]), ...jointEnds.map((_, index) => shop.jobs + index)];
  return { order: Int32Array.from(nodes), mode, lane, heldUntil };
}

/** The cheapest timing of the snapshot's sequences. It is never dearer than the one that its holds give. */
export function timeSnapshot(shop: ShopArrays, { order, lane, heldUntil }: Snapshot): TimedSequences {
  const jobs = order.filter((node) => node < shop.jobs);
  const unitOf = (job: number, index: number): number => {
    const link = shop.firstToolLink[job] + index;
    return lane[link] - shop.firstUnit[link];
  };
  const machines = jobs.map((job) => lane[job]);
  return timeShopSequences(shop.problem, jobs, machines, unitOf, heldUntil);
}
