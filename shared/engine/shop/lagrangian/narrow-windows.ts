import type { TimeWindows } from '../bounds/time-windows';
import { leastOfAny } from './cheapest-paths';
import type { StartRow } from './start-row';
import { startRange, type Stage, type TimeGrid } from './time-grid';

/** Leaves each job's rows only the cells that hold a start within its window. */
export function limitRowsTo(windows: TimeWindows, { trees }: TimeGrid): void {
  for (const stages of trees) {
    for (const { job, rows } of stages) {
      for (const row of rows) {
        const [first, last] = job === undefined ? [row.first, Infinity] : startRange(row.mode, windows);
        [row.low, row.high] = first > last ? [0, -1] : [Math.max(0, row.cellOf(first)), row.cellOf(last)];
      }
    }
  }
}

/** Turns the values of the rows that feed this stage into the least cost of a whole path through each cell. */
function passDown({ rows, fedBy }: Stage): void {
  fedBy.forEach((stage, input) => {
    stage.rows.forEach((feeder, place) => {
      const { low, top, value } = feeder;
      if (low > top) return;
      // outside[cell]: what the rest of the tree costs at least, if this job starts in the cell.
      const outside = (scratch = scratch.length > top ? scratch : new Float64Array(2 * top + 2)).fill(
        Infinity,
        low,
        top + 1,
      );
      for (const row of rows) {
        const feeds = row.feeds[input];
        for (let cell = row.low; cell <= row.top; cell++) {
          const last = Math.min(top, row.reach(feeds[place], cell));
          if (last >= low && row.value[cell] < Infinity)
            outside[last] = Math.min(outside[last], row.value[cell] - leastOfAny(feeds, row, cell));
        }
      }
      for (let cell = top, least = Infinity; cell >= low; cell--) value[cell] += least = Math.min(least, outside[cell]);
    });
  });
}

let scratch = new Float64Array();

function startsWithin(row: StartRow, most: number): [number, number] {
  let [low, high] = [row.low, row.top];
  while (low <= high && row.value[low] > most) low++;
  while (low <= high && row.value[high] > most) high--;
  if (low > high) return [Infinity, -Infinity];
  const { clock } = row.mode;
  return [clock.endAt(row.firstStartIn(low)), clock.startAt(row.lastStartIn(high))];
}

/**
 * Reduced-cost fixing: drops the starts on no path within `room` of its order's cheapest. The rows must have been worked
 * out in full. Returns the share of the windows' length that went.
 */
export function narrowWindows(
  windows: TimeWindows,
  { trees }: TimeGrid,
  treeCosts: Float64Array,
  room: number,
): number {
  const { earliestStart, latestStart } = windows;
  let [before, after] = [1, 1];
  trees.forEach((stages, tree) => {
    for (let at = stages.length - 1; at >= 0; at--) {
      const { job, rows } = stages[at];
      passDown(stages[at]);
      if (job === undefined) continue;
      const ranges = rows.map((row) => startsWithin(row, treeCosts[tree] + room));
      before += latestStart[job] - earliestStart[job];
      earliestStart[job] = Math.max(earliestStart[job], Math.min(...ranges.map(([first]) => first)));
      latestStart[job] = Math.min(latestStart[job], Math.max(...ranges.map(([, last]) => last)));
      after += Math.max(0, latestStart[job] - earliestStart[job]);
    }
  });
  return 1 - after / before;
}
