import { parentPort, workerData } from 'node:worker_threads';
import { methodFor } from '../../shared/engine/methods/registry';
import { Findings } from '../../shared/engine/run/findings';
import { takeSeat } from '../../shared/engine/run/take-seat';
import { sharedClock, type Assignment } from './assignment';

const { problems, memories, method, ...seat } = workerData as Assignment;
const centres = problems.map((problem, index) => new Findings(problem, memories[index], seat.thread));
takeSeat(centres, methodFor(method, []), {
  ...seat,
  clock: sharedClock,
  onClose: () => parentPort?.postMessage('closed'),
});
