import { doubled, KINDS, NOGOOD, type Literals, type Trail } from './trail';

/** A nogood's record: where it ends, its number of decision levels, when it last served, then its literals. */
const END = 0;
const LEVELS = 1;
const LAST_USE = 2;
const HEADER = 3;
/** A watch: the value that wakes it, its nogood, and a literal that, when true, makes the visit needless. */
const WATCH = 4;

/** Learnt sets of literals that cannot all hold. The first two of each are watched. */
export class Nogoods {
  count = 0;
  work = 0;
  private records = new Int32Array(1024);
  private size = 0;
  private clock = 0;
  private readonly watches: Int32Array[];
  private readonly watchSizes: Int32Array;

  constructor(private readonly trail: Trail) {
    this.watches = Array.from(trail.least, () => new Int32Array(4 * WATCH));
    this.watchSizes = new Int32Array(trail.least.length);
  }

  get bytes(): number {
    return 4 * this.size;
  }

  /** All its literals but the first hold, and the second came last. Makes the first false. */
  learn({ items, size }: Literals, levels: number): void {
    const at = this.size;
    if (size > 2) {
      while (at + HEADER + size > this.records.length) this.records = doubled(this.records);
      const { records } = this;
      records[at + END] = this.size = at + HEADER + size;
      records[at + LEVELS] = levels;
      records[at + LAST_USE] = ++this.clock;
      for (let item = 0; item < size; item++) records[at + HEADER + item] = items[item];
      this.attach(at);
    }
    this.trail.raise(items[0] ^ 1, 1 - items[1], NOGOOD + KINDS * at);
  }

  /** Visits the nogoods that watch a literal of the view which has become true. False on a clash. */
  propagate(view: number): boolean {
    const { trail, records } = this;
    const { least } = trail;
    const watches = this.watches[view];
    const value = least[view];
    let size = this.watchSizes[view];
    let isConsistent = true;
    this.work += size >> 3;
    for (let watch = 0; watch < size && isConsistent; watch += WATCH) {
      if (watches[watch] > value || least[watches[watch + 2]] >= watches[watch + 3]) continue;
      const at = watches[watch + 1];
      const first = at + HEADER;
      if (records[first] === view) this.swap(first, first + 2);
      const opposite = (watches[watch + 2] = records[first] ^ 1);
      const needed = (watches[watch + 3] = 1 - records[first + 1]);
      if (least[opposite] >= needed) continue;
      const end = records[at + END];
      let item = first + 4;
      while (item < end && least[records[item]] >= records[item + 1]) item += 2;
      this.work += 8 + ((item - first) >> 1);
      if (item === end) {
        isConsistent = trail.raise(opposite, needed, NOGOOD + KINDS * at);
        continue;
      }
      this.swap(first + 2, item);
      this.watch(at, first + 2, first);
      size -= WATCH;
      for (let field = 0; field < WATCH; field++) watches[watch + field] = watches[size + field];
      watch -= WATCH;
    }
    this.watchSizes[view] = size;
    return isConsistent;
  }

  /** Why the nogood raised the view. */
  explain(at: number, view: number, into: Literals): void {
    const { records } = this;
    records[at + LAST_USE] = this.clock;
    for (let item = at + HEADER; item < records[at + END]; item += 2)
      if (records[item] !== (view ^ 1)) into.push(records[item], records[item + 1]);
  }

  /** Keeps the half that span few levels and served lately. Only before any decision, with all bounds propagated. */
  halve(): void {
    const { records } = this;
    const { least } = this.trail;
    const all: number[] = [];
    for (let at = 0; at < this.size; at = records[at + END]) all.push(at);
    const staleness = (at: number): number => (this.clock - records[at + LAST_USE] + 100) * records[at + LEVELS] ** 2;
    const worst = Float64Array.from(all, staleness).sort()[all.length >> 1];
    this.watchSizes.fill(0);
    this.size = this.count = 0;
    for (const at of all.filter((each) => staleness(each) < worst)) {
      const [to, end] = [this.size, records[at + END]];
      let [size, canHold] = [to + HEADER, true];
      records.copyWithin(to, at, at + HEADER);
      for (let item = at + HEADER; item < end && canHold; item += 2) {
        const [view, value] = [records[item], records[item + 1]];
        canHold = least[view ^ 1] + value <= 0;
        if (least[view] >= value) continue;
        records[size++] = view;
        records[size++] = value;
      }
      if (!canHold) continue;
      records[to + END] = this.size = size;
      this.attach(to);
    }
  }

  private attach(at: number): void {
    this.count++;
    this.watch(at, at + HEADER, at + HEADER + 2);
    this.watch(at, at + HEADER + 2, at + HEADER);
  }

  private watch(at: number, item: number, other: number): void {
    const { records } = this;
    const view = records[item];
    const size = this.watchSizes[view];
    if (size === this.watches[view].length) this.watches[view] = doubled(this.watches[view]);
    const watches = this.watches[view];
    watches[size] = records[item + 1];
    watches[size + 1] = at;
    watches[size + 2] = records[other] ^ 1;
    watches[size + 3] = 1 - records[other + 1];
    this.watchSizes[view] = size + WATCH;
  }

  private swap(a: number, b: number): void {
    const { records } = this;
    const view = records[a];
    const value = records[a + 1];
    records[a] = records[b];
    records[a + 1] = records[b + 1];
    records[b] = view;
    records[b + 1] = value;
  }
}
