// The table of Rinnooy Kan, Lageweg and Lenstra, then many more problems of its hardest class.
import { branchAndBound } from '../../shared/engine/one-machine/methods/branch-and-bound';
import { TailCuts } from '../../shared/engine/one-machine/methods/branch-and-bound/tail-cuts';
import { SearchTree } from '../../shared/engine/one-machine/methods/branch-and-bound/search-tree';
import { offerRuleSequences } from '../../shared/engine/one-machine/methods/offer-rule-sequences';
import { subsetDp } from '../../shared/engine/one-machine/methods/subset-dp';
import type { Problem } from '../../shared/engine/problem';
import { seededRandom } from '../../shared/engine/random';
import { createRun } from '../../shared/engine/run/create-run';
import { unsharedBest } from '../../shared/engine/run/shared-best';
import { solveProblem } from '../../shared/engine/solve';
import { runSteps } from '../../shared/engine/steps';
import { lexicographic, shwimer, type Search } from './branch-and-bound/baselines';
import { generateProblem } from './branch-and-bound/generator';
import { cpuSeconds, timed } from './cpu-time';

const LIMIT_SECONDS = 1;
const PROBLEMS_PER_CLASS = 8;
const HARDEST_PER_CLASS = 120;
const CLASSES = [15, 20].flatMap((count) => [0.2, 0.4, 0.6, 0.8].map((tardiness) => ({ count, tardiness })));

type Algorithm = (problem: Problem, shouldStop: () => boolean) => Search;

function searchTree(problem: Problem, timeIsUp: () => boolean, isExtended: boolean): Search {
  const known = unsharedBest(problem);
  const run = createRun(known, { random: seededRandom(0), timeIsUp });
  if (isExtended) offerRuleSequences(problem, run);
  const tree = new SearchTree(problem, run, isExtended ? new TailCuts(problem) : undefined);
  runSteps(tree.steps(), run);
  return { cost: run.bestCost(), nodes: tree.nodes, isSolved: known.bound === run.bestCost() };
}

const ALGORITHMS: Record<string, Algorithm> = {
  Dueline: (problem, shouldStop) => searchTree(problem, shouldStop, true),
  'Paper only': (problem, shouldStop) => searchTree(problem, shouldStop, false),
  Shwimer: shwimer,
  Lexicographic: lexicographic,
};

function optimumOf(problem: Problem): number {
  const outcome = solveProblem(problem, subsetDp, { timeLimitSeconds: 60, seed: 0, clock: cpuSeconds });
  if (outcome.status !== 'optimal') throw new Error('The subset programme did not finish.');
  return outcome.solution.cost;
}

/** An unsolved problem counts as infinite in both. */
function measure(algorithm: Algorithm, problem: Problem, optimum: number) {
  const deadline = cpuSeconds() + LIMIT_SECONDS;
  const { result, seconds } = timed(() => algorithm(problem, () => cpuSeconds() > deadline));
  if (!result.isSolved) return { nodes: Infinity, milliseconds: Infinity };
  if (result.cost !== optimum) throw new Error(`A search proved ${result.cost} where the optimum is ${optimum}.`);
  return { nodes: result.nodes, milliseconds: 1000 * seconds };
}

/** "median / maximum"; in place of a maximum, the number of problems left unsolved. */
function summarise(values: number[]): string {
  const sorted = values.toSorted((a, b) => a - b);
  const [median, unsolved] = [sorted[sorted.length >> 1], values.filter((value) => value === Infinity).length];
  const show = (value: number) => (value === Infinity ? '–' : Math.round(value).toLocaleString('en'));
  return `${show(median)} / ${unsolved > 0 ? `(${unsolved})` : show(sorted[sorted.length - 1])}`;
}

const problemsOf = (count: number, tardiness: number, length: number) =>
  Array.from({ length }, (_, seed) => generateProblem(count, tardiness, seed));

function printTable(): void {
  const rows = CLASSES.map(({ count, tardiness }) => {
    const problems = problemsOf(count, tardiness, PROBLEMS_PER_CLASS);
    const optima = problems.map(optimumOf);
    const results = Object.values(ALGORITHMS).map((algorithm) =>
      problems.map((problem, at) => measure(algorithm, problem, optima[at])),
    );
    return { count, tardiness, results };
  });
  for (const figure of ['nodes', 'milliseconds'] as const) {
    console.log(
      `\nMedian / maximum ${figure}. (k): k of ${PROBLEMS_PER_CLASS} unsolved in ${LIMIT_SECONDS} s of CPU time.\n`,
    );
    console.log(`| Jobs | t | ${Object.keys(ALGORITHMS).join(' | ')} |\n${'| --- '.repeat(6)}|`);
    for (const { count, tardiness, results } of rows) {
      const cells = results.map((runs) => summarise(runs.map((run) => run[figure])));
      console.log(`| ${count} | ${tardiness} | ${cells.join(' | ')} |`);
    }
  }
}

function printHardestClass(tardiness: number): void {
  const milliseconds = problemsOf(20, tardiness, HARDEST_PER_CLASS).map((problem) => {
    const outcome = solveProblem(problem, branchAndBound, { timeLimitSeconds: 10, seed: 0, clock: cpuSeconds });
    if (outcome.status !== 'optimal') return Infinity;
    if (outcome.solution.cost !== optimumOf(problem)) throw new Error('The two exact methods disagree.');
    return 1000 * outcome.seconds;
  });
  const solved = milliseconds.filter(Number.isFinite).length;
  console.log(
    `\n20 jobs, t = ${tardiness}: ${solved} of ${HARDEST_PER_CLASS} solved, in ${summarise(milliseconds)} ms.`,
  );
}

printTable();
printHardestClass(0.6);
printHardestClass(0.8);
