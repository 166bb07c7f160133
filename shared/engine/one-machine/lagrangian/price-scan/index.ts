import type { JobArrays } from '../../job-arrays';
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

let threadKernel: Kernel | undefined;

/**
 * Finds a job's cheapest end among ends one period apart, in WebAssembly SIMD.
 * A thread has one kernel, so a scan is valid only until the next is made.
 */
export class PriceScan {
  private readonly kernel: Kernel;
  private readonly pricesAt: number;

  constructor(
    private readonly jobs: JobArrays,
    private readonly period: number,
    priceBefore: Float64Array,
    prices: Float64Array,
  ) {
    this.kernel = threadKernel ??= new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(kernelBytes)))
      .exports;
    this.pricesAt = priceBefore.byteLength;
    const { memory } = this.kernel;
    // The second lane may read one number past the prices.
    const missing = 2 * this.pricesAt + 8 - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
    const numbers = new Float64Array(memory.buffer);
    numbers.set(priceBefore);
    numbers.set(prices, priceBefore.length);
  }

  /** Of the ends from `first` to `last`, for a job that takes the machine for `occupied`. */
  cheapestEnd(job: number, occupied: number, first: number, last: number): number {
    const { jobs, period } = this;
    const endPeriod = Math.floor(first / period);
    const startPeriod = Math.floor((first - occupied) / period);
    return this.kernel.cheapestEnd(
      first,
      last,
      period,
      this.pricesAt,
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
}
