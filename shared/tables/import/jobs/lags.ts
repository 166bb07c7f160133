import { routesOf, type Stage } from '../../../project/routes';
import { quoted } from '../../cells/read-cell';
import type { Field } from '../columns/fields';
import { headerMeaning } from '../columns/header-meaning';
import type { ImportReport } from '../import-report';
import type { Draft } from './read-jobs';

/** A time to move or to dry stands beside the job that it follows, and is the lag of the next one. */
function moveToSuccessors(drafts: readonly Draft[]): void {
  const following = new Map(drafts.map(({ job, lag = 0 }) => [job, lag]));
  const before = new Map(drafts.map(({ job, after = [] }) => [job, after]));
  const link = (earlier: Stage, later: Stage): void => {
    for (const { job } of later) before.set(job, [...(before.get(job) ?? []), ...earlier.map((one) => one.job)]);
  };
  for (const { assemblies } of routesOf([...drafts])) {
    for (const stages of assemblies) stages.slice(1).forEach((stage, at) => link(stages[at], stage));
    for (const stages of assemblies.slice(1)) link(stages[stages.length - 1], assemblies[0][0]);
  }
  for (const draft of drafts) {
    draft.lag = (before.get(draft.job) ?? []).reduce((longest, id) => Math.max(longest, following.get(id) ?? 0), 0);
    if (draft.lag === 0) delete draft.lag;
  }
}

/** Gives the lag to the job that has to wait, and says how a column that is not Dueline's own was read. */
export function settleLags(drafts: readonly Draft[], fields: readonly Field[], report: ImportReport): void {
  const header = fields.find(({ column }) => column === 'lag')?.header ?? '';
  const meaning = headerMeaning(header);
  // A header such as "Delivery Days" is a lag only by its cells.
  const isLeadDays = meaning?.role === 'due';
  if (!isLeadDays && !(meaning?.isFurther && meaning.role === 'lag')) return;
  const nuance = isLeadDays ? 'lead-time' : meaning.nuance;
  // Work at a supplier has a lead time, and often no hours.
  for (const draft of nuance === 'lead-time' ? drafts : []) {
    if (draft.lag && draft.time_per_piece === undefined && !draft.unread?.duration) draft.duration ??= 0;
  }
  if (nuance === 'follows') moveToSuccessors(drafts);
  const when = nuance === 'follows' ? 'between its job and the next one' : 'before its job starts';
  report.notice(
    `${quoted(header)} passes by the clock, ${when}. ${report.remedy('To plan without it, give --column lag=.')}`,
  );
}
