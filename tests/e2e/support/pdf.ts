import { readFile } from 'node:fs/promises';
import { extractText } from 'unpdf';

/** The text of each page. */
export async function pdfPages(file: string): Promise<string[]> {
  return (await extractText(new Uint8Array(await readFile(file)))).text;
}
