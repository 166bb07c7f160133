import { greatestCommonDivisor } from '../../../common-divisor';
import type { Steps } from '../../../method';
import { ratePerDuration, type CommonDue, type RatedJob, type Route } from './common-due';
import { SideTable } from './side-table';

const MOST_WIDTH = 4e6;
const MOST_CELLS = 2e8;
const MOST_WORK = 2e10;
const CELLS_PER_STEP = 1e6;

/** The paper's dynamic programme, or the sentence that says why it cannot be used. */
export function programme(problem: CommonDue): Route | string {
  const outermostFirst = [...problem.jobs].sort(
    (a, b) =>
      ratePerDuration(a, 'lateRate') - ratePerDuration(b, 'lateRate') ||
      ratePerDuration(a, 'earlyRate') - ratePerDuration(b, 'earlyRate'),
  );
  const earlyRatios = outermostFirst.map((job) => ratePerDuration(job, 'earlyRate'));
  if (earlyRatios.some((ratio, row) => row > 0 && ratio < earlyRatios[row - 1])) {
    return 'This method needs early and late costs that rank the jobs alike, per unit of duration, and these do not.';
  }

  const { jobs, due, work: totalWork } = problem;
  const unit = jobs.reduce((divisor, job) => greatestCommonDivisor(divisor, job.duration), 0) || 1;
  const width = Math.floor(Math.min(due, totalWork) / unit) + 1;
  const work = jobs.length * width * (due < totalWork ? 2 + jobs.length / 2 : 1);
  if (width > MOST_WIDTH || jobs.length * width > MOST_CELLS || work > MOST_WORK) {
    return `This method's table would be too large for ${jobs.length} jobs with so much time before the due date.`;
  }
  return {
    work,
    *steps(offer): Steps {
      offer([...outermostFirst].reverse());
      const run = new Programme(
        { ...problem, jobs: outermostFirst },
        new SideTable(outermostFirst, unit, width),
        offer,
      );
      if (problem.mayStartLater) yield* run.withJobEndingOnTheDate();
      if (due < totalWork) yield* run.fromZero();
    },
  };
}

/** The early jobs run in the sequence of `problem.jobs` and the late ones in reverse, so only each job's side is open. */
class Programme {
  private leastCost = Infinity;
  private cellsSincePause = 0;

  constructor(
    private readonly problem: CommonDue,
    private readonly table: SideTable,
    private readonly offer: (sequence: readonly RatedJob[]) => void,
  ) {}

  /** The paper's F: grows the block outwards from the due date. */
  *withJobEndingOnTheDate(): Steps {
    const { jobs } = this.problem;
    const { table } = this;
    table.reset();
    let placed = 0;
    for (let row = jobs.length - 1; row >= 0; row--) {
      const { duration, earlyRate, lateRate } = jobs[row];
      placed += duration;
      const cells = table.place(row, [-earlyRate * duration, earlyRate], [lateRate * placed, -lateRate], 0, placed);
      if (this.needsPause(cells)) yield;
    }
    const { earlyWork, cost } = table.best(0, [0, 0]);
    const { early, late } = table.sides([...jobs.keys()], earlyWork);
    this.leastCost = cost;
    this.offer([...early, ...late.reverse()]);
  }

  /**
   * The paper's G: fills the span from 0 to the total work from both ends, leaving out in turn each job as the one
   * that runs across the due date. The rows before that job are the same for all later turns, so they are kept.
   */
  *fromZero(): Steps {
    const { jobs, due, work } = this.problem;
    const { table } = this;
    table.reset();
    const shared = table.cheapest.slice();
    let sharedWork = 0;
    for (const [across, { duration }] of jobs.entries()) {
      let placed = sharedWork;
      for (let row = across + 1; row < jobs.length; row++) {
        // The early work must reach due − duration, with only the jobs still to be placed.
        const least = due - work + placed + jobs[row].duration;
        if (this.needsPause(this.placeOutside(row, placed, least))) yield;
        placed += jobs[row].duration;
      }
      this.closeWith(across);
      table.cheapest.set(shared);
      if (this.needsPause(shared.length + this.placeOutside(across, sharedWork, 0))) yield;
      shared.set(table.cheapest);
      sharedWork += duration;
    }
  }

  /** A late job ends where the late jobs placed so far begin. All else runs before, the job across the date too. */
  private placeOutside(row: number, placed: number, least: number): number {
    const { jobs, due, work } = this.problem;
    const { duration, earlyRate, lateRate } = jobs[row];
    return this.table.place(
      row,
      [earlyRate * due, -earlyRate],
      [lateRate * (work - placed - due), lateRate],
      least,
      placed + duration,
    );
  }

  private closeWith(across: number): void {
    const { jobs, due } = this.problem;
    const { duration, lateRate } = jobs[across];
    const { earlyWork, cost } = this.table.best(due - duration, [lateRate * (duration - due), lateRate]);
    if (cost >= this.leastCost) return;
    this.leastCost = cost;
    const rows = [...jobs.keys()].filter((row) => row !== across).reverse();
    const { early, late } = this.table.sides(rows, earlyWork);
    this.offer([...early.reverse(), jobs[across], ...late]);
  }

  private needsPause(cells: number): boolean {
    this.cellsSincePause += cells + 1;
    if (this.cellsSincePause < CELLS_PER_STEP) return false;
    this.cellsSincePause = 0;
    return true;
  }
}
