import type { Problem } from '../../shared/engine/problem';

/**
 * A problem on its way to a thread. A wide shop has hundreds of thousands of modes, which are slow to copy as objects,
 * so they travel as numbers: for each job their count, and then the machine and duration of each.
 */
export interface PackedProblem {
  readonly problem: Problem;
  readonly modes: Float64Array;
}

export function packProblem(problem: Problem): PackedProblem {
  const { shop } = problem;
  if (!shop) return { problem, modes: new Float64Array() };
  const numbers: number[] = [];
  const operations = shop.operations.map((operation) => {
    numbers.push(operation.modes.length);
    for (const { machine, duration } of operation.modes) numbers.push(machine, duration);
    return { ...operation, modes: [] };
  });
  return { problem: { ...problem, shop: { ...shop, operations } }, modes: Float64Array.from(numbers) };
}

export function unpackProblem({ problem, modes: numbers }: PackedProblem): Problem {
  const { shop } = problem;
  if (!shop) return problem;
  let at = 0;
  const operations = shop.operations.map((operation) => ({
    ...operation,
    modes: Array.from({ length: numbers[at++] }, () => ({ machine: numbers[at++] | 0, duration: numbers[at++] })),
  }));
  return { ...problem, shop: { ...shop, operations } };
}
