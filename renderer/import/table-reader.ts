import type { ImportResult } from '../../shared/tables/import/import-result';
import type { importTable } from '../../shared/tables/import/import-table';

/** Imports on a worker, so that the window never freezes. Only the latest reading is ever answered. */
export class TableReader {
  private worker: Worker | undefined;
  private isBusy = false;

  read(...request: Parameters<typeof importTable>): Promise<ImportResult> {
    if (this.isBusy) this.close();
    const worker = (this.worker ??= new Worker(new URL('./import-worker.ts', import.meta.url), { type: 'module' }));
    this.isBusy = true;
    return new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<ImportResult>): void => {
        this.isBusy = false;
        resolve(data);
      };
      worker.onerror = (event): void => {
        event.preventDefault();
        reject(new Error(`${request[0].name} could not be read. Save it again as CSV and import that.`));
      };
      worker.postMessage(request);
    });
  }

  close(): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.isBusy = false;
  }
}
