const MEGABYTE = 1024 * 1024;

export const MAX_JOBS = 50_000;
export const MAX_COLUMNS = 1000;
const MAX_FILE_BYTES = 50 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 250 * MEGABYTE;

/** Reading stops after this many filled rows. It leaves room for a totals row under every job. */
export const MAX_FILLED_ROWS = 2 * MAX_JOBS + 1000;
/** About as many as fit into the largest .xlsx workbook. Other formats can repeat a cell without writing it again. */
export const MAX_CELLS = 10_000_000;
/** As many as a spreadsheet has. */
export const MAX_ROWS = 2 ** 20;

export const TABLE_EXTENSIONS = [
  'csv',
  'tsv',
  'txt',
  'xlsx',
  'xlsm',
  'xls',
  'ods',
  'xml',
  'htm',
  'html',
  'mht',
  'mhtml',
] as const;

const SMALLER = 'Export only the open jobs and the columns that you need.';

export const TOO_MANY_JOBS = `The table has more than ${MAX_JOBS.toLocaleString('en')} jobs, which is the limit. ${SMALLER}`;
export const TOO_MANY_OPERATIONS = `The orders have more than ${MAX_JOBS.toLocaleString('en')} operations, which is the limit. Export only the open orders.`;
export const TOO_MANY_COLUMNS = `The table has more than ${MAX_COLUMNS.toLocaleString('en')} columns, which is the limit. ${SMALLER}`;
export const UNPACKS_TOO_LARGE = `The workbook unpacks to more than ${MAX_UNPACKED_BYTES / MEGABYTE} MB, which is the limit. ${SMALLER}`;

/** The refusal for a file of this size, if it gets one. Ask before reading the file. */
export function fileTooLarge(bytes: number): string | undefined {
  if (bytes <= MAX_FILE_BYTES) return undefined;
  return `The file is too large: it has ${Math.ceil(bytes / MEGABYTE)} MB, and the limit is ${MAX_FILE_BYTES / MEGABYTE} MB. ${SMALLER}`;
}
