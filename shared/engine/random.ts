export interface Random {
  /** Uniform in [0, 1). */
  fraction(): number;
  /** A uniform integer in [0, limit). */
  below(limit: number): number;
}

/** A 32-bit Weyl sequence through an integer hash: the same numbers for the same seed on every platform. */
export function seededRandom(seed: number): Random {
  const state = Int32Array.of(seed);
  const fraction = (): number => {
    state[0] += 0x9e3779b9;
    let bits = state[0];
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
  return { fraction, below: (limit) => Math.floor(fraction() * limit) };
}
