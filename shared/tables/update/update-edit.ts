import { momentToInstant } from '../../calendar/moments';
import { withField } from '../../project/cell-value';
import type { Edit } from '../../project/edits/edit';
import type { Instant } from '../../project/plan';
import { withPossibleExpectations } from '../../project/progress/expectation';
import { withLagEnds } from '../../project/progress/lag-ends';
import { isRunning, placeOf } from '../../project/progress/running-jobs';
import { withSetUps } from '../../project/progress/set-ups';
import type { Job, Project } from '../../project/project';
import { centresOf, hasChoice, isHeld } from '../../project/work-centres';
import type { JobUpdate } from './merge-update';

/** A file seldom says on which of its machines a job is running. It is taken to be where it was planned. */
function withPlaces(project: Project, jobs: readonly Job[]): Job[] {
  const planned = new Map(project.plan?.jobs.map((job) => [job.key, placeOf(job)]));
  return jobs.map((job) => {
    if (!isHeld(job)) return withField(job, 'heldOn', undefined);
    const place = planned.get(job.key);
    if (!place || job.heldOn || !isRunning(job) || !hasChoice(job, project)) return job;
    const centres = centresOf(job, project);
    // Any free machine of a count will do.
    return centres.length > 1 && centres.includes(place.machine) ? { ...job, heldOn: { machine: place.machine } } : job;
  });
}

/** Takes in an update that was read at the time `now`, with all that follows from the progress that it reports. */
export function updateEdit(project: Project, { jobs: merged, extraColumns, report }: JobUpdate, now: Instant): Edit {
  const { timeline, changeovers } = project;
  const possible = withPossibleExpectations({ ...project, jobs: withPlaces(project, merged) });
  const planStart = timeline.kind === 'dated' ? momentToInstant(timeline.start, timeline.zone) : 0;
  const jobs = withLagEnds(project, possible, Math.max(planStart, now - (now % 60_000)));
  const edits: Edit[] = [
    { kind: 'replace-jobs', jobs, extraColumns },
    { kind: 'set-report', report: { readAt: now, ...report } },
  ];
  if (changeovers) edits.push({ kind: 'set-changeovers', changeovers: withSetUps(changeovers, project, jobs) });
  return { kind: 'batch', edits };
}
