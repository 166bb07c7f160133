import { parentPort, workerData } from 'node:worker_threads';
import { methodFor } from '../../shared/engine/methods/registry';
import { rehearsalSteps, type Role } from '../../shared/engine/run/rehearsal';
import { SharedBest } from '../../shared/engine/run/shared-best';
import { solveOnThread } from '../../shared/engine/run/solve-on-thread';
import { unpackProblem } from './packed-problem';
import { sharedClock, type ThreadReport, type ThreadTask } from './thread-task';

/** For this long, most of a proof's code is still waiting for the compiler, which needs a core too. */
const COMPILING_SECONDS = 0.4;
const REST_MS = 5;

const report = (message: ThreadReport): void => parentPort?.postMessage(message);
const neverWoken = new Int32Array(new SharedArrayBuffer(4));
let rehearsal = workerData ? rehearsalSteps(workerData as Role) : undefined;

function rehearse(): void {
  if (rehearsal && !rehearsal.next().done) setImmediate(rehearse);
}

parentPort?.on('message', ({ problems, memories, method, isCrowded, ...setting }: ThreadTask) => {
  rehearsal = undefined;
  const centres = problems.map(
    (packed, index) => new SharedBest(unpackProblem(packed), memories[index], setting.thread),
  );
  const restsUntil = isCrowded ? sharedClock() + COMPILING_SECONDS : 0;
  solveOnThread(centres, methodFor(method, []), {
    ...setting,
    clock: sharedClock,
    onClose: () => report('closed'),
    onStall: () => void (sharedClock() < restsUntil && Atomics.wait(neverWoken, 0, 0, REST_MS)),
  });
  report('idle');
});
setImmediate(rehearse);
