import type { IndexedMode, IndexedShop } from '../bounds/indexed-shop';
import { possiblePrevious } from './changeover-cost';
import type { Rivalry } from './rivalry';
import { FIRST, type Subproblem } from './subproblem';

/** Changes a copy of a subproblem into one of its parts. */
export type Decision = (node: Subproblem) => void;

/** More jobs than a machine or tool can take at once: one of them must end before another starts. */
export const byPrecedence = (node: Subproblem, jobs: readonly number[]): Decision[] =>
  jobs.flatMap((first) =>
    jobs
      .filter((second) => second !== first && !node.precedes(second, first))
      .map((second) => (part: Subproblem) => part.addPrecedence(first, second)),
  );

export const byEnd = (job: number, lastEnd: number): Decision[] => [
  (part) => void (part.latestEnd[job] = Math.min(part.latestEnd[job], lastEnd)),
  (part) => void (part.earliestEnd[job] = Math.max(part.earliestEnd[job], lastEnd + 1)),
];

export const byLastMember = ({ payers }: IndexedShop, payer: number): Decision[] =>
  payers[payer].members.map((job) => (part) => void (part.lastMember[payer] = job));

export function byPrevious(rivalry: Rivalry, node: Subproblem, job: number): Decision[] {
  const machine = node.machineOf(job);
  return possiblePrevious(rivalry, node, job, machine).map((first) => (part) => {
    part.previous[job] = first;
    if (first === FIRST) return;
    part.modes[first] = part.modes[first].filter((mode) => mode.machine === machine);
    part.addPrecedence(first, job);
  });
}

/** Whether the two machines could swap all their work. */
function areTwins({ problem }: IndexedShop, node: Subproblem, a: IndexedMode, b: IndexedMode): boolean {
  const [one, other] = [problem.shop.machines[a.machine], problem.shop.machines[b.machine]];
  const durationOn = (modes: readonly IndexedMode[], machine: number): number | undefined =>
    modes.find((mode) => mode.machine === machine)?.duration;
  return (
    a.clock === b.clock &&
    one.unlimited === other.unlimited &&
    node.modes.every((modes) => durationOn(modes, a.machine) === durationOn(modes, b.machine)) &&
    (one.changeovers === other.changeovers || JSON.stringify(one.changeovers) === JSON.stringify(other.changeovers))
  );
}

export const byMode = (shop: IndexedShop, node: Subproblem, job: number): Decision[] =>
  node.modes[job]
    .filter((mode, place, modes) => !modes.slice(0, place).some((other) => areTwins(shop, node, other, mode)))
    .map((mode) => (part) => void (part.modes[job] = [mode]));
