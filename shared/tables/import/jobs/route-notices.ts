import { routesOf } from '../../../project/routes';
import { quoted } from '../../cells/read-cell';
import type { ColumnChoice } from '../columns/choose-columns';
import type { ImportReport } from '../import-report';
import type { Draft } from './read-jobs';

/** Says what puts an order's rows in sequence, or that nothing does. */
export function noticeRoutes(
  drafts: readonly Draft[],
  headers: readonly string[],
  choice: ColumnChoice,
  report: ImportReport,
): void {
  if (choice.order === undefined) {
    const remedy = report.remedy('Name it with --column order=HEADER.', 'Choose it below.');
    if (
      choice.operation !== undefined &&
      drafts.length > 1 &&
      drafts.every(({ operation = '' }) => /^\d+$/.test(operation))
    )
      report.notice(`Without a column for the order, the operations do not wait for each other. ${remedy}`);
    return;
  }
  const order = quoted(headers[choice.order]);
  if (choice.operation === undefined) {
    const remedy = report.remedy('Name it with --column operation=HEADER.', 'Choose it below.');
    if (!drafts.some(({ operation }) => operation))
      report.notice(`Without an operation column, the jobs of one ${order} do not wait for each other. ${remedy}`);
    return;
  }
  // A copy, because routes are remembered for a list, and this one still changes.
  const routes = routesOf([...drafts]).filter(({ jobs }) => jobs.length > 1);
  if (routes.length === 0 || (headers[choice.order] === 'order' && headers[choice.operation] === 'operation')) return;
  if (drafts.every(({ machine }) => machine === undefined)) {
    const remedy = report.remedy('Name one with --column machine=HEADER.', 'Choose one below.');
    report.notice(`No column gives the work centre, so all operations run on one machine. ${remedy}`);
  }
  const isNumbered = routes.every(({ jobs }) => jobs.every(({ operation = '' }) => /^(?:op\.? ?)?\d/i.test(operation)));
  const sharesRows = routes.some(({ jobs }) => jobs[0].row === jobs[1].row);
  const asWritten = sharesRows ? 'from left to right' : 'in the order of the rows';
  const by = isNumbered ? choice.operation : choice.step;
  report.notice(
    `The operations of one ${order} run one after another, ${by === undefined ? asWritten : `by ${quoted(headers[by])}`}.`,
  );
  if (choice.assembly !== undefined && routes.some(({ assemblies }) => assemblies.length > 1)) {
    report.notice(
      `Each ${quoted(headers[choice.assembly])} is an assembly, and the lowest one starts when the others have ended.`,
    );
  }
}
