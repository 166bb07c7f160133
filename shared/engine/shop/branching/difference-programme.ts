/** An integer that costs `earlyRate` for each unit under `earlyBefore`, and `lateRate` for each over `due`. */
export interface Variable {
  readonly low: number;
  readonly high: number;
  readonly earlyBefore: number;
  readonly earlyRate: number;
  readonly due: number;
  readonly lateRate: number;
}

/** `to` is at least `from` plus `length`. */
export interface Difference {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

function leastValues(variables: readonly Variable[], differences: readonly Difference[]): number[] | undefined {
  const values = variables.map(({ low }) => low);
  for (let pass = 0; pass <= variables.length; pass++) {
    let isSettled = true;
    for (const { from, to, length } of differences) {
      if (values[to] >= values[from] + length) continue;
      values[to] = values[from] + length;
      isSettled = false;
    }
    if (isSettled) return values.every((value, index) => value <= variables[index].high) ? values : undefined;
  }
  return undefined;
}

/** What one more unit costs. */
const slopeAt = ({ high, earlyBefore, earlyRate, due, lateRate }: Variable, value: number): number =>
  value >= high ? Infinity : value < earlyBefore ? -earlyRate : value >= due ? lateRate : 0;

const nextKink = ({ high, earlyBefore, due }: Variable, value: number): number =>
  Math.min(high, value < earlyBefore ? earlyBefore : value < due ? due : Infinity);

/**
 * The cheapest values, or undefined if there are none, by the primal-dual method on the dual flow problem. From the
 * least values on, an early variable passes its rate along tight differences to those that resist. Where none does,
 * all that it reaches move up together.
 */
export function cheapestValues(
  variables: readonly Variable[],
  differences: readonly Difference[],
): number[] | undefined {
  const values = leastValues(variables, differences);
  if (!values) return undefined;
  const touching = variables.map((): number[] => []);
  differences.forEach(({ from, to }, arc) => {
    touching[from].push(arc);
    touching[to].push(arc);
  });
  const [flow, inflow] = [differences.map(() => 0), variables.map(() => 0)];
  const [reachedBy, reachedIn] = [variables.map(() => -1), variables.map(() => -1)];
  const excess = (at: number): number => inflow[at] - slopeAt(variables[at], values[at]);
  const slack = ({ from, to, length }: Difference): number => values[to] - values[from] - length;
  const otherEnd = (arc: number, at: number): number => differences[arc].from + differences[arc].to - at;

  const augment = (source: number, sink: number): void => {
    let amount = Math.min(excess(source), -excess(sink));
    for (let at = sink; at !== source; at = otherEnd(reachedBy[at], at))
      if (differences[reachedBy[at]].from === at) amount = Math.min(amount, flow[reachedBy[at]]);
    for (let at = sink; at !== source; at = otherEnd(reachedBy[at], at))
      flow[reachedBy[at]] += differences[reachedBy[at]].to === at ? amount : -amount;
    inflow[source] -= amount;
    inflow[sink] += amount;
  };

  const moveUp = (reached: readonly number[], round: number): void => {
    let step = Infinity;
    for (const at of reached) {
      step = Math.min(step, nextKink(variables[at], values[at]) - values[at]);
      for (const arc of touching[at])
        if (reachedIn[differences[arc].to] !== round) step = Math.min(step, slack(differences[arc]));
    }
    for (const at of reached) values[at] += step;
  };

  for (let source = variables.length - 1, round = 0; source >= 0; round++) {
    if (excess(source) <= 0) {
      source--;
      continue;
    }
    const reached = [source];
    reachedIn[source] = round;
    let sink = -1;
    for (const at of reached) {
      if (excess(at) < 0) {
        sink = at;
        break;
      }
      for (const arc of touching[at]) {
        const next = otherEnd(arc, at);
        if (reachedIn[next] === round || (differences[arc].from === at ? slack(differences[arc]) > 0 : flow[arc] === 0))
          continue;
        reachedIn[next] = round;
        reachedBy[next] = arc;
        reached.push(next);
      }
    }
    if (sink >= 0) augment(source, sink);
    else moveUp(reached, round);
  }
  return values;
}
