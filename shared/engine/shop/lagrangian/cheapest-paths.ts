import type { Feed, StartRow } from './start-row';

/** Adds to each cell the least cost of a job that feeds it from a single row. */
function addFeed(to: StartRow, feed: Feed): void {
  const { value, top } = to;
  const { row, shift, table } = feed;
  const { least, low, top: last } = row;
  let cell = to.low;
  if (low > last) return void value.fill(Infinity, cell, top + 1);
  for (; cell <= top && to.reach(feed, cell) < low; cell++) value[cell] = Infinity;
  if (table) for (; cell <= top && table[cell] < last; cell++) value[cell] += least[table[cell]];
  else
    for (const end = Math.min(top, last - shift, to.cells - 2); cell <= end; cell++) value[cell] += least[cell + shift];
  for (; cell < top; cell++) value[cell] += least[last];
  if (cell === top) value[cell] += leastBy(feed, to, cell);
}

/** The least cost of the feed's row in time for a cell. */
export function leastBy(feed: Feed, to: StartRow, cell: number): number {
  const { least, low, top } = feed.row;
  const last = Math.min(top, to.reach(feed, cell));
  return last < low ? Infinity : least[last];
}

export function leastOfAny(feeds: readonly Feed[], to: StartRow, cell: number): number {
  let least = Infinity;
  for (const feed of feeds) {
    const own = leastBy(feed, to, cell);
    if (own < least) least = own;
  }
  return least;
}

/** value[cell] = price + cost + for each job that feeds it, the least value of its cells that end in time. */
export function fillRow(row: StartRow): void {
  const { value, least, cost, low, top } = row;
  if (low > top) return;
  row.fillPrices();
  if (cost) for (let cell = low; cell <= top; cell++) value[cell] += cost[cell];
  for (const feeds of row.feeds) {
    if (feeds.length === 1) addFeed(row, feeds[0]);
    else for (let cell = low; cell <= top; cell++) value[cell] += leastOfAny(feeds, row, cell);
  }
  for (let cell = low, lowest = Infinity; cell <= top; cell++) {
    if (value[cell] < lowest) lowest = value[cell];
    least[cell] = lowest;
  }
}

/** The last of the cheapest cells up to `last`. Jobs with slack then spread over their due dates and do not crowd the start. */
export function cheapestCell({ value, least, top }: StartRow, last: number): number {
  let cell = Math.min(last, top);
  const lowest = least[cell];
  while (value[cell] > lowest) cell--;
  return cell;
}
