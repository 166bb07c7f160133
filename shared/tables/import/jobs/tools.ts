import { machinesOf } from '../../../project/cell-value';
import { foldText } from '../../cells/cell';
import { quoted } from '../../cells/read-cell';
import { NO_TOOL } from '../columns/column-candidates';
import type { Field } from '../columns/fields';
import type { ImportReport } from '../import-report';
import type { Draft } from './read-jobs';

/** Tidies the tools of a column that is not Dueline's own, and says that they bind. */
export function settleTools(drafts: readonly Draft[], fields: readonly Field[], report: ImportReport): void {
  const header = fields.find(({ column }) => column === 'tool')?.header;
  if (header === undefined || header === 'tool') return;
  const centres = new Set(drafts.flatMap(machinesOf));
  // Mould 4 is not press 4.
  const hasNamesakes = drafts.some(({ tool }) => tool?.some((name) => centres.has(name)));
  for (const draft of drafts) {
    const tools = draft.tool?.filter((name) => !NO_TOOL.test(foldText(name)));
    if (tools?.length) draft.tool = hasNamesakes ? tools.map((name) => `${header} ${name}`) : tools;
    else delete draft.tool;
  }
  if (!drafts.some(({ tool }) => tool)) return;
  const remedy = report.remedy(
    'Give counts with --machines FILE, or plan without it with --column tool=.',
    'Give counts under Work centres, or keep the column as it is.',
  );
  report.notice(`Jobs with the same ${quoted(header)} do not run at the same time. ${remedy}`);
}
