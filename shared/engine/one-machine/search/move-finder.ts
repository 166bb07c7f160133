import type { Costs } from './costs';
import type { Sequence } from './sequence';
import { SWAP, type CandidateMoves } from './candidate-moves';
import type { SequenceTiming } from './sequence-timing';

/** The most changeover time that moving a block may add, in usual changeovers. */
const ALLOWANCE = 0.8;

/**
 * Finds the moves of one job that are worth pricing. A move's gain is estimated in O(1) for all the jobs that it only
 * shifts, from the pressures. Without waiting or fees, no move gains more than its estimate. Blocks of jobs are also
 * filtered by the changeover time that they add (Subramanian and Farias).
 *
 * A place is the gap just before the position of that number.
 */
export class MoveFinder {
  /** The places to try, rising, and the index of the first that lies to the right of the job. */
  private readonly places: Int32Array;
  private placeCount = 0;
  private firstOnRight = 0;
  /** The job alone would cost too much beyond these places. */
  private leftmost = 0;
  private rightmost = 0;
  private readonly allowance: number;

  constructor(
    private readonly costs: Costs,
    private readonly sequence: Sequence,
    private readonly timing: SequenceTiming,
    private readonly candidates: CandidateMoves,
    private readonly play: number,
  ) {
    this.places = new Int32Array(costs.count + 1);
    this.allowance = Math.ceil(ALLOWANCE * costs.usualChangeover);
  }

  /** Lists insertions and swaps of the job at this position. */
  findJobMoves(position: number): void {
    const { sequence } = this;
    for (let index = 0; index <= sequence.count; index++) this.places[index] = index + 1;
    this.placeCount = sequence.count + 1;
    this.firstOnRight = position;
    this.rightmost = this.findPlaces(position, position + 1, 1, Infinity);
    this.leftmost = this.findPlaces(position, position + 1, -1, Infinity);
    const last = Math.min(this.rightmost, sequence.reachRight(position, position + 1));
    const first = Math.max(this.leftmost - 1, sequence.reachLeft(position, position + 1));
    for (let right = position + 2; right <= last; right++) this.estimateSwap(position, right);
    for (let left = position - 2; left >= first; left--) this.estimateSwap(left, position);
    this.timing.work += 4 * (last - first);
  }

  /** Lists moves of the blocks that begin or end with that job. Call it after `findJobMoves`. */
  findBlockMoves(position: number, longest: number): void {
    this.choosePlaces(position, longest, true);
    for (let to = position + 2; to <= Math.min(position + longest, this.sequence.count + 1); to++) {
      this.findPlaces(position, to, 1, this.allowance);
      this.findPlaces(position, to, -1, this.allowance);
    }
    this.choosePlaces(position, longest, false);
    for (let from = position - 1; from > Math.max(position - longest, 0); from--) {
      this.findPlaces(from, position + 1, 1, this.allowance);
      this.findPlaces(from, position + 1, -1, this.allowance);
    }
  }

  /** Keeps the places where the job, at the head or tail of a block, gets a changeover no worse than one that goes. */
  private choosePlaces(position: number, margin: number, atHead: boolean): void {
    const { costs, places } = this;
    const { changeover } = this.timing;
    const { jobs, count } = this.sequence;
    const present = changeover[atHead ? position : position + 1];
    let size = 0;
    for (
      let place = Math.max(1, this.leftmost - margin);
      place <= Math.min(count + 1, this.rightmost + margin);
      place++
    ) {
      const time = atHead
        ? costs.changeover(jobs[place - 1], jobs[position])
        : costs.changeover(jobs[position], jobs[place]);
      if (time <= Math.max(present, changeover[place])) places[size++] = place;
      if (place === position) this.firstOnRight = size;
    }
    this.placeCount = size;
  }

  /** Tries a block in the places on one side of it, nearest first, and returns the last that it looked at. */
  private findPlaces(from: number, to: number, direction: number, allowance: number): number {
    const { costs, sequence, timing, places } = this;
    const { end, pressure, costBefore, changeover, changeoverCost, busyBefore, waits } = timing;
    const { jobs } = sequence;
    const first = jobs[from];
    const last = jobs[to - 1];
    const length = busyBefore[to] - busyBefore[from] - changeover[from];
    const freed = length + changeover[from] + changeover[to] - costs.changeover(jobs[from - 1], jobs[to]);
    const { isPriced } = costs;
    const saved = isPriced
      ? changeoverCost[from] + changeoverCost[to] - costs.changeoverCost(jobs[from - 1], jobs[to])
      : 0;
    const removalGain = costBefore[to] - costBefore[from] + freed * pressure[to] + saved;
    // On the way to the left, the block's own share of the pressure is not in its way.
    const ownPressure = direction > 0 ? 0 : pressure[from] - pressure[to];
    const reach = direction > 0 ? sequence.reachRight(from, to) + 1 : sequence.reachLeft(from, to);
    const play = Math.floor(this.play * length);
    let place = from;
    let index = direction > 0 ? this.firstOnRight : this.firstOnRight - 1;
    for (; index >= 0 && index < this.placeCount && (reach - places[index]) * direction >= 0; index += direction) {
      place = places[index];
      if (place >= from && place <= to) continue;
      const into = costs.changeover(jobs[place - 1], first);
      const outOf = costs.changeover(last, jobs[place]);
      const added = length + into + outOf - changeover[place] - freed;
      if (added > allowance) continue;
      let room = removalGain - (freed + added) * (pressure[place] - ownPressure) + (added < 0 ? 1 : 0);
      if (isPriced) room -= this.addedCost(place, jobs[place - 1], first) + costs.changeoverCost(last, jobs[place]);
      if (!costs.convex) room += this.feesInReach(to, Math.max(to, place), added);
      if (room <= 0) continue;
      const start = end[place - 1] + into - (direction > 0 ? freed : 0);
      const latest = waits ? Math.max(start, end[place] - costs.duration[jobs[place]] - outOf - length) : start;
      const moved =
        direction > 0 ? this.blockCost(from, to, start, latest + play) : this.blockCost(from, to, start - play, latest);
      if (moved < room) {
        if (direction > 0) this.candidates.add(room - moved, from, to, place);
        else this.candidates.add(room - moved, place, from, to);
      } else if (waits && costs.convex && moved > removalGain + freed * Math.max(0, ownPressure)) break;
    }
    timing.work += 6 + 2 * Math.abs(index - this.firstOnRight);
    return place;
  }

  /** How much more the changeover before a position costs if it is between these two jobs. */
  private addedCost(position: number, from: number, to: number): number {
    return this.costs.changeoverCost(from, to) - this.timing.changeoverCost[position];
  }

  /** The fees that a move might save, if it pulls the jobs from `from` up to `to` earlier and delays the rest by `delay`. */
  private feesInReach(from: number, to: number, delay: number): number {
    const { nearFeesBefore } = this.timing;
    return nearFeesBefore[delay < 0 ? this.sequence.count + 1 : to] - nearFeesBefore[from];
  }

  /** The least that the block's jobs could cost, if each chose the block's start from a range. */
  private blockCost(from: number, to: number, earliest: number, latest: number): number {
    const { busyBefore, changeover } = this.timing;
    const { jobs } = this.sequence;
    const origin = busyBefore[from] + changeover[from];
    let cost = 0;
    for (let position = from; position < to; position++) {
      const offset = busyBefore[position + 1] - origin;
      cost += this.costs.leastBetween(jobs[position], earliest + offset, latest + offset);
    }
    this.timing.work += 2 * (to - from);
    return cost;
  }

  private estimateSwap(left: number, right: number): void {
    const { costs, sequence } = this;
    const { end, pressure, costBefore, changeover, waits } = this.timing;
    const { jobs } = sequence;
    const leftJob = jobs[left];
    const rightJob = jobs[right];
    const growth = costs.duration[rightJob] - costs.duration[leftJob];
    const leftDelay = growth + costs.changeover(jobs[left - 1], rightJob) - changeover[left];
    const middleDelay = leftDelay + costs.changeover(rightJob, jobs[left + 1]) - changeover[left + 1];
    const rightDelay = middleDelay - growth + costs.changeover(jobs[right - 1], leftJob) - changeover[right];
    const restDelay = rightDelay + costs.changeover(leftJob, jobs[right + 1]) - changeover[right + 1];
    let room = costBefore[left + 1] - costBefore[left] + costBefore[right + 1] - costBefore[right];
    room -= middleDelay * (pressure[left + 1] - pressure[right]) + restDelay * pressure[right + 1];
    if (costs.isPriced) {
      room -= this.addedCost(left, jobs[left - 1], rightJob) + this.addedCost(left + 1, rightJob, jobs[left + 1]);
      room -= this.addedCost(right, jobs[right - 1], leftJob) + this.addedCost(right + 1, leftJob, jobs[right + 1]);
    }
    if (!costs.convex) room += this.feesInReach(middleDelay < 0 ? left + 1 : right, right, restDelay);
    if (room <= 0) return;
    const play = Math.floor(this.play * Math.abs(middleDelay));
    const leftEnd = end[left] + leftDelay;
    const rightEnd = end[right] + rightDelay;
    room -= costs.leastBetween(rightJob, leftEnd - play, leftEnd + (waits ? Math.max(0, -leftDelay) + play : 0));
    room -= costs.leastBetween(leftJob, rightEnd - play, rightEnd + play);
    if (room > 0 && sequence.maySwap(left, right)) this.candidates.add(room, left, SWAP, right + 1);
  }
}
