import type { Job, Shop } from './project';

export type JobRef = Pick<Job, 'key' | 'job'>;

export const jobRef = ({ key, job }: JobRef): JobRef => ({ key, job });

/** The shop as it would be after an edit of one job. */
export const withJob = <Some extends Shop>(shop: Some, key: string, cells: Partial<Job>): Some => ({
  ...shop,
  jobs: shop.jobs.map((job) => (job.key === key ? { ...job, ...cells } : job)),
});
