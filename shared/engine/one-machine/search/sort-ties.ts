import type { Costs } from './costs';
import type { Sequence } from './sequence';

/**
 * Puts neighbours in due date sequence wherever that leaves the cost as it is, which leaves the most slack for later moves.
 * For a machine with no waiting, changeovers or `after`.
 */
export function sortTies(costs: Costs, sequence: Sequence): void {
  const { jobs, count } = sequence;
  let total = 0;
  for (let position = 1; position <= count; position++) {
    const job = jobs[position];
    total += costs.duration[job];
    let end = total;
    for (let at = position; at > 1 && costs.due[jobs[at - 1]] > costs.due[job]; at--) {
      const other = jobs[at - 1];
      const present = costs.at(other, end - costs.duration[job]) + costs.at(job, end);
      if (costs.at(other, end) + costs.at(job, end - costs.duration[other]) !== present) break;
      sequence.swap(at - 1, at);
      end -= costs.duration[other];
    }
  }
}
