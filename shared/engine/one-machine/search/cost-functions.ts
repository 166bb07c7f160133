import type { Costs } from './costs';

/** A piece of a function is three numbers: its first time, the value there, and its slope. */
const PIECE = 3;
const JOB_PIECES = 6;

/**
 * The least cost of the first 0, 1, 2, … jobs of a sequence, each as a function of the time by which they are done:
 * piecewise linear over the integers, and never rising. A backward chain holds the last jobs in the same form, by
 * running time in reverse: its argument is minus the time from which they may start.
 *
 * The functions form a stack, numbered from 0 for no jobs. Each is closed by a piece at time Infinity.
 */
export class CostFunctions {
  /** Pieces handled so far. */
  work = 0;
  /** The number of the top function. Lower it to drop functions. */
  depth = 0;
  /** The time at which the last `join` found its least cost. */
  joinTime = 0;
  /** Function k lies in `pieces` from `offset[k]` up to `offset[k + 1]`. */
  private readonly offset: Int32Array;
  private pieces = new Float64Array(4096);
  /** Each job's own cost in this chain's time, closed by a piece at the first time that its release forbids. */
  private readonly jobPieces: Float64Array;

  constructor(
    private readonly costs: Costs,
    backward: boolean,
  ) {
    this.pieces.set([backward ? -costs.horizon : 0, 0, 0, Infinity]);
    this.offset = new Int32Array(2 * costs.count + 2).fill(2 * PIECE, 1);
    this.jobPieces = new Float64Array(costs.count * JOB_PIECES * PIECE);
    for (let job = 0; job < costs.count; job++) {
      this.jobPieces.set(backward ? backwardPieces(costs, job) : forwardPieces(costs, job), job * JOB_PIECES * PIECE);
    }
  }

  /** Pushes next(t) = min over s ≤ t of base(s − changeover − duration) + cost(job, s). */
  push(base: number, job: number, changeover: number): void {
    const { jobPieces, offset } = this;
    const target = offset[++this.depth];
    let source = offset[base];
    const { convex } = this.costs;
    const needed = target + 2 * (offset[base + 1] - source) + 4 * JOB_PIECES * PIECE;
    const pieces = needed > this.pieces.length ? this.grow(needed) : this.pieces;
    const lead = changeover + this.costs.duration[job];
    let own = job * JOB_PIECES * PIECE;
    let time = Math.max(pieces[source] + lead, jobPieces[own]);
    let out = target;
    let least = Infinity;
    let flat = false;
    for (;;) {
      while (pieces[source + PIECE] + lead <= time) source += PIECE;
      while (jobPieces[own + PIECE] <= time) own += PIECE;
      if (jobPieces[own + 1] === Infinity) break;
      const next = Math.min(pieces[source + PIECE] + lead, jobPieces[own + PIECE]);
      const slope = pieces[source + 2] + jobPieces[own + 2];
      const value =
        pieces[source + 1] +
        pieces[source + 2] * (time - lead - pieces[source]) +
        (jobPieces[own + 1] + jobPieces[own + 2] * (time - jobPieces[own]));
      const lowest = slope < 0 ? value + slope * (next - 1 - time) : value;
      // A flat piece always starts at the time at which its value was reached.
      if (!flat && value >= least) {
        out = writePiece(pieces, out, time - 1, least, 0);
        flat = true;
      }
      if (lowest < least) {
        const skip = value < least ? 0 : Math.min(next - 1 - time, Math.floor((least - value) / slope) + 1);
        out = writePiece(pieces, out, time + skip, value + slope * skip, Math.min(slope, 0));
        least = lowest;
        flat = slope >= 0;
      }
      time = next;
      if (time === Infinity || (convex && slope >= 0)) break;
    }
    if (!flat) out = writePiece(pieces, out, time - 1, least, 0);
    this.work += 3 + (out - target) / PIECE;
    offset[this.depth + 1] = writePiece(pieces, out, Infinity, 0, 0);
  }

  /** The earliest time up to `limit` at which a function has its value at `limit`. */
  bestTimeBy(index: number, limit: number): number {
    const { pieces } = this;
    let piece = this.offset[index + 1] - 2 * PIECE;
    while (pieces[piece] > limit) piece -= PIECE;
    return pieces[piece + 2] < 0 ? limit : pieces[piece];
  }

  /**
   * The least cost of a whole sequence: one of this chain's functions, then a changeover, then one of
   * the opposite chain's. Walks back in time from where the first is cheapest.
   */
  join(index: number, changeover: number, opposite: CostFunctions, oppositeIndex: number): number {
    const { pieces } = this;
    const others = opposite.pieces;
    let rest = opposite.offset[oppositeIndex];
    let piece = this.offset[index + 1] - 2 * PIECE;
    let time = Math.min(pieces[piece], -others[rest] - changeover);
    let least = Infinity;
    for (;;) {
      if (time < pieces[this.offset[index]]) return least;
      while (pieces[piece] > time) piece -= PIECE;
      while (others[rest + PIECE] <= -time - changeover) rest += PIECE;
      const slope = pieces[piece + 2] - others[rest + 2];
      const earliest = Math.max(pieces[piece], 1 - others[rest + PIECE] - changeover);
      const best = slope > 0 ? earliest : time;
      const own = pieces[piece + 1] + pieces[piece + 2] * (best - pieces[piece]);
      const total = own + (others[rest + 1] + others[rest + 2] * (-best - changeover - others[rest]));
      if (total < least) {
        least = total;
        this.joinTime = best;
      }
      this.work++;
      if (own >= least || (this.costs.convex && slope < 0 && earliest < time)) return least;
      time = earliest - 1;
    }
  }

  private grow(length: number): Float64Array<ArrayBuffer> {
    const larger = new Float64Array(2 * length);
    larger.set(this.pieces);
    this.pieces = larger;
    return larger;
  }
}

function writePiece(pieces: Float64Array, offset: number, time: number, value: number, slope: number): number {
  pieces[offset] = time;
  pieces[offset + 1] = value;
  pieces[offset + 2] = slope;
  return offset + PIECE;
}

/** The ends at which the job's cost bends or jumps. A fee's jump is cut at `due + feeCut`. */
function cuts(costs: Costs, job: number, feeCut: number): number[] {
  const inner = [costs.earlyBefore[job], costs.due[job] + (costs.lateFee[job] > 0 ? feeCut : 0), costs.deadline[job]];
  return [...new Set(inner)].filter((end) => end >= costs.firstEnd[job]).sort((a, b) => a - b);
}

function forwardPieces(costs: Costs, job: number): number[] {
  const ends = [...new Set([costs.firstEnd[job], ...cuts(costs, job, 1)])];
  return [...ends.flatMap((end) => [end, costs.at(job, end), costs.slopeAfter(job, end)]), Infinity];
}

function backwardPieces(costs: Costs, job: number): number[] {
  const ends = [
    costs.horizon,
    ...cuts(costs, job, 0)
      .filter((end) => end < costs.horizon)
      .reverse(),
  ];
  const duration = costs.duration[job];
  const pieces = ends.flatMap((end) => [duration - end, costs.at(job, end), 0 - costs.slopeAfter(job, end - 1)]);
  return [...pieces, duration - costs.firstEnd[job] + 1, Infinity, 0, Infinity];
}
