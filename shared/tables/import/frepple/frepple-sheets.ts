import { textOf } from '../../cells/cell';
import type { Row, Worksheet } from '../../files/sheet';
import { headerKey } from '../columns/header-meaning';
import type { ImportReport } from '../import-report';
import { readFreppleModel, type FreppleModel } from './frepple-model';
import { NO_RESOURCE, routingRows } from './frepple-routings';

const LEFT_OUT =
  "Read as a frePPLe model: each sales order is made in full, its components first, one operation after another. Stock, purchasing, calendars, setup matrices, lot sizes, post-operation times and an operation's second pool of resources are left out.";

const sheetOf = (name: string, rows: readonly Row[]): Worksheet => ({ name, isHidden: false, rows: () => [...rows] });

const numbered = (rows: readonly string[][]): Row[] => rows.map((cells, at) => ({ number: at + 1, cells }));

/** A resource that owns others is their group. Only a resource of the default type has a count. */
function resourceRows({ resources }: FreppleModel): string[][] {
  const owners = new Set(resources.map((resource) => resource.text('owner')));
  const rows = resources
    .filter((resource) => !owners.has(resource.text('name')))
    .map(({ text }) => {
      const isLimited = /^(?:default)?$/.test(text('type')) && !/^false$/i.test(text('constrained'));
      const count = isLimited ? String(Math.max(1, Math.floor(Number(text('maximum')) || 1))) : 'unlimited';
      return [text('name'), count, text('owner'), text('efficiency') && `${text('efficiency')}%`];
    });
  return [['machine', 'count', 'group', 'speed'], ...rows, [NO_RESOURCE, 'unlimited']];
}

/** A sales order's operation and batch are not those of a job. */
function orderRows({ demandSheet }: FreppleModel): Row[] {
  const [header, ...rows] = demandSheet.rows();
  const cells = header?.cells
    .map(textOf)
    .map((text) => (/^(?:operation|batch)$/.test(headerKey(text)) ? `extra:${text}` : text));
  return header ? [{ ...header, cells }, ...rows] : [];
}

/**
 * frePPLe spreads a routing over four tables. They become one sheet of routings and one of work centres, and the
 * sheets that they came from are set aside. Any other workbook stays as it is.
 */
export function withFreppleModelRead(sheets: readonly Worksheet[], report: ImportReport): readonly Worksheet[] {
  const model = readFreppleModel(sheets);
  if (!model) return sheets;
  report.notice(LEFT_OUT);
  return [
    sheetOf(model.demandSheet.name, orderRows(model)),
    sheetOf('operations, joined', numbered(routingRows(model))),
    sheetOf('resources, joined', numbered(resourceRows(model))),
    ...sheets
      .filter((sheet) => sheet !== model.demandSheet)
      .map((sheet) => ({ name: sheet.name, isHidden: true, rows: (enough?: number) => sheet.rows(enough) })),
  ];
}
