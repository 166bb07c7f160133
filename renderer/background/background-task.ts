import { nextTurn } from './paced';

/** Calls a function on a worker, so that the window never freezes. Only the latest call is ever answered. */
export class BackgroundTask<Task extends (...request: never[]) => unknown> {
  private worker: Worker | undefined;
  private isBusy = false;

  /** `failure` tells the planner what to do if the worker throws. */
  constructor(
    private readonly startWorker: () => Worker,
    private readonly failure: (...request: Parameters<Task>) => string,
  ) {}

  run(...request: Parameters<Task>): Promise<ReturnType<Task>> {
    if (this.isBusy) this.close();
    const worker = (this.worker ??= this.startWorker());
    this.isBusy = true;
    return new Promise((resolve, reject) => {
      worker.onmessage = async ({ data }: MessageEvent<ReturnType<Task>>): Promise<void> => {
        // Taking a large answer in is work enough for one task.
        await nextTurn();
        if (worker !== this.worker) return;
        this.isBusy = false;
        resolve(data);
      };
      worker.onerror = (event): void => {
        event.preventDefault();
        reject(new Error(this.failure(...request)));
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
