import Papa from 'papaparse';

/** The cells of a range copied from a spreadsheet: tabs between them, and quotes around those with a line break. */
export function readClipboard(text: string): string[][] {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  if (lines === '') return [['']];
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' });
  // Excel copies a cell that merely starts with a quote as it is.
  return errors.length > 0 ? lines.split('\n').map((line) => line.split('\t')) : data;
}

export function writeClipboard(rows: readonly (readonly string[])[]): string {
  const field = (text: string): string => (/^"|[\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return rows.map((row) => row.map(field).join('\t')).join('\r\n');
}
