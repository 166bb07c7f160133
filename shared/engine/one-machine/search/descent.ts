/** Improves a sequence in place until no move of its kind helps. */
export interface Descent {
  readonly cost: number;
  /** Work done so far, in steps of a few nanoseconds. */
  readonly work: number;
  /** Begins again after the sequence was changed. Given the local optimum that it came from, looks only at the change. */
  restart(settled?: Int32Array): void;
  /** Does a short piece of work, and returns false if there was none left. */
  step(): boolean;
}
