import { costAt, type JobArrays } from '../../job-arrays';
import kernelBytes from './kernel.json';

interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): void };
  cheapestEnd(...parameters: number[]): number;
}

// Node and Chromium both have it, but TypeScript declares it only with the DOM.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { readonly exports: Kernel };
};

const PAGE_BYTES = 65_536;

/** Null once WebAssembly has failed on this thread. */
let threadKernel: Kernel | null | undefined;

/** An instance reserves gigabytes of addresses, which a limit on the process can refuse. */
function kernelWithRoom(bytes: number): Kernel | null {
  if (threadKernel === null) return null;
  try {
    threadKernel ??= new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(kernelBytes))).exports;
    const missing = bytes - threadKernel.memory.buffer.byteLength;
    if (missing > 0) threadKernel.memory.grow(Math.ceil(missing / PAGE_BYTES));
  } catch {
    threadKernel = null;
  }
  return threadKernel;
}

/**
 * Finds a job's cheapest end among ends one period apart, in WebAssembly SIMD if that can be had.
 * A thread has one kernel, so a scan is valid only until the next is made.
 */
export class PriceScan {
  private readonly kernel: Kernel | null;

  constructor(
    private readonly jobs: JobArrays,
    private readonly period: number,
    private readonly priceBefore: Float64Array,
    private readonly prices: Float64Array,
  ) {
    // The second lane may read one number past the prices.
    this.kernel = kernelWithRoom(2 * priceBefore.byteLength + 8);
    if (!this.kernel) return;
    const numbers = new Float64Array(this.kernel.memory.buffer);
    numbers.set(priceBefore);
    numbers.set(prices, priceBefore.length);
  }

  /** Of the ends from `first` to `last`, for a job that takes the machine for `occupied`. */
  cheapestEnd(job: number, occupied: number, first: number, last: number): number {
    const { jobs, period } = this;
    if (!this.kernel) return this.cheapestEndOneByOne(job, occupied, first, last);
    const endPeriod = Math.floor(first / period);
    const startPeriod = Math.floor((first - occupied) / period);
    return this.kernel.cheapestEnd(
      first,
      last,
      period,
      this.priceBefore.byteLength,
      8 * endPeriod,
      first - endPeriod * period,
      8 * startPeriod,
      first - occupied - startPeriod * period,
      jobs.earlyBefore[job],
      jobs.earlyRate[job],
      jobs.due[job],
      jobs.lateRate[job],
      jobs.lateFee[job],
    );
  }

  private cheapestEndOneByOne(job: number, occupied: number, first: number, last: number): number {
    let [least, chosen] = [Infinity, first];
    for (let end = first; end <= last; end += this.period) {
      const value = costAt(this.jobs, job, end) + this.priceUntil(end) - this.priceUntil(end - occupied);
      if (value >= least) continue;
      least = value;
      chosen = end;
    }
    return chosen;
  }

  private priceUntil(time: number): number {
    const index = Math.floor(time / this.period);
    return this.priceBefore[index] + (time - index * this.period) * this.prices[index];
  }
}
