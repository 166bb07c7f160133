import { parentPort } from 'node:worker_threads';
import { methodFor } from '../../shared/engine/methods/registry';
import { SharedBest } from '../../shared/engine/run/shared-best';
import { solveOnThread } from '../../shared/engine/run/solve-on-thread';
import { sharedClock, type ThreadTask } from './thread-task';

parentPort?.once('message', ({ problems, memories, method, ...setting }: ThreadTask) => {
  const centres = problems.map((problem, index) => new SharedBest(problem, memories[index], setting.thread));
  const onClose = (): void => parentPort?.postMessage('closed');
  solveOnThread(centres, methodFor(method, []), { ...setting, clock: sharedClock, onClose });
});
