import { JobHeap } from '../../../job-heap';
import { isPinned, type Problem } from '../../../problem';
import { timeToChange } from '../../changeovers';
import { hasForbiddenChanges } from '../../feasibility/family-stages';
import { AllowedChanges } from './allowed-changes';
import { reserve, type Reservation } from './reservations';
import type { Rule, RuleQueue } from './rule';

/**
 * The rule's own sequence, in O(n log n). It gives way only to hard rules: `after`, pins, forbidden changes,
 * releases on a machine that may not wait, and deadlines if it would otherwise miss one.
 */
export function dispatch(problem: Problem, rule: Rule): number[] {
  const aroundPins = new Dispatcher(problem, rule(problem), reserve(problem, isPinned));
  const sequence = aroundPins.runAll();
  if (!aroundPins.missedDeadline) return sequence;
  const reservations = reserve(problem, (job) => job.deadline < Infinity);
  const aroundDeadlines = new Dispatcher(problem, rule(problem), reservations);
  const safer = aroundDeadlines.runAll();
  return aroundDeadlines.missedDeadline ? sequence : safer;
}

class Dispatcher {
  missedDeadline = false;
  private readonly sequence: number[] = [];
  private readonly hasRun: Uint8Array;
  private readonly waitsFor: number[];
  private readonly followers = new Map<number, number[]>();
  private readonly unreleased: JobHeap;
  private readonly changes?: AllowedChanges;
  private now = 0;
  private last = -1;
  private nextReservation = 0;

  constructor(
    private readonly problem: Problem,
    private readonly queue: RuleQueue,
    private readonly reservations: readonly Reservation[],
  ) {
    const { jobs } = problem;
    if (hasForbiddenChanges(problem)) this.changes = new AllowedChanges(problem, queue);
    this.hasRun = new Uint8Array(jobs.length);
    this.waitsFor = jobs.map((job) => job.after.length);
    this.unreleased = new JobHeap((a, b) => jobs[a].release < jobs[b].release);
    jobs.forEach(({ after }, job) => {
      if (after.length === 0) this.admit(job);
      for (const earlier of after) {
        if (!this.followers.has(earlier)) this.followers.set(earlier, []);
        this.followers.get(earlier)?.push(job);
      }
    });
  }

  runAll(): number[] {
    while (this.sequence.length < this.problem.jobs.length) {
      const choice = this.ruleChoice();
      const reservation = this.openReservation();
      if (choice !== undefined && (!reservation || this.leavesRoom(choice, reservation))) {
        this.run(choice);
      } else if (reservation) {
        if (choice !== undefined) this.queue.push(choice);
        this.run(reservation.job);
      } else {
        const job = this.changes?.takeAnyway() ?? this.unreleased.pop();
        if (!this.hasRun[job]) this.run(job);
      }
    }
    return this.sequence;
  }

  private admit(job: number): void {
    if (!isPinned(this.problem.jobs[job])) this.queue.push(job);
  }

  private ruleChoice(): number | undefined {
    const { problem, queue, unreleased } = this;
    for (let job = unreleased.peek(); job !== undefined && !this.mustWait(job); job = unreleased.peek()) {
      queue.push(unreleased.pop());
    }
    for (let job = queue.take(this.now); job !== undefined; job = queue.take(this.now)) {
      if (this.hasRun[job] || this.changes?.admits(job) === false) continue;
      if (!problem.noIdle || !this.mustWait(job)) return job;
      unreleased.push(job);
    }
    return undefined;
  }

  private openReservation(): Reservation | undefined {
    const { reservations } = this;
    while (this.nextReservation < reservations.length && this.hasRun[reservations[this.nextReservation].job]) {
      this.nextReservation++;
    }
    return reservations.at(this.nextReservation);
  }

  private leavesRoom(job: number, next: Reservation): boolean {
    return this.endOf(job) + timeToChange(this.problem, job, next.job) <= next.latestStart;
  }

  private mustWait(job: number): boolean {
    return !this.hasRun[job] && this.problem.jobs[job].release > this.now + timeToChange(this.problem, this.last, job);
  }

  private endOf(job: number): number {
    const { release, duration } = this.problem.jobs[job];
    return Math.max(release, this.now + timeToChange(this.problem, this.last, job)) + duration;
  }

  private run(job: number): void {
    this.now = this.endOf(job);
    this.missedDeadline ||= this.now > this.problem.jobs[job].deadline;
    this.last = job;
    this.changes?.noteRun(job);
    this.hasRun[job] = 1;
    this.sequence.push(job);
    for (const follower of this.followers.get(job) ?? []) if (--this.waitsFor[follower] === 0) this.admit(follower);
  }
}
