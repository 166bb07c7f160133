import type { Job, Span } from './project';

export const isFullyMade = ({ quantity, quantity_done: done = 0 }: Job): boolean =>
  done > 0 && quantity !== undefined && done >= quantity;

export const isFinished = (job: Job): boolean => job.state === 'done' || isFullyMade(job);

/** Working time still to run, unrounded. A `duration` is the whole job's, so it includes the set-up. */
export function remainingSpan(job: Job): Span {
  const { duration, quantity = 0, quantity_done: done = 0, time_per_piece: perPiece = 0, setup_time: setup = 0 } = job;
  if (done === 0) return duration ?? setup + quantity * perPiece;
  return duration === undefined ? (quantity - done) * perPiece : ((duration - setup) * (quantity - done)) / quantity;
}
