import type { Problem } from '../../problem';

export const hasForbiddenChanges = ({ changeovers }: Problem): boolean =>
  changeovers !== undefined && [changeovers.initial, ...changeovers.between].some((row) => row.includes(Infinity));

/**
 * The strongly connected components of the allowed changes between the jobs' families, such as light colours and then
 * dark ones. No change leads back to an earlier stage, so every plan runs the stages in turn. Kosaraju, O(families²).
 */
export function familyStages({ jobs, changeovers }: Problem): number[][] {
  const families = [...new Set(jobs.map((job) => job.family))];
  const allows = (from: number, to: number): boolean => changeovers?.between[from][to] !== Infinity;
  const finished = depthFirst(families, allows).flat();
  return depthFirst(finished.reverse(), (to, from) => allows(from, to));
}

/** The trees of a depth-first search, each in the order in which its nodes are left. */
function depthFirst(nodes: readonly number[], leadsTo: (from: number, to: number) => boolean): number[][] {
  const seen = new Set<number>();
  const trees: number[][] = [];
  for (const root of nodes) {
    if (seen.has(root)) continue;
    seen.add(root);
    const tree: number[] = [];
    for (const path = [{ node: root, next: 0 }]; path.length > 0;) {
      const top = path[path.length - 1];
      const to = nodes.at(top.next++);
      if (to === undefined) {
        tree.push(top.node);
        path.pop();
      } else if (!seen.has(to) && leadsTo(top.node, to)) {
        seen.add(to);
        path.push({ node: to, next: 0 });
      }
    }
    trees.push(tree);
  }
  return trees;
}

/** True only if the forbidden changes leave no sequence, whatever the dates. */
export function changesLeaveNoSequence(problem: Problem): boolean {
  const { jobs, changeovers } = problem;
  if (!changeovers || !hasForbiddenChanges(problem)) return false;
  const { initial, between } = changeovers;
  const stages = familyStages(problem);
  const isCutOff = stages.some((stage, index) => {
    const rows = index === 0 ? [initial] : stages[index - 1].map((from) => between[from]);
    return rows.every((row) => stage.every((to) => row[to] === Infinity));
  });
  const stageOf = new Map(stages.flatMap((stage, index) => stage.map((family) => [family, index])));
  const stageOfJob = jobs.map(({ family }) => Number(stageOf.get(family)));
  const goesBack = jobs.some(({ after }, job) => after.some((earlier) => stageOfJob[earlier] > stageOfJob[job]));

  // Every job needs one of its own before it, and all but the last need one after it.
  const members = initial.map(() => 0);
  for (const { family } of jobs) members[family]++;
  const count = (isNeighbour: (other: number) => boolean): number =>
    members.reduce((sum, size, other) => (isNeighbour(other) ? sum + size : sum), 0);
  const lacksNeighbours = members.some(
    (size, family) =>
      size > count((from) => between[from][family] < Infinity) + Number(initial[family] < Infinity) ||
      size > count((to) => between[family][to] < Infinity) + 1,
  );
  return isCutOff || goesBack || lacksNeighbours;
}
