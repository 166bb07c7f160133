import type { JobRef } from '../../project/job-ref';
import type { Instant, PlannedJob } from '../../project/plan';
import type { Place } from '../../project/project';
import type { Hold } from '../compile/area';

// Lengths are working hours, or the units of a plain plan.

export type LateCause =
  | { readonly kind: 'overdue' }
  // The duration includes the shortest way to set the machine up.
  | { readonly kind: 'too-long'; readonly duration: number; readonly available: number }
  | { readonly kind: 'released-late'; readonly release: Instant }
  | { readonly kind: 'held'; readonly held: Hold['kind'] }
  | { readonly kind: 'waits-for'; readonly jobs: readonly JobRef[] };

export type EarlyCause =
  // `goal`: jobs run as early as they can. `free`: being early costs this job nothing.
  | { readonly kind: 'goal' | 'no-idle' | 'deadline' | 'free' | 'margin' }
  | { readonly kind: 'held'; readonly held: Hold['kind'] }
  | { readonly kind: 'pushed'; readonly by: readonly JobRef[] };

export type JobAhead = JobRef & Pick<PlannedJob, 'duration' | 'changeover' | 'held'>;

/** One job on the way to a late end, if that job and all before it ran as soon as the other orders leave room. */
export interface ChainLink extends JobRef, Place {
  readonly operation?: string;
  readonly duration: number;
  /** By the clock, behind the link before it. */
  readonly lag: number;
  /** Set if its release, and not the link before it, makes it ready. */
  readonly release?: Instant;
  readonly held?: Hold['kind'];
  /** From being ready to its start, with its changeover. */
  readonly wait: number;
  /** The other jobs that have its machine or, with `tool`, that tool in the meantime. */
  readonly behind: readonly JobAhead[];
  readonly tool?: string;
  /** The part of the wait in which its machine stands idle, in gaps that are too short for it. */
  readonly idle: number;
}

export interface LateChain {
  /** First to last. */
  readonly links: readonly ChainLink[];
  /** Where the chain waits longest in all, if it waits. */
  readonly bottleneck?: { readonly kind: 'work-centre' | 'tool'; readonly name: string; readonly wait: number };
  /** How much sooner it could end without moving another order: the plan chose to wait that long. */
  readonly chosenWait: number;
}

export type Explanation =
  | { readonly kind: 'on-time' | 'no-due-date' }
  // It has no date of its own. `end` is the latest, against its date, of the jobs that it leads to.
  | { readonly kind: 'feeds'; readonly end: JobRef }
  // It would be late in every plan. `chain` is given where it waits for other jobs or shares machines or tools.
  | {
      readonly kind: 'late-anyway';
      readonly earliestEnd: Instant;
      readonly leastLateness: number;
      readonly cause: LateCause;
      readonly chain?: LateChain;
    }
  // `ahead` is the unbroken run of work before it on its machine.
  | {
      readonly kind: 'late-in-queue';
      readonly earliestEnd: Instant;
      readonly ahead: readonly JobAhead[];
      /** Without a chain: idle time before that run, by which all of it could start sooner. */
      readonly chosenWait?: number;
      readonly chain?: LateChain;
    }
  | { readonly kind: 'early'; readonly cause: EarlyCause };
