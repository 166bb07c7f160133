/** Edge finding on a resource that runs one task at a time (Carlier and Pinson), in O(n²) as Nuijten has it. */
export class EdgeFinder {
  readonly from: Float64Array;
  readonly until: Float64Array;
  readonly work: Float64Array;
  /** The result: each task's new earliest start. */
  readonly raised: Float64Array;
  private readonly byStart: Int32Array;
  private readonly finish: Float64Array;

  constructor(most: number) {
    [this.from, this.until, this.work, this.raised, this.finish] = Array.from(
      { length: 5 },
      () => new Float64Array(most),
    );
    this.byStart = new Int32Array(most);
  }

  /** Turns time round, so that the same rule lowers the latest ends. */
  mirror(count: number): void {
    const { from, until } = this;
    for (let task = 0; task < count; task++) {
      const start = from[task];
      from[task] = -until[task];
      until[task] = -start;
    }
  }

  /** False if the first `count` tasks do not fit. */
  raiseStarts(count: number): boolean {
    const { from, until, work, raised, byStart, finish } = this;
    for (let task = 0; task < count; task++) {
      let place = task;
      for (; place > 0 && from[byStart[place - 1]] > from[task]; place--) byStart[place] = byStart[place - 1];
      byStart[place] = task;
      raised[task] = from[task];
    }
    for (let last = 0; last < count; last++) {
      const limit = until[last];
      // finish[place]: when the tasks due by `limit`, from this place on, can all have ended.
      let total = 0;
      let end = -Infinity;
      for (let place = count - 1; place >= 0; place--) {
        const task = byStart[place];
        if (until[task] <= limit && from[task] + (total += work[task]) > end) end = from[task] + total;
        finish[place] = end;
      }
      if (end > limit) return false;
      let endOfEarlier = -Infinity;
      for (let place = 0; place < count; place++) {
        const task = byStart[place];
        if (until[task] <= limit) {
          if (from[task] + total > endOfEarlier) endOfEarlier = from[task] + total;
          total -= work[task];
        } else if (endOfEarlier + work[task] > limit) raised[task] = Math.max(raised[task], end);
        else if (from[task] + total + work[task] > limit) raised[task] = Math.max(raised[task], finish[place]);
      }
    }
    return true;
  }
}
