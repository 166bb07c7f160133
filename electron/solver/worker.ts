import { parentPort } from 'node:worker_threads';
import { methodFor } from '../../shared/engine/methods/registry';
import { Findings } from '../../shared/engine/run/findings';
import { takeSeat } from '../../shared/engine/run/take-seat';
import { sharedClock, type Assignment } from './assignment';

parentPort?.once('message', ({ problems, memories, method, ...seat }: Assignment) => {
  const centres = problems.map((problem, index) => new Findings(problem, memories[index], seat.thread));
  const onClose = (): void => parentPort?.postMessage('closed');
  takeSeat(centres, methodFor(method, []), { ...seat, clock: sharedClock, onClose });
});
