/** Answers a choice among that many options with a number from 0 to `options` − 1. */
export type Choose = (options: number) => number;

/**
 * Builds a sequence through a series of choices. The number of options at each step must not depend on earlier
 * answers, and different answers must give different sequences.
 */
export type Recipe = (choose: Choose) => number[];

/** All the sequences that a recipe can build, counted and numbered without being listed. */
export interface Family {
  readonly count: bigint;
  at(rank: bigint): number[];
}

/** A product kept in halves: multiplying or dividing one factor at a time would be quadratic in its digits. */
interface Product {
  readonly value: bigint;
  readonly factors: number;
  readonly halves?: readonly [Product, Product];
}

/** A rank is a number in a mixed base, with one digit for each choice. */
export function familyOf(recipe: Recipe): Family {
  const bases: number[] = [];
  recipe((options) => {
    bases.push(options);
    return 0;
  });
  const product = multiply(bases, 0, bases.length);
  return {
    count: product.value,
    at(rank) {
      const digits = new Int32Array(bases.length);
      writeDigits(product, rank, digits, 0);
      let next = 0;
      return recipe(() => digits[next++]);
    },
  };
}

/** Picks `count` items in order, and returns them with those left over. Answering 0 each time keeps the given order. */
export function draw(items: readonly number[], count: number, choose: Choose): [number[], number[]] {
  const pool = [...items];
  for (let place = 0; place < count; place++) {
    const picked = place + choose(pool.length - place);
    [pool[place], pool[picked]] = [pool[picked], pool[place]];
  }
  return [pool.slice(0, count), pool.slice(count)];
}

export const arrange = (items: readonly number[], choose: Choose): number[] => draw(items, items.length, choose)[0];

/** Puts each of `guests` at any place among `hosts`, which keep their order. */
export function scatter(guests: readonly number[], hosts: readonly number[], choose: Choose): number[] {
  const sequence = new Array<number>(guests.length + hosts.length).fill(-1);
  const [places] = draw([...sequence.keys()], guests.length, choose);
  places.forEach((place, index) => (sequence[place] = guests[index]));
  let next = 0;
  return sequence.map((guest) => (guest < 0 ? hosts[next++] : guest));
}

function multiply(bases: readonly number[], from: number, to: number): Product {
  const factors = to - from;
  if (factors <= 1) return { value: BigInt(factors === 1 ? bases[from] : 1), factors };
  const middle = (from + to) >> 1;
  const halves = [multiply(bases, from, middle), multiply(bases, middle, to)] as const;
  return { value: halves[0].value * halves[1].value, factors, halves };
}

function writeDigits({ halves }: Product, rank: bigint, digits: Int32Array, first: number): void {
  if (rank === 0n) return;
  if (!halves) {
    digits[first] = Number(rank);
    return;
  }
  const [high, low] = halves;
  writeDigits(high, rank / low.value, digits, first);
  writeDigits(low, rank % low.value, digits, first + high.factors);
}
