/**
 * Numbers that one thread writes and any thread reads, without a lock. The writer fills a spare copy and then switches
 * to it, so a reader finds a whole value even if the writer hangs or is ended halfway.
 */
export class SharedCell {
  private readonly version: Int32Array;
  private readonly copies: readonly Float64Array[];

  static bytes(width: number): number {
    return 8 + 16 * width;
  }

  constructor(memory: ArrayBufferLike, offset: number, width: number) {
    this.version = new Int32Array(memory, offset, 1);
    this.copies = [0, 1].map((copy) => new Float64Array(memory, offset + 8 + 8 * width * copy, width));
  }

  write(fill: (values: Float64Array) => void): void {
    const next = Atomics.load(this.version, 0) + 1;
    fill(this.copies[next & 1]);
    Atomics.store(this.version, 0, next);
  }

  /** Undefined until the first write. `copyOut` may be called again if a write came between. */
  read<Value>(copyOut: (values: Float64Array) => Value): Value | undefined {
    for (let version = Atomics.load(this.version, 0); version > 0;) {
      const value = copyOut(this.copies[version & 1]);
      const now = Atomics.load(this.version, 0);
      if (now === version) return value;
      version = now;
    }
    return undefined;
  }
}
