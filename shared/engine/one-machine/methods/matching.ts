/**
 * A cheapest assignment of rows to columns, grown one row at a time along shortest augmenting paths.
 * Throughout, rowDual + columnDual never exceeds a pair's cost and equals it for matched pairs, so the duals' sum is a
 * lower bound at every step. Costs are zero or more, at `row × width + column`; Infinity forbids a pair.
 */
export class Matching {
  readonly rowDual: Float64Array;
  readonly columnDual: Float64Array;
  /** -1 while unmatched. */
  readonly columnOf: Int32Array;
  readonly rowOf: Int32Array;
  private readonly distance: Float64Array;
  private readonly reachedFrom: Int32Array;
  private readonly isSettled: Uint8Array;

  constructor(
    rows: number,
    private readonly width: number,
  ) {
    this.rowDual = new Float64Array(rows);
    this.columnDual = new Float64Array(width);
    this.columnOf = new Int32Array(rows).fill(-1);
    this.rowOf = new Int32Array(width).fill(-1);
    this.distance = new Float64Array(width);
    this.reachedFrom = new Int32Array(width);
    this.isSettled = new Uint8Array(width);
  }

  copyFrom(other: Matching): void {
    this.rowDual.set(other.rowDual);
    this.columnDual.set(other.columnDual);
    this.columnOf.set(other.columnOf);
    this.rowOf.set(other.rowOf);
  }

  /** A pair's cost above its duals. */
  slack(costs: Float64Array, row: number, column: number): number {
    return costs[row * this.width + column] - this.rowDual[row] - this.columnDual[column];
  }

  unmatch(row: number): void {
    if (row < 0 || this.columnOf[row] < 0) return;
    this.rowOf[this.columnOf[row]] = -1;
    this.columnOf[row] = -1;
  }

  /** Matches one more row within the first `columns`. Returns the rise in the duals' sum: Infinity if there is no way. */
  match(costs: Float64Array, row: number, columns: number): number {
    const { rowDual, columnDual, columnOf, rowOf, distance, reachedFrom, isSettled } = this;
    const free = this.nearestFreeColumn(costs, row, columns);
    if (free < 0) return Infinity;
    const length = distance[free];
    rowDual[row] += length;
    for (let column = 0; column < columns; column++) {
      if (!isSettled[column]) continue;
      columnDual[column] -= length - distance[column];
      rowDual[rowOf[column]] += length - distance[column];
    }
    for (let column = free; column >= 0;) {
      const from = reachedFrom[column];
      const vacated = columnOf[from];
      rowOf[column] = from;
      columnOf[from] = column;
      column = vacated;
    }
    return length;
  }

  /** Dijkstra's method over the slacks, passing from each matched column to its row. */
  private nearestFreeColumn(costs: Float64Array, start: number, columns: number): number {
    const { rowDual, columnDual, rowOf, distance, reachedFrom, isSettled, width } = this;
    distance.fill(Infinity);
    isSettled.fill(0);
    for (let row = start, reach = 0; ;) {
      const offset = reach - rowDual[row];
      let nearest = -1;
      reach = Infinity;
      for (let column = 0; column < columns; column++) {
        if (isSettled[column]) continue;
        const viaRow = offset + costs[row * width + column] - columnDual[column];
        if (viaRow < distance[column]) {
          distance[column] = viaRow;
          reachedFrom[column] = row;
        }
        if (distance[column] < reach || (distance[column] === reach && rowOf[column] < 0)) {
          reach = distance[column];
          nearest = column;
        }
      }
      if (reach === Infinity) return -1;
      if (rowOf[nearest] < 0) return nearest;
      isSettled[nearest] = 1;
      row = rowOf[nearest];
    }
  }
}
