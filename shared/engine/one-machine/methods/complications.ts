import { isPinned, totalWork, type Job, type Problem } from '../../problem';

/** A part of a problem that some of the classic methods leave out. */
export type Complication = keyof typeof COMPLICATIONS;

/** A job can end no sooner than its duration, so a date before that never makes it early. */
export const canCostEarly = ({ goal }: Problem, job: Job): boolean =>
  goal === 'jit' && job.earlyRate > 0 && job.earlyBefore > job.duration;

const hasReleases = ({ jobs }: Problem): boolean => jobs.some((job) => job.release > 0);

const hasEarlyCosts = (problem: Problem): boolean => problem.jobs.some((job) => canCostEarly(problem, job));

function hasChangeovers({ jobs, changeovers }: Problem): boolean {
  if (!changeovers) return false;
  const families = [...new Set(jobs.map((job) => job.family))];
  return families.some(
    (to) => changeovers.initial[to] > 0 || families.some((from) => changeovers.between[from][to] > 0),
  );
}

function hasDeadlines(problem: Problem): boolean {
  const mayWait = !problem.noIdle && (hasReleases(problem) || hasEarlyCosts(problem));
  const lastEnd = mayWait || hasChangeovers(problem) ? Infinity : totalWork(problem);
  return problem.jobs.some((job) => job.deadline < lastEnd);
}

const COMPLICATIONS = {
  changeovers: {
    isIn: hasChangeovers,
    sentence: 'This method cannot plan changeovers.',
  },
  pins: {
    isIn: ({ jobs }: Problem): boolean => jobs.some((job) => job.release > 0 && isPinned(job)),
    sentence: 'This method cannot plan around pinned jobs.',
  },
  releases: {
    isIn: hasReleases,
    sentence: 'This method needs every job to be ready at the plan start, and some are released later.',
  },
  deadlines: {
    isIn: hasDeadlines,
    sentence: 'This method cannot plan around deadlines or a running job.',
  },
  after: {
    isIn: ({ jobs }: Problem): boolean => jobs.some((job) => job.after.length > 0),
    sentence: 'This method cannot keep one job after another.',
  },
  fees: {
    isIn: ({ jobs }: Problem): boolean => jobs.some((job) => job.lateFee > 0 && job.due < Infinity),
    sentence: 'This method cannot count late fees.',
  },
  earlyCosts: {
    isIn: hasEarlyCosts,
    sentence: 'This method counts only lateness, and some jobs also cost when they are early.',
  },
  usefulWaiting: {
    isIn: (problem: Problem): boolean => !problem.noIdle && hasEarlyCosts(problem),
    sentence: 'This method needs a work centre that never waits, and here waiting could save early costs.',
  },
};

/** The sentence for the first of these complications that the problem has. */
export function firstComplication(problem: Problem, among: readonly Complication[]): string | undefined {
  return among.map((name) => COMPLICATIONS[name]).find(({ isIn }) => isIn(problem))?.sentence;
}

export function tooManyJobs({ jobs }: Problem, most: number): string | undefined {
  return jobs.length > most ? `This method takes at most ${most} jobs, and there are ${jobs.length}.` : undefined;
}
