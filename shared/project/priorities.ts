import type { Job, Settings } from './project';

/** By how much the job's priority multiplies its late cost and fee. */
export function priorityWeight({ extra }: Job, { priorities }: Settings): number {
  const value = priorities && extra && Object.hasOwn(extra, priorities.header) ? extra[priorities.header] : '';
  return priorities && Object.hasOwn(priorities.weights, value) ? priorities.weights[value] : 1;
}
