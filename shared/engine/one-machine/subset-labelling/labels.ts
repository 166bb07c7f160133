/**
 * A label says that some sequence of a set of jobs can be done by any time in `from…to`, at `cost + slope × (time − from)`.
 * The slope is never above 0: finishing later is worth knowing only while it is cheaper.
 */
export interface Label {
  from: number;
  to: number;
  cost: number;
  slope: number;
  /** The sequence so far, as an entry of the `SequenceTree` and the job that follows it. */
  trail: number;
  job: number;
}

export const costAtTime = (label: Label, time: number): number => label.cost + label.slope * (time - label.from);

/**
 * The cheapest label at each whole time, cut to the stretches in which it is cheaper than all that ends sooner.
 * The result is in order of time.
 */
export function lowerEnvelope(labels: Label[]): Label[] {
  if (labels.length === 1) return labels;
  labels.sort((a, b) => a.from - b.from);
  const pieces: Label[] = [];
  let level = Infinity;
  let source: Label | undefined;
  for (let time = labels[0].from, begun = 0; time < Infinity;) {
    while (begun < labels.length && labels[begun].from <= time) begun++;
    const nextFrom = begun < labels.length ? labels[begun].from : Infinity;
    const lowest = lowestAt(labels, begun, time);
    if (!lowest) {
      time = nextFrom;
      continue;
    }
    const to = Math.min(nextFrom - 1, lowestUntil(labels, begun, time, lowest));
    if (costAtTime(lowest, to) < level) {
      const from = firstTimeUnder(lowest, time, level);
      if (lowest === source && pieces[pieces.length - 1].to === from - 1) pieces[pieces.length - 1].to = to;
      else
        pieces.push({
          from,
          to,
          cost: costAtTime(lowest, from),
          slope: lowest.slope,
          trail: lowest.trail,
          job: lowest.job,
        });
      level = costAtTime(lowest, to);
      source = lowest;
    }
    time = to + 1;
  }
  return pieces;
}

/** The first time, from `time` on, at which the label's line is under `level`. */
export function firstTimeUnder(label: Label, time: number, level: number): number {
  const cost = costAtTime(label, time);
  if (cost < level) return time;
  return label.slope < 0 ? time + Math.floor((level - cost) / label.slope) + 1 : Infinity;
}

function lowestAt(labels: readonly Label[], count: number, time: number): Label | undefined {
  let lowest: Label | undefined;
  let least = Infinity;
  for (let index = 0; index < count; index++) {
    const label = labels[index];
    if (label.to < time) continue;
    const cost = costAtTime(label, time);
    if (!lowest || cost < least || (cost === least && label.slope < lowest.slope)) {
      lowest = label;
      least = cost;
    }
  }
  return lowest;
}

/** The last time before a steeper label passes under `lowest`. */
function lowestUntil(labels: readonly Label[], count: number, time: number, lowest: Label): number {
  let until = lowest.to;
  for (let index = 0; index < count; index++) {
    const label = labels[index];
    if (label.to <= time || label.slope >= lowest.slope) continue;
    const meeting =
      time + Math.floor((costAtTime(label, time) - costAtTime(lowest, time)) / (lowest.slope - label.slope));
    if (meeting < label.to) until = Math.min(until, meeting);
  }
  return until;
}
