import { machinesOf } from '../../../project/cell-value';
import { listNames } from '../../../words/names';
import { textOf } from '../../cells/cell';
import { quoted, splitList } from '../../cells/read-cell';
import { isNoTool } from '../columns/column-candidates';
import type { AddedField, Field } from '../columns/fields';
import type { ImportReport } from '../import-report';
import type { Draft } from './read-jobs';

/** Gathers the tools from columns that are not Dueline's own, and says that they bind. */
export function settleTools(
  drafts: readonly Draft[],
  fields: readonly Field[],
  added: readonly AddedField[],
  report: ImportReport,
): void {
  const first = fields.find(({ column }) => column === 'tool');
  if (!first || first.header === 'tool') return;
  const columns = [
    { header: first.header, lists: drafts.map(({ tool = [] }) => tool) },
    ...added
      .filter(({ kind }) => kind === 'other-tool')
      .map(({ header, cells }) => ({ header, lists: cells.map((cell) => splitList(textOf(cell).normalize('NFC'))) })),
  ];
  const taken = new Set(drafts.flatMap(machinesOf));
  for (const draft of drafts) delete draft.tool;
  for (const { header, lists } of columns) {
    const tools = lists.map((list) => list.filter((name) => !isNoTool(name)));
    // Mould 4 is neither press 4 nor fixture 4.
    const hasNamesakes = tools.flat().some((name) => taken.has(name));
    drafts.forEach((draft, position) => {
      const names = tools[position].map((name) => (hasNamesakes ? `${header} ${name}` : name));
      if (names.length > 0) draft.tool = [...(draft.tool ?? []), ...names];
      for (const name of names) taken.add(name);
    });
  }
  if (!drafts.some(({ tool }) => tool)) return;
  const remedy = report.remedy(
    'Give counts with --machines FILE, or plan without tools with --column tool=.',
    'Give counts under Work centres, or keep the column as it is.',
  );
  report.notice(
    `Each name in ${listNames(columns.map(({ header }) => quoted(header)))} serves one job at a time. ${remedy}`,
  );
}
