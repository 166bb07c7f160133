import type { Job } from './project';

/** Gives `name(first)`, `name(first + 1)`, … in turn, passing over what is taken. */
export function unusedNames(taken: ReadonlySet<string>, first: number, name: (number: number) => string): () => string {
  let number = first;
  return () => {
    while (taken.has(name(number))) number++;
    return name(number++);
  };
}

export function freshKeys(jobs: readonly Pick<Job, 'key'>[], count: number): string[] {
  const next = unusedNames(new Set(jobs.map((job) => job.key)), jobs.length + 1, (number) => `k${number}`);
  return Array.from({ length: count }, next);
}
