import type { SolveOptions } from '../../shared/planning/solve/plan-shop';
import { EXIT } from './exit';
import type { Request } from './request';

const REFRESH_MS = 200;
/** `npm start` passes Ctrl-C on, so one press can arrive twice. */
const ECHO_MS = 500;

/**
 * Runs a search under a progress line. Ctrl-C stops it and keeps the best so far; pressed again, it ends the process.
 * `show` is absent unless there is a terminal, because wording a large plan costs time.
 */
export async function watchSolving<Outcome>(
  { flags, terminal, project }: Request,
  solve: (options: SolveOptions, show: ((status: string) => void) | undefined) => Promise<Outcome>,
): Promise<Outcome> {
  const stopper = new AbortController();
  const began = performance.now();
  let [status, stoppedAt] = ['Planning', Infinity];
  const interrupt = (): void => {
    if (performance.now() > stoppedAt + ECHO_MS) process.exit(EXIT.interrupted);
    stoppedAt = Math.min(stoppedAt, performance.now());
    stopper.abort();
  };
  const refresh = (): void => {
    const seconds = ((performance.now() - began) / 1000).toFixed(1);
    terminal.progress(
      `${seconds} of ${project.settings.timeLimitSeconds} s · ${status} · Ctrl-C keeps the best so far`,
    );
  };
  const ticker = terminal.showsProgress ? setInterval(refresh, REFRESH_MS) : undefined;
  process.on('SIGINT', interrupt);
  try {
    const show = ticker && ((latest: string): void => void (status = latest));
    return await solve({ seed: flags.seed, workers: flags.workers, stop: stopper.signal }, show);
  } finally {
    clearInterval(ticker);
    terminal.progress('');
    if (stopper.signal.aborted) terminal.tell('Stopped early. This is the best found so far.');
    else process.off('SIGINT', interrupt);
  }
}
