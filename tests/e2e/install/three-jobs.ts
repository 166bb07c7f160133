import { writeFileSync } from 'node:fs';
import path from 'node:path';

/** All due at 10. The best plan ends them at 8, 10 and 13, which is 2 early and 3 late. */
export const THREE_JOBS_COST = 5;

export function writeThreeJobs(folder: string) {
  writeFileSync(path.join(folder, 'jobs.csv'), 'job,duration,due\nShaft,4,10\nFlange,2,10\nHousing,3,10\n');
}
