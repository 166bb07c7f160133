import { setTimeout } from 'node:timers/promises';
import { errorCode } from './file-errors';

export type Pause = (milliseconds: number) => Promise<unknown>;

/** What Windows answers to reading, and to replacing or removing, a file that another program holds. */
const LOCKED = { read: ['EBUSY'], change: ['EBUSY', 'EPERM', 'EACCES'] };
/** Long enough for a virus scanner. A spreadsheet never lets go, and the planner must get to hear of that. */
const PATIENCE_MS = 20_000;
const FIRST_PAUSE_MS = 20;
const LONGEST_PAUSE_MS = 500;

/** Virus scanners, indexers and sync programs hold a file for seconds after it changes. */
export async function whenUnlocked<Result>(
  purpose: keyof typeof LOCKED,
  attempt: () => Promise<Result>,
  pause: Pause = setTimeout,
): Promise<Result> {
  for (let waited = 0; ;) {
    try {
      return await attempt();
    } catch (error) {
      if (waited >= PATIENCE_MS || !LOCKED[purpose].includes(errorCode(error) ?? '')) throw error;
    }
    const milliseconds = Math.min(FIRST_PAUSE_MS + waited, LONGEST_PAUSE_MS);
    await pause(milliseconds);
    waited += milliseconds;
  }
}
