import type { Problem } from '../../../problem';
import { isForbidden } from '../../changeovers';
import { familyStages } from '../../feasibility/family-stages';
import type { RuleQueue } from './rule';

/** Sets aside the jobs that a rule may not take next: for a forbidden change, or because there would be no way back. */
export class AllowedChanges {
  private readonly stageOf = new Map<number, number>();
  private readonly jobsLeft: number[];
  private readonly setAside = new Map<number, number[]>();
  private stage = 0;
  private last = -1;

  constructor(
    private readonly problem: Problem,
    private readonly queue: RuleQueue,
  ) {
    const stages = familyStages(problem);
    stages.forEach((families, stage) => families.forEach((family) => this.stageOf.set(family, stage)));
    this.jobsLeft = stages.map(() => 0);
    for (const job of problem.jobs.keys()) this.jobsLeft[this.stageOfJob(job)]++;
  }

  /** False if the job was set aside. It returns to the queue once it may run. */
  admits(job: number): boolean {
    if (this.mayRun(job)) return true;
    const { family } = this.problem.jobs[job];
    if (!this.setAside.has(family)) this.setAside.set(family, []);
    this.setAside.get(family)?.push(job);
    return false;
  }

  /** For when nothing may run: a job of the earliest stage, if any was set aside. */
  takeAnyway(): number | undefined {
    const waiting = [...this.setAside.values()].filter((jobs) => jobs.length > 0);
    return waiting.sort((a, b) => this.stageOfJob(a[0]) - this.stageOfJob(b[0]))[0]?.shift();
  }

  noteRun(job: number): void {
    this.last = job;
    this.jobsLeft[this.stageOfJob(job)]--;
    while (this.jobsLeft[this.stage] === 0) this.stage++;
    for (const jobs of this.setAside.values()) {
      if (jobs.length > 0 && this.mayRun(jobs[0])) for (const each of jobs.splice(0)) this.queue.push(each);
    }
  }

  private mayRun(job: number): boolean {
    return this.stageOfJob(job) === this.stage && !isForbidden(this.problem, this.last, job);
  }

  private stageOfJob(job: number): number {
    return Number(this.stageOf.get(this.problem.jobs[job].family));
  }
}
