/** Processor time, which other work on the computer disturbs less than the wall clock. */
export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

export function timed<Result>(work: () => Result): { result: Result; seconds: number } {
  const began = cpuSeconds();
  const result = work();
  return { result, seconds: cpuSeconds() - began };
}
