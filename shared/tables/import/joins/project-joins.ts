import type { Edit } from '../../../project/edits/edit';
import type { Project } from '../../../project/project';
import { withNewerRoutings } from '../../../project/routings';
import type { ImportContext, JoinedShop } from '../import-result';
import { withOwnShifts } from '../work-centres/import-work-centres';

/** What a project lends to the reading of a list that goes into it. A plain project has no zone of its own. */
export const contextOf = (
  { timeline, workCentres, routings, changeovers }: Project,
  zone: string,
): Omit<ImportContext, 'audience'> => ({
  zone: timeline.kind === 'dated' ? timeline.zone : zone,
  likelyKind: timeline.kind,
  workCentres,
  routings,
  families: changeovers?.families,
});

/**
 * Puts what was read beside the jobs into a project with the same kind of time. Routings and work centres that the file
 * does not name stay.
 */
export function joinedEdits(project: Project, shop: JoinedShop = {}): Edit[] {
  const { routings, workCentres, weeks, changeovers } = shop;
  const edits: Edit[] = [];
  if (routings) edits.push({ kind: 'set-routings', routings: withNewerRoutings(project.routings ?? [], routings) });
  if (workCentres) {
    const others = (project.workCentres ?? []).filter((old) => !workCentres.some(({ name }) => name === old.name));
    edits.push({ kind: 'set-work-centres', workCentres: [...workCentres, ...others] });
  }
  if (weeks) edits.push({ kind: 'set-timeline', timeline: withOwnShifts(project.timeline, weeks) });
  if (changeovers) {
    const { setUpFor, timeLeft } = project.changeovers ?? {};
    edits.push({
      kind: 'set-changeovers',
      changeovers: { ...changeovers, ...(setUpFor && { setUpFor }), ...(timeLeft && { timeLeft }) },
    });
  }
  return edits;
}
