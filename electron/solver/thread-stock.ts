import { availableParallelism } from 'node:os';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Role } from '../../shared/engine/run/rehearsal';
import type { ThreadReport, ThreadTask } from './thread-task';

/** How long a thread may take to notice that its work is over. One inside a long native call is not waited for. */
const ENDING_MS = 100;
/** An idle thread may keep its garbage, so after a run that took more than this, new ones take over. */
const MOST_IDLE_BYTES = 500_000_000;

/** Starts and ends solver threads. Once it is told to keep some, they wait between requests with their code compiled. */
export class ThreadStock {
  /** The one that is to search comes first, and the one that is to prove last, as they do in a run. */
  private waiting: Worker[] = [];
  private kept: readonly (Role | undefined)[] = [];
  private readonly busy = new Set<Worker>();

  constructor(private readonly workerFile = path.join(__dirname, 'solver-worker.cjs')) {}

  /** Starts a thread for each role now, which rehearses it until there is work. They never keep the process alive. */
  keep(roles: readonly (Role | undefined)[]): this {
    this.kept = roles.slice(-availableParallelism());
    this.waiting = this.kept.map((role) => this.start(role));
    for (const worker of this.waiting) worker.unref();
    return this;
  }

  take(count: number): Worker[] {
    const taken = this.waiting.splice(-count);
    while (taken.length < count) taken.splice(Math.min(1, taken.length - 1), 0, this.start());
    for (const worker of taken) worker.ref();
    return taken;
  }

  /** `worker` is in use until it says that it is idle. */
  assign(worker: Worker, task: ThreadTask): void {
    this.busy.add(worker);
    worker.postMessage(task);
  }

  async giveBack(workers: readonly Worker[]): Promise<void> {
    if (workers.length === 0) return;
    const { kept } = this;
    const room = kept.length - this.waiting.length;
    const wanted = [...new Set([workers[0], workers[workers.length - 1]])].slice(0, room);
    const ended = workers.filter((worker) => !wanted.includes(worker)).map((worker) => worker.terminate());
    await within(ENDING_MS, Promise.all([...ended, ...wanted.map((worker) => this.idleness(worker))]));
    const isLean = process.memoryUsage.rss() < MOST_IDLE_BYTES;
    for (const worker of wanted) {
      const isFit = isLean && !this.busy.has(worker) && worker.threadId >= 0;
      if (!isFit) void worker.terminate();
      const next = isFit ? worker : this.start(kept[this.waiting.length]);
      next.unref();
      this.waiting.push(next);
    }
  }

  private start(rehearses?: Role): Worker {
    const worker = new Worker(this.workerFile, { execArgv: [], workerData: rehearses });
    // An unheard error would end the process, and one can still come after the supervisor has gone.
    worker.on('error', () => {});
    worker.on('message', (report: ThreadReport) => report === 'idle' && this.busy.delete(worker));
    worker.on('exit', () => {
      this.busy.delete(worker);
      this.waiting = this.waiting.filter((other) => other !== worker);
    });
    return worker;
  }

  private idleness(worker: Worker): Promise<void> {
    return new Promise((resolve) => {
      const look = (): void => {
        if (this.busy.has(worker)) return;
        worker.off('message', look).off('exit', look);
        resolve();
      };
      worker.on('message', look).on('exit', look);
      look();
    });
  }
}

function within(milliseconds: number, work: Promise<unknown>): Promise<unknown> {
  return Promise.race([work, delay(milliseconds, undefined, { ref: false })]);
}
