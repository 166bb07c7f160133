import { textOf } from '../cells/cell';
import type { Worksheet } from './sheet';

/** The sheet of an exported workbook that imports again. */
export const JOBS_SHEET = 'Jobs';

/** Under the title of each other sheet. Being text, it outlasts a save by any spreadsheet, in any format. */
export const READING_NOTE = `For reading only. Dueline imports the sheet "${JOBS_SHEET}".`;

const isForReading = (sheet: Worksheet): boolean =>
  sheet.rows(2).some(({ cells: [first = ''] }) => textOf(first).startsWith(READING_NOTE));

/** An export's sheets for reading look like job lists too. Like hidden ones, they are read only when asked for by name. */
export function setAsideReadingSheets(sheets: Worksheet[]): Worksheet[] {
  if (!sheets.some(({ name }) => name === JOBS_SHEET)) return sheets;
  return sheets.map((sheet) =>
    sheet.name !== JOBS_SHEET && isForReading(sheet) ? { ...sheet, isHidden: true } : sheet,
  );
}
