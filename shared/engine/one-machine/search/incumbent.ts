import type { Run } from '../../method';
import type { Solution } from '../../outcome';

/** The part of a run that improving a plan needs, once there is a plan that obeys every rule. */
export interface Incumbent extends Pick<Run, 'random' | 'bestCost' | 'offer'> {
  best(): Solution;
}
