import { groupBy } from '../../../project/group-by';
import type { WorkCentre } from '../../../project/project';
import { centresOf, workCentreNamed } from '../../../project/work-centres';
import { listNames } from '../../../words/names';
import { quoted } from '../../cells/read-cell';
import type { Field } from '../columns/fields';
import type { ImportReport } from '../import-report';
import { isOwnStates, type Draft } from './read-jobs';

/** To an ERP an order is in progress from its first step to its last, so more are in progress than can be running. */
export function settleRunning(
  drafts: readonly Draft[],
  fields: readonly Field[],
  workCentres: readonly WorkCentre[],
  report: ImportReport,
): void {
  const field = fields.find(({ column }) => column === 'state');
  if (!field || isOwnStates(field)) return;
  const shop = { workCentres };
  const running = (): Draft[] => drafts.filter(({ state }) => state === 'running');
  const beyondCount = (namesOf: (draft: Draft) => readonly string[]): Draft[] => {
    const uses = running().flatMap((draft) => namesOf(draft).map((name) => ({ draft, name })));
    return groupBy(uses, ({ name }) => name).flatMap((users) => {
      const { count = 1 } = workCentreNamed(shop, users[0].name);
      return count !== 'unlimited' && users.length > count ? users.map(({ draft }) => draft) : [];
    });
  };
  const letWait = (jobs: readonly Draft[], why: (ids: string) => string): void => {
    for (const draft of jobs) draft.state = 'waiting';
    if (jobs.length > 0) report.notice(why(listNames([...new Set(jobs)].map(({ job }) => quoted(job)))));
  };
  letWait(
    running().filter((draft) => centresOf(draft, shop).length > 1),
    (ids) =>
      `The table does not say on which work centre ${ids} can be found in progress, so that work is planned as waiting.`,
  );
  letWait(
    beyondCount((draft) => centresOf(draft, shop)),
    (ids) => `A machine runs one job at a time, so ${ids}, all in progress, are planned as waiting.`,
  );
  letWait(
    beyondCount(({ tool = [] }) => tool),
    (ids) => `A tool serves one job at a time, so ${ids}, all in progress, are planned as waiting.`,
  );
}
