import { textOf } from '../../cells/cell';
import { lookUpIn } from '../../languages/languages';
import type { HeadedTable } from '../layout/find-header';
import type { Field } from './fields';
import { englishKey, headerKey, headerMeaning } from './header-meaning';

const ODOO_DURATION = /^(?:(?:workorders|operations)per)?(?:expectedduration|durationexpected|erwartetedauer)$/;
const ODOO_COMPANY =
  /^(?:manufacturingorder|realduration|productionid|workcenterid|fertigungsauftrag|tatsaechlichedauer)|^workordersper|perrealduration$/;

/** Whether the table lists Odoo's work orders, and this header their expected duration. */
export function isOdooDuration({ headers, rows }: HeadedTable, header: string): boolean {
  const keys = headers.map(englishKey);
  const hasAll = (...wanted: string[]): boolean => wanted.every((key) => keys.includes(key));
  const hasOdooIds = rows.slice(0, 1).some(({ cells }) => cells.some((cell) => /\/MO\/\d+$/.test(textOf(cell))));
  if (ODOO_DURATION.test(headerKey(header)))
    return hasOdooIds || keys.some((key) => ODOO_COMPANY.test(key)) || hasAll('workorder', 'workcenter', 'product');
  // Its translations of "Expected Duration" are everyday words, so they need more company.
  if (!headerMeaning(header)?.isTranslated || !/^(?:expected|planned|estimated)duration$/.test(englishKey(header)))
    return false;
  return (
    hasOdooIds || (hasAll('workorder', 'workcenter') && (hasAll('manufacturingorder') || hasAll('actualduration')))
  );
}

const readyInOdoo = lookUpIn(({ readyInOdoo: words = '' }) => [['ready', words]]);

/** In some languages, Odoo's word for "ready" is everyone else's for "done". */
export function withOdooStates(table: HeadedTable, fields: readonly Field[]): readonly Field[] {
  const duration = fields.find(({ column }) => column === 'duration');
  if (!duration || !isOdooDuration(table, duration.header)) return fields;
  return fields.map((field) =>
    field.column === 'state'
      ? { ...field, cells: field.cells.map((cell) => readyInOdoo(textOf(cell)) ?? cell) }
      : field,
  );
}
