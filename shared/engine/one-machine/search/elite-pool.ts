import type { Random } from '../../random';

/** Sequences that differ in no more than this share of their neighbours count as one. */
const TWIN_DISTANCE = 0.1;
/** After this many fruitless entries per member, the pool has nothing new to give and is emptied. */
const PATIENCE_PER_MEMBER = 10;

export interface CostedSequence {
  readonly jobs: Int32Array;
  readonly cost: number;
}

/** Good sequences that differ from each other, to breed fresh starts from. */
export class ElitePool {
  /** Cheapest first. */
  private members: CostedSequence[] = [];
  private fruitless = 0;

  constructor(
    private readonly size: number,
    private readonly random: Random,
  ) {}

  get isFull(): boolean {
    return this.members.length === this.size;
  }

  /** The entrant competes with its twin if it has one, and otherwise with the worst member. */
  enter(entrant: CostedSequence): void {
    const { members } = this;
    const twin = members.findIndex(({ jobs, cost }) => cost === entrant.cost || areTwins(jobs, entrant.jobs));
    const slot = twin >= 0 ? twin : Math.min(members.length, this.size - 1);
    if (slot === members.length || entrant.cost < members[slot].cost) {
      members[slot] = entrant;
      members.sort((a, b) => a.cost - b.cost);
      this.fruitless = 0;
    } else if (++this.fruitless > PATIENCE_PER_MEMBER * this.size) {
      this.members = [];
    }
  }

  /** One member, with a stretch filled in the sequence of another. An `after` that holds in both holds in the child. */
  breed(): { parent: Int32Array; child: number[] } {
    const { members, random } = this;
    const index = random.below(members.length);
    const parent = members[index].jobs;
    const donor = members[(index + 1 + random.below(members.length - 1)) % members.length].jobs;
    const count = parent.length;
    const length = Math.floor(count * (0.2 + 0.5 * random.fraction()));
    const from = Math.max(0, Math.min(count - length, random.below(count + 1) - (length >> 1)));
    const child = new Set(parent.subarray(0, from));
    for (const job of donor) if (child.size < from + length) child.add(job);
    for (const job of parent) child.add(job);
    return { parent, child: [...child] };
  }
}

function areTwins(one: Int32Array, other: Int32Array): boolean {
  const next = new Int32Array(one.length).fill(-1);
  for (let index = 1; index < one.length; index++) next[one[index - 1]] = one[index];
  let distance = 0;
  for (let index = 1; index < other.length; index++) if (next[other[index - 1]] !== other[index]) distance++;
  return distance <= TWIN_DISTANCE * one.length;
}
