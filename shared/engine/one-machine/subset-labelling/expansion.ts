import { timeWindows } from '../feasibility/time-windows';
import { costAt, toJobArrays, type JobArrays } from '../job-arrays';
import type { Problem } from '../../problem';
import { changeoverRate, entryChangeovers, longestChangeovers } from '../changeovers';
import { tightenWindows } from '../windows';
import { costAtTime, firstTimeUnder, lowerEnvelope, type Label } from './labels';
import type { Layer, State } from './layer';
import { unbeatenMoments } from './no-idle-dominance';
import type { SequenceTree } from './sequence-tree';
import { moreUrgentTwins } from './twins';

export const WORD_BITS = 30;

const lowBit = (job: number): number => (job < WORD_BITS ? 1 << job : 0);
const highBit = (job: number): number => (job < WORD_BITS ? 0 : 1 << (job - WORD_BITS));

/** A bound on what the jobs that are left cost, once the machine comes free. */
export interface Remainder {
  /** The jobs that later questions are about. */
  leave(left: readonly number[]): void;
  /** The bound for those jobs but `job`, which has just ended at `time`. If the machine may wait, it holds from then on. */
  after(job: number, time: number): number;
}

/** A falling label is cut into this many parts, to find how much of it is of use. */
const PARTS = 6;

/** Adds one more job to a state of the programme, in every way that might still beat the best plan. */
export class Expansion {
  readonly jobs: JobArrays;
  /** Each job's duration and least changeover. */
  readonly occupied: Float64Array;
  remainder?: Remainder;
  private readonly isWorstCase: boolean;
  /** May not wait, though it could gain by it: so ending sooner is no advantage. */
  readonly isFixedInTime: boolean;
  private readonly rows: readonly (readonly number[])[];
  private readonly longest: Float64Array;
  private readonly entry: readonly number[];
  private readonly entered: Int32Array;
  private readonly needsLow: Int32Array;
  private readonly needsHigh: Int32Array;
  private readonly twins: readonly number[][];
  private readonly deadline: Float64Array;
  private byDeadline: number[] = [];
  private costToBeat = NaN;
  private stamp = 0;
  private readonly target: State = { low: 0, high: 0, row: 0 };
  private readonly label: Label = { from: 0, to: 0, cost: 0, slope: 0, trail: 0, job: 0 };

  constructor(private readonly problem: Problem) {
    const { changeovers, jobs } = problem;
    this.jobs = toJobArrays(tightenWindows(problem));
    this.occupied = timeWindows(problem).length;
    this.isWorstCase = problem.goal === 'max-lateness';
    this.isFixedInTime = problem.noIdle && jobs.some((job, index) => job.release > 0 || this.jobs.earlyRate[index] > 0);
    this.rows = changeovers ? [changeovers.initial, ...changeovers.between] : [[0], [0]];
    this.longest = longestChangeovers(problem);
    this.entry = changeovers ? entryChangeovers(problem, false) : [0];
    this.entered = new Int32Array(this.entry.length);
    this.needsLow = Int32Array.from(jobs, ({ after }) => after.reduce((bits, job) => bits | lowBit(job), 0));
    this.needsHigh = Int32Array.from(jobs, ({ after }) => after.reduce((bits, job) => bits | highBit(job), 0));
    this.twins = moreUrgentTwins(problem);
    this.deadline = this.jobs.deadline.slice();
  }

  aimUnder(cost: number): void {
    if (cost === this.costToBeat) return;
    this.costToBeat = cost;
    const { deadline } = this;
    this.problem.jobs.forEach(({ due }, job) => {
      if (this.isWorstCase) deadline[job] = Math.min(deadline[job], due + cost - 1);
    });
    this.byDeadline = [...deadline.keys()].sort((a, b) => deadline[a] - deadline[b]);
  }

  /** The labels that are worth going on from are entered in `trail`. Returns a measure of the work done. */
  expand({ low, high, row }: State, labels: Label[], trail: SequenceTree, into: Layer): number {
    const left = this.byDeadline.filter((job) => !((low & lowBit(job)) | (high & highBit(job))));
    const pieces = this.isFixedInTime
      ? unbeatenMoments(labels, left, this.jobs, this.longest, this.isWorstCase)
      : lowerEnvelope(labels);
    for (const piece of pieces) if (piece.job >= 0) piece.trail = trail.extend(piece.trail, piece.job);
    this.remainder?.leave(left);
    for (const job of left) {
      if ((this.needsLow[job] & ~low) | (this.needsHigh[job] & ~high)) continue;
      const changeover = this.rows[row][this.familyOf(job)];
      if (this.yieldsToTwin(job, low, high, pieces[0].from + changeover)) continue;
      this.target.low = low | lowBit(job);
      this.target.high = high | highBit(job);
      if (changeover < Infinity) this.runAfter(pieces, job, changeover, this.latestEnd(job, left), into);
    }
    return left.length * (pieces.length + 1);
  }

  private yieldsToTwin(job: number, low: number, high: number, start: number): boolean {
    const { jobs } = this.problem;
    for (const twin of this.twins[job]) {
      const isOut =
        (low & lowBit(twin)) | (high & highBit(twin)) | (this.needsLow[twin] & ~low) | (this.needsHigh[twin] & ~high);
      if (!isOut && jobs[twin].release <= Math.max(start, jobs[job].release)) return true;
    }
    return false;
  }

  private familyOf(job: number): number {
    return this.problem.changeovers ? this.problem.jobs[job].family : 0;
  }

  /** Leaves the other jobs, and one changeover into each of their families, room before their deadlines. */
  private latestEnd(job: number, left: readonly number[]): number {
    const { deadline, occupied, entered } = this;
    const stamp = (entered[this.familyOf(job)] = ++this.stamp);
    let latest = deadline[job];
    // The jobs at the end of the list have only the horizon, which never binds.
    for (let index = 0, work = 0; index < left.length && deadline[left[index]] < this.jobs.horizon; index++) {
      const other = left[index];
      if (other === job) continue;
      const family = this.familyOf(other);
      work += occupied[other] + (entered[family] === stamp ? 0 : this.entry[family]);
      entered[family] = stamp;
      latest = Math.min(latest, deadline[other] - work);
    }
    return latest;
  }

  // cost(end) = piece(end − shift) + the job's own cost, where a piece stays level until the next one begins. That is
  // convex but for the fee, which is a step up: so once it stops falling, no later end is worth keeping.
  private runAfter(pieces: readonly Label[], job: number, changeover: number, latest: number, into: Layer): void {
    const { jobs, label, isFixedInTime } = this;
    const shift = changeover + jobs.duration[job];
    const changeoverCost = changeover * changeoverRate(this.problem);
    const earliest = jobs.release[job] + jobs.duration[job];
    const earlyBefore = jobs.earlyBefore[job];
    const due = jobs.due[job];
    let level = Infinity;
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index];
      const levelUntil = isFixedInTime ? piece.to : index + 1 < pieces.length ? pieces[index + 1].from - 1 : Infinity;
      const last = Math.min(latest, levelUntil + shift);
      const fallsUntil = piece.to + shift;
      for (let end = Math.max(earliest, piece.from + shift); end <= last;) {
        const before = costAtTime(piece, Math.min(end - shift, piece.to));
        const ownSlope = end < earlyBefore ? -jobs.earlyRate[job] : end < due ? 0 : jobs.lateRate[job];
        const slope = (end < fallsUntil ? piece.slope : 0) + ownSlope;
        const corner = end < earlyBefore ? earlyBefore : end <= due ? due : last;
        const to = slope < 0 ? Math.min(last, corner, end < fallsUntil ? fallsUntil : last) : end;
        const cost = this.isWorstCase
          ? Math.max(before, end - this.problem.jobs[job].due)
          : before + changeoverCost + costAt(jobs, job, end);
        label.from = end;
        label.to = to;
        label.cost = cost;
        label.slope = to > end ? slope : 0;
        label.trail = piece.trail;
        label.job = job;
        const lowest = costAtTime(label, to);
        if (isFixedInTime || lowest < level) this.passOn(label, into);
        level = Math.min(level, lowest);
        if (slope >= 0) break;
        end = to + 1;
      }
    }
  }

  /** Cuts off both ends of a label, as far as they are too dear with what the other jobs must then cost. */
  private passOn(label: Label, into: Layer): void {
    let rest: number;
    for (;;) {
      rest = this.restAfter(label.job, label.from);
      const from = rest === Infinity ? rest : firstTimeUnder(label, label.from, this.costToBeat - rest);
      if (from > label.to) return;
      if (from === label.from) break;
      label.cost = costAtTime(label, from);
      label.from = from;
    }
    const { from, to } = label;
    const part = Math.ceil((to + 1 - from) / (this.remainder ? PARTS : 1));
    let outlook = Infinity;
    for (let first = from; first <= to; first += part) {
      const last = Math.min(to, first + part - 1);
      const least = costAtTime(label, last) + (first === from ? rest : this.restAfter(label.job, first));
      if (least < this.costToBeat) label.to = last;
      outlook = Math.min(outlook, least);
    }
    this.target.row = this.familyOf(label.job) + 1;
    into.add(this.target, label, outlook);
  }

  private restAfter(job: number, time: number): number {
    return this.remainder ? Math.max(0, Math.ceil(this.remainder.after(job, time))) : 0;
  }
}
