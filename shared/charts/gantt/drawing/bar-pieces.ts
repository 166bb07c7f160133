import type { Layout } from '../layout/layout';
import type { TimeWindow } from '../layout/time-window';

export interface Piece {
  readonly left: number;
  readonly right: number;
}

/** A shorter break would only cut up the bar. */
const LEAST_PAUSE_PIXELS = 5;

export const visiblePauses = (closed: readonly TimeWindow[], layout: Layout): TimeWindow[] =>
  closed.filter(({ from, to }) => layout.xOf(to) - layout.xOf(from) >= LEAST_PAUSE_PIXELS);

/** The stretches of a bar in which the work centre works, in pixels. */
export function piecesOf({ from, to }: TimeWindow, pauses: readonly TimeWindow[], layout: Layout): Piece[] {
  const pieces: Piece[] = [];
  let resumed = from;
  for (const pause of pauses) {
    if (pause.to <= resumed) continue;
    if (pause.from >= to) break;
    if (pause.from > resumed) pieces.push({ left: layout.xOf(resumed), right: layout.xOf(pause.from) });
    resumed = pause.to;
  }
  if (resumed < to || from === to) pieces.push({ left: layout.xOf(Math.min(resumed, to)), right: layout.xOf(to) });
  return pieces;
}
