import path from 'node:path';
import { logError } from '../log';
import { chooseFileToSave, tell, tellFileFailure } from '../window/dialogs';
import { handle } from '../window/messages';
import { writeAtomically } from './atomic-write';
import { safeFileName } from './file-name';
import { printOnPaper, printToPdf } from './printing';

const EXPORT_TYPES: Readonly<Record<string, string>> = {
  '.csv': 'CSV table',
  '.xlsx': 'Excel workbook',
  '.json': 'JSON',
  '.html': 'Web page',
  '.pdf': 'PDF',
  '.png': 'PNG image',
  '.svg': 'SVG image',
};

async function saveExport(fileName: string, make: () => Promise<string | Uint8Array>): Promise<string | undefined> {
  const extension = fileName.slice(fileName.lastIndexOf('.'));
  if (!Object.hasOwn(EXPORT_TYPES, extension)) throw new Error('Dueline does not export files of that type.');
  const suggestion = safeFileName(fileName.slice(0, -extension.length), extension);
  const file = await chooseFileToSave(suggestion, EXPORT_TYPES[extension]);
  if (!file) return undefined;
  try {
    await writeAtomically(file, await make());
    return path.basename(file);
  } catch (error) {
    await tellFileFailure('saved', file, error);
    return undefined;
  }
}

export function setupExports(): void {
  handle('saveExport', ({ fileName, content }) => saveExport(fileName, async () => content));
  handle('savePdf', ({ fileName, page }) => saveExport(fileName, () => printToPdf(page)));
  handle('print', (page) =>
    printOnPaper(page).catch(async (error: Error) => {
      logError('Printing failed', error);
      await tell('Nothing was printed.', `${error.message}. Check the printer, or save a PDF and print that.`);
      return false;
    }),
  );
}
