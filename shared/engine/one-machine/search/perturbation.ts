import type { Random } from '../../random';
import type { Sequence } from './sequence';
import type { SearchParameters } from './parameters';

/** Shakes a sequence out of its local optimum, with a few random moves near one place. */
export class Perturbation {
  private readonly trial: Int32Array;

  constructor(
    private readonly sequence: Sequence,
    private readonly random: Random,
    private readonly strength: SearchParameters['kick'],
  ) {
    this.trial = sequence.jobs.slice();
  }

  kick(): void {
    const { random } = this;
    const { count } = this.sequence;
    // Narrow and wide kicks are equally likely on a logarithmic scale.
    const width = Math.min(count, Math.ceil(6 * (Math.min(count, this.strength.widest) / 3) ** random.fraction()));
    const first = 1 + Math.max(0, Math.min(count - width, random.below(count + 2) - 1 - (width >> 1)));
    for (let moves = 2 + random.below(this.strength.mostMoves - 1); moves > 0; moves--) {
      const one = first + random.below(width);
      const other = first + random.below(width);
      if (one === other) continue;
      if (random.below(3) === 0) this.swap(Math.min(one, other), Math.max(one, other));
      else if (one < other) this.moveRight(one, other);
      else this.moveLeft(one, other);
    }
  }

  private swap(left: number, right: number): void {
    if (this.sequence.maySwap(left, right)) this.sequence.swap(left, right);
  }

  private moveRight(from: number, target: number): void {
    const to = Math.min(target, from + 1 + this.random.below(this.strength.longestBlock));
    this.exchange(from, to, Math.min(target, this.sequence.reachRight(from, to)) + 1);
  }

  private moveLeft(last: number, target: number): void {
    const from = Math.max(target + 1, last - this.random.below(this.strength.longestBlock));
    this.exchange(Math.max(target, this.sequence.reachLeft(from, last + 1)), from, last + 1);
  }

  private exchange(from: number, middle: number, to: number): void {
    this.sequence.writeExchange(this.trial, from, middle, to);
    this.sequence.copy(this.trial, from, to);
  }
}
