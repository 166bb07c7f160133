import type { Project } from '../project/project';

export interface Sample {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  /** `now` is in epoch milliseconds. A dated sample lies around it, in the given zone. */
  create(now: number, zone: string): Project;
}
